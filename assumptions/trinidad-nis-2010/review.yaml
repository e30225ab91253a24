# Facts and figures are from the Eighth Actuarial Review of the National Insurance System as of
# 30 June 2010 (Centre for the International Promotion of Québec Public Expertise, July 2012).
format: 1
kind: social-insurance
title: Actuarial review
name: National Insurance System of Trinidad and Tobago
client: The National Insurance Board of Trinidad and Tobago
valuation_date: 2010-06-30
next_review: 2015-06-30
currency: {symbol: $, name: Trinidad and Tobago dollars}
status: draft
notice: >
  An example, rebuilt from the tables in the scheme's published review for 2010.
  It is not the scheme's official review, and no actuary has signed it.

data:
  as_at: 2010-06-30
  accounts: data/accounts.csv
  population:
    value: data/population.csv
    estimated: >
      Only broad age groups were published. Single ages are fitted to the published population
      of 2010 to 2060 and to the published number of contributors
  insured:
    value: data/insured.csv
    estimated: >
      Numbers and mean years of contributions are published. Career-average earnings are inferred
      from invalidity pensions, which have no minimum, and past contributions from the grants
      paid in 2009-10
  earnings: data/earnings.csv
  pensions:
    value: data/pensions.csv
    estimated: >
      Long-term numbers and amounts paid are published. Amounts before the minimum are inferred
      from invalidity and spouses' pensions; employment injury pensions are spread by age from
      their totals
  branch_accounts: data/branch-accounts.csv
  expected: data/expected.csv
  head_counts: data/head-counts.csv
  portfolio: data/portfolio.csv
  quoted_changes: data/quoted-changes.csv
