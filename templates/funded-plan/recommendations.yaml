contributions:
  title: >
    {% import "pension-fund/parts/funding-phrases.md" as quote with context %}
    {% if funded.needs_rise %}Raise the employer's contributions to
    {% elif funded.rise_year %}Plan for a rise, and keep the employer's contributions to at least
    {% else %}Keep the employer's contributions to at least{% endif %}
    {{ quote.cost(funded.cost.recommended) }} from {{ funded.start }}
  text: >
    {% import "pension-fund/parts/funding-phrases.md" as quote with context %}
    {% if funded.needs_rise %}The {{ quote.figure(funded.cost.in_force) }} now provided would leave
    {{ funded.amount.rise }} unpaid in {{ funded.start_year }}, to be made good later with interest.
    {% elif funded.rise_year %}The {{ quote.figure(funded.cost.in_force) }} now provided is enough
    for {{ funded.start_year }}, but more is expected to be needed from {{ funded.rise_year }}.
    {% elif funded.unfunded > 0 %}The {{ quote.figure(funded.cost.in_force) }} now provided is enough,
    but with {{ funded.unfunded }} unfunded there is good reason not to cut it.
    {% else %}The plan is fully funded, and the {{ quote.figure(funded.cost.in_force) }} now provided
    is enough.{% endif %}
    {% if funded.outlook.peak.year > funded.start_year
        and quote.figure(funded.outlook.peak.cost) != quote.figure(funded.cost.recommended) %}
    Budgets should allow for {{ quote.cost(funded.outlook.peak.cost) }} by
    {{ funded.outlook.peak.year }}.{% endif %}
    {% if funded.has_special %}These figures include the special contributions already promised.{% endif %}
    The contributions should be reset at each valuation.
  evidence: [required-contribution, funding-projection]

amortisation:
  when: funded.outlook.runs_out or funded.unfunded > 0 and (funded.debt_grows or funded.has_open_layers)
  title: '{{ "Pay" if funded.outlook.runs_out else "Consider paying" }} off the unfunded liability sooner'
  text: >
    {% if funded.outlook.runs_out %}Under the present policy the assets run out in
    {{ funded.outlook.runs_out }}, even if all that it requires is paid.{% endif %}
    {% if funded.debt_grows %}The payments do not yet cover the interest, so the unfunded liability
    will grow even if the assumptions hold.{% endif %}
    {% if funded.has_open_layers %}An open period never ends, so it never clears its layer.{% endif %}
    A shorter{{ ", closed" if funded.has_open_layers }} period would cost more now and less in all.
  evidence: [amortisation-layers]

target:
  when: funded.outlook.target and not funded.outlook.target.is_met and not funded.outlook.target.floor
  title: Set a funding target that can be reached
  text: >
    No contribution that could start on {{ funded.start }} would make the plan
    {{ funded.outlook.target.ratio }} funded by the end of {{ funded.outlook.target.year }}.
  evidence: [funding-target]

funding-policy:
  when: not funded.is_adopted
  title: Adopt a written funding policy
  text: >
    It should fix the cost method, the value of the assets and the amortisation, and commit the
    employer to pay what they require. The policy used in this valuation is a starting point.
  evidence: [measures]

data:
  when: discrepancies
  title: Resolve the differences in the data
  text: >
    {{ discrepancies | length | words | sentence }}
    {{ "check" if discrepancies | length == 1 else "checks" }} found figures that should agree and
    do not. The cause of each should be traced before the next valuation.
  evidence: [data-agreement]

census:
  when: data_is_grouped
  title: Base the next valuation on a record for each member
  text: >
    Grouped data hides the timing of retirements, and gains and losses cannot be traced without
    matching members from one valuation to the next.
  evidence: [data-used]
