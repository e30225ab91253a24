macros: |
  {% import "shared/parts/phrases.md" as say %}
  {% import "pension-fund/parts/funding-phrases.md" as quote with context %}

funding-results:
  title: Key results
  note: >-
    By the {{ funded.policy.method }} method.
    Contributions are {{ "shares of pay" if funded.by_rate else "yearly sums" }},
    for the year in which each valuation's result first applies.
  accrued_liability: Accrued liability
  smoothed_assets: '{{ "Smoothed assets" if funded.policy.smoothing else "Assets" }}'
  unfunded_liability: Unfunded liability
  accrued_funded_ratio: Funded ratio
  net_assets: Assets at market value
  market_funded_ratio: Funded ratio at market value
  normal_cost: Normal cost
  required: Required in all
  required_of_employer: Required of the employer

required-contribution:
  title: The contribution required in {{ funded.start_year }}
  note: >-
    {% if funded.by_rate %}On the pay projected for that year.{% endif %}
    Figures are rounded, so they may not add exactly.
  normal_cost: Normal cost
  expenses: Expenses
  amortisation: Amortisation
  total: Required in all
  members: Less members' contributions
  to_least_rate: Added to reach the employer's least rate
  employer: Required of the employer
  in_force: The employer's contributions under the present rules

smoothed-assets:
  title: The smoothed value of the assets at {{ valuation_date }}
  note: >-
    {% if funded.policy.smoothing.method == "phased" %}
    A gain or loss is the investment income less what the return assumed would have given.
    {% endif %}
  opening: Smoothed value a year earlier
  net_flow: Contributions less benefits and expenses
  assumed: Income at the return assumed
  recognised: "{{ share }} of the gap to the market value"
  market: Market value
  deferred: >-
    {{ "Less" if gain > 0 else "Plus" }} {{ share | percent(0) }} of the {{ gain | abs | money }}
    {{ "gained" if gain > 0 else "lost" }} in {{ year }}
  stated: Difference to the smoothed value supplied
  corridor: To keep within the corridor

amortisation-layers:
  title: The amortisation layers
  note: >-
    A negative layer is a gain. Payments fall in mid-year.
    The factor is the balance when the year opens, divided by that year's payment.

funding-projection:
  title: The projected funding of the plan
  note: >-
    At the recommended contributions, as {{ "shares of pay" if funded.by_rate else "yearly sums" }}.
    {% if funded.policy.lag %}Those before {{ funded.start_year }} are already fixed.
    The normal cost is the year's own; the required contribution uses that of the valuation that set it.{% endif %}
    {% if funded.policy.smoothing %}Assets are at their smoothed value.{% endif %}

projected-members:
  title: Projected members, payroll and benefits
  note: Numbers are at the end of the year, and pensioners include survivors.

cash-flow:
  title: Projected cash flow and assets, at the recommended contributions
  note: Assets are at market value.

funded-ratio:
  title: >-
    {% if funded.unfunded <= 0 %}The plan starts fully funded
    {% elif funded.outlook.full_year %}The recommended contributions fund the plan by {{ funded.outlook.full_year }}
    {% else %}The plan is still not fully funded in {{ last_year }}{% endif %}
  alt: Lines showing the funded ratio each year, at the recommended contributions and at the rates in force.
  mark: Target

employer-rates:
  title: >-
    The employer's contributions are highest in {{ funded.outlook.peak.year }},
    at {{ quote.cost(funded.outlook.peak.cost) }}
  alt: Lines showing the employer's recommended contributions each year, and those at the rates in force.

funding-scenarios:
  title: The funded position and the employer's contributions under each scenario
  note: >-
    The employer pays what each valuation requires,
    as {{ "a share of pay" if funded.by_rate else "a yearly sum" }}
    {{- ", with nothing added to reach the target" if funded.outlook.target }}.

scenario-projections:
  title: The projected funding of the plan under each scenario

funded-ratio-fan:
  title: The range of the funded ratio widens with the years
  alt: A fan showing the spread of the funded ratio each year, with its median and the best estimate.

employer-rate-fan:
  title: >-
    The employer could pay {{ quote.span(funded.simulation.cost.low, funded.simulation.cost.high) }}
    in {{ funded.simulation.year }}
  alt: A fan showing the spread of the employer's contributions each year, with its median and the best estimate.

simulated-funding:
  title: The simulated funded ratio and employer's contributions
  note: One path in twenty is below the low figure, and one in twenty above the high one.

unfunded-steps:
  title: The unfunded liability {{ say.moves(funded.movement.opening, funded.unfunded) }}
  alt: A waterfall from the last valuation's unfunded liability to today's.

gain-and-loss:
  title: Gains and losses by source
  note: >-
    In the last column a loss is positive and a gain negative.
    Normal cost and interest are on the last valuation's basis, and cash flows are those in the accounts.
    Each change is measured after those above it.
  normal_cost: Normal cost
  contributions: Contributions and other net income
  benefits: Benefits paid
  expenses: Expenses
  interest: Interest at the rate assumed
  investment: Investment return{{ ", after smoothing" if funded.policy.smoothing }}
  pay: Pay rises
  pension_increases: Pension increases
  retirements: Retirements, and deaths of those who could retire
  leavers: Leavers, and other deaths in service
  deferred_members: Deferred members' retirements and deaths
  pensioner_deaths: Pensioners' deaths, less new survivors
  joiners: Joiners, beyond those expected
  benefit_payments: Benefits paid, beyond those expected
  remainder: Remainder
  restated: Smoothing of assets

required-rate-movement:
  title: The change in the employer's required contribution
  note: >-
    What was foreseen is mainly the recognition of past investment gains and losses.
    Experience includes any gap between the contributions required and those paid.
