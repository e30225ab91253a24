# The assumptions. Any rate may vary by year, like {2026: 4%, 2028: 3%}.
# Coverage, density, earnings by age and past credits are taken from the contributors' records.
source: Invented for this illustration
horizon: 60
investment_return: 4.5%
inflation: 2%
salary_increase: 2.75%
administration: {amount: 1200000, year: 2025}

population:
  fertility: 1.8
  fertility_by_age: {15: 1, 22: 9, 28: 10, 35: 5, 42: 1, 49: 0}   # on any scale
  migration: 25
mortality: {table: gam94-static, multiplier: 130%, improvement: 0.5%}

insured: {leaving: 3%}                  # contributors who stop each year
early_retirement: {60: 15%, 61: 8%}     # by age, of those who have the weeks
retirement: 100%                        # the rest, at the pension age
invalidity:
  incidence: {30: 0.02%, 50: 0.2%, 64: 0.6%}
  mortality: 300%
survivors: {family: data/family.csv}
