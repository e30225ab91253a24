"""Today's census as the last review would have been given it: in bands, with averages."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reporter.arrays import Floats, Ints, ratio
from reporter.errors import InputError
from reporter.inputs.tables.columns import DataTable
from reporter.pension_fund.inputs.ages import exact_ages
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.grouped.spreading import spread
from reporter.pension_fund.inputs.grouped.tables import GroupedSource, GroupedTables
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.projection.actives import service_at_valuation

_WIDTH = 5  # of the bands that last time's tables did not reach


def regrouped(today: FundInputs, like: GroupedTables, source: GroupedSource) -> Members:
    """The same people, pay and pensions, with only what tables like last time's would say."""
    members, day = today.members, today.valuation_date
    age = np.floor(exact_ages(members.birth_date, day)).astype(int)
    is_active = members.status == ACTIVE
    amount = np.where(is_active, members.salary, members.pension)

    def table(rows: ArrayLike, by: Mapping[str, Ints], average: str = "") -> DataTable:
        chosen = np.flatnonzero(rows)
        return _totals(
            {k: x[chosen] for k, x in by.items()}, members.count[chosen], amount[chosen], average
        )

    served = np.zeros(len(members), dtype=int)
    served[is_active] = np.floor(service_at_valuation(members.take(is_active), today.assumed))
    ages = _bands(age, like.actives, "age")
    actives = table(is_active, ages | _bands(served, like.actives, "service"), "average_salary")
    others = {"status": members.status} | _bands(age, like.inactives or like.actives, "age")
    inactives = table(~is_active, others, "average_pension")
    by_sex = {"status": members.status, "sex": members.sex}
    summary = table(members.count > 0, by_sex) if like.summary else None
    splits = []
    for cut in np.unique(like.joined_before["joined_before"]) if like.joined_before else ():
        part = table(is_active & (members.hire_date < cut), ages)
        splits.append({**part.columns, "joined_before": np.full(len(part), cut)})
    split = (
        _table({k: np.concatenate([s[k] for s in splits]) for k in splits[0]}) if splits else None
    )
    plain = source.model_copy(update={"deferred_ages": "bands"})
    try:
        return spread(GroupedTables(actives, inactives or None, summary, split, None), plain, day)
    except InputError:  # credited service may put a band at odds with the dates of joining
        return spread(GroupedTables(actives, inactives or None, summary, None, None), plain, day)


def _bands(values: Ints, like: DataTable, name: str) -> dict[str, Ints]:
    """The first and last year of the band that holds each value."""
    edges = np.union1d(like[f"{name}_from"], like[f"{name}_to"] + 1)
    below = np.arange(edges[0], -_WIDTH, -_WIDTH).clip(0)
    above = np.arange(edges[-1], values.max() + _WIDTH + 1, _WIDTH)
    edges = np.unique(np.concatenate([below, edges, above]))
    at = np.searchsorted(edges, values.clip(0), side="right")
    return {f"{name}_from": edges[at - 1], f"{name}_to": edges[at] - 1}


def _totals(by: Mapping[str, Ints], count: Floats, amount: Floats, average: str) -> DataTable:
    cells, cell = np.unique(np.array(list(by.values())), axis=1, return_inverse=True)
    people, money = (
        np.bincount(cell.ravel(), x, cells.shape[1]).astype(float) for x in (count, count * amount)
    )
    columns = {**dict(zip(by, cells, strict=True)), "count": people, "total_amount": money}
    return _table(columns | ({average: ratio(money, people)} if average else {}))


def _table(columns: Mapping[str, NDArray[Any]]) -> DataTable:
    return DataTable("", np.arange(len(columns["count"])), columns, frozenset(columns))
