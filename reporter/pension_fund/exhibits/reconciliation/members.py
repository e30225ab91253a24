"""How a fund's membership has moved: member by member where it can, else from the totals."""

from datetime import date

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.analysis.reconciliation import experience
from reporter.pension_fund.analysis.reconciliation.experience import EXITS, Growth, Observed
from reporter.pension_fund.analysis.reconciliation.history import past_withdrawals
from reporter.pension_fund.analysis.reconciliation.matching import (
    MOVEMENTS,
    STAYED,
    UNKNOWN,
    Matched,
    head_counts,
    matched_members,
    movements,
)
from reporter.pension_fund.analysis.reconciliation.proposal import MOST_UNEXPLAINED
from reporter.pension_fund.analysis.reconciliation.unmatched import (
    RECORDED,
    awarded,
    recorded_exits,
)
from reporter.pension_fund.engine import FundValuation
from reporter.pension_fund.exhibits.reconciliation import proposal, totals
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, STATUSES, SURVIVOR
from reporter.report import formats
from reporter.report.figures import Count, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.reconciliation.link import previous_date, years_between

_ALWAYS = ("joined", "retired", "died")
_HEADINGS = ("Active", "Retired", "Deferred", "Survivors")


def add(
    report: Report,
    best: FundValuation,
    bridge: totals.FundBridge | None,
    walked: totals.FundWalk | None,
) -> dict[str, object] | None:
    """Adds `membership-movement` and `exits-compared`, or else `membership-compared`."""
    review, matched = best.review, matched_members(best.review)
    if matched is None:
        if not (bridge and walked):
            return None
        recorded = recorded_exits(review, bridge.previous)
        if recorded:
            report.add(_exits(recorded.by_cause, "recorded-exits", {}))
        return {
            "is_matched": False,
            **totals.add(report, best, bridge, walked),
            **_events(review, recorded.withdrawn if recorded else None),
            "recorded": recorded and {n: _exit_figures(x) for n, x in recorded.by_cause.items()},
            "proposal": proposal.add(report, best, awarded(review), None),
        }

    last, years, old = experience.yardstick(review), years_between(review), matched.old
    study, moved = experience.study_exits(matched, last), movements(matched, previous_date(review))
    expected = experience.expected_amounts(matched, last)
    pay, pensions = (
        _unless_few(experience.growth(matched, expected, rows, years), review.about.smallest_cell)
        for rows in (old.status == ACTIVE, np.isin(old.status, (RETIRED, SURVIVOR)))
    )
    report.add(_movement(matched, moved, previous_date(review), review.about.valuation_date))
    if seen_or_due := {name: seen for name, seen in study.items() if seen.actual or seen.expected}:
        report.add(_exits(seen_or_due, "exits-compared", {"on_last_basis": bridge is not None}))
    exits = old.count[(old.status == ACTIVE) & (matched.fate != STAYED) & ~matched.withdrawn].sum()
    unknown = old.count[(old.status == ACTIVE) & (matched.fate == UNKNOWN)].sum()
    is_explained = bool(unknown <= MOST_UNEXPLAINED * exits)
    return {
        "is_matched": True,
        **_events(review, float(old.count[matched.withdrawn].sum())),
        "opening": Count(head_counts(old)[ACTIVE]),
        "closing": Count(head_counts(matched.new)[ACTIVE]),
        "moved": {name: Count(abs(numbers[ACTIVE])) for name, numbers in moved.items()},
        "missing": Count(-moved["unexplained_out"].sum()),
        "appeared": Count(moved["unexplained_in"].sum()),
        "corrected": Count(matched.corrected),
        "is_explained": is_explained,
        "exits": {name: _exit_figures(seen) for name, seen in study.items()},
        "pay": _growth_figures(pay),
        "pensions": _growth_figures(pensions),
        "proposal": proposal.add(report, best, pay, study if is_explained else None),
    }


def _events(review: FundReview, withdrawn: float | None) -> dict[str, object]:
    """The employers who have left, and the general pay rises if every year's is known."""
    return {
        "employers_gone": [gone.employer for gone in past_withdrawals(review)],
        "withdrawn": Count(withdrawn) if withdrawn else None,
        "awards": _growth_figures(awarded(review)),
    }


def _growth_figures(growth: Growth | None) -> dict[str, object] | None:
    if growth is None:
        return None
    return {
        "count": Count(growth.count),
        "actual": Percent(growth.actual),
        "expected": Percent(growth.expected),
    }


def _unless_few(growth: Growth | None, smallest: int) -> Growth | None:
    return growth if growth and growth.count >= smallest else None


def _movement(matched: Matched, moved: dict[str, Floats], then: date, now: date) -> Table:
    def cells(label: str, numbers: Floats) -> list[Cell]:
        return [label, *(numbers + 0.0).tolist(), float(numbers.sum())]

    return Table(
        id="membership-movement",
        columns=[
            Column("movement", ""),
            *(Column(s, h, COUNT, adds=True) for s, h in zip(STATUSES, _HEADINGS, strict=True)),
            Column("total", "All", COUNT, sum_of=STATUSES, adds=True),
        ],
        rows=[
            Row(cells(f"At {formats.long_date(then)}", head_counts(matched.old)), key="opening"),
            *(
                Row(cells(label, moved[name]), key=name)
                for name, label in MOVEMENTS.items()
                if name in _ALWAYS or moved[name].any()
            ),
            Row(
                cells(f"At {formats.long_date(now)}", head_counts(matched.new)),
                "total",
                key="closing",
            ),
        ],
    )


def _exits(study: dict[str, Observed], table_id: str, facts: dict[str, object]) -> Table:
    rows = []
    for name, seen in study.items():
        ratio = seen.actual / seen.expected if seen.expected > 0 else None
        rows.append(Row([(EXITS | RECORDED)[name], seen.actual, seen.expected, ratio], key=name))
    return Table(
        id=table_id,
        facts=facts,
        columns=[
            Column("cause", "Cause"),
            Column("actual", "Actual", COUNT),
            Column("expected", "Expected", DECIMAL),
            Column("ratio", "Actual / expected", Unit("rate")),
        ],
        rows=rows,
    )


def _exit_figures(seen: Observed) -> dict[str, object]:
    # A count falls within two standard deviations of its mean about 19 times in 20.
    beyond_chance = abs(seen.actual - seen.expected) > max(2 * seen.variance**0.5, 2)
    return {
        "actual": Count(seen.actual),
        "expected": Ratio(seen.expected),
        "direction": int(np.sign(seen.actual - seen.expected)) if beyond_chance else 0,
    }
