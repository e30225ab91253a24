sample-rates:
  title: Deaths per 1,000 at sample ages
  note: The rates are for {{ study.year }}, or for a table’s own year if it has no improvement.
  meaning: "{{ short }} is short for {{ full }}"

ratio-to-standards:
  title: >-
    For {{ people }}, {{ study.name }} is {{ low.ratio | percent(0) }}
    {% if not level %}to {{ high.ratio | percent(0) }}{% endif %}
    of {{ comparison.standard }}
  alt: The study's rates for {{ people }} as a share of each other table's, by age.
  axis: "{{ study.name | sentence }} as a share of the other table"
