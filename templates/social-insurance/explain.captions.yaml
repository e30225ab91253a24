# What `reporter explain` says. These phrases see their own facts, and no named figures.

explain-headings:
  person: "{{ id }}: {{ status }}, {{ sex }}. At {{ day }}, under {{ scenario }}. Earnings and pensions are monthly."
  record: The record
  in_payment: In payment
  earned: Earned so far, for a claim at the pension age on today's rules and amounts
  pension_age: >-
    {{ "Claimed now" if late else "At the pension age" }}: aged {{ age }} in {{ month }}, in the money of that day
  earliest: "At the earliest age: aged {{ age }} in {{ month }}, in the money of that day"

explain-insured:
  age: Age
  last_year: Insurable earnings last year
  in_payment: "{{ benefit | capitalize }} pension"
  weeks: '{{ "Months" if months else "Weeks" }} of contributions'
  year: Earnings in {{ year }}
  average: Average earnings
  career_average: Revalued career average
  basic: Basic percentage
  band: For {{ "months" if months else "weeks" }} above {{ above }}
  percentage: Percentage
  formula: By the formula
  on_career: By the formula
  factor: '{{ "Reduced" if early else "Increased" }}'
  pension: Pension
  grant: Grant, paid once

explain-working:
  age: born {{ born }}
  last_year: the rate up to the ceiling, paid for {{ part }} of the year
  in_payment: as in the records
  weeks: >-
    a pension needs {{ needed }}{{ "" if qualifies else ", so there is none" }}
  year: >-
    {{ "ESTIMATED from wages and the mean by age" if estimated else "from the record" }}
    {%- if revaluation != "nothing" %}, revalued with {{ revaluation }}{% endif %}
  average: >-
    the best {{ counted }}{{ " consecutive" if consecutive else "" }} of {{ among }} years
    {%- if loading %}, × {{ loading }} as the basis assumes{% endif %}{{ ", held to the ceiling" if capped else "" }}
  band: "{{ blocks }} × {{ rate }}, in blocks of {{ block }}"
  percentage: "{% if capped %}{{ total }}, held to the maximum{% else %}the sum of these{% endif %}"
  formula: "{{ rate }} × {{ pay }}{% if flat %} + {{ flat }}{% endif %}"
  on_career: on that average and {{ years }} years
  factor: >-
    {{ pension }} × {{ factor }}, for {{ months }} months {{ "before" if early else "after" }} {{ age }}
  pension: >-
    {% if raised %}raised to the minimum{% elif minimum %}above the minimum of {{ minimum }}{% else %}there is no minimum{% endif %}
  grant: >-
    {% if not paid %}none is due{% else %}{{ times }} × {{ "weekly earnings" if weekly else "contributions" }}
    of {{ base }}{{ ", raised to the minimum" if raised else "" }}{% endif %}
