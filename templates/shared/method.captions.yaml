real-rates:
  title: The economic assumptions in real terms
  note: Yearly rates, as compound averages over the {{ horizon }} years.

# The tables `provisions` and `assumptions`, in the appendices.
settings:
  provisions: The rules that were valued
  assumptions: The assumptions in full
  note: >-
    {% for mark, source in sources %}{{ mark }} {{ source }}. {% endfor %}
    {% if has_defaults %}A default was not supplied, and is only assumed.{% endif %}
