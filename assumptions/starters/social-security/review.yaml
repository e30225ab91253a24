# What the review is, and where its data is. Every figure and person in this folder is invented.
format: 1
kind: social-insurance
title: Actuarial review
name: Example Social Security Fund
client: The Social Security Board
valuation_date: 2025-12-31      # the last day of one of the scheme's years
currency: {symbol: $, name: dollars}
status: draft                   # `final` removes the draft mark
notice: An illustration on invented data.     # printed on the cover; remove it for a real review

data:
  as_at: 2025-12-31                     # the date of the files below
  accounts: data/accounts.csv           # a row for each year, up to the valuation date
  population: data/population.csv       # or the United Nations' file: {file: ..., country: AIA}
  contributors: data/contributors.csv   # a row for everyone who has paid and has yet to claim
  pensioners: data/pensioners.csv       # a row for each pension in payment
