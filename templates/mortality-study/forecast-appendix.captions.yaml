alpha-beta:
  title: The age parameters

kappa:
  title: The fitted index, kappa

forecast-sample:
  title: Forecast deaths per 1,000 life-years

forecast-rates:
  title: Forecast central death rates and their limits
