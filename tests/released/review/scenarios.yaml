# What the fund should achieve, and what to test. Each scenario changes a few settings.
targets:
  reserve: {years: 10, reserve_ratio: 5}      # five years' expenditure in hand, for 30 years

scenarios:
  return-low:
    title: Return one point lower
    varies: Investment return
    label: Lower
    set: {basis.investment_return: {add: -1%}}
  salary-high:
    title: Salaries rise one point faster
    varies: Salary increases
    label: Faster
    set: {basis.salary_increase: {add: 1%}}
  lower-accrual:
    title: Accrual of 1.5% from 2027
    group: reform
    set: {scheme.accrual: {2027: 1.5%}}
  employer-12:
    title: Employer pays 12% from 2027
    group: rates
    set: {scheme.contributions.employer: {2027: 12%}}
