horizon: 35
investment_return: 2.5%
salary_increase: 2.5%
pension_increase: 1%
administration: 0
mortality: gam94-static
termination:
  by_age: {20: 5%, 60: 1%}
refund_take_up: 100%     # members pay nothing in, so a leaver gets nothing
