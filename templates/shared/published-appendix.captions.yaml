published-results:
  title: Key results, as published and in this review
published-tables:
  title: How closely each published table is reproduced
  note: >-
    A difference is this review's figure less the published one, as a share of the published one.
    The median ignores signs.
    The largest is the one that is greatest beside the other figures in its column.
