investment:
  title: Investment returns
  level: '{{ "high" if opening_assets > 3 * first.earnings else "medium" }}'
  text: >
    A return ten points below the one assumed, in a single year, would add about
    {{ (0.1 * opening_assets) | abs | money }} to the unfunded liability.
    {% if funded.by_rate %}The assets are {{ (opening_assets / first.earnings) | number(1) }} times
    the payroll, so that is {{ (0.1 * opening_assets / first.earnings) | percent(0) }} of a year's pay.
    {% endif %}{% if funded.policy.smoothing %}Smoothing delays the cost, but does not lessen it.
    {% endif %}
  mitigation: Choose the investments with an eye to the rise in contributions that the employer could bear.

contributions:
  title: Contributions below those required
  level: '{{ "high" if funded.needs_rise and (funded.ratio or 0) < 0.8 else "medium" if funded.rise_year else "low" }}'
  text: >
    {% if funded.needs_rise %}The rates in force fall {{ funded.amount.rise }} short in
    {{ funded.start_year }}.{% else %}The rates in force are enough for {{ funded.start_year }}.{% endif %}
    Anything left unpaid becomes a loss at a later valuation, and bears interest at
    {{ funded.discount_rate }}.
  mitigation: Make the required contribution binding on the employer, and follow up late payments.

discount-rate:
  title: A lower discount rate
  when: accrued and funded.ratio is not none
  level: '{{ "high" if accrued.lower_discount > 1.15 * funded.liability else "medium" }}'
  text: >
    If the outlook for returns worsens, the discount rate will have to follow. One point less would
    add {{ (accrued.lower_discount - funded.liability) | money }} to the accrued liability.
  mitigation: Test the discount rate against the investment strategy at each valuation.

payroll:
  title: Slower growth in the payroll
  when: funded.unfunded > 0 and funded.policy.payments == "share-of-pay"
  level: medium
  text: >
    Payments on the unfunded liability rise by {{ funded.policy.payroll_growth }} a year. If the
    payroll grows more slowly, they will take a rising share of it.
  mitigation: Compare payroll growth with the assumption, or bill the payments as sums of money.

longevity:
  title: Pensioners living longer
  level: medium
  text: >
    Pensions are paid for life, so each extra year that pensioners live adds to the accrued liability.
  mitigation: >
    Record every death with its date, and compare deaths with the mortality table at each valuation.
