contributions: {employer: 10%, member: 0%}
accrual: 1.25%
vesting_years: 0
normal_retirement_age: 65
closed_from: 2021-01-01
