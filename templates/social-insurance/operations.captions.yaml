portfolio:
  title: Investments at the end of each year
  note: Shares of the portfolio, as supplied. They need not add up to exactly 100%.

administration-ratios:
  title: The cost of administration, past and projected
  note: Years after {{ valuation_year }} are projected.

administration-shares:
  title: Three ways to share the cost of administration, in {{ first_year }}
