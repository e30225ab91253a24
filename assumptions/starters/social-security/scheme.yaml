# The rules. Amounts are monthly, unless written like `150 a week`.
# Ages, weeks and rates may be phased in, like {earlier: 65, 2030-01-01: 66}.
source: Invented for this illustration
amounts_at: 2025-12-31          # the amounts below take every increase after this day
weeks_a_year: 52

contributions: {employer: 7%, member: 6%}
ceiling:
  amount: 7000
  indexation: {follows: wages, first: 2026-01-01}
indexation: {follows: prices, first: 2026-01-01}    # of pensions and flat amounts, each year

best_years:                     # the pension is a percentage of average earnings in these years
  years: 3
  of_last: 15
  basic: 30%
  accrual:
    - {above_weeks: 500, rate: 1%, per_weeks: 50}
  maximum: 60%
retirement:
  age: 65
  qualifying_weeks: 500
  minimum: 650
  early: {age: 60, per_month: 0.5%}
  grant: {weeks_of_earnings: 6, per_weeks: 50, qualifying_weeks: 50}
invalidity: {qualifying_weeks: 150, minimum: 650}
survivors:
  qualifying_weeks: 150
  spouse: {share: 50%, minimum: 325, lifetime_from_age: 50, temporary_years: 1}
  child: {share: 1/6, minimum: 200}
