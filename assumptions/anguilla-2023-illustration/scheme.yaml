source: Pensions Act (Chapter P20), as summarised in the published review

contributions:
  employer: {earlier: 0%, 2004: 3%}
  member: {earlier: 0%, 2004: 3%}

accrual: {earlier: 2%, 2004: 1.25%}
salary_averaging:
  value: 0
  source: >
    The Act averages the last three years only where a post was held for less than three;
    everyone is taken to have held it longer
maximum_pension: 2/3
vesting_years: 10

normal_retirement_age: 65
early_retirement: {years_before_normal: 5}

commutation:
  share: 25%
  factor: 12.5
  on_leaving: discounted

survivors:
  lifetime_from_age: 50
  temporary_years: 5
  child_age: 18
  student_age: 21

tiers:
  joined-before-2004:
    members: {joined_before: 2004-01-01}
    normal_retirement_age: 60

# Enacted but never applied: the `offset` scenarios switch it on.
offset:
  source: Pensions Act, section 41(2), as the published review models it
  applied: no
  limit: 80%
  tested_on: full-pension
  social_security:
    source: Social Security rules, as summarised in the published review
    age: 65
    qualifying_years: 10                      # 500 weekly contributions
    pension_rate: {10: 30%, 40: 60%}
    ceiling:                                  # $7,000 a month
      amount: 84,000
      year: 2021
      increase: {value: 1%, source: An assumption of the published review}
    minimum: {amount: 8580, year: 2021}       # $165 a week
  start: {value: 2025-01-01, source: Invented for this illustration}
