# Counts sightings from logs. The store remembers what it has counted under the name after "once",
# so a file counts once however often it is run, and a log that grew counts from where it was.
# Run it, then run it with --var DAY=2, or with --var 'DAY=*' for both days.
sources:
  - path: ../sample-data/day-${DAY:-1}/sightings.log
    delimiter: "|"
    columns: [at, creature]
    nodes:
      - label: Creature
        id: "creature:{creature}"
        once: sightings
        properties:
          sightings: {type: int, value: 1, merge: sum}
          first_seen: {type: timestamp, column: at, merge: min}
          last_seen: {type: timestamp, column: at, merge: max}
