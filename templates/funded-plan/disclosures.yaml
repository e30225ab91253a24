purpose:
  title: Purpose, and intended users
  in: [purpose-of-review]
limits:
  title: Limits on use
  in: [limits-on-use]
later-events:
  title: Events after the valuation date
  in: [later-events]
provisions:
  title: The rules that were valued
  in: [provisions]
data:
  title: Data, the checks made, and its shortcomings
  in: [data]
assets:
  title: Net assets, and how they changed
  in: [accounts]
method:
  title: The cost method
  in: [valuation-method]
asset-method:
  title: How assets are valued, and any smoothing
  in: [value-of-assets]
assumptions:
  title: Assumptions, and their sources
  in: [assumptions]
accrued-benefits:
  title: The accrued liability and the funded ratio
  in: [liabilities]
funding:
  title: The funding policy, and the contributions required
  in: [measures, rate-needed]
amortisation:
  title: Each amortisation layer, its period and its payment
  when: has("amortisation-layers")
  in: [amortisation-layers]
projection:
  title: When the unfunded liability is expected to be paid off
  in: [projected-funding]
reconciliation:
  title: Gains and losses since the last valuation
  in: [reconciliation]
sensitivity:
  title: Sensitivity and uncertainty of the results
  in: [liability-sensitivity, sensitivities, uncertainty]
risks:
  title: Risks, and the plan's maturity
  in: [risks]
opinion:
  title: The actuary's opinion
  in: [opinion]
independence:
  title: The actuary's qualifications and independence, and any peer review
  in: [independence]
