"""The walk from last time's results to this time's, as a table and a waterfall."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

from reporter.report import formats
from reporter.report.chart import Waterfall
from reporter.report.figures import Amount, Year
from reporter.report.report import Report
from reporter.report.table import MILLIONS, RATE, YEAR, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.reconciliation.walk import Stage, Walk
from reporter.scheme.exhibits.reconciliation.results import Results
from reporter.scheme.exhibits.wording import Words, moves

_FINE = Unit("rate", 2)
_MEASURES = (
    Column("level_rate", "Level rate", _FINE, adds=True),
    Column("general_average_premium", "Average premium", _FINE, adds=True),
    Column("payg_rate_early", "Early years", _FINE, "Pay-as-you-go rate", adds=True),
    Column("payg_rate_late", "Last years", _FINE, "Pay-as-you-go rate", adds=True),
    Column("shortfall", "Shortfall", MILLIONS, adds=True),
)
_ALSO_EXPERIENCED = ("Investment return", "Salary increases", "Pension increases")
_KINDS = ("rerun", "time", "experience", "assumption", "rule", "mixed", "update", "unexplained")


def add(report: Report, walked: Walk, last: Results) -> dict[str, Any]:
    """Adds `reconciliation` and the chart `reconciliation-steps`."""
    stages = [_named_apart(stage) for stage in _from_printed(walked.stages, last)]
    words = Words.of(report.review)
    columns = [
        c for c in _MEASURES if all(getattr(s.indicators, c.key) is not None for s in stages)
    ]
    measure = _Measure(columns[0].key, words)
    report.add(_table(stages, columns, words), _waterfall(stages, measure))
    steps = [
        {
            "id": after.id,
            "title": after.title,
            "kind": after.kind,
            **measure.effect(measure.of(after) - measure.of(before)),
            "shortfall": Amount(after.indicators.shortfall - before.indicators.shortfall),
            "of_contributions": _only(after, "scheme.contributions"),
            "of_return": _only(after, "basis.investment_return"),
            "shifts": _year(after) != _year(before),
            "runs_out": _year(after),
            "ran_out": _year(before),
        }
        for before, after in pairwise(stages)
    ]
    named = sorted(steps[:-1], key=lambda step: -step["size"])
    by_kind = {k: measure.effect(sum(s["change"] for s in steps if s["kind"] == k)) for k in _KINDS}
    main = sorted(_KINDS, key=lambda kind: -by_kind[kind]["size"])[:2]
    return {
        "measure": measure.name,
        "is_rate": measure.is_rate,
        "movement": measure.movement(stages),
        "steps": steps,
        "step": {step["id"]: step for step in steps},
        "largest": [step for step in named if step["direction"]],
        "by_kind": by_kind,
        "main": [{"kind": kind, **by_kind[kind]} for kind in main if by_kind[kind]["direction"]],
        "accounts_differ": abs(walked.gains.unexplained) >= 5,
    }


class _Measure:
    """What the chart and the wording follow: the level rate or, with no payroll, the shortfall."""

    def __init__(self, key: str, words: Words) -> None:
        self.key, self.words, self.is_rate = key, words, key == "level_rate"
        self.name = "level rate" if self.is_rate else "shortfall"

    def of(self, stage: Stage) -> float:
        return float(getattr(stage.indicators, self.key))

    def text(self, value: float) -> str:
        return formats.percent(value) if self.is_rate else self.words.money(value)

    def movement(self, stages: list[Stage]) -> str:
        first, last = self.of(stages[0]), self.of(stages[-1])
        return moves(self.text(first), self.text(last), last > first)

    def effect(self, change: float) -> dict[str, Any]:
        """`direction` is 0 for a change too small to print."""
        size = abs(change)
        shows = formats.rounded(size * 100, 2) if self.is_rate else formats.rounded(size)
        return {
            "change": change,
            "size": size,
            "direction": (1 if change > 0 else -1) if shows else 0,
            "amount": f"{shows} points" if self.is_rate else self.words.money(size),
        }


def _named_apart(stage: Stage) -> Stage:
    """What happened and what is now assumed are two steps, and need two names."""
    if stage.id == "investment":
        return replace(stage, title="Return earned")
    if stage.kind == "assumption" and stage.title in _ALSO_EXPERIENCED:
        return replace(stage, title=f"Assumed {stage.title.lower()}")
    return stage


def _from_printed(stages: tuple[Stage, ...], last: Results) -> list[Stage]:
    """Where the printed figures are not the rerun's, the gap between them is the first step."""
    rerun = stages[0]
    typed: dict[str, Any] = {n: x for n, x in last.items() if hasattr(rerun.indicators, n)}
    if typed.get("depletion_year"):
        typed["depletion_year"] = int(typed["depletion_year"])
    printed = replace(rerun, indicators=replace(rerun.indicators, **typed))
    if printed == rerun:
        return list(stages)
    first = replace(rerun, id="rerun", title="Rerun of the last review", kind="rerun")
    return [printed, first, *stages[1:]]


def _table(stages: list[Stage], columns: list[Column], words: Words) -> Table:
    def levels(stage: Stage) -> list[float]:
        return [getattr(stage.indicators, column.key) for column in columns]

    def runs_out(stage: Stage) -> Cell:
        return stage.indicators.depletion_year or f"After {words.year(stage.last_year)}"

    first, last = stages[0], stages[-1]
    rows = [Row([first.title, *levels(first), runs_out(first)], key=first.id)]
    for before, after in pairwise(stages):
        changes = (now - was for was, now in zip(levels(before), levels(after), strict=True))
        rows.append(Row([after.title, *changes, runs_out(after)], key=after.id))
    rows.append(Row(["This review", *levels(last), runs_out(last)], "total", key="current"))
    return Table(
        id="reconciliation",
        title="From the last review's results to this one's",
        columns=[
            Column("step", "Cause"),
            *columns,
            Column("depletion_year", "Assets run out", YEAR),
        ],
        rows=rows,
        note="The first and last rows are results, and those between are changes, in percentage "
        "points for the rates. The last column is the year once that row's cause and all above "
        "it have been allowed for. The shortfall leaves out the cost of administration. Rates "
        "have two decimals here; those with one elsewhere are rounded from the exact figures.",
    )


def _waterfall(stages: list[Stage], measure: _Measure) -> Waterfall:
    steps = [(b.title, measure.of(b) - measure.of(a)) for a, b in pairwise(stages)]
    title = f"The {measure.name} {measure.movement(stages)}"
    name, change = max(steps, key=lambda step: abs(step[1]))
    largest = measure.effect(change)
    return Waterfall(
        id="reconciliation-steps",
        title=title,
        alt=f"A waterfall of {len(steps)} causes. {title}. The largest is “{name}”, at "
        f"{largest['amount']}.",
        start=("Last review", measure.of(stages[0])),
        steps=steps,
        end=("This review", measure.of(stages[-1])),
        unit=RATE if measure.is_rate else MILLIONS,
        value_label=measure.name.capitalize(),
    )


def _only(stage: Stage, setting: str) -> bool:
    return bool(stage.settings) and all(key.startswith(setting) for key in stage.settings)


def _year(stage: Stage) -> Year | None:
    year = stage.indicators.depletion_year
    return Year(year) if year else None
