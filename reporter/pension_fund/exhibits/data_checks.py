"""The checks on a census, what they found and what was done, with no member's record shown."""

from collections.abc import Sequence

import numpy as np

from reporter.arrays import Ints
from reporter.inputs.parsing import parse_date, parse_number
from reporter.inputs.settings import Note, Settings
from reporter.pension_fund.analysis.reconciliation.censuses import dated_last_census
from reporter.pension_fund.exhibits.population import LABELS
from reporter.pension_fund.exhibits.privacy import withheld_facts
from reporter.pension_fund.inputs.census.last_census import Comparison, compare_with_last, totals
from reporter.pension_fund.inputs.census.reading import Census
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.members import STATUSES
from reporter.pension_fund.inputs.withheld import withheld_statuses
from reporter.report.figures import Count, Percent
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, MONEY, RATE, Cell, Column, Row, Table
from reporter.scheme.inputs.census.checks import label
from reporter.scheme.inputs.census.examination import Finding, checks_for
from reporter.scheme.inputs.census.records import Records

# The rules that have words of their own in the captions. Any other is a value to be used instead.
_NAMED_RULES = (
    "exclude",
    "average",
    "blank",
    "multiply",
    "divide",
    "keep",
    "keep-first",
    "keep-last",
)


def add(report: Report, review: FundReview, census: Census) -> None:
    """Adds `census-records`, `census-findings` and `census-change`, and names `census`."""
    records, smallest = census.records, review.about.smallest_cell
    comparison = compare_with_last(review.folder, review.about, census, dated_last_census(review))
    # Where one of a repeated id's records stays, the finding is the exclusion of the others.
    findings = [f for f in census.findings if f.outcome != "kept" or f.rule == "keep"]
    findings += comparison.findings if comparison else []
    report.add(_records_table(census))
    if findings:
        report.add(_findings_table(findings, records, smallest))
    if comparison:
        report.add(_change_table(census, comparison, smallest))

    def rows(*outcomes: str) -> Ints:
        found = [f.rows for f in findings if f.outcome in outcomes]
        return np.unique(np.concatenate([np.zeros(0, dtype=np.int64), *found]))

    size, excluded = len(records.table), len(rows("excluded"))
    report.tie_out(
        "Census records in equal those valued and excluded", size, len(census.members) + excluded
    )
    checks = [check for stage in checks_for(records) for check in stage]
    report.name(
        census={
            "records": Count(size),
            "valued": Count(len(census.members)),
            "excluded": Count(excluded),
            "excluded_share": Percent(excluded / size),
            "filled": Count(len(rows("filled"))),
            "doubtful": Count(len(rows("doubtful"))),
            "checks": Count(len(checks) + (len(comparison.checks) if comparison else 0)),
            "reasons": _reasons(review.settings, findings),
            "last": comparison
            and {
                "date": comparison.date,
                "matched": Count(comparison.matched),
                "odd_totals": comparison.odd_totals,
            },
        }
    )


def _reasons(settings: Settings, findings: Sequence[Finding]) -> list[str]:
    """What the author wrote beside the rules that were used."""
    keys = [("review", "data", "census", "rules", f.check.rule) for f in findings if f.rule]
    notes = [settings.notes.get(key, Note()) for key in keys if settings.place(key).line]
    return list(dict.fromkeys(text.rstrip(".") for n in notes if (text := n.estimated or n.source)))


def _total(records: Records, column: str, rows: Ints, smallest: int) -> Cell:
    """For too few people, only a round figure that it is under."""
    total = records.total(column, rows)
    if not total:
        return None
    paid = rows[(records.active[rows] == (column == "salary")) & (records[column][rows] > 0)]
    if records.people(paid).sum() >= smallest:
        return total
    return Phrase("census-findings.under", limit=10 ** max(int(np.log10(total)) + 1, 5))


def _records_table(census: Census) -> Table:
    status, excluded = census.records["status"], census.records.excluded
    groups = [*zip(STATUSES, LABELS, range(4), strict=True), ("unknown", "Status not known", -1)]
    rows = [
        Row([name, *(int(np.sum(of & part)) for part in (True, excluded, ~excluded))], key=key)
        for key, name, code in groups
        if (of := status == code).any()
    ]
    whole = [len(status), int(excluded.sum()), len(census.members)]
    return Table(
        id="census-records",
        columns=[
            Column("status", "Records"),
            Column("received", "Received", COUNT, adds=True),
            Column("excluded", "Excluded", COUNT, adds=True),
            Column("valued", "Valued", COUNT, sum_of=("received", "-excluded"), adds=True),
        ],
        rows=[*rows, Row(["Total", *whole], "total", key="total")],
    )


def _findings_table(findings: Sequence[Finding], records: Records, smallest: int) -> Table:
    rows = []
    for f in findings:
        amounts = (_total(records, column, f.rows, smallest) for column in ("salary", "pension"))
        rows.append(Row([f.check.title, _treatment(f), len(f.rows), *amounts], key=f.check.id))
    return Table(
        id="census-findings",
        facts={"has_limits": any(isinstance(cell, str) for row in rows for cell in row.cells[3:])},
        columns=[
            Column("finding", "Finding"),
            Column("treatment", "Treatment"),
            Column("records", "Records", COUNT),
            Column("salaries", "Salaries", MONEY),
            Column("pensions", "Pensions", MONEY),
        ],
        rows=rows,
    )


def _treatment(finding: Finding) -> Phrase:
    rule, column = finding.rule or "keep", finding.check.column
    if rule in _NAMED_RULES:
        return Phrase(f"census-findings.{rule}")
    if column in ("salary", "pension"):
        return Phrase("census-findings.amount-used", column=label(column), used=parse_number(rule))
    used = parse_date(rule) if column.endswith("_date") else rule
    return Phrase("census-findings.value-used", column=label(column), used=used)


def _change_table(census: Census, comparison: Comparison, smallest: int) -> Table:
    sides = [[totals(m, s) for s in range(4)] for m in (comparison.before, census.members)]
    hidden = [withheld_statuses(m, smallest) for m in (comparison.before, census.members)]
    # Where a group has gained or lost only one or two, its two totals may differ by their amounts.
    hidden[0] |= {
        status
        for status, ((before, _), (people, _)) in enumerate(zip(*sides, strict=True))
        if before and 0 < abs(people - before) < smallest
    }
    rows = []
    for status, name in enumerate(LABELS):
        (before, then), (people, now) = (side[status] for side in sides)
        if not (before or people):
            continue
        is_hidden = [status in side for side in hidden]
        shown: list[Cell] = ["*" if h else v for v, h in zip((then, now), is_hidden, strict=True)]
        change = "*" if any(is_hidden) else _change(then, now)
        cells = [name, before, people, _change(before, people), *shown, change]
        rows.append(Row(cells, key=STATUSES[status]))
    return Table(
        id="census-change",
        facts=withheld_facts(any(hidden)),
        columns=[
            Column("status", "Members"),
            Column("people_before", "Last", COUNT, "Number"),
            Column("people", "Now", COUNT, "Number"),
            Column("people_change", "Change", RATE, "Number"),
            Column("amount_before", "Last", MONEY, "Salaries or pensions"),
            Column("amount", "Now", MONEY, "Salaries or pensions"),
            Column("amount_change", "Change", RATE, "Salaries or pensions"),
        ],
        rows=rows,
    )


def _change(before: float, now: float) -> float | None:
    return now / before - 1 if before else None
