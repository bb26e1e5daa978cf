# Keeps each island's newest reading, in whatever order the rows and files arrive.
# Run it, then run it with --var DAY=2.
sources:
  - path: ../sample-data/day-${DAY:-1}/weather.csv
    nodes:
      - label: Island
        id: "island:{island}"
        when: stored.observed is null or new.observed > stored.observed
        properties:
          observed: timestamp
          sky: string
          wind: {type: int, column: wind_knots}
