# Mirrors a nightly full dump: what the dump no longer lists is removed.
# Run it, then run it with --var DAY=2.
maxPrune: 25%   # a dump that has lost more than this is taken to be cut off, and the run fails
sources:
  - path: ../sample-data/day-${DAY:-1}/islands.csv
    minRows: 5
    nodes:
      - {label: Island, id: "island:{id}", mode: overwrite, prune: true, properties: [name]}

  - path: ../sample-data/day-${DAY:-1}/creatures.csv
    minRows: 10
    nodes:
      - {label: Creature, id: "creature:{id}", mode: overwrite, prune: true, properties: [name, species]}
    edges:
      - {label: LIVES_ON, from: "creature:{id}", to: "island:{island}", prune: true}

  - path: ../sample-data/day-${DAY:-1}/ferries.csv
    edges:
      - label: FERRY
        from: "island:{from}"
        to: "island:{to}"
        mode: overwrite
        prune: true
        properties: {vessel: string, minutes: int}
