# Each order in the input has exactly the lines that it lists now. Other orders keep theirs.
# Run it, then run it with --var DAY=2.
sources:
  - path: ../sample-data/day-${DAY:-1}/orders.json
    root: orders
    nodes:
      - {label: Order, id: "order:{number}", properties: {placed: date}}
      - {label: Good, each: lines, id: "good:{$item.good}"}
    edges:
      - label: CONTAINS
        each: lines
        from: "order:{number}"
        to: "good:{$item.good}"
        prune: from
        properties:
          quantity: {type: int, column: $item.quantity}
