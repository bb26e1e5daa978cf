# One person's edges to everyone, told apart by rank.
sources:
  - path: ${DATA}/people.csv
    nodes:
      - label: Person
        id: id
        properties: {name: string, email: string, age: int, city: string, score: double, active: bool, joined: date}
  - path: ${DATA}/follows.csv
    edges:
      - {label: FOLLOWS, from: src, to: dst, rank: rank, properties: {since: date, weight: double}}
