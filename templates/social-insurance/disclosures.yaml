reconciliation:
  in: [reconciliation, last-review]
