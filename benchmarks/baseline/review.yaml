# The baseline workload. `python -m benchmarks.workloads baseline` adds the members.
format: 1
kind: pension-fund
title: Baseline workload
name: An invented fund
client: The benchmark
valuation_date: 2020-12-31
data:
  as_at: 2020-12-31
  census: members.csv
  accounts: accounts.csv
