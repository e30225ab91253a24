"""A census file to the members who are valued."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from reporter.inputs.folder import Folder
from reporter.inputs.tables.reader import read_table
from reporter.pension_fund.census.columns import COLUMNS
from reporter.pension_fund.census.source import CensusSource
from reporter.pension_fund.members import Members


@dataclass(frozen=True)
class Census:
    members: Members


def read_census(folder: Folder, source: CensusSource, valuation_date: date) -> Census:
    """Read and check the census, once for all scenarios. Raises every fault at once."""
    key = ("census", repr(source), valuation_date)
    return folder.once(key, lambda: _read(folder, source))


def _read(folder: Folder, source: CensusSource) -> Census:
    table = read_table(folder, source, COLUMNS)
    columns = {name: table[name] for name in table.present}
    if "count" in columns:
        columns["count"] = np.nan_to_num(columns["count"], nan=1.0)
    return Census(Members.of(len(table), **columns))
