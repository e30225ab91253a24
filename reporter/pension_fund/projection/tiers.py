from reporter.pension_fund.inputs.tiers import split_by_rules as split_by_rules
