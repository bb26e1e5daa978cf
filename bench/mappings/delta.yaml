# Changes two properties of people who are there already.
sources:
  - path: ${DATA}/people-delta.csv
    nodes:
      - {label: Person, id: id, properties: {age: int, score: double}}
