# One member at a time, under the rules of the Anguilla example, valued at 31 December 2020.
#
# Unless a case says otherwise nobody dies, leaves or retires early, pay and pensions do not rise,
# and refunds earn no interest. Exits fall in the middle of the year. Each expected figure is the
# arithmetic that gives it, by year and by the name that `reporter value --json` prints.

- case: A member who stays pays and is matched at 3% of a salary that rises when the year opens
  member: {birth_date: 1980-03-01, hire_date: 2010-01-01, salary: 60000}
  set: {basis.salary_increase: 2.5%}
  expect:
    2021: {earnings: 60000 * 1.025, contributions: 60000 * 1.025 * 0.06, benefits: 0}
    2023: {member_contributions: 60000 * 1.025 ** 3 * 0.03, contributors: 1}

- case: Normal retirement at 65 gives a gratuity, then three quarters of the pension
  member: {birth_date: 1957-05-01, hire_date: 2006-01-01, salary: 60000}
  expect:
    2021: {benefits: 0}
    2022:
      earnings: 60000 / 2
      retirement_gratuities: 60000 * 16.5 * 0.0125 * 0.25 * 12.5
      pensions: 60000 * 16.5 * 0.0125 * 0.75 / 2
      pensioners: 1
    2023: {pensions: 60000 * 16.5 * 0.0125 * 0.75, earnings: 0}

- case: Service before 2004 earns 2%, and those who gave it retire at 60
  member: {birth_date: 1961-09-01, hire_date: 1994-01-01, salary: 80000}
  expect:
    2022: {pensions: 80000 * (10 * 0.02 + 17.5 * 0.0125) * 0.75}

- case: The pension is capped at two thirds of salary
  member: {birth_date: 1961-09-01, hire_date: 1978-01-01, salary: 90000}
  expect:
    2021: {retirement_gratuities: 90000 * 2 / 3 * 0.25 * 12.5}
    2022: {pensions: 90000 * 2 / 3 * 0.75}

- case: Joining on the last day of 2003 keeps the retirement age of 60
  member: {birth_date: 1962-09-01, hire_date: 2003-12-31, salary: 50000}
  expect:
    2021: {contributors: 1}
    2022: {contributors: 0}
    2023: {pensions: 50000 * (0.02 / 31 / 12 + 18.5 * 0.0125) * 0.75}

- case: Joining on the first day of 2004 means retiring at 65
  member: {birth_date: 1962-09-01, hire_date: 2004-01-01, salary: 50000}
  expect:
    2026: {contributors: 1}
    2027: {contributors: 0}
    2028: {pensions: 50000 * 23.5 * 0.0125 * 0.75}

- case: A member already past retirement age retires in the first year
  member: {birth_date: 1950-02-01, hire_date: 2005-01-01, salary: 40000}
  expect:
    2021: {contributors: 0, retirement_gratuities: 40000 * 16.5 * 0.0125 * 0.25 * 12.5}

- case: A tenth retire five years early, with no reduction, and the rest at 65
  member: {birth_date: 1961-05-01, hire_date: 2006-01-01, salary: 60000}
  set: {basis.retirement.early: 10%}
  expect:
    2021: {contributors: 0.9, retirement_gratuities: 0.1 * 60000 * 15.5 * 0.0125 * 0.25 * 12.5}
    2025: {contributors: 0.9, retirement_gratuities: 0}
    2027: {pensions: 60000 * 0.0125 * 0.75 * (0.1 * 15.5 + 0.9 * 20.5)}

- case: A leaver with under ten years has the member's contributions back, with interest
  member: {birth_date: 1990-03-01, hire_date: 2019-01-01, salary: 40000}
  set: {basis.termination.by_age: 100%, basis.refund_interest: {earlier: 2%}}
  expect:
    2021: {refunds: (1200 * 1.01 * 1.02 + 1200 * 1.01) * 1.01 + 600, deferreds: 0}
    2055: {benefits: 0}

- case: A recorded refund balance is used in place of the estimate
  member: {birth_date: 1990-03-01, hire_date: 2019-01-01, salary: 40000, refund_balance: 5000}
  set: {basis.termination.by_age: 100%}
  expect:
    2021: {refunds: 5000 + 600}

- case: Reaching 65 with under ten years also gives only a refund
  member: {birth_date: 1956-03-01, hire_date: 2016-01-01, salary: 40000}
  expect:
    2021: {refunds: 5.5 * 1200, pensioners: 0}

- case: A day short of ten years at mid-year is not vested
  member: {birth_date: 1980-03-01, hire_date: 2011-07-02, salary: 40000}
  set: {basis.termination.by_age: 100%}
  expect:
    2021: {deferreds: 0, leaving_gratuities: 0}

- case: A vested leaver has a discounted gratuity now, and the rest of the pension from 65
  member: {birth_date: 1980-03-01, hire_date: 2011-07-01, salary: 40000}
  set: {basis.termination.by_age: 100%}
  expect:
    2021: {leaving_gratuities: 40000 * 10 * 0.0125 * 0.25 * 12.5 / 1.03 ** 24, refunds: 0}
    2044: {pensions: 0, deferreds: 1}
    2045: {pensions: 40000 * 10 * 0.0125 * 0.75 / 2, deferreds: 0}
    2046: {pensions: 40000 * 10 * 0.0125 * 0.75}

- case: Death before vesting gives a refund and no survivor's pension
  member: {birth_date: 1960-03-01, hire_date: 2018-01-01, salary: 40000}
  dies_at: 61
  set: {basis.family.married: 100%}
  expect:
    2021: {refunds: 3.5 * 1200, survivor_pensions: 0}

- case: Death in service gives a spouse of 50 or more half the accrued pension for life
  member: {birth_date: 1963-03-01, hire_date: 2006-01-01, salary: 40000}
  dies_at: 58
  set: {basis.family.married: 100%}
  expect:
    2021: {survivor_pensions: 40000 * 15.5 * 0.0125 * 0.5 / 2, refunds: 0}
    2040: {survivor_pensions: 40000 * 15.5 * 0.0125 * 0.5, pensioners: 1}

- case: A spouse under 50 is paid for five years, and a child of 10 until 18
  member: {birth_date: 1980-03-01, hire_date: 2006-01-01, salary: 48000}
  dies_at: 41
  set: {basis.family.married: 100%, basis.family.children: 1}
  expect:
    2025: {survivor_pensions: 48000 * 15.5 * 0.0125 * (1/2 + 1/6), pensioners: 2}
    2026: {survivor_pensions: 48000 * 15.5 * 0.0125 * (1/4 + 1/6), pensioners: 1}
    2029: {survivor_pensions: 48000 * 15.5 * 0.0125 / 12}
    2030: {survivor_pensions: 0, pensioners: 0}

- case: A pension rises from 2022, and half of it passes to a widow until she remarries
  member: {status: retired, birth_date: 1950-03-01, pension: 30000}
  dies_at: 73
  set:
    basis.pension_increase: {2022: 1%}
    basis.family.married: 60%
    basis.family.remarriage: 10%
  expect:
    2021: {pensions: 30000}
    2022: {pensions: 30000 * 1.01}
    2023: {retirement_pensions: 30000 * 1.01 ** 2 / 2, pensioners: 0.6}
    2024: {survivor_pensions: 0.6 * 15000 * 1.01 ** 3 * 0.95, pensioners: 0.6 * 0.9}

- case: A deferred pension is increased while it waits, and is not commuted twice
  member: {status: deferred, birth_date: 1960-03-01, hire_date: 2005-01-01, pension: 8000}
  set: {basis.pension_increase: 1%}
  expect:
    2024: {benefits: 0}
    2026: {benefits: 8000 * 1.01 ** 6}

- case: A child's pension ends in the year of the eighteenth birthday
  member: {status: survivor, birth_date: 2005-04-01, pension: 3000}
  expect:
    2022: {pensions: 3000}
    2023: {pensions: 1500, pensioners: 0}

- case: Retiring at 65 under the offset, gratuity and pension are both on the net pension
  member: {birth_date: 1957-05-01, hire_date: 2004-01-01, salary: 48000, credited_service: 28.5}
  set: {scheme.offset.applied: yes, scheme.accrual: {earlier: 1.25%}}
  expect: # 37.5% from the fund and 50% from social security are 7.5% too much
    2022: {retirement_gratuities: 48000 * 0.30 * 0.25 * 12.5, pensions: 48000 * 0.30 * 0.75 / 2}
    2023: {pensions: 48000 * 0.30 * 0.75}

- case: Retiring at 60, the gratuity is on the gross pension, and the offset waits for 65
  member: {birth_date: 1962-05-01, hire_date: 1992-07-01, salary: 48000}
  set: {scheme.offset.applied: yes, basis.pension_increase: {2028: 1%}}
  expect: # 11.5 years at 2% and 18.5 at 1.25% give 46.125%; with 50%, that is 16.125% too much
    2022: {retirement_gratuities: 48000 * 0.46125 * 0.25 * 12.5}
    2026: {pensions: 48000 * 0.46125 * 0.75}
    2027: {pensions: 48000 * 0.75 * (0.46125 - 0.16125 / 2)}
    2028: {pensions: 48000 * 0.75 * (0.46125 * 1.01 - 0.16125)}

- case: Above the ceiling, social security replaces less of the salary
  member: {birth_date: 1957-05-01, hire_date: 2004-01-01, salary: 100800, credited_service: 38.5}
  set: {scheme.offset.applied: yes, scheme.accrual: {earlier: 1.25%}}
  expect:
    2023: {pensions: 0.75 * (0.8 * 100800 - 0.6 * 84000 * 1.01)}

- case: The minimum social security pension counts towards the limit
  member: {birth_date: 1957-05-01, hire_date: 2004-01-01, salary: 12000}
  set: {scheme.offset.applied: yes}
  expect:
    2023: {pensions: 0.75 * (0.8 * 12000 - 165 * 52)}

- case: Tested after commutation, the offset comes wholly off the pension and spares the gratuity
  member: {birth_date: 1957-05-01, hire_date: 2004-01-01, salary: 48000, credited_service: 38.5}
  set:
    scheme.offset.applied: yes
    scheme.offset.tested_on: after-commutation
    scheme.accrual: {earlier: 1.25%}
  expect:
    2022: {retirement_gratuities: 48000 * 0.5 * 0.25 * 12.5}
    2023: {pensions: 48000 * (0.8 - 0.6)}

- case: The offset reaches a pensioner over 65 from 2022, and recovers nothing
  member:
    {status: retired, birth_date: 1950-03-01, pension: 27000, final_salary: 60000,
     credited_service: 35}
  set: {scheme.offset.applied: yes}
  expect:
    2021: {pensions: 27000}
    2022: {pensions: 27000 - 0.75 * (36000 + 0.55 * 60000 - 0.8 * 60000)}

- case: A pensioner's service, where it is not recorded, is inferred from the pension
  member: {status: retired, birth_date: 1952-01-01, pension: 37500, final_salary: 80000}
  set: {scheme.offset.applied: yes}
  expect: # retired at 60, in 2012, on 62.5%: eight years at 1.25% and 26.25 at 2%
    2022: {pensions: 37500 - 0.75 * 80000 * (0.625 + 0.30 + 0.2425 - 0.8)}

- case: The offset reaches a deferred member when the pension starts
  member:
    {status: deferred, birth_date: 1960-03-01, hire_date: 2004-01-01, pension: 18000,
     final_salary: 48000, credited_service: 30}
  set: {scheme.offset.applied: yes}
  expect:
    2026: {pensions: 18000 - 0.75 * 48000 * (0.5 + 0.5 - 0.8)}

- case: A lower accrual rate touches only later service
  member: {birth_date: 1965-05-01, hire_date: 2006-01-01, salary: 60000}
  scenario: accrual-1-percent
  expect:
    2031: {pensions: 60000 * (16 * 0.0125 + 8.5 * 0.01) * 0.75}

- case: Retirement at 67 catches a member who is 49 on 1 January 2022
  member: {birth_date: 1972-01-02, hire_date: 2006-01-01, salary: 60000}
  scenario: retirement-67
  expect:
    2038: {contributors: 1}
    2039: {contributors: 0}

- case: It spares a member who is 50 on that day
  member: {birth_date: 1972-01-01, hire_date: 2006-01-01, salary: 60000}
  scenario: retirement-67
  expect:
    2037: {contributors: 0}
