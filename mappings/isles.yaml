# The Lantern Isles. Rows are upserted, and nothing is ever removed.
# For the second day's files: --var DAY=2
sources:
  - path: ../sample-data/day-${DAY:-1}/islands.csv
    nodes:
      - label: Island
        id: "island:{id}"
        properties:
          name: string
          area: {type: double, column: area_km2}
          charted: date
          harbour: {type: bool, column: has_harbour}

  - path: ../sample-data/day-${DAY:-1}/creatures.csv
    nodes:
      - label: Creature
        id: "creature:{id}"
        properties:
          name: string
          species: string
          weight: {type: double, column: weight_kg}
          hatched: date
          likes: list<string>
    edges:
      # With an id of its own, the edge moves when the creature does.
      - label: LIVES_ON
        id: "home:{id}"
        from: "creature:{id}"
        to: "island:{island}"

  - path: ../sample-data/day-${DAY:-1}/ferries.csv
    edges:
      - label: FERRY
        from: "island:{from}"
        to: "island:{to}"
        properties: {vessel: string, minutes: int, first_sailing: time}

  - path: ../sample-data/day-${DAY:-1}/friendships.jsonl
    edges:
      - label: FRIEND_OF
        from: "creature:{who}"
        to: "creature:{friend}"
        properties:
          since: {type: date, column: met.on}
          over: {column: met.over}
