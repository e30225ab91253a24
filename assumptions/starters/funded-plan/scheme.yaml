# The rules. Any rate may change by date: {earlier: 2%, 2015-07-01: 1.5%}
source: Invented rules          # printed in the appendix; a single setting may have its own

contributions:                  # those in force; the valuation finds what the employer should pay
  employer: 16%
  member: 6%

accrual: 2%                     # of final average salary, for each year of service
salary_averaging: 5             # years
maximum_pension: 80%
vesting_years: 5                # with fewer, contributions are refunded
normal_retirement_age: 62
