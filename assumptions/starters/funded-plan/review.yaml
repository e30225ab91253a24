# What the valuation is, and where its data is. Every figure in this folder is invented.
format: 1
kind: pension-fund
title: Funding valuation
name: Example City Retirement Plan
client: The board of trustees
valuation_date: 2025-12-31      # the last day of one of the plan's years
currency: {symbol: $, name: dollars}
status: draft                   # `final` removes the draft mark
notice: An illustration on invented data.     # printed on the cover; remove it for a real review

data:
  as_at: 2025-12-31             # the date of the files below
  census: data/members.csv      # a row for each person, or for `count` people alike
  accounts: data/accounts.csv   # a row for each year, at market value

carried_in:                     # from the last valuation; leave it out for a fresh start
  layers: data/layers.csv       # what is still being paid off, with today's balances
