order:
  - uprating
  - yearly-indexation
  - contributions
  - branch-reserves
  - career-average
  - qualifying-period
  - self-employed
  - survivor-minimums
  - maternity
  - work-injury
  - voluntary-savings
  - investment-policy
  - administration-shares

long-term-plan: {drop: yes}   # part of the advice on contributions

yearly-indexation:
  title: Index benefits and the ceiling every year from 2014
  text: >
    The law should raise pensions with prices, and the ceiling with wages, each January. Under
    the present custom a pension loses {{ indexation.erosion | percent(0) }} of its buying power
    between increases, even at the long-run rate of inflation, and contributors then meet a sudden
    jump.
    {% set s = scenarios["annual-indexation"] %}{% include "social-insurance/parts/effect.md" %}
  evidence: [real-values, scenario-premiums, ceiling-results]

contributions:
  text: >
    {% include "shared/parts/contributions-advice.md" %}
    The split between the branches should stay at 89%, 6% and 5%.
    {% if scaled %}Expenditure takes {{ scaled.steps[0].rate }} of insurable earnings over 2013 to
    2017.{% endif %}
    {% if depletion_year %}The pay-as-you-go rate reaches {{ last.payg_rate }} by {{ last_year }}, and the general
    average premium is {{ general_average_premium }}, so the Board should plan now for further
    rises and a later pension age. An age of 62 would bring that premium to
    {{ scenarios["retirement-plus-2"].premium }}.{% endif %}
  evidence: [solved-rates, cost-rates, critical-years, scaled-premium, scenario-premiums]

career-average:
  title: Replace the earnings classes with a career-average formula
  text: >
    After consultation, pensions should be based on actual earnings. That is simpler to run and to
    explain, but the index for past earnings must be settled first. Revalued like the classes, the three formulas give premiums of
    {{ scenarios["formula-1-same-index"].premium }}, {{ scenarios["formula-2-same-index"].premium }}
    and {{ scenarios["formula-3-same-index"].premium }}, against {{ general_average_premium }} now.
    Revalued with wages, they give {{ scenarios["formula-1"].premium }},
    {{ scenarios["formula-2"].premium }} and {{ scenarios["formula-3"].premium }}.
  evidence: [formula-results, formula-criteria, formula-appendix]

qualifying-period:
  title: Consider a pension after 260 weeks, but only with the new formula
  text: >
    Many who now receive only a grant would have a pension, with a minimum scaled to the years paid.
    {% if insured %}About {{ insured.five_years_but_short | percent(0) }} of those reaching 60 have
    at least five years but too few for a pension.{% endif %}
    {% set s = scenarios["qualifying-260-weeks"] %}{% include "social-insurance/parts/effect.md" %}
  evidence: [scenario-premiums, insured-movements]

self-employed:
  title: Cover the self-employed at a rate of 11.2%, with age credits
  text: >
    They should pay the same 10.7% for long-term benefits as employees would at a total rate of 12%,
    and 0.5% for short-term benefits.
    {% set s = scenarios["self-employed"] %}
    Their fund's general average premium is {{ s.premium }}, and at the {{ s.average_rate }} costed
    it would {{ "run out in " ~ s.depletion_year if s.depletion_year else "still hold " ~
    s.last.reserve_ratio ~ " years of expenditure in " ~ last_year }}. The age credits would have
    to be larger than those costed to bring many older members a pension. Any help for low earners
    should come from the state's budget.
  evidence: [self-employed-expenditure, self-employed-cash-flow, self-employed-design]

survivor-minimums:
  title: Raise the minimum pensions for survivors
  text: >
    They should be $600 a month for a spouse, child or parent and $1,200 for an orphan. These are
    an improvement only if the increase of 2013 is added to them, and the law should say so.
    Option 1 is the nearest to this, and is costed with that increase.
    {% set s = scenarios["survivors-1"] %}{% include "social-insurance/parts/effect.md" %}
  evidence: [survivors-results]

maternity:
  title: Pay maternity benefit for 14 weeks
  text: >
    One more week would meet the length set by the International Labour Organization's Convention
    183. The premium for short-term benefits would go from
    {{ scenarios["best-estimate"].short_term_premium | percent(3) }} to
    {{ scenarios["maternity-14-weeks"].short_term_premium | percent(3) }}, and that for the whole
    scheme from {{ scenarios["best-estimate"].premium | percent(3) }} to
    {{ scenarios["maternity-14-weeks"].premium | percent(3) }}.
  evidence: [scenario-premiums]

work-injury:
  title: Study the double compensation for injury at work
  text: >
    The ministries concerned should examine the overlap with the Workmen's Compensation Act. They
    should also ask whether the permanently disabled are adequately paid. The scheme's own injury benefits cost
    {{ scenarios["best-estimate"].employment_injury_premium | percent(2) }} of insurable earnings.
  evidence: [injury-systems, injury-claims]

voluntary-savings:
  title: Survey private savings products before offering voluntary ones
  text: >
    The Board should find out what is on offer, and at what fees, before it competes.
    {% if indexation.next %}Even after the ceiling rises,
    {{ (1 - indexation.next.covered_earnings) | percent(0) }} of contributors' pay will lie above
    it.{% endif %}
  evidence: [voluntary-savings, covered-earnings]

investment-policy:
  when: true
  title: Tie the investment policy to the review, and seek a higher limit abroad
  text: >
    The policy should be revised after each review, in the light of when cash will be needed.
    {% if income_deficit_year %}At the present rates, assets have to be sold from
    {{ income_deficit_year }}.{% endif %}
    {% if expected %}The assets returned {{ expected.actual_return }} a year against
    {{ expected.expected_return }} expected.{% endif %}
    Overseas holdings are already above the limit of 10%.
  evidence: [assets-and-returns, portfolio, cash-flow]
