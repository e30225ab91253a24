# Snapshot of format 1 (commit bf3a2e1): commands and flags.
build: [--format VALUE..., --members VALUE, --out VALUE, --port VALUE, --set VALUE..., --watch,
  argument 1]
check: [--members VALUE, --out VALUE, --quick, --set VALUE..., argument 1]
diff: [--all, --json, --members VALUE, --out VALUE, --set VALUE..., --strict, --table VALUE...,
  --tolerance VALUE, --tolerance-amount VALUE, --tolerance-points VALUE, --top VALUE, argument
    1, argument 2]
explain: [--json, --member VALUE, --members VALUE, --scenario VALUE, --set VALUE..., --workbook
    VALUE, argument 1]
names: [--all, --find VALUE, --json, --members VALUE, --set VALUE..., argument 1]
new: [argument 1, argument 2]
next: [--date VALUE, argument 1, argument 2]
solve: &solve [--json, --members VALUE, --scenario VALUE..., --set VALUE..., argument 1]
value: *solve
