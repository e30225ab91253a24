# Marks each exhibit that rests on simulated deaths, since it may be copied out of the report.
simulated:
  caveat: Simulated data.
