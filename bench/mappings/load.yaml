# The main workload. ENDING picks its other forms, such as .jsonl.
sources:
  - path: ${DATA}/people${ENDING:-.csv}
    nodes:
      - label: Person
        id: id
        properties: {name: string, email: string, age: int, city: string, score: double, active: bool, joined: date}
  - path: ${DATA}/follows${ENDING:-.csv}
    edges:
      - {label: FOLLOWS, from: src, to: dst, properties: {since: date, weight: double}}
