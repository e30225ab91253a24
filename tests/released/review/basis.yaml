# The assumptions.
source: Invented for illustration

horizon: 12                     # years
investment_return: 5%           # also the discount rate, unless `discount_rate` is given
salary_increase: 3%
pension_increase: 2%
refund_interest: 3%
administration: {amount: 12000, year: 2026, increase: 3%}

mortality: {table: gam94-static, improvement: scale-aa}
termination:
  by_age: {20: 5%, 55: 1%}      # straight lines between the ages given

joiners:                        # they replace those who go
  profile: data/joiners.csv
  pay_year: 2025

survivor_share:
  value: 50%
  estimated: An example of a value that the review discloses as an estimate
family:
  married: 75%
