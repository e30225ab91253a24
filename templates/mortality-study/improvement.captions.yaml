improvement-by-age:
  title: >-
    From age {{ evidence[0].from_age }}, mortality {{ "fell" if rate >= 0 else "rose" }}
    by {{ rate | abs }} a year in {{ evidence[0].population }}
  alt: Bars of the yearly improvement in each age group, for each population.
  note: For an equal mix of men and women.

improvement-evidence:
  title: Probabilities of dying within each age group, and the improvement that they imply
  note: The last column is worked from the mean of the two sexes’ probabilities.
