classes:
  title: The earnings classes at the valuation date
  note: The contribution is the member's and the employer's together.

pension-percentages:
  title: The pension as a percentage of average earnings
  note: On the rules at the valuation date, before any minimum.

sector-rates:
  title: Contribution rates by sector
  note: The member's and the employer's together. Each sector keeps its share of earnings throughout.
  standard: At the standard rate

period:
  weeks: '{{ "week" if count == 1 else (count | number) ~ " weeks" }}'
  months: '{{ "month" if count == 1 else (count | number) ~ " months" }}'
