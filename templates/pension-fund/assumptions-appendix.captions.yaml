sample-rates:
  title: Yearly rates at sample ages, in the first projected year
  note: >-
    {% if switch_age %}Death rates below {{ switch_age }} are those before retirement.{% endif %}
    {% if subgroups %}These are the general rates; a subgroup may have its own.{% endif %}

joiner-ages:
  title: >-
    {% if highest != bands %}Assumed ages of new members
    {% elif bands | length > 1 %}Joiners are spread evenly over ages {{ youngest }} to {{ oldest }}
    {% else %}Members join at {{ bands }}{% endif %}
  alt: Bars showing the share of joiners in each five-year age band.

joiner-pay:
  title: >-
    {% if highest != bands %}Assumed starting pay, by age at joining
    {% else %}Starting pay is the same at every age{% endif %}
  alt: Bars showing the average starting salary in each five-year age band.
  note: At the pay levels of {{ pay_year }}.

projected-movements:
  title: Projected movements among active members
