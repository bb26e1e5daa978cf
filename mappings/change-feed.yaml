# Applies a feed of inserts, updates and deletes, in the order of its lines.
# A key that an update leaves out keeps its value; a null clears it.
# Run it, then run it with --var DAY=2.
sources:
  - path: ../sample-data/day-${DAY:-1}/lighthouse-feed.jsonl
    nodes:
      - label: Lighthouse
        id: "lighthouse:{id}"
        where: row.op != 'delete'
        properties:
          name: {column: after.name}
          colour: {column: after.colour}
          range: {type: int, column: after.range_km}
      - id: "lighthouse:{id}"
        where: row.op = 'delete'
        mode: delete
