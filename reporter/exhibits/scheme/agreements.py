"""The checks of one part of the data against another, and what they found."""

from collections.abc import Sequence

from reporter.exhibits import formats
from reporter.exhibits.report import Report
from reporter.exhibits.scheme.wording import Words, sentence
from reporter.exhibits.table import COUNT, DECIMAL, MONEY, Column, Row, Table, Unit
from reporter.inputs.agreement import Agreement

_UNITS = {"money": MONEY, "count": COUNT, "number": DECIMAL}


def add(report: Report, checks: Sequence[Agreement]) -> None:
    """Adds `data-agreement`, and names `checks_made` and the list of `discrepancies`."""
    words = Words.of(report.review)
    report.name(
        checks_made=len(checks),
        discrepancies=[
            {
                "id": check.id,
                "subject": check.subject,
                "first": f"{_text(check.first[1], check, words)} {check.first[0]}",
                "second": f"{_text(check.second[1], check, words)} {check.second[0]}",
                "treatment": check.treatment,
            }
            for check in checks
            if not check.holds
        ],
    )
    if checks:
        report.add(
            Table(
                id="data-agreement",
                title="Checks of the data against the accounts and against itself",
                columns=[
                    Column("check", "Check"),
                    Column("first", "A", Unit("number")),
                    Column("second", "B", Unit("number")),
                    Column("difference", "A less B", Unit("number"), sum_of=("first", "-second")),
                    Column("finding", "Finding"),
                ],
                rows=_rows(checks),
                note="A finding of 'Consistent' allows for rounding, banding, and the difference "
                "between a year's payments and the position on its last day.",
            )
        )


def _rows(checks: Sequence[Agreement]) -> list[Row]:
    groups: dict[str, list[Row]] = {}
    for check in checks:
        heading = f"A: {check.first[0]}. B: {check.second[0]}"
        groups.setdefault(heading, [Row([heading], "heading")]).append(_row(check))
    return [row for rows in groups.values() for row in rows]


def _row(check: Agreement) -> Row:
    label = sentence(check.subject.removeprefix("the "))
    label += ", where A should not exceed B" if check.at_most else ""
    finding = "Consistent" if check.holds else "Differs"
    cells = [label, check.first[1], check.second[1], check.difference, finding]
    return Row(cells, unit=_UNITS[check.unit], key=check.id)  # type: ignore[arg-type]


def _text(value: float, check: Agreement, words: Words) -> str:
    if check.unit == "money":
        return words.money(value, 0)
    return formats.number(value, _UNITS[check.unit].digits)
