"""The contributors' and pensioners' records: what was checked, and what was derived from them."""

from reporter.report.figures import Amount, Count
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, Column, Row, Table
from reporter.scheme.inputs.census.examined import Examined
from reporter.social_insurance.analysis.reading import contributors_on_record
from reporter.social_insurance.inputs.records.reading import (
    examine_contributors,
    examine_pensioners,
)
from reporter.social_insurance.inputs.schema import InsuranceReview


def add(report: Report, review: InsuranceReview, ceiling: float) -> None:
    """Names `records`, or None where the data is tables by age, and `derived`, a list of what the
    basis leaves to the data. Every file here has been read already, for the valuation."""
    given, basis, folder, day = (
        review.about.data,
        review.basis,
        review.folder,
        review.about.valuation_date,
    )
    files: dict[str, Examined] = {}
    if given.contributors:
        files["contributors"] = examine_contributors(folder, given.contributors, day)
    if given.pensioners:
        files["pensioners"] = examine_pensioners(folder, given.pensioners, day)
    settings = {
        "coverage": basis.insured.coverage,
        "density": basis.insured.density,
        "earnings": given.earnings,
        "spread": basis.earnings_spread,
    }
    found = contributors_on_record(review, ceiling)
    figures = {
        **{
            name: Count(len(files[name].records.table)) if name in files else None
            for name in ("contributors", "pensioners")
        },
        "excluded": Count(sum(each.records.excluded.sum() for each in files.values())),
        "already_retired": Count(found.already_retired if found else 0),
        "earnings": Amount(found.total_earnings) if found else None,
    }
    report.name(
        records=figures if files else None,
        derived=[name for name, typed in settings.items() if not typed],
    )
    rows = [
        Row(
            [
                f.check.title,
                Phrase(f"record-checks.{name}"),
                len(f.rows),
                Phrase(f"record-checks.{f.outcome}"),
            ],
            key=f"{name}-{f.check.id}-{f.outcome}",
        )
        for name, each in files.items()
        for f in each.findings
    ]
    if rows:
        columns = [
            Column("check", "Finding"),
            Column("file", "Among"),
            Column("records", "Records", COUNT),
            Column("outcome", "Treatment"),
        ]
        report.add(Table(id="record-checks", columns=columns, rows=rows))
