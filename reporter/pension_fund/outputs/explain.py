"""One member's benefits step by step, or a row for every member."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from reporter.arrays import SEXES
from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.review_file import FORMAT
from reporter.pension_fund.analysis.explanation.listing import Batch, batches
from reporter.pension_fund.analysis.explanation.roll import Roll, roll_of
from reporter.pension_fund.analysis.explanation.trace import Line, Trace, trace_member
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.engine import FundEngine, checked_inputs
from reporter.pension_fund.exhibits.explanation.columns import member_columns
from reporter.pension_fund.exhibits.explanation.steps import steps_of
from reporter.pension_fund.exhibits.explanation.years import cash_flows, tables_of
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE, STATUSES
from reporter.pension_fund.outputs.member_workbook import write_member_csv, write_member_workbook
from reporter.progress import Progress, quiet
from reporter.render.plain_text import aligned, table_lines
from reporter.report import formats
from reporter.scheme.analysis.valuation import check_dates


def explain(review: FundReview, member_id: str, scenario: str = BEST_ESTIMATE) -> Trace:
    return trace_member(*_fund(review, scenario), member_id.strip())


def as_json(trace: Trace, scenario: str) -> dict[str, Any]:
    """`years` and the present values are for all whom the row stands for; the rest, for one."""
    member, count, timeline = trace.member, float(trace.member.count[0]), trace.assumed.timeline
    facts = {name: _plain(values.tolist()[0]) for name, values in asdict(trace.facts).items()}
    flows = cash_flows(trace, count)

    def dated(lines: list[Line]) -> list[dict[str, float]]:
        return [{"year": int(timeline.years[t]), **line} for t, line in enumerate(lines)]

    return {
        "format": FORMAT,
        "valuation_date": timeline.valuation_date.isoformat(),
        "scenario": scenario,
        "member_id": member.member_id[0],
        "status": STATUSES[member.status[0]],
        "sex": SEXES[member.sex[0]],
        "count": count,
        "pension": None if member.status[0] == ACTIVE else float(member.pension[0]),
        **facts,
        "tiers": facts["tiers"].split(", ") if facts["tiers"] else [],
        "offset_applied": bool(trace.rules.offset and trace.rules.offset.applied),
        "pv_benefits": math.fsum(line["present_value"] for line in flows),
        "accrued_liability": {m: count * v for m, v in trace.accrued_liability.items()},
        "normal_cost": {m: count * v for m, v in trace.normal_cost.items()},
        "steps": [
            {"heading": heading, **asdict(step)}
            for heading, steps in steps_of(trace).items()
            for step in steps
        ],
        "in_service": dated(trace.in_service),
        "pensions": dated(trace.pensions[: len(flows)]),
        "years": dated(flows),
    }


def as_text(trace: Trace, scenario: str) -> Iterator[str]:
    member, day = trace.member, trace.assumed.timeline.valuation_date
    yield (
        f"Member {member.member_id[0]}: {STATUSES[member.status[0]]}, {SEXES[member.sex[0]]}. "
        f"At {formats.long_date(day)}, under {scenario}."
    )
    if member.count[0] != 1:
        yield f"The row stands for {formats.trimmed(member.count[0])} people; this is one of them."
    for heading, steps in steps_of(trace).items():
        yield f"\n{heading}"
        yield from aligned(
            [(s.label.ljust(24), s.result.rjust(12), s.working) for s in steps], "<><"
        )
    for table in tables_of(trace):
        yield f"\n{table.title}"
        yield from table_lines(table, day)
    values = [line["present_value"] for line in cash_flows(trace)]
    horizon = trace.assumed.basis.horizon
    rows = [
        ("All benefits", math.fsum(values)),
        (f"Those paid by {formats.scheme_year(day.year + horizon, day)}", sum(values[:horizon])),
    ]
    if member.status[0] == ACTIVE:
        for title, by_method in (
            ("Accrued liability", trace.accrued_liability),
            ("Normal cost", trace.normal_cost),
        ):
            rows += [(f"{title}, {METHODS[m]}", value) for m, value in by_method.items()]
    yield "\nPresent values"
    yield from aligned([(label, formats.number(value, 2)) for label, value in rows], "<>")


def write_members(
    review: FundReview, path: Path, scenario: str = BEST_ESTIMATE, progress: Progress = quiet
) -> None:
    """A workbook, or a CSV file. One that exists already is never replaced."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        message = "This is not the name of a workbook."
        raise InputError(Problem(message, "End it in .xlsx or .csv.", str(path)))
    if path.exists() or path.is_symlink():
        remedy = "Nothing was changed. Remove it, or give another name."
        raise InputError(Problem("This file exists already.", remedy, str(path)))
    fund, roll = _fund(review, scenario)
    columns, about = member_columns(fund), fund.about

    def counted() -> Iterator[Batch]:
        done = 0
        for batch in batches(fund, roll):
            done += len(batch["status"])
            progress(f"Writing {done:,} of {len(roll.members):,} members")
            yield batch

    notes = [
        f"{about.name}: members at {formats.long_date(about.valuation_date)}, under {scenario}",
        "Confidential: this file holds personal records. Pay and pensions are yearly.",
    ]
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=path.parent, prefix=".members-") as folder:
            draft = Path(folder) / path.name
            if path.suffix.lower() == ".csv":
                write_member_csv(draft, columns, counted())
            else:
                write_member_workbook(draft, columns, counted(), notes)
            draft.replace(path)
    except OSError as error:
        message = f"The file cannot be written ({error.strerror or error})."
        raise InputError(Problem(message, "Name another place.", str(path))) from None


def _fund(review: FundReview, scenario: str) -> tuple[FundInputs, Roll]:
    fund = review.under(scenario)
    check_dates(FundEngine(), fund)
    roll = roll_of(fund)  # grouped data is refused before its warnings are raised
    return checked_inputs(fund), roll


def _plain(value: Any) -> Any:
    if isinstance(value, float) and math.isnan(value):
        return None
    return value.isoformat() if hasattr(value, "isoformat") else value
