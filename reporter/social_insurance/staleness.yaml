# Whether each of this kind's own settings can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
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
  renewed: population insured earnings pensions branch_accounts expected head_counts portfolio
    quoted_changes
InsuranceScenarios:
  moved: scaled_premium
InsuredBasis:
  lasting: group take_up leaving returning credits_spread
Invalidity:
  dated: qualifying_weeks minimum
  lasting: least_weeks
InvalidityBasis:
  lasting: mortality recovery
Maternity:
  dated: share weeks grant special_grant
MaternityBasis:
  lasting: claims weeks_taken special_grants
Medical:
  lasting: claims
NewScheme:
  dated: starts
Parent:
  dated: minimum_alone
Proposal:
  lasting: scenario
  moved: takes_effect
RatesBySex:
  lasting: male female
Retirement:
  dated: age qualifying_weeks minimum
  lasting: minimum_scale
RetirementGrant:
  dated: minimum
  lasting: multiple
Rules:
  dated: amounts_at
  lasting: weeks_a_year
ShortTermRules:
  dated: funeral_grant
  lasting: cover_weeks
SurvivorBasis:
  lasting: spouses_claiming remarriage orphans parents parents_older_by parents_alone
Survivors:
  dated: qualifying_weeks minimum_counts_from
  lasting: least_weeks child_age family_maximum remarriage_weeks
WorkedExample:
  lasting: scenario years earnings_growth revaluation
  moment: final_earnings
