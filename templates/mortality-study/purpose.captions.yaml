# Marks each exhibit that rests on simulated deaths, since it may be copied out of the report.
# An exhibit that has a note of its own ends that note with {{ caveat }}.
simulated:
  caveat: Simulated data.
