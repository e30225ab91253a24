"""Each employer's part of the accrued liability and the normal cost."""

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.analysis.liabilities.accrued import NOT_VESTED, Liabilities
from reporter.pension_fund.engine import FundValuation
from reporter.pension_fund.exhibits.privacy import withheld_facts
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.report.figures import Amount, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, RATE, Cell, Column, Row, Table, Unit
from reporter.scheme.inputs.small_groups import is_few, too_few

_ACTIVES, _FORMER = [ACTIVE, NOT_VESTED], [RETIRED, DEFERRED, SURVIVOR]
_FINE = Unit("money", 2, 1_000_000)  # small employers would otherwise print as 0.0
_OTHERS, _NOT_STATED = "Smaller employers", "Employer not stated"


def add(report: Report, best: FundValuation, found: Liabilities) -> dict[str, object] | None:
    """None where there are not two employers to tell apart."""
    accrued, is_shared = found.accrued[found.method], not any(found.employers)
    # By employer: active members, others, their two liabilities, normal cost and earnings.
    split = [a[:, groups] for a in (found.count, accrued) for groups in (_ACTIVES, _FORMER)]
    parts = (*split, found.normal_cost[found.method], found.earnings)
    values = np.array([part.sum(axis=1) for part in parts]).T
    if is_shared:
        heads = best.flows.inputs.membership.head_counts
        names, shares = list(heads), np.array(list(heads.values())) / (sum(heads.values()) or 1)
        values = np.outer(shares, values.sum(axis=0) * [1, 0, 1, 0, 1, 1])
    else:
        names, values = _merged(found.employers, values, best.review.about.smallest_cell)
    liability = values[:, 2] + values[:, 3]
    if len(names) < 2 or liability.sum() <= 0:
        return None
    order = sorted(
        range(len(names)), key=lambda i: (names[i] in (_OTHERS, _NOT_STATED), -liability[i])
    )
    # Less the pensioners' value, that of all former members would give a few deferred ones away.
    people, smallest = found.count.sum(axis=0), best.review.about.smallest_cell
    is_split = not any(is_few(people[g].sum(), smallest) for g in ([DEFERRED], _FORMER, _ACTIVES))
    report.add(_table([names[i] for i in order], values[order], is_shared, is_split))
    top = order[0]
    return {
        "is_shared": is_shared,
        "largest": names[top],
        "largest_liability": Amount(liability[top]),
        "largest_share": Percent(liability[top] / liability.sum()),
    }


def _merged(names: list[str], values: Floats, smallest: int) -> tuple[list[str], Floats]:
    """Employers with too few members are shown together, so that nobody's figures can be traced."""
    small = np.zeros(len(names), dtype=bool)
    for counts in values.T[:2]:
        small |= (counts > 1e-9) & (counts < smallest - 1e-9)
    for counts in (*values.T[:2], *values.T[:2]):
        merged = np.concatenate([[counts[small].sum()], counts * ~small])
        small |= too_few(merged, smallest)[1:]
    kept = [
        name or _NOT_STATED for name, is_small in zip(names, small, strict=True) if not is_small
    ]
    if not small.any():
        return kept, values
    return [*kept, _OTHERS], np.vstack([values[~small], values[small].sum(axis=0)])


def _table(names: list[str], values: Floats, is_shared: bool, is_split: bool) -> Table:
    total, group = values.sum(axis=0), "Accrued liability"

    def cells(row: Floats) -> list[Cell]:
        actives, _, active, former, cost, pay = row.tolist()
        share = (active + former) / (total[2] + total[3])
        if is_shared:
            return [actives, share, active, cost]
        split: list[Cell] = [active, former] if is_split else ["*", "*"]
        return [actives, *split, active + former, share, cost, cost / pay if pay else None]

    heads = Column("actives", "Active members", COUNT, adds=True)
    share = Column("share", "Share", RATE, "" if is_shared else group, adds=True)
    cost = Column("normal_cost", "Normal cost", _FINE, adds=True)
    if is_shared:
        columns = [heads, share, Column("active_liability", group, MILLIONS, adds=True), cost]
    else:
        parts = ("active_liability", "former_liability")
        columns = [
            heads,
            Column(parts[0], "Active members", MILLIONS, group, adds=True),
            Column(parts[1], "Others", MILLIONS, group, adds=True),
            Column("liability", "Total", MILLIONS, group, parts, adds=True),
            share,
            cost,
            Column("normal_cost_rate", "Normal cost, share of pay", RATE),
        ]
    rows = [Row([n, *cells(v)], key=f"employer: {n}") for n, v in zip(names, values, strict=True)]
    return Table(
        id="liabilities-by-employer",
        facts=withheld_facts(not (is_split or is_shared)),
        columns=[Column("employer", "Employer"), *columns],
        rows=[*rows, Row(["Total", *cells(total)], "total", key="total")],
    )
