"""From members, rules and assumptions to yearly cash flows."""
