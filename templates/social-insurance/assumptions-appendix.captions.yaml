sample-rates:
  title: '{{ "Participation, coverage" if labour else "Coverage" }} and other rates at sample ages'

sample-mortality:
  title: Deaths in a year per thousand people

families:
  title: The families left by those who die

insured-movements:
  title: Projected movements of insured people, active and inactive
