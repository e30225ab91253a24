"""Those who have gone since the last review: from a file, or from the census's workbook."""

import re
from dataclasses import replace
from datetime import date

import numpy as np

from reporter.arrays import Flags
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.meanings import Meanings
from reporter.inputs.tables.reader import MOST_SHOWN, read_table
from reporter.inputs.tables.source import TableSource
from reporter.pension_fund.inputs.census.reading import examine_census
from reporter.pension_fund.inputs.data import FundReview
from reporter.scheme.inputs.census.columns import EXIT_SHEETS, census_columns

_SPELLINGS = {
    "retired": "retirement, retire, early retirement, normal retirement, age retirement, "
    "compulsory retirement, voluntary retirement, retired early, retired with refund",
    "ill-health": "ill health, invalidity, disability, medical, disabled, medical retirement, "
    "ill-health retirement, medically unfit, medical grounds",
    "left": "resigned, resignation, withdrawal, withdrew, withdrawn, dismissed, dismissal, "
    "terminated, termination, refund, refunded, contract ended, end of contract, "
    "contract expired, redundancy, redundant, made redundant, laid off, post abolished, "
    "abolition of office, abandoned post, transferred, transfer out, emigrated, quit, "
    "employer withdrew, employer withdrawal, employer left",
    "died": "death, dead, deceased, death in service, died in service, passed away",
    "ended": "expired, remarried, remarriage, ceased, pension ended, reached age limit",
}
CAUSES = {cause: tuple(spellings.split(", ")) for cause, spellings in _SPELLINGS.items()}


def exits_since(review: FundReview, since: date) -> DataTable | None:
    """Columns member_id, exit_date, exit_cause, and `reason`, which is the cause as written.

    They are from `previous.exits` or, if that lists nobody, from the sheets of leavers in the
    census's workbook. A member may have two rows, such as a retirement and a death.
    """
    about, folder = review.about, review.folder
    named, today = about.previous.exits if about.previous else None, about.valuation_date

    def read() -> DataTable | None:
        table = _from_file(folder, named, since, today) if named else None
        return table or _from_workbook(review, since) or table

    return folder.once(("exits", repr(named), repr(about.data.census), since, today), read)


def _from_file(folder: Folder, source: TableSource, since: date, today: date) -> DataTable:
    table = _read(folder, source, since, today)
    days, remedy = table["exit_date"], f"List only the exits after {since} and up to {today}."
    Problems(
        table.problem(int(row), "exit_date", f"{days[row]} is not between the reviews.", remedy)
        for row in np.flatnonzero(_outside(table, since, today))[:MOST_SHOWN]
    ).raise_any()
    return table


def _from_workbook(review: FundReview, since: date) -> DataTable | None:
    """The author did not ask for these sheets, so what is wrong with them only brings a warning."""
    census, folder, today = review.about.data.census, review.folder, review.about.valuation_date
    if census is None:
        return None
    members = examine_census(folder, census, today).records.table
    joined = {sheet.name for sheet in members.sheets} | {*census.named_sheets, *census.ignore}
    names = [n for n in folder.sheets.get(census.file, {}) if EXIT_SHEETS.search(n)]
    if not (sheets := tuple(name for name in names if name not in joined)):
        return None
    source = TableSource(
        file=census.file,
        sheets=sheets,
        ignore=census.ignore,
        date_order=census.date_order,
        latest_year=census.latest_year,
    )
    try:
        table = _read(folder, source, since, today)
    except InputError as error:
        for problem in error.problems[:MOST_SHOWN]:
            folder.warn(replace(problem, message=_without_cell(problem), remedy=""))
        remedy = (
            f"Correct them, or give review.previous 'exits: {{file: {census.file}, "
            f"sheets: [{', '.join(sheets)}]}}' to see each fault and the setting that mends it."
        )
        folder.warn(Problem("The exits in this workbook are not used.", remedy, census.file))
        return None
    outside = _outside(table, since, today)
    if outside.any():
        where = table.where(np.flatnonzero(outside), 5)
        message = f"Exits that are not between the reviews are left out: {where}."
        folder.warn(Problem(message, file=table.file))
    folder.note(Problem(f"Read {np.sum(~outside):,} exits since the last review.", file=table.file))
    return table.take(np.flatnonzero(~outside))


def _without_cell(problem: Problem) -> str:
    """A warning reaches the manifest, so it quotes no cell but a cause."""
    if problem.key == "exit_cause" or not re.search(r"'[^']*\d", problem.message):
        return problem.message.partition(" Correct it, or")[0]
    return "The cell cannot be read."


def _read(folder: Folder, source: TableSource, since: date, today: date) -> DataTable:
    census = {column.name: column for column in census_columns(today)}
    member, day, cause = (census[name] for name in ("member_id", "exit_date", "exit_cause"))
    columns = (
        member,
        replace(
            day,
            aliases=(*day.aliases, "date"),
            like=f"{day.like}|date (?:of )?(?:death|died|refund)|dod",
            between=(since, today),
        ),
        Column(
            cause.name,
            "choice",
            aliases=(*cause.aliases, "cause", "reason"),
            like=cause.like,
            choices=CAUSES,
        ),
        Column("reason as written", "text", optional=True),
    )
    table = read_table(folder, source, columns, may_be_empty=True, picks=True, layout=_with_reason)
    return replace(table, columns={**table.columns, "reason": table["reason as written"]})


def _with_reason(header: Header, _: Meanings) -> Header:
    """The column of causes is read a second time, as text."""
    if "exit_cause" not in header.positions:
        return header
    again = {"reason as written": header.positions["exit_cause"]}
    return replace(header, positions={**header.positions, **again})


def _outside(table: DataTable, since: date, today: date) -> Flags:
    days = table["exit_date"]
    return np.asarray((days <= np.datetime64(since)) | (days > np.datetime64(today)))
