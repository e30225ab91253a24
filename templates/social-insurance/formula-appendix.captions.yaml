formula-comparison:
  title: Monthly pensions after {{ career }} years, by earnings class
  note: >-
    At the earnings and rates of the valuation date.
    Only the one column allows for the minimum, of {{ minimum }}.
