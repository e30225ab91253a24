events:
  title: Main events
  what: >-
    {% set was = "was" if is_past else "is to be" %}
    {% set were = "were" if is_past else "are to be" %}
    {% set yearly = " each year" if repeats else "" %}
    {% if title %}{{ title }}.{% endif %}
    {% if kind == "pay_award" %}
    A general pay award of {{ rise }} {{ was }} given{{ yearly }}.
    {% elif kind == "pension_increase" %}
    Pensions {{ were }} increased by {{ rise }}{{ yearly }}.
    {% elif kind == "freeze" %}
    {{ "Pay " ~ was if frozen == "pay" else "Pensions " ~ were }} frozen{{ ", apart from any rise listed in this table" if is_broken }}.
    {% elif kind == "grant" %}
    A grant of {{ amount }} {{ was }} received{{ "" if is_past else ", and is valued as a special contribution" }}.
    {% elif kind == "written_off" %}
    A sum of {{ amount }} {{ was }} written off.
    {% elif kind == "employer_left" %}
    {{ party }} {{ "withdrew" if is_past else "is to withdraw" }} from the fund.
    {% elif kind == "contributions" %}
    Contribution rates {{ "became" if is_past else "are to become" }}
    {{ employer_rate }} of pay for employers and {{ member_rate }} for members.
    {% endif %}
    {% if note %}{{ note }}{{ "" if note[-1] in ".?!" else "." }}{% endif %}
