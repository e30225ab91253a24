"""From the last review's results to this one's, one cause at a time. Every stage is a rerun."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reporter.inputs.review import AnyReview
from reporter.scheme.analysis.reconciliation.assets import AssetGains, asset_gains
from reporter.scheme.analysis.reconciliation.bridge import Bridge, same_flows
from reporter.scheme.analysis.reconciliation.link import reading
from reporter.scheme.analysis.valuation import Valuation, finance, value
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import engine_for
from reporter.scheme.financing.fund import roll_forward
from reporter.scheme.financing.indicators import Indicators, measure

# A stage before it is measured: its id, its title and its cash flows.
Rerun = tuple[str, str, CashFlows]
_YEARLY = ("years", "contributors", "pensioners", "earnings", "contributions", "administration")


@dataclass(frozen=True)
class Stage:
    """The results once a cause, and all before it, has been allowed for."""

    id: str
    title: str
    kind: str  # start, time, experience, a bridge step's kind, or unexplained
    indicators: Indicators
    last_year: int
    settings: tuple[str, ...] = ()  # the keys that it changes


@dataclass(frozen=True)
class Walk:
    previous: Valuation
    expected: Valuation  # the same, run on for the years that have passed
    gains: AssetGains
    stages: tuple[Stage, ...]  # the last is this review's result, and holds what is unexplained


def walk(bridge: Bridge, best: Valuation) -> Walk:
    review, years = best.review, bridge.years
    with reading(review, bridge.previous.folder):
        previous = value(bridge.previous)
        longer = run_on(bridge.previous, years)
        expected = finance(longer, engine_for(review.about.kind).project(longer))
    gains, horizon = asset_gains(expected, review), len(previous.flows.years)
    ahead = window(expected.flows, years, horizon)
    invested = gains.expected + gains.investment
    assets = invested + gains.other_cash_flows

    stages = [_stage("previous", "Last review", "start", previous.flows)]

    def reach(kind: str, name: str, title: str, flows: CashFlows, opening: float) -> None:
        stages.append(_stage(name, title, kind, replace(flows, opening_assets=opening)))

    if horizon > years:
        shorter = window(expected.flows, years, horizon - years)
        reach("time", "time", "Passage of time", shorter, gains.expected)
    reach("time", "horizon", "Later end to the projection", ahead, gains.expected)
    reach("experience", "investment", "Investment return", ahead, invested)
    reach("experience", "cash-flows", "Other cash flows", ahead, assets)
    for name, title, flows in _membership(bridge, review):
        reach("experience", name, title, flows, assets)
    before = bridge.flows
    for step in bridge.steps:
        if not same_flows(before, step.flows, 1e-12):
            reach(step.kind, step.id, step.title, step.flows, assets)
            stages[-1] = replace(stages[-1], settings=tuple(c.key for c in step.overlay))
        before = step.flows
    stages.append(_stage("unexplained", "Unexplained", "unexplained", best.flows))
    return Walk(previous, expected, gains, tuple(stages))


def run_on(review: AnyReview, years: int) -> AnyReview:
    """With a longer horizon, even past the longest that an author may ask for."""
    horizon = review.basis.horizon + years
    return replace(review, basis=review.basis.model_copy(update={"horizon": horizon}))


def window(flows: CashFlows, skipped: int, length: int) -> CashFlows:
    part = slice(skipped, skipped + length)
    names = (*_YEARLY, "investment_return", "discount_rate")
    return replace(
        flows,
        **{name: getattr(flows, name)[part] for name in names},
        benefits_by_type={name: paid[part] for name, paid in flows.benefits_by_type.items()},
        extra={},
        detail=None,
    )


def _membership(bridge: Bridge, review: AnyReview) -> Iterator[Rerun]:
    """From the members who were expected to today's, on last time's rules and basis."""
    if review.about.kind == "pension-fund":
        from reporter.pension_fund.analysis.reconciliation.member_steps import fund_reruns

        yield from fund_reruns(bridge, review)
    else:
        yield "membership", "Population, members and pay", bridge.flows


def _stage(name: str, title: str, kind: str, flows: CashFlows) -> Stage:
    return Stage(name, title, kind, measure(flows, roll_forward(flows)), int(flows.years[-1]))
