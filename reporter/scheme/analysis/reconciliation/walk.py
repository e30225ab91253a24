"""From the last review's results to this one's, one cause at a time. Every stage is a rerun."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Generic

from reporter.scheme.analysis.reconciliation.assets import AssetGains, asset_gains
from reporter.scheme.analysis.reconciliation.bridge import Bridge, same_flows
from reporter.scheme.analysis.reconciliation.link import reading
from reporter.scheme.analysis.reconciliation.rebasing import run_on
from reporter.scheme.analysis.valuation import Valuation, Valued, finance, value
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Flows, Reviewed
from reporter.scheme.financing.fund import roll_forward
from reporter.scheme.financing.indicators import Indicators, measure

# Reruns that value the same people on better data, which is not experience.
_OF_DATA = ("records", "census")


@dataclass(frozen=True)
class Stage:
    """The results once a cause, and all before it, has been allowed for."""

    id: str
    title: str
    kind: str  # start, time, experience, data, a bridge step's kind, or unexplained
    indicators: Indicators
    last_year: int
    settings: tuple[str, ...] = ()  # the keys that it changes
    facts: Mapping[str, object] = field(default_factory=dict)  # of an event


@dataclass(frozen=True)
class Walk(Generic[Valued, Flows]):
    previous: Valuation[Valued, Flows]
    expected: Valuation[Valued, Flows]  # the same, run on for the years that have passed
    gains: AssetGains
    stages: tuple[Stage, ...]  # the last is this review's result, and holds what is unexplained


def walk(
    bridge: Bridge[Reviewed, Flows], best: Valuation[Reviewed, Flows]
) -> Walk[Reviewed, Flows]:
    engine, review, years = best.engine, best.review, bridge.years
    with reading(review, bridge.previous.folder):
        previous = value(engine, bridge.previous)
        longer = run_on(bridge.previous, years)
        expected = finance(engine, longer, engine.project(longer))
    gains, horizon = asset_gains(expected, review), len(previous.flows.years)
    ahead, assets = expected.flows.window(years, horizon), gains.expected
    stages = [_stage("previous", "Last review", "start", previous.flows)]

    def reach(kind: str, name: str, title: str, flows: CashFlows, opening: float) -> None:
        stages.append(_stage(name, title, kind, replace(flows, opening_assets=opening)))

    if horizon > years:
        shorter = expected.flows.window(years, horizon - years)
        reach("time", "time", "Passage of time", shorter, assets)
    reach("time", "horizon", "Later end to the projection", ahead, assets)
    informed = bridge.previous
    for happening in bridge.history.steps:
        with reading(review, bridge.previous.folder):
            informed = informed.changed(happening.overlay)
            longer = run_on(informed, years)
            known = finance(engine, longer, engine.project(longer))
        ahead = ahead if happening.cash_only else known.flows.window(years, horizon)
        assets = float(known.fund.net_assets[years - 1])
        reach("experience", happening.id, happening.title, ahead, assets)
        stages[-1] = replace(stages[-1], facts=happening.facts)
    for name, title, gain in (
        ("investment", "Investment return", gains.investment),
        ("grants", "Grants received", gains.government_grant),
        ("written-off", "Assets written off", gains.arrears_written_off),
    ):
        if gain or name == "investment":
            assets += gain
            reach("experience", name, title, ahead, assets)
    assets = gains.expected + gains.investment + gains.other_cash_flows
    reach("experience", "cash-flows", "Other cash flows", ahead, assets)
    for name, title, flows in engine.membership_reruns(
        review, bridge.previous, bridge.start, bridge.flows
    ):
        kind = "data" if name in _OF_DATA else "experience"
        reach(kind, name, title, replace(flows, special=bridge.flows.special), assets)
    before: CashFlows = bridge.flows
    for step in bridge.steps:
        if not same_flows(before, step.flows, 1e-12):
            reach(step.kind, step.id, step.title, step.flows, assets)
            stages[-1] = replace(stages[-1], settings=tuple(c.key for c in step.overlay))
        before = step.flows
    stages.append(_stage("unexplained", "Unexplained", "unexplained", best.flows))
    return Walk(previous, expected, gains, tuple(stages))


def _stage(name: str, title: str, kind: str, flows: CashFlows) -> Stage:
    return Stage(name, title, kind, measure(flows, roll_forward(flows)), int(flows.years[-1]))
