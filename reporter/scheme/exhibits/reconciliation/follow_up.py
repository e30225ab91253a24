"""What became of the last review's recommendations."""

from reporter.report.report import Report
from reporter.report.table import Column, Row, Table
from reporter.scheme.inputs.previous import PreviousReview

_OUTCOMES = {
    "adopted": "Adopted",
    "partly-adopted": "Partly adopted",
    "under-way": "Under way",
    "not-adopted": "Not adopted",
    "overtaken": "Overtaken by events",
    None: "Not reported",
}


def add(report: Report, previous: PreviousReview) -> dict[str, int] | None:
    """Adds `past-recommendations`. Returns their `count`, and the number with each outcome."""
    answers = previous.recommendations
    if not answers:
        return None
    has_notes = any(answer.note for answer in answers.values())
    columns = [Column("recommendation", "Recommendation"), Column("outcome", "Outcome")]
    columns += [Column("note", "What was done")] * has_notes
    rows = [
        Row([a.title, _OUTCOMES[a.outcome], a.note or ""][: len(columns)], key=name)
        for name, a in answers.items()
    ]
    report.add(Table("past-recommendations", columns=columns, rows=rows))
    outcomes: list[str | None] = [answer.outcome for answer in answers.values()]
    counts = {(o or "unanswered").replace("-", "_"): outcomes.count(o) for o in _OUTCOMES}
    return {"count": len(answers), **counts}
