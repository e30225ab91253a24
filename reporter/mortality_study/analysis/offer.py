"""What a study offers to a review that names its folder."""

from dataclasses import replace

from reporter.mortality.linked import LinkedStudy
from reporter.mortality.table import Improvement
from reporter.mortality_study.analysis.run import Study


def offer(study: Study) -> LinkedStudy:
    """The finished table, with its forecast if it has one; and the forecast or improvement."""
    about, best = study.review.about, study.best
    label = " (simulated data)" if about.data.is_simulated else ""
    source = f"the study ‘{about.title}’{label}"
    table = best if study.forecast else study.table
    note = f"The rates are for {study.year}, from {source}."
    improvement = None
    if best.trend:
        title = best.improvement + (label if study.forecast else "")
        improvement = Improvement(title, best.trend, (f"The improvement is from {source}.",))
    table = replace(table, title=table.title + label, notes=(note, *table.notes))
    return LinkedStudy(table, improvement, about.data.is_simulated)
