# Mirrors a dump that lacks some of the stored people and follows.
maxPrune: 50%
sources:
  - path: ${DATA}/people.csv
    nodes:
      - label: Person
        id: id
        prune: true
        properties: {name: string, email: string, age: int, city: string, score: double, active: bool, joined: date}
  - path: ${DATA}/follows.csv
    edges:
      - {label: FOLLOWS, from: src, to: dst, prune: true, properties: {since: date, weight: double}}
