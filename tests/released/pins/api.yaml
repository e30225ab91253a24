# Snapshot of format 1 (commit bf3a2e1): the public functions and their results.
.: [InputError, Review, TieOutError, __version__]
Differences: [changes, data, equal, inputs, tables, warnings]
Output: [files, folder, results, tables, warnings]
Results: [data, indicators, targets, warnings, years]
build: [1 review, 2 out=None, 3 formats=()]
diff: [1 old, 2 new, keyword out=None, keyword strict=False, keyword tables=(), keyword tolerance=0,
  keyword tolerance_amount=0, keyword tolerance_points=0]
load: [1 folder, 2 overrides=None, keyword members=None]
value: [1 review, 2 scenarios=()]
