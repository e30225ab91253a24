# What `reporter explain` says. These phrases see their own facts, and no named figures.

explain-member:
  heading: "Member {{ id }}: {{ status }}, {{ sex }}. At {{ day }}, under {{ scenario }}."
  several: The row stands for {{ count }} people; this is one of them.
  present_values: Present values
  all_benefits: All benefits
  within_horizon: Those paid by {{ last }}
  accrued_liability: Accrued liability, {{ method }}
  normal_cost: Normal cost, {{ method }}

explain-headings:
  record: The record
  earned: The pension earned so far
  commutation: Commutation of that pension
  survivor: The survivor's pension
  former: The pension
  increases: Increases in the coming year
  offset: >-
    The offset{% if active %}, if the member left today{% endif %}
    {% if not applied %}(not applied){% endif %}

# The engine's operations, each on two operands.
explain-arithmetic:
  plus: "{{ a }} + {{ b }}"
  less: "{{ a }} − {{ b }}"
  times: "{{ a }} × {{ b }}"
  at_most: min({{ a }}, {{ b }})
  at_least: "{{ a }}, at least {{ b }}"
  between_nil_and: "{{ a }}, between 0 and {{ b }}"
  only_if: "{{ a }}"
  brackets: ({{ a }})

explain-steps:
  not_known: not known
  census: as in the census
  born: born {{ day }}
  estimated_tiers: "{{ tiers }} (on an ESTIMATED date of joining)"
  service: "{% if hired %}from {{ hired }}{% else %}credited, as in the census{% endif %}"
  vesting: needs {{ years }} years
  maximum: "{{ maximum }}, {% if not reached %}not {% endif %}reached"
  averaged: mean of up to {{ years }} years' pay, run back at the assumed increases
  minimum: applied on leaving, if vested
  estimated_balance: ESTIMATED from past rates, pay and interest
  given_up: "{{ allowed }} allowed × {{ taken }} taken"
  estimated_full: "ESTIMATED: {{ pension }} ÷ {{ kept }}"
  estimated_average: "ESTIMATED: each year's pay, run back at the assumed increases, × accrual × revaluation"
  period: "{% if day %}Service before {{ day }}{% elif is_all %}All service{% else %}Later service{% endif %}"
  period_share: on {{ share }} of the pension so far
  already_net: the pension in the census is already net of the offset
  not_commuted: none has been commuted
  career: >-
    {% if is_estimated %}ESTIMATED from the pension, the formula and basis.former_members
    {% else %}from the census{% endif %}
  term: >-
    {% if until %}until the middle of {{ until }} at the latest{% else %}for life{% endif %}
    {%- if recorded %}; the census has {{ recorded }}{% endif %}
  no_career: needs the final salary or the service
  not_qualified: fewer than {{ years }} years
  settled: as in the census, and at most the pension

# The yearly tables. Each key after the title is a note beneath.
explain-awards:
  title: What would be due on leaving in each year
  timing: Pay rises when each year opens. Members leave in its middle, with half a year's service.
  formula: >-
    Pension = {% if career_average %}({% endif %}accrual × {% if averaged %}final {% endif %}salary
    {%- if career_average %} + career average){% endif %}
    {%- if reduced %} × early factor{% endif %}
    {%- if has_minimum %}, at least the minimum{% endif %}, before commutation.
    Accrual is after any maximum.
  career_average: >-
    Career average = what the year opened with + half a year's accrual × salary.
    It is revalued, with the whole year's accrual, at the end of each year.
  loading: Final salary includes the {{ loading }} that is added on retiring.

explain-exits:
  title: The chance of each way of leaving
  in_service: In service is the chance of being so when the year opens. The rest suppose it.
  next_year: >-
    Next year's in service = in service × stays
    {%- if withdrawals %}, less any who withdraw with their employer{% endif %}.

explain-pension:
  title: The member's expected pension
  amounts: Pensions are yearly amounts at the end of the year, times the chance that they are due.
  in_payment: In payment = last year's × (1 + increase) × (1 − death rate) + new pensions.
  new: >-
    New pensions = in service × retires × pension × {{ kept }} kept,
    and any deferred pension that starts.
  paid: Paid = (last year's × (1 + increase) + this year's) ÷ 2 − offset.
  periods: >-
    The increase shown is for the pension earned so far.
    Each new pension has its own mix of the periods' rates.
  deferred: >-
    A deferred pension gets {{ indexation }} of each increase,
    and starts in mid-year at age {{ age }}.

explain-survivor:
  title: The chance that the pension is still paid
  paid: Paid = pension with increases × the mean of the chances at the year's start and end.
  remarriage: The chance also falls by the assumed rate of remarriage.
  child: A child is assumed to live.

explain-cash-flows:
  title: Expected cash flows
  earnings: Earnings = salary, up to any ceiling, × in service × (1 + stays) ÷ 2.
  retirement_gratuities: >-
    Gratuity = {{ multiple }} × each pension that starts, before commutation,
    and net of any offset that bites at once.
  leaving_gratuities: >-
    On leaving = in service × leaves × {{ multiple }} × pension,
    discounted from age {{ age }} to the age reached.
  automatic_cash: >-
    The gratuity also holds the automatic cash, less any commutation that a limit on all cash rules out.
  refunds: Refund = in service × (dies + leaves) × refund balance, where one is due.
  survivor_pensions: >-
    Survivors: a death in mid-year starts {{ share }} of the pension for a spouse,
    times the share married at that age, and any children's pensions.
  benefits: Value = benefits × discount, from the middle of the year.

# The notes sheet of `explain --workbook`.
explain-workbook:
  heading: "{{ name }}: members at {{ day }}, under {{ scenario }}"
  confidential: "Confidential: this file holds personal records. Pay and pensions are yearly."

explain-columns:
  member_id: As in the census.
  status: Active, retired, deferred or survivor.
  sex: As in the census.
  employer: As in the census.
  count: People whom the row stands for. Amounts are for one of them.
  tiers: The tiers of rules that apply.
  age: At the valuation date.
  service: To the valuation date, or to leaving.
  vested: Whether the member would keep a pension on leaving today.
  normal_retirement_age: Under the member's own rules.
  final_salary: "As the formula counts it: today, or on leaving."
  accrued_pension: The yearly pension earned, before commutation.
  pension: In payment or deferred, as in the census.
  social_security: The social security pension that service here earns.
  offset: >-
    The yearly amount to come off a former member's pension.
    {% if not applied %}It is not being applied, and the values leave it out.{% endif %}
  pension_after_offset: The pension less the offset.
  offset_from: The first day on which the offset would come off.
  offset_basis: What the offset rests on. Confirm an estimate before a cut.
  salary_estimated: The final salary is not in the census, and was inferred.
  service_estimated: The service is not in the census, and was inferred.
  full_pension_estimated: The pension before commutation was inferred.
  filled_in: Values in the record that the census rules supplied.
  refund_balance: "Contributions with interest: the census's, or estimated."
  pv_benefits: The present value of benefits for past and future service.
  accrued_liability: The part for past service, by the {{ method }} method.
  normal_cost: The value of the next year's service, by the same method.
