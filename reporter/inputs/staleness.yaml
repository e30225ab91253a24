# Whether each of the settings that kinds share can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
BySex:
  lasting: both male female
CensusSource:
  lasting: employers stand_in_dates
  moment: rules
Contributions:
  dated: employer member
Correlation:
  lasting: return_and_inflation return_and_salaries inflation_and_salaries
FundingPolicy:
  lasting: employer_share largest_step years_between_steps rounding payer_rounding highest_rate
    recommend instalment_years delays
  moment: status
  moved: start
IndexedAmount:
  dated: amount year increase
LabourBasis:
  dated: unemployment
  moment: rates
MortalityBasis:
  dated: base_year fixed_year
  lasting: improvement_sign title
PopulationBasis:
  dated: fertility migration
  lasting: country death_rate_multiplier fertility_by_age boys_per_girl
Recommendation:
  lasting: extends uncertain
  moved: title set
ReviewFile:
  lasting: format kind client currency prepared_by chapters sections exhibits style
  moment: notice signatories
  renewed: title valuation_date status report_date carried_over
Scenario:
  lasting: group extends
  moved: title varies label set
SchemeBasis:
  dated: investment_return discount_rate inflation
  lasting: horizon
  moment: illiquid_assets
SchemeData:
  renewed: as_at accounts
SchemeReviewFile:
  dated: events
  lasting: name standard standards smallest_cell
  renewed: next_review previous
SchemeRules:
  dated: special_contributions
TableChoice:
  lasting: male female
TableSource:
  lasting: file sheet sheets header_row columns ignore codes scale band_ends date_order decimal_mark
    separator encoding
  moment: latest_year
Target:
  lasting: years reserve_ratio
Uncertainty:
  lasting: paths seed persistence confidence indexation follow_prices follow_salaries
Volatility:
  lasting: investment_return inflation salary_increase
