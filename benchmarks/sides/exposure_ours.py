"""Days of exposure and deaths, by sex, age and year, as a mortality study finds them."""

import sys
from pathlib import Path
from unittest.mock import patch

from benchmarks.sides import finish, timed
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.mortality_study.inputs import data
from reporter.mortality_study.records.exposure import DAYS_IN_YEAR, expose

changes = ["review.data.generator=null", "review.data.records=records.csv"]
review = load(Path(sys.argv[1]), parse_assignments(changes))
# The study is stopped short of its last step, so that the step can be timed alone.
with timed("reading"), patch.object(data, "expose") as last_step:
    data.read_data(review)
with timed("work"):
    experience = expose(*last_step.call_args.args)
days = experience.central * DAYS_IN_YEAR
finish([*days.ravel().tolist(), *experience.deaths.ravel().tolist()])
