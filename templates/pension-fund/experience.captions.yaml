investment-mix:
  title: Investments by kind

investment-change:
  title: Investments by kind, {{ investments[0].earlier_year }} to {{ investments[0].year }}
  alt: Bars showing the amount of each kind of investment in each year.

last-year-movements:
  title: Movements among active members in {{ valuation_year }}
  note: >-
    {% if review.data.movements.opening is none %}
    The opening number was not supplied, and is worked back from the movements.
    {% endif %}
  closing: Active members at {{ valuation_date }}

actual-and-expected:
  title: The last year's experience beside the first year of the projection
  actual: Actual, {{ accounts[-1].year }}
  expected: Expected, {{ first_year }}
