classes:
  title: The earnings classes at the valuation date
  note: The contribution is the member's and the employer's together.
