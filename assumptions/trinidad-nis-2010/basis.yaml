# A year alone, such as 2011, is the fiscal year that ends in it; dates mark calendar-year rates.
# scripts/reconstruct_trinidad writes the values marked "fitted" and the estimated tables.
source: The published review
horizon: 50

investment_return:
  value: {2011: 11.1%, 2012: 8.5%, 2016: 8.4%, 2017: 8.1%, 2018: 7.9%, 2019: 7.6%, 2020: 7.3%, 2021: 6.9%}
  source: The yields implied by the published projection; 2010-11 was already known
inflation:
  source: The published review, with straight lines between 2015 and 2020
  value: {
    2001-01-01: 5.6%, 2002-01-01: 4.1%, 2003-01-01: 3.7%, 2005-01-01: 6.9%, 2006-01-01: 8.3%,
    2007-01-01: 7.9%, 2008-01-01: 12%, 2009-01-01: 7%, 2010-01-01: 10.6%, 2011-01-01: 5.6%,
    2012-01-01: 5.5%, 2013-01-01: 5.1%, 2014-01-01: 4.8%, 2015-01-01: 4.6%, 2016-01-01: 4.34%,
    2017-01-01: 4.08%, 2018-01-01: 3.82%, 2019-01-01: 3.56%, 2020-01-01: 3.3%, 2021-01-01: 3%}
salary_increase:
  source: The published review, with straight lines between 2015 and 2020
  value: {
    2010-01-01: 11.4%, 2011-01-01: 7.3%, 2012-01-01: 5.6%, 2013-01-01: 6.7%, 2014-01-01: 6.4%,
    2015-01-01: 6.1%, 2016-01-01: 5.84%, 2017-01-01: 5.58%, 2018-01-01: 5.32%, 2019-01-01: 5.06%,
    2020-01-01: 4.8%, 2021-01-01: 4.545%}
productivity: {earlier: -2.2%, 2012-01-01: 0.5%, 2013-01-01: 1.5%}
gdp:
  amount: 144000000000
  year: 2011
  estimated: Implied by published expenditure and its share of gross domestic product
national_wage:
  amount: 5558
  year: 2012
  estimated: It grows to half the ceiling of $11,800 in 2013, which was set at twice the mean wage
administration:
  amount: 129000000
  year: 2011
  wage_weight: 50%
  source: The cost in 2009-10, which the published review carries into the next year unchanged
uncertainty:
  estimated: >
    The published review has no simulation. The volatilities are close to those of the fund's
    return over 2005-10 and of inflation over 1991 to 2010; the rest are plausible values
  volatility: {investment_return: 6.5%, inflation: 2.5%, salary_increase: 2.5%}
  correlation: {return_and_inflation: 0.2, return_and_salaries: 0.2, inflation_and_salaries: 0.7}
  persistence: 50%

population:
  fertility: 1.76
  fertility_by_age:
    value: {15: 2, 17: 25, 22: 100, 27: 90, 32: 47, 37: 19, 42: 6, 47: 2, 49: 0}  # fitted
    estimated: A bell-shaped curve, fitted with the population
  boys_per_girl:
    value: 1.048  # fitted
    estimated: Fitted with the population
  migration: 0
mortality:
  table: data/mortality.csv
  improvement: data/mortality-improvement.csv
  base_year: 2010
  title: national population rates for 2010, moving steadily to those published for 2060
  estimated: >
    Rates at every fifth age are published. The ages between are interpolated, and ages 1 to 4
    are fitted to the published life expectancies
labour:
  rates:
    value: data/labour.csv
    estimated: >
      Participation is contributors over coverage and population; unemployment by age is fitted
      to the published totals by sex
  unemployment: {earlier: 6.1%, 2012: 6%, 2014: 5.9%, 2015: 5.8%, 2017: 5.7%, 2018: 5.6%, 2020: 5.5%}

insured:
  group: labour-force
  coverage:
    male: {17: 29%, 22: 69%, 27: 73%, 32: 78%, 37: 77%, 42: 72%, 47: 72%, 52: 67%, 57: 65%, 62: 43%}
    female: {17: 37%, 22: 93%, 27: 96%, 32: 106%, 37: 105%, 42: 97%, 47: 89%, 52: 85%, 57: 90%, 62: 65%}
  density:
    male: {17: 28%, 22: 61%, 27: 75%, 32: 79%, 37: 81%, 42: 82%, 47: 83%, 52: 84%, 57: 84%, 62: 66%}
    female: {17: 27%, 22: 63%, 27: 80%, 32: 84%, 37: 85%, 42: 85%, 47: 86%, 52: 86%, 57: 86%, 62: 68%}
  leaving:
    value: 1.15%  # fitted
    estimated: Fitted to the published numbers of retirement pensioners
  returning:
    value: 81.1%  # fitted
    estimated: Fitted to the published numbers of retirement pensioners
  credits_spread:
    value: 0.689  # fitted
    estimated: Fitted to the numbers of pensioners, and the share who reach 60 with 5 to 14 years
earnings_spread:
  estimated: It leaves the published share of earnings above the ceiling
  male: 0.72  # fitted
  female: 0.82  # fitted
pension_spread:
  value: 0.4
  estimated: Not published; about the spread of earnings under the ceiling that applied before 2008
retirement:
  male: {0: 57%, 1: 32%, 2: 19%, 3: 13%, 4: 50%, 5: 100%}
  female: {0: 35%, 1: 23%, 2: 14%, 3: 10%, 4: 43%, 5: 100%}
grant_claims:
  value: 73.7%  # fitted
  estimated: The grants paid in 2009-10, as a share of those that fall due in the first year

invalidity:
  incidence:
    source: The published review, extended to 62 at the same rate of increase
    male: {27: 0.011%, 32: 0.024%, 37: 0.049%, 42: 0.102%, 47: 0.212%, 52: 0.439%, 57: 0.912%, 62: 1.895%}
    female: {27: 0.011%, 32: 0.02%, 37: 0.039%, 42: 0.074%, 47: 0.142%, 52: 0.27%, 57: 0.516%, 62: 0.986%}
  mortality: {20: 500%, 60: 200%}
  recovery:
    value: 0.819%  # fitted
    estimated: Fitted to the published numbers of invalidity pensioners
survivors:
  family: data/family.csv
  spouses_claiming:
    value: 100%  # fitted
    estimated: Fitted to the published numbers of survivors
  remarriage:
    value: {25: 1%, 65: 0%}  # fitted
    estimated: Fitted to the published numbers of survivors
  orphans:
    value: 2%
    estimated: Children's pensions average little more than the minimum for a child
  parents:
    value: 3%
    estimated: About enough to keep up the number of parents' pensions now in payment
  parents_alone:
    value: 80%
    estimated: Not published; most dependent parents are elderly
sickness:
  estimated: Incidence is fitted to the published numbers of claims, and length to the cost in 2009-10
  incidence: 2.51%  # fitted
  weeks: 4.86  # fitted
maternity:
  estimated: Claims are fitted to the published numbers, and the part drawn to the cost in 2009-10
  claims: 62.1%  # fitted
  weeks_taken: 100%  # fitted
  special_grants: 6.36%  # fitted
funeral_claims:
  value: 96.1%  # fitted
  estimated: Fitted to the published numbers of grants
employment_injury:
  estimated: >
    Incidence is fitted to the published numbers of claims and pensions, and amounts to the cost
    in 2009-10
  allowances:
    incidence: 0.505%  # fitted
    weeks: 8.95  # fitted
  pensions:
    incidence: 0.0425%  # fitted
    degree: 30%
  grants:
    incidence: 0.0247%  # fitted
    degree: 10%
    weeks: 100
  deaths: 0.00568%  # fitted
  medical:
    amount: 2000
    year: 2010
    claims: 7.42%  # fitted
