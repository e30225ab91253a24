macros: |
  {% import "mortality-study/parts/phrases.md" as say %}

life-expectancies:
  title: Life expectancy in years
  note: >-
    Curtate, for a life aged {{ financial.age }} in {{ financial.year }},
    with later years’ rates where a basis has improvement.
    Differences are from the first row.
    {% if study.first_age == 0 %}
    The figure at birth is on the rates of {{ study.year }}, for tables that start at birth.
    {% endif %}

annuities:
  title: Value of a pension of 1 a year to a life aged {{ financial.age }} in {{ financial.year }}
  note: Paid yearly in advance, at {{ financial.interest }} interest. For monthly payments deduct 0.458.
  # The bases that are valued, and how a row or a bar names one.
  improved: "{{ name }} with {{ by }}"
  lower-limit: "{{ study.name }} with the index at its lower limit"
  upper-limit: "{{ study.name }} with the index at its upper limit"
  static: "{{ study.name }} without improvement"
  label: "{{ basis | sentence }}"

annuity-values:
  title: On {{ study.name }} the annuity is {{ say.numbers(financial.sexes, "annuity") }}
  alt: Bars of the annuity value on each basis, by sex.
  axis: Value of 1 a year from age {{ financial.age }}

annuities-by-age:
  title: Annuities at other ages, and the change from {{ financial.standard }}
