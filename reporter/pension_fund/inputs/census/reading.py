"""A census file to the members who are valued."""

from datetime import date
from functools import cached_property

import numpy as np

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.tables.reader import read_table
from reporter.pension_fund.inputs.employer_names import under_one_name
from reporter.pension_fund.inputs.members import Members
from reporter.scheme.inputs.census.columns import EXIT_SHEETS, census_columns, with_shared_amounts
from reporter.scheme.inputs.census.examination import examine
from reporter.scheme.inputs.census.examined import Examined
from reporter.scheme.inputs.census.patterns import ILL_HEALTH
from reporter.scheme.inputs.census.records import Records
from reporter.scheme.inputs.census.source import CensusSource


class Census(Examined):
    @cached_property
    def members(self) -> Members:
        """Those who are valued."""
        records = self.records
        kept = ~records.excluded if records.excluded.any() else slice(None)
        # An absent column is one value seen many times, and `Members.of` keeps it so.
        columns = {name: v[kept] for name, v in records.columns.items() if v.strides != (0,)}
        if "count" in columns:
            columns["count"] = np.nan_to_num(columns["count"], nan=1.0)
        if "exit_cause" in columns:
            causes = {typed: _cause(typed) for typed in set(columns["exit_cause"])}
            columns["exit_cause"] = np.frompyfunc(causes.get, 1, 1)(columns["exit_cause"])
        return Members.of(len(records.table) - int(records.excluded.sum()), **columns)


def read_census(folder: Folder, source: CensusSource, valuation_date: date) -> Census:
    """A census that is fit to value. Raises every fault at once."""
    census = examine_census(folder, source, valuation_date)
    if census.errors:
        raise InputError(*census.errors)
    return census


def examine_census(folder: Folder, source: CensusSource, valuation_date: date) -> Census:
    """Read and check a census, once for all scenarios, whether or not it is fit to value."""

    def work() -> Census:
        columns = census_columns(valuation_date)
        table = read_table(
            folder, source, columns, keep_faults=True, apart=EXIT_SHEETS, layout=with_shared_amounts
        )
        records = Records(table, valuation_date, source.stand_in_dates)
        census = Census(records, examine(records, source.rules))
        census.warn(folder)
        if "employer" in table.present:
            records.columns["employer"] = under_one_name(folder, source, records["employer"])
        return census

    return folder.once(("census", repr(source), valuation_date), work)


def _cause(typed: str) -> str:
    cause = typed.lower()
    return "ill-health" if ILL_HEALTH.fullmatch(cause) else cause
