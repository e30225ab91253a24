start: 2012-01-01
table: SIM2014

cleaning:
  oldest_age: 110
  silent_years: 5
  silent_from_age: 80
  unreported_deaths: drop

standards:
  gam94: {table: gam94-static, title: GAM94}

experience:
  ages: 20-99
  bands: 10

graduation:
  method: whittaker-henderson
  whittaker_henderson: {fit: deaths, order: 3}     # with no `smoothing`, the data chooses it
  standard: trinidad
  ages: {male: 25-90, female: 35-90, source: The ages graduated in UWI-NIBTT14}

young_ages: {standard: trinidad, bridge: 4}
old_ages:
  method: cubic
  last_age:
    value: 110
    source: As in UWI-NIBTT14, whose authors knew of no verified age above 110 in Trinidad and Tobago

annuities: {interest: 4%, age: 65}
