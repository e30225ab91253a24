# Whether each of this kind's own settings can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
AccrualBand:
  dated: rate above_weeks above_months
  lasting: per_weeks per_months
Adjustment:
  lasting: per_month per_year by_years
Administration:
  dated: share_of_earnings
  lasting: wage_weight
AgeCredits:
  lasting: above_age most_years
Allowance:
  dated: share weeks
  lasting: waiting_days
AmountInYear:
  dated: amount year
Basis:
  dated: salary_increase productivity
  lasting: pension_spread grant_claims funeral_claims
  moment: sector_shares
BestYears:
  dated: years basic maximum flat
  lasting: of_last consecutive revaluation complete_blocks
BestYearsBasis:
  lasting: ratio years_away
BranchFund:
  lasting: share reserve
CareerAverage:
  dated: starts
  lasting: accrual first_years later_accrual threshold upper_accrual revaluation floor
Ceiling:
  dated: amount
  lasting: wage_multiple
Claims:
  lasting: weeks
ClassFormula:
  lasting: basic_weeks increment_weeks rounding injury_only_rate
  moment: table
Dependant:
  dated: share minimum
Disablement:
  lasting: degree
DisablementGrants:
  lasting: weeks
EarlyRetirement:
  dated: age
EarningsBasis:
  lasting: male female
Funds:
  lasting: administration_by_benefits
Indexation:
  dated: increases
  lasting: follows every lag
  planned: first
InjuryRules:
  dated: grant_share
  moment: tariff
InsuranceData:
  renewed: population contributors pensioners insured earnings pensions branch_accounts expected
    head_counts portfolio quoted_changes
InsuranceScenarios:
  moved: scaled_premium
InsuredBasis:
  lasting: group take_up leaving returning credits_spread
Invalidity:
  dated: qualifying_weeks qualifying_months minimum
  lasting: least_weeks
InvalidityBasis:
  lasting: mortality recovery
LateRetirement:
  lasting: until
Maternity:
  dated: share weeks grant special_grant
MaternityBasis:
  lasting: claims weeks_taken special_grants
Medical:
  lasting: claims
NewScheme:
  dated: starts
NonContributory:
  dated: age amount
NonContributoryBasis:
  dated: take_up
  lasting: share_paid
Parent:
  dated: minimum_alone
Proposal:
  lasting: scenario
  moved: takes_effect
RatesBySex:
  lasting: male female
Retirement:
  dated: age qualifying_weeks qualifying_months minimum
  lasting: minimum_scale
RetirementGrant:
  dated: qualifying_weeks qualifying_months minimum
  lasting: multiple weeks_of_earnings per_weeks earnings
Rules:
  dated: amounts_at
  lasting: weeks_a_year
Sector:
  dated: difference employer member
  lasting: excludes
ShortTermRules:
  dated: funeral_grant
  lasting: cover_weeks
Spouse:
  lasting: lifetime_from_age temporary_years with_child married_years short_marriage
    with_own_pension
SurvivorBasis:
  lasting: spouses_claiming remarriage orphans parents parents_older_by parents_alone
    married_long_enough own_pension
Survivors:
  dated: qualifying_weeks qualifying_months minimum_counts_from
  lasting: least_weeks child_age family_maximum remarriage_weeks
WorkedExample:
  lasting: scenario years earnings_growth revaluation
  moment: final_earnings
