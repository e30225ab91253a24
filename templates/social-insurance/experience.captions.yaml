past-cash-flow:
  title: >-
    {% if not ahead %}Benefits were above contributions in every year
    {% elif ahead == shown %}Contributions were above benefits in every year
    {% else %}Contributions were above benefits in {{ ahead }} of the last {{ shown }} years
    {% endif %}
  alt: Bars showing contributions and benefits in each past year.

actual-and-expected:
  title: Income and expenditure, actual and expected
  note: A gain leaves the assets higher than expected.

assets-and-returns:
  title: Net assets and the return on them, actual and expected
  note: The return is investment income over the year's average net assets.

gains-by-source:
  title: "{{ expected.gains[0].title }} made the largest difference to the assets"
  alt: Stacked bars showing each year's gain or loss from each source.

past-head-counts:
  title: Contributors, pensioners and claims in past years

observed-to-expected:
  title: "{{ furthest }} numbers ended furthest from those expected, at {{ share | percent(0) }}"
  alt: Lines showing observed numbers as a share of those expected, by branch.
