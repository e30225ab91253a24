"""Reading the grouped tables."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
from pydantic import Field

from reporter.errors import Problems
from reporter.inputs.folder import Folder
from reporter.inputs.schema import Section
from reporter.inputs.tables.columns import SEX, Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.pension_fund.inputs.grouped.printed_grid import from_grid
from reporter.pension_fund.inputs.members import STATUSES


class GroupedSource(Section):
    """Ages are last birthday, service is in completed years, and bands include both ends."""

    actives: TableSource = Field(
        title="Active members",
        description="Columns age_from, age_to, service_from, service_to, count, average_salary.",
    )
    inactives: TableSource | None = Field(
        default=None,
        title="Other members",
        description="Columns status, age_from, age_to, count, average_pension.",
    )
    summary: TableSource | None = Field(
        default=None,
        title="Totals by status and sex",
        description="Columns status, sex, count, total_amount, and optionally average_age and "
        "average_service. Gives the split by sex, and the totals that the bands are checked "
        "against. Without it, half of each band are men.",
    )
    deferred_ages: Literal["bands", "summary"] = Field(
        default="bands",
        title="Deferred members' ages",
        description="`summary` moves every age alike, so that the average is the summary's.",
    )
    joined_before: TableSource | None = Field(
        default=None,
        title="Actives who joined before a date",
        description="Columns age_from, age_to, joined_before, count. Fixes the split between "
        "tiers where a band of service straddles the date.",
    )
    employers: TableSource | None = Field(
        default=None,
        title="Actives by employer",
        description="Columns employer, count. Results by employer, and an employer's "
        "withdrawal, go in proportion to these counts.",
    )


@dataclass(frozen=True)
class GroupedTables:
    actives: DataTable
    inactives: DataTable | None
    summary: DataTable | None
    joined_before: DataTable | None
    employers: DataTable | None


AGES = (Column("age_from", "integer"), Column("age_to", "integer"))
COUNT = Column("count", aliases=("number", "members"), like=r"(?:number|no) of \w+|head ?count")
SALARY = Column(
    "average_salary", unit="yearly", like=r"(?:average|avg|mean) (?:salary|pay|earning)"
)
_SERVICE = (Column("service_from", "integer"), Column("service_to", "integer"))
_COLUMNS = {
    "actives": (*AGES, *_SERVICE, COUNT, SALARY),
    "inactives": (
        Column("status", "choice", choices=dict.fromkeys(STATUSES, ())),
        *AGES,
        COUNT,
        Column("average_pension", aliases=("average_annual_pension",), unit="yearly"),
    ),
    "summary": (
        Column("status", "choice", choices=dict.fromkeys(STATUSES, ())),
        SEX,
        COUNT,
        Column("total_amount", aliases=("total_annual_amount",), unit="yearly"),
        Column("average_age", optional=True),
        Column("average_service", optional=True),
    ),
    "joined_before": (*AGES, Column("joined_before", "date"), COUNT),
    "employers": (Column("employer", "text"), COUNT),
}


def read_grouped(folder: Folder, source: GroupedSource, valuation_date: date) -> GroupedTables:
    tables: dict[str, DataTable] = {}
    problems = Problems()
    for name, columns in _COLUMNS.items():
        if file := getattr(source, name):
            with problems.gather():
                tables[name] = read_table(
                    folder, file, columns, layout=from_grid if name == "actives" else None
                )
                problems += band_problems(tables[name])
    if inactives := tables.get("inactives"):
        for row in np.flatnonzero(inactives["status"] == 0):
            remedy = "Move the row to the table of active members."
            problems.append(inactives.problem(int(row), "status", "This is 'active'.", remedy))
    problems.raise_any()
    return GroupedTables(tables["actives"], *(tables.get(name) for name in list(_COLUMNS)[1:]))


def band_problems(table: DataTable) -> Problems:
    problems = Problems()

    def flag(rows: object, column: str, message: str, remedy: str) -> None:
        for row in np.flatnonzero(np.asarray(rows)):
            problems.append(table.problem(int(row), column, message, remedy))

    for band in ("age", "service"):
        if f"{band}_from" in table.columns:
            low, high = table[f"{band}_from"], table[f"{band}_to"]
            remedy = "Give its first and last whole years, from 0 to 120."
            flag((low < 0) | (high < low) | (high > 120), f"{band}_to", "Not a band.", remedy)
    flag(table["count"] < 0, "count", "The count is negative.", "Correct it.")
    for amount in ("average_salary", "average_pension", "total_amount"):
        if amount in table.columns:
            unpaid = (table[amount] <= 0) & (table["count"] > 0)
            flag(unpaid, amount, "The amount is not above zero.", "Give the yearly amount.")
    if "service_from" in table.columns:
        too_long = table["service_from"] > table["age_to"] - 12
        flag(too_long, "service_from", "Nobody of this age has served so long.", "Correct it.")
    return problems
