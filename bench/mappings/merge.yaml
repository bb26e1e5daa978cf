# The main workload on top of itself: every condition holds, and the sums change every record.
sources:
  - path: ${DATA}/people.csv
    nodes:
      - label: Person
        id: id
        when: new.joined >= stored.joined
        once: false
        properties:
          name: {type: string, merge: keep}
          email: string
          age: {type: int, merge: sum}
          city: string
          score: {type: double, merge: max}
          active: bool
          joined: {type: date, merge: min}
  - path: ${DATA}/follows.csv
    edges:
      - label: FOLLOWS
        from: src
        to: dst
        when: new.since >= stored.since
        once: false
        properties:
          since: {type: date, merge: min}
          weight: {type: double, merge: sum}
