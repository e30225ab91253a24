model-chain:
  title: Each stage of the projection feeds the next
  alt: A diagram leading from the population, through the insured, to benefits and the fund.
  population: "Population: births, deaths, migration"
  labour: Labour force and employment
  adults: People of working age
  insured: Insured people and their years paid
  economy: Wages, prices and increases
  earnings: Insurable earnings and contributions
  benefits: Claims, pensioners and benefits
  fund: The fund

past-inflation:
  title: Price inflation in the last {{ shown | words }} years

real-values:
  title: >-
    {% if indexation.follows == "nothing" or indexation.every == 1 %}
    By the end of the projection, a pension would buy {{ indexation.last_value | percent(0) }} of what it does today
    {% else %}
    Between increases, long-run inflation takes {{ indexation.erosion | percent(0) }} off a pension's value
    {% endif %}
  alt: Lines showing what a pension and the ceiling are worth, against the valuation date.
  note: At the end of each year, and before any minimum pension.
