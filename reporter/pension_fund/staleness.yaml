# Whether each of this kind's own settings can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
Amortisation:
  lasting: years period payments payroll_growth during_lag surplus
Basis:
  dated: salary_increase pension_increase refund_interest active_growth
  lasting: deferred_indexation age_basis refund_take_up commutation_take_up survivor_share
    child_share
Commutation:
  lasting: share factor on_leaving
Condition:
  lasting: age service age_plus_service
EarlyRetirement:
  lasting: years_before_normal reduction factors
Family:
  lasting: married husband_older_by remarriage children child_age in_education
FormerMembers:
  moment: pensioner_salary deferred_salary retirement_age years_since_leaving commuted gratuity_paid
FundData:
  renewed: grouped movements investments
FundReviewFile:
  renewed: carried_in
FundedTarget:
  lasting: funded_ratio
  planned: by
Funding:
  lasting: method lag least_employer_rate
IllHealth:
  lasting: service least_service_counted
Joiners:
  dated: pay_year
  lasting: male_share
  moment: profile
LiabilityOptions:
  lasting: method amortisation_years
Merit:
  lasting: by_age by_service
Offset:
  dated: start
  lasting: applied limit tested_on
OffsetExamples:
  lasting: service
  moment: salaries
Retirement:
  lasting: early early_by_age normal_by_age latest_age ill_health_by_age
Rules:
  dated: accrual normal_retirement_age closed_from withdrawals
  lasting: salary_averaging maximum_pension vesting_years death_lump_sum refund_on_death
Smoothing:
  lasting: method years corridor
SocialSecurity:
  lasting: age qualifying_years pension_rate
Survivors:
  lasting: lifetime_from_age temporary_years child_age student_age
Termination:
  lasting: by_age by_entry_age by_years_to_retirement by_service
Tier:
  dated: accrual normal_retirement_age
  lasting: salary_averaging maximum_pension vesting_years death_lump_sum
TierContributions:
  dated: employer member
TierMembers:
  dated: joined_before joined_from born_before born_from in_service_on
  lasting: employers groups
