# `falling` is the share of the ages at which the rates fell.
past-rates:
  title: >-
    {% if slope %}
    Death rates {{ "fell" if falling > 0.5 else "rose" }} at
    {% if falling in (0, 1) %}every age
    {% elif (falling - 0.5) | abs > 0.1 %}most ages
    {% else %}about half of the ages{% endif %}
    {% else %}
    There is no trend
    {% endif %}
  alt: Death rates by year for a sample of age groups.
  note: >-
    {{ people | sentence }}; {{ "crude" if model.smoothing == "none" else "smoothed" }} central rates.

alpha-curves:
  title: Average mortality is lightest at ages {{ lightest }}
  alt: The fitted alpha by age.

beta-curves:
  title: Rates respond most to the index at ages {{ liveliest }}
  alt: The fitted beta by age.

kappa-curves:
  title: >-
    The index of mortality {{ "fell" if change < 0 else "rose" if change else "did not move" }}
    over the {{ model.years }} years
  alt: The fitted kappa by year.

fits-compared:
  title: Three ways to fit the model
  note: >-
    The variation is that of the log rates about each age’s mean.
    {% if has_gaps %}A dash marks a figure that the data cannot give, as where a cell has no deaths.{% endif %}

model-residuals:
  title: For {{ people }}, {{ large | percent(0) }} of the residuals exceed two standard errors
  alt: A grid of standardised residuals by age and year.
