contributions:
  title: >
    {% if plan.recommended %}{{ "Raise" if plan.recommended.steps[0].total > plan.before.total else "Set" }}
    contributions {{ "to" if plan.recommended.steps[0].total > plan.before.total else "at" }}
    {{ plan.recommended.text }}
    {% elif plan.status == "impossible" and depletion_year and plan.lasting.possible %}Raise
    contributions to {{ plan.lasting.text }}, and think again about the
    {{ "target" if targets | length == 1 else "targets" }}
    {% elif plan.status == "impossible" and not depletion_year %}Set a funding target that can be
    reached, or find money other than contributions
    {% elif plan.status == "impossible" %}Find money other than contributions
    {% elif not plan.level %}Keep the assets under review
    {% elif depletion_year %}Keep the present contribution rates for now, and plan a rise
    {% else %}Keep the present contribution rates{% endif %}
  text: >
    {% include "shared/parts/contributions-advice.md" %}
  evidence: [rate-needed, solved-rates, cost-of-delay]

funding-policy:
  when: not policy.adopted
  title: Adopt a written funding policy
  text: >
    It should say what level of assets is wanted, and how contributions will change when a review
    shows that level at risk. It should also say how employers and members share a change.
    {% if targets %}The targets tested in this review are offered as a starting point.{% endif %}
  evidence: [funding-policy]

top-up:
  when: depletion_year and depletion_year - first_year < 15
  title: Settle who will pay benefits if the assets run out
  text: >
    Unless income rises or benefits change first, money from outside will be needed from
    {{ depletion_year }}
    {%- if liquidity and liquidity.cash_out_year and liquidity.cash_out_year < depletion_year %},
    and a source of cash from {{ liquidity.cash_out_year }}{% endif %}.
    Over the projection the top-ups have a present value of {{ pv_top_up }}.
    Whoever would have to find it should be told now, and should allow for it in their budget.
  evidence: [top-up]

data:
  when: discrepancies
  title: Resolve the differences in the data
  text: >
    {{ discrepancies | length | words | sentence }}
    {{ "check" if discrepancies | length == 1 else "checks" }} found figures that should agree and
    do not. The cause of each should be traced before the next review.
  evidence: [data-agreement]
