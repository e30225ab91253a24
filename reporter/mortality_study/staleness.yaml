# Whether each of this kind's own settings can go stale, by the schema that declares it.
# reporter/inputs/staleness.py says what each class means.
Annuities:
  lasting: age
  moment: interest year
Bands:
  lasting: width starts
CleaningSettings:
  lasting: oldest_age silent_years silent_from_age unreported_deaths
Cost:
  lasting: pension_age working_from workers later_ages
  moment: employed benchmarks
Credibility:
  lasting: confidence tolerance
ExperienceSettings:
  lasting: ages confidence
ForecastSettings:
  lasting: fit ages smoothing match_deaths method jump_off years confidence
GraduationSettings:
  lasting: method standard
HeligmanPollard:
  lasting: fit
ImprovementSettings:
  lasting: alternative example_age
  moment: example_year
OldAges:
  lasting: method standard last_age
ProjectionSettings:
  lasting: years
  moment: births
Regression:
  lasting: weights
StudyBasis:
  renewed: start
StudyData:
  moment: generator simulated
  renewed: records experience experience_by_year abridged improvement population migration estimates
StudyFile:
  lasting: lives
TableSettings:
  moment: name year
WhittakerHenderson:
  lasting: fit order
YoungAges:
  lasting: standard bridge first_age
