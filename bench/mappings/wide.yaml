# Every one of 200 columns becomes a property.
sources:
  - path: ${DATA}/people.csv
    nodes:
      - {label: Person, id: id, properties: ["*"]}
