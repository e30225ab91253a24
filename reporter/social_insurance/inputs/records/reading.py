"""The files of contributors and of pensioners, read and checked as a fund's census is."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import setting
from reporter.scheme.inputs.census.checks import Check
from reporter.scheme.inputs.census.columns import (
    ACTIVE,
    DEFERRED,
    RETIRED,
    SURVIVOR,
    census_columns,
)
from reporter.scheme.inputs.census.examination import examine
from reporter.scheme.inputs.census.examined import Examined
from reporter.scheme.inputs.census.records import Records
from reporter.social_insurance.inputs.best_years import LONGEST_CAREER
from reporter.social_insurance.inputs.data import BENEFITS
from reporter.social_insurance.inputs.records import checks
from reporter.social_insurance.inputs.records.source import ContributorSource, PensionerSource

# How many of each period make a year, by the column that counts in it.
ON_RECORD = {"weeks": 52, "months": 12}
IN_YEAR = {"weeks_in_year": 52, "months_in_year": 12}
PENSIONS = {"weekly_pension": 52, "monthly_pension": 12, "yearly_pension": 1}

_HEADINGS = {
    "member_id": "ni number, ni no, nis number, nis no, ss number, ss no, ssn, insured id, "
    "social security number, social security no, national insurance number, registration number",
    "weeks": "total weeks, weeks paid, weeks to date, contribution weeks, weeks of contributions",
    "months": "total months, months paid, months to date, contribution months",
    "weeks_in_year": "weeks this year, weeks last year, weeks in the year",
    "months_in_year": "months this year, months last year, months in the year",
    "earnings": "insurable earnings, insurable wages, annual earnings, yearly earnings",
    "yearly_pension": "annual pension",
    "last_year": "last year paid, last contribution year",
}
_BENEFITS = {
    "retirement": ("age", "old age", "old-age", "age pension", "retirement pension"),
    "invalidity": ("invalid", "invalidity pension"),
    "spouse": ("widow", "widower", "surviving spouse"),
    "child": ("orphan", "children"),
    "non-contributory": ("non contributory", "noncontributory", "assistance"),
}


def earlier_years(day: date) -> list[str]:
    """The columns that may hold earnings before last year's, latest first."""
    return [f"earnings_{day.year - back}" for back in range(1, LONGEST_CAREER)]


def examine_contributors(folder: Folder, source: ContributorSource, day: date) -> Examined:
    """Once for all scenarios, whether or not the records are fit to value."""

    def work() -> Examined:
        others = ("career_average", "contributions_paid", "last_year", *earlier_years(day))
        columns = [
            *(_column(name) for name in (*ON_RECORD, *IN_YEAR, *others)),
            replace(_column("earnings"), optional=False, blanks=True),
            Column("sector", "text", optional=True),
        ]
        table = _read(folder, source, day, columns)
        on_record, in_year = unit_column(table, ON_RECORD), unit_column(table, IN_YEAR)
        status = np.where((table[in_year] > 0) | (table["earnings"] > 0), ACTIVE, DEFERRED)
        stages = checks.of_contributors(
            (on_record, ON_RECORD[on_record]), (in_year, IN_YEAR[in_year]), others
        )
        return _examined(
            folder, source, "contributors", day, _as_census(table, status, day), stages
        )

    return folder.once(("contributors", repr(source), day), work)


def examine_pensioners(folder: Folder, source: PensionerSource, day: date) -> Examined:
    def work() -> Examined:
        choices = {name: _BENEFITS.get(name, ()) for name in BENEFITS}
        benefit = Column(
            "benefit", "choice", aliases=("benefit type", "pension type"), choices=choices
        )
        table = _read(folder, source, day, [benefit, *map(_column, PENSIONS)])
        status = np.where(table["benefit"] == BENEFITS.index("retirement"), RETIRED, SURVIVOR)
        stages = checks.of_pensioners(unit_column(table, PENSIONS))
        return _examined(folder, source, "pensioners", day, _as_census(table, status, day), stages)

    return folder.once(("pensioners", repr(source), day), work)


def unit_column(table: DataTable, names: Iterable[str]) -> str:
    """The one of these columns, each in its own unit, that the file has."""
    names = list(names)
    found = [name for name in names if name in table.present]
    if len(found) > 1:
        message = f"Both '{found[0]}' and '{found[1]}' are given."
        raise InputError(
            Problem(message, f"Remove one, or {setting(f'ignore: [{found[1]}]')}.", table.file)
        )
    if not found:
        others = f" ({', '.join(table.others[:20])})" if table.others else ""
        example = setting("columns: {<the one in its unit>: <its heading>}")
        message = f"There is no column {' or '.join(map(repr, names))}."
        raise InputError(
            Problem(
                message, f"Add one or, if it has another heading{others}, {example}.", table.file
            )
        )
    return found[0]


def fit_to_value(found: Examined) -> Records:
    """Raises every fault at once."""
    if found.errors:
        raise InputError(*found.errors)
    return found.records


def ages(records: Records, day: date) -> Ints:
    """Last birthday, at the end of the day."""
    born = records["birth_date"]
    born = np.where(np.isnat(born), records.today, born)
    months = born.astype("M8[M]")
    year, month = np.divmod(months.astype(np.int64) + 1970 * 12, 12)
    birthday = 32 * (month + 1) + (born - months).astype(np.int64) + 1
    return np.asarray(day.year - year - (birthday > 32 * day.month + day.day))


def years_on_record(records: Records, weeks_a_year: float) -> Floats:
    name = unit_column(records.table, ON_RECORD)
    return np.asarray(records[name] / (weeks_a_year if name == "weeks" else 12))


def part_of_year(records: Records) -> Floats:
    """The part of last year that each person paid for."""
    name = unit_column(records.table, IN_YEAR)
    return np.asarray(np.clip(np.nan_to_num(records[name]) / IN_YEAR[name], 0, 1))


def monthly_pensions(records: Records) -> Floats:
    name = unit_column(records.table, PENSIONS)
    return np.asarray(records[name] * PENSIONS[name] / 12)


def _aliases(name: str) -> tuple[str, ...]:
    return tuple(_HEADINGS[name].split(", ")) if name in _HEADINGS else ()


def _column(name: str) -> Column:
    year = (name[-4:],) if name[-4:].isdecimal() else ()
    return Column(name, optional=True, aliases=(*_aliases(name), *year))


def _read(
    folder: Folder, source: ContributorSource | PensionerSource, day: date, own: Sequence[Column]
) -> DataTable:
    shared = [
        replace(column, aliases=(*column.aliases, *_aliases(column.name)))
        for column in census_columns(day)
        if column.name in checks.OF_ANY_PERSON
    ]
    return read_table(folder, source, [*shared, *own], keep_faults=True)


def _as_census(table: DataTable, status: Ints, day: date) -> DataTable:
    """With a status, and a census's other columns empty, so that its checks can be made."""
    none = {"text": np.array("", dtype=object), "date": np.array("NaT", dtype="M8[D]")}
    absent = {
        c.name: np.broadcast_to(none.get(c.kind, np.array(np.nan)), len(table))
        for c in census_columns(day)
    }
    empty = dict.fromkeys(absent, np.broadcast_to(True, len(table)))
    return replace(
        table, columns={**absent, **table.columns, "status": status}, empty={**empty, **table.empty}
    )


def _examined(
    folder: Folder,
    source: ContributorSource | PensionerSource,
    key: str,
    day: date,
    table: DataTable,
    stages: list[list[Check]],
) -> Examined:
    records = Records(table, day, source.stand_in_dates)
    stages = [[replace(check, under=f"review.data.{key}") for check in stage] for stage in stages]
    found = Examined(records, examine(records, source.rules, stages))
    found.warn(folder)
    return found
