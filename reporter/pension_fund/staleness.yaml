# Whether each of this kind's own settings can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
AccrualAtRetirement:
  lasting: accrual
AgesByBirth:
  lasting: start born_from
Amortisation:
  lasting: years period payments payroll_growth during_lag surplus
Basis:
  dated: salary_increase pension_increase revaluation refund_interest active_growth
  lasting: deferred_indexation age_basis refund_take_up commutation_take_up survivor_share
    child_share
CareerAverage:
  dated: accrual
Commutation:
  lasting: share factor on_leaving discount_rate capital_value_factor
Condition:
  lasting: age service age_plus_service
EarlyRetirement:
  lasting: years_before_normal reduction factors
Family:
  lasting: married husband_older_by remarriage children child_age in_education
FormerMembers:
  moment: pensioner_salary deferred_salary retirement_age years_since_leaving service
    offset_deducted commuted gratuity_paid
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
Increase:
  dated: fixed
  lasting: share margin floor cap
Joiners:
  dated: pay_year
  lasting: male_share
  moment: profile
LiabilityOptions:
  lasting: method entry_age_rules amortisation_years
Merit:
  lasting: by_age by_service by_age_and_service
Offset:
  dated: start
  lasting: applied limit tested_on
OffsetExamples:
  lasting: service
  moment: salaries
PensionIncrease:
  lasting: blended
Retirement:
  lasting: early early_by_age early_by_age_and_service normal_at_first_chance
    normal_by_age_and_service normal_by_age latest_age ill_health_by_age
    ill_health_by_age_and_service final_salary_loading
Rules:
  dated: accrual automatic_cash normal_retirement_age closed_from withdrawals
  lasting: accrual_after_years salary_averaging maximum_pension vesting_years
    age_changes_reach_former_members death_lump_sum refund_on_death
Smoothing:
  lasting: method years corridor
SocialSecurity:
  lasting: age qualifying_years pension_rate
Subgroup:
  lasting: refund_take_up
SubgroupMembers:
  lasting: tiers
Survivors:
  lasting: lifetime_from_age temporary_years child_age student_age
Termination:
  lasting: by_age by_entry_age by_years_to_retirement by_age_and_service by_service
    stops_at_early_retirement
Tier:
  dated: accrual automatic_cash normal_retirement_age
  lasting: accrual_after_years salary_averaging maximum_pension vesting_years death_lump_sum
TierContributions:
  dated: employer member
TierMembers:
  dated: joined_before joined_from born_before born_from in_service_on
  lasting: employers groups sex
