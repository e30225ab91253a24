macros: |
  {% import "shared/parts/phrases.md" as say %}

# A setting that follows inflation or pay along each path.
simulation:
  link: >-
    {% if key == "basis.pension_increase" %}pension increases
    {% elif key == "basis.administration.increase" %}the cost of administration
    {% elif key in ("basis.inflation", "basis.salary_increase") %}
    {% elif groups %}the {{ setting }} of the {{ groups | join(" ") }}
    {% else %}{{ setting }}{% endif %}
    {% if share < 1 %}(by {{ share }} of the surprise){% endif %}

target-chances:
  title: The chance that each schedule of contributions is enough
  note: >-
    One path in twenty is worse than the poor outcome, and one in twenty better than the good.
    Every schedule is run on the same paths.
    A share of 0% or 100% is not a certainty.
  solved: '{{ schedule }} {{ "of" if shape == "lasting" else "to" }} {{ rate }}'
  safer: Single rise with a margin, to {{ rate }}

simulated-assets:
  title: The spread of net assets at the present rates
  note: The 5th percentile is the amount that 5% of the paths fall below.

assets-fan:
  title: >-
    {% set low, high = simulation.present.assets.low, simulation.present.assets.high %}
    At the present rates, net assets in {{ simulation.present.year }} are likely to be
    {% if low | money == high | money %}about {{ low }}{% else %}between {{ low }} and {{ high }}{% endif %}
  alt: A fan showing the spread of net assets in each year over the simulated paths.

reserve-fan:
  title: >-
    At the {{ "recommended" if is_recommended else "present" }} rates,
    {{ say.by_targets("the target is met", "the targets are met", "the assets last") }}
    on {{ "none" if chance == 0 else "all" if chance == 1 else chance | percent(0) }} of the paths
  alt: A fan showing the spread of the reserve ratio in each year over the simulated paths.

depletion-years:
  title: >-
    {% set lasts, depletion = simulation.present.lasts, simulation.present.depletion %}
    At the present rates, the assets
    {% if not depletion.late %}last throughout on {{ lasts | percent(0 if lasts < 0.99 else 1) }} of the paths
    {% elif depletion.early == depletion.late %}are likely to run out in {{ depletion.late }}
    {% else %}are likely to run out between {{ depletion.early }} and {{ depletion.late }}{% endif %}
  alt: Bars showing the share of the simulated paths on which the assets are spent, by year.
