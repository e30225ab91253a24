"""The start of the following study: the same methods, on a period of the same length."""

from reporter.inputs.draft import Draft
from reporter.inputs.draft_tables import leave_template
from reporter.inputs.fields import leaves
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import same_day_in
from reporter.mortality_study.inputs.schema import StudyReview


def carry_study(last: StudyReview, draft: Draft) -> None:
    """A study with a first day starts afresh. One without takes all the years in its data, which
    is kept for the new years to be added. Other tables are kept, and marked."""
    start, years = last.basis.start, draft.years
    if start:
        start = same_day_in(start.year + len(years), start)
        draft.yaml["basis"].set(("start",), str(start))
        draft.to_review.append(
            f"The study now runs from {start}. Change 'start' in basis.yaml if not."
        )
    for leaf in leaves(last.about.data, (), (TableSource,)):
        if not isinstance(source := leaf.value, TableSource):
            continue
        name = ".".join(leaf.key)
        if start and name in ("records", "experience", "experience_by_year"):
            file = leave_template(draft, name, source)
            draft.needed.append(f"Fill in or replace {file}, for {start} to {draft.day}.")
            continue
        draft.copy(source.file)
        draft.marks[f"review.data.{name}"] = "the last study's table"
        if name in ("experience", "population"):
            draft.needed.append(f"Add the years up to {years[-1]} to {source.file}.")
