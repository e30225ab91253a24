actual-expected-total:
  title: Actual against expected deaths at ages {{ ages }}
  note: >-
    Actual deaths: {% for s in sexes %}{{ s.deaths }} {{ s.people }}{{ "." if loop.last else " and " }}{% endfor %}
    Lower and upper are exact Poisson limits at {{ experience.confidence }} confidence.

actual-expected:
  title: Actual against expected deaths, by age band

ratios:
  title: "{{ people | sentence }} died at {{ ratio | percent(0) }} of the rate in {{ experience.standard }}"
  alt: Actual over expected deaths of {{ people }} by age band, with its limits.

actual-expected-by-year:
  title: Each year’s deaths against {{ study.name }}
