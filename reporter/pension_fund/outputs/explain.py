"""One member's benefits step by step, or a row for every member."""

import math
from collections.abc import Iterator
from dataclasses import asdict, replace
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from reporter.arrays import SEXES
from reporter.errors import InputError, Problem
from reporter.inputs.review_file import FORMAT
from reporter.kind import Json
from reporter.pension_fund.analysis.explanation.census_members import CensusMembers, census_members
from reporter.pension_fund.analysis.explanation.listing import Batch, batches
from reporter.pension_fund.analysis.explanation.trace import Line, Trace, trace_member
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.engine import FundEngine, checked_inputs
from reporter.pension_fund.exhibits.explanation.columns import member_columns
from reporter.pension_fund.exhibits.explanation.steps import steps_of
from reporter.pension_fund.exhibits.explanation.years import cash_flows, tables_of, tie_out_awards
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE, STATUSES
from reporter.pension_fund.outputs.member_workbook import write_member_csv, write_member_workbook
from reporter.progress import Progress
from reporter.render.plain_text import aligned, table_lines
from reporter.render.wording.captions import in_words
from reporter.report import formats
from reporter.report.figures import Year
from reporter.report.phrase import Phrase
from reporter.scheme.analysis.valuation import check_dates


def explain(review: FundReview, member_id: str, scenario: str) -> tuple[Json, Iterator[str]]:
    """What `explain --member` prints, with `--json` and without."""
    trace = trace_member(*_fund(review, scenario), member_id.strip())
    return _as_json(trace, scenario, review), _as_text(trace, scenario, review)


def _as_json(trace: Trace, scenario: str, review: FundReview) -> Json:
    """`years` and the present values are for all whom the row stands for; the rest, for one."""
    member, count, timeline = trace.member, float(trace.member.count[0]), trace.assumed.timeline
    facts = {name: _plain(values.tolist()[0]) for name, values in asdict(trace.accrued).items()}
    flows = cash_flows(trace, count)
    tie_out_awards(trace)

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
        "tiers": tiers.split(", ") if (tiers := trace.accrued.tiers[0]) else [],
        "offset_applied": bool(trace.rules.offset and trace.rules.offset.applied),
        "pv_benefits": math.fsum(line["present_value"] for line in flows),
        "accrued_liability": {m: count * v for m, v in trace.accrued_liability.items()},
        "normal_cost": {m: count * v for m, v in trace.normal_cost.items()},
        "steps": [
            {"heading": heading, **asdict(step)}
            for heading, steps in in_words(steps_of(trace), review).items()
            for step in steps
        ],
        "in_service": dated(trace.in_service),
        "pensions": dated(trace.pensions[: len(flows)]),
        "years": dated(flows),
    }


def _as_text(trace: Trace, scenario: str, review: FundReview) -> Iterator[str]:
    member, day = trace.member, trace.assumed.timeline.valuation_date
    who = {
        "id": member.member_id[0],
        "status": STATUSES[member.status[0]],
        "sex": SEXES[member.sex[0]],
    }
    opening = [Phrase("explain-member.heading", **who, day=day, scenario=scenario)]
    if member.count[0] != 1:
        opening.append(Phrase("explain-member.several", count=formats.trimmed(member.count[0])))
    closing = Phrase("explain-member.present_values"), _present_values(trace)
    openings, parts, tables, (title, values) = in_words(
        (opening, steps_of(trace), tables_of(trace), closing), review
    )
    yield from openings
    for heading, steps in parts.items():
        yield f"\n{heading}"
        yield from aligned(
            [(s.label.ljust(24), s.result.rjust(12), s.working) for s in steps], "<><"
        )
    for table, notes in tables:
        yield f"\n{table.title}"
        yield from table_lines(replace(table, note="\n".join(notes)), day)
    yield f"\n{title}"
    yield from aligned([(label, formats.number(value, 2)) for label, value in values], "<>")


def _present_values(trace: Trace) -> list[tuple[Phrase, float]]:
    values, horizon = (
        [line["present_value"] for line in cash_flows(trace)],
        trace.assumed.basis.horizon,
    )
    last = Year(trace.assumed.timeline.years[horizon - 1])
    rows = [
        (Phrase("explain-member.all_benefits"), math.fsum(values)),
        (Phrase("explain-member.within_horizon", last=last), sum(values[:horizon])),
    ]
    if trace.member.status[0] == ACTIVE:
        for key, by_method in (
            ("explain-member.accrued_liability", trace.accrued_liability),
            ("explain-member.normal_cost", trace.normal_cost),
        ):
            rows += [(Phrase(key, method=METHODS[m]), value) for m, value in by_method.items()]
    return rows


def write_members(review: FundReview, path: Path, scenario: str, progress: Progress) -> None:
    """A workbook, or a CSV file. One that exists already is never replaced."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        message = "This is not the name of a workbook."
        raise InputError(Problem(message, "End it in .xlsx or .csv.", str(path)))
    if path.exists() or path.is_symlink():
        remedy = "Nothing was changed. Remove it, or give another name."
        raise InputError(Problem("This file exists already.", remedy, str(path)))
    fund, people = _fund(review, scenario)

    def counted() -> Iterator[Batch]:
        done = 0
        for batch in batches(fund, people):
            done += len(batch["status"])
            progress(f"Writing {done:,} of {len(people.members):,} members")
            yield batch

    heading = Phrase(
        "explain-workbook.heading", name=fund.about.name, day=fund.valuation_date, scenario=scenario
    )
    columns, notes = in_words(
        (member_columns(fund), [heading, Phrase("explain-workbook.confidential")]), review
    )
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


def _fund(review: FundReview, scenario: str) -> tuple[FundInputs, CensusMembers]:
    fund = review.under(scenario)
    check_dates(FundEngine(), fund)
    people = census_members(fund)  # grouped data is refused before its warnings are raised
    return checked_inputs(fund), people


def _plain(value: object) -> object:
    if isinstance(value, float) and math.isnan(value):
        return None
    return value.isoformat() if isinstance(value, date) else value
