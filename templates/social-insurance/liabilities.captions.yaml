liabilities:
  title: Actuarial liabilities at the valuation date
  note: A year's benefits are those of the {{ "year just ended" if is_actual else "first projected year" }}.
