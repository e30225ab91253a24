"""From last time's rules and basis to today's, one overlay at a time."""

from dataclasses import dataclass, replace
from typing import Generic, Literal

import numpy as np

from reporter.errors import InputError, Problems, suggest
from reporter.inputs.fields import Shape
from reporter.inputs.overlay import Change
from reporter.scheme.analysis.reconciliation.differences import Difference, differences
from reporter.scheme.analysis.reconciliation.history import joined, rule_events, shared_history
from reporter.scheme.analysis.reconciliation.link import link_of, previous_review, years_between
from reporter.scheme.analysis.reconciliation.rebasing import rebased
from reporter.scheme.analysis.valuation import Valued, with_special_contributions
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Engine, Flows, History, Reviewed
from reporter.scheme.inputs.schema import SchemeReview

StepKind = Literal["assumption", "rule", "mixed", "update"]

# A restated amount is rounded, so it may move the cash flows by this share and still be the same.
_ROUNDING = 1e-5


@dataclass(frozen=True)
class Step(Generic[Valued]):
    id: str
    title: str
    kind: StepKind  # an `update` only brings settings up to date, and is not reported as a change
    differences: tuple[Difference, ...]
    overlay: list[Change]
    review: Valued  # once this step has been made
    flows: CashFlows


@dataclass(frozen=True)
class Bridge(Generic[Valued, Flows]):
    previous: Valued  # at its own date, on its own data
    years: int
    start: Valued  # at today's date, on today's data, with last time's rules and basis
    flows: Flows  # of `start`
    steps: tuple[Step[Valued], ...]
    history: History


@dataclass(frozen=True)
class _Planned:
    id: str
    title: str
    differences: tuple[Difference, ...]


def bridge_of(engine: Engine[Reviewed, Flows], review: Reviewed) -> Bridge[Reviewed, Flows] | None:
    """None unless the last review's folder is to hand."""
    last = previous_review(review)
    if last is None:
        return None
    key = ("bridge", repr(review.settings.values))
    return review.folder.once(key, lambda: _build(engine, last, review))


def same_flows(one: CashFlows, other: CashFlows, tolerance: float) -> bool:
    names = ("earnings", "contributions", "benefits", "administration")
    return (len(one.years), one.special) == (len(other.years), other.special) and all(
        np.allclose(getattr(one, name), getattr(other, name), rtol=tolerance, atol=1e-9)
        for name in (*names, "investment_return", "discount_rate")
    )


def _project(engine: Engine[Reviewed, Flows], review: Reviewed) -> Flows:
    return with_special_contributions(review, engine.project(review))


def _build(
    engine: Engine[Reviewed, Flows], last: Reviewed, review: Reviewed
) -> Bridge[Reviewed, Flows]:
    # Read today's files first, so that their faults and warnings are today's.
    engine.check(review)
    history = joined(engine.history(review, last), shared_history(review, last))
    start = rebased(last.changed(history.settled), review)
    flows = _project(engine, start)
    found = [_settled(engine, d, start, flows, review) for d in differences(start, review)]
    steps = _take(engine, _plan(found, review), start, review)
    return Bridge(last, years_between(review), start, flows, tuple(steps), history)


def _settled(
    engine: Engine[Reviewed],
    found: Difference,
    start: Reviewed,
    flows: CashFlows,
    new: SchemeReview,
) -> Difference:
    """A restated setting is a change only if a rerun shows it to be."""
    if found.nature != "restated":
        return found
    try:
        is_same = same_flows(flows, _project(engine, start.changed(found.overlay(new))), _ROUNDING)
    except InputError:
        is_same = False
    return replace(found, nature="updated" if is_same else "changed")


def _plan(found: list[Difference], review: SchemeReview) -> list[_Planned]:
    """Updates, then the author's steps and events, then every other change by itself."""
    updates = tuple(d for d in found if d.nature == "updated")
    left = [d for d in found if d.nature != "updated"]
    plan = [_Planned("updates", "Settings brought up to date", updates)] if updates else []
    problems = Problems()
    for name, step in link_of(review).steps.items():
        at, taken = f"review.previous.steps.{name}.settings", []
        for setting in step.settings:
            covered = [d for d in left if _covers(setting, d)]
            left = [d for d in left if d not in covered]
            taken += covered
            if not _is_setting(setting, review):
                message = f"'{setting}' is not a rule or an assumption."
                remedy = suggest(setting, [d.name for d in found])
                problems.append(review.problem(at, message, remedy))
            elif not covered:
                message = f"'{setting}' has not changed, or is in an earlier step."
                review.folder.warn(review.problem(at, message, "Remove it from this step."))
        if taken:
            plan.append(_Planned(f"step.{name}", step.title, tuple(taken)))
    problems.raise_any()
    for name, (title, settings) in rule_events(review).items():
        if taken := [d for d in left if any(_covers(setting, d) for setting in settings)]:
            left = [d for d in left if d not in taken]
            plan.append(_Planned(name, title, tuple(taken)))
    return plan + [_Planned(d.name, label(d.titles), (d,)) for d in left]


def _covers(setting: str, found: Difference) -> bool:
    parts = tuple(setting.split("."))
    return any(key[: len(parts)] == parts[: len(key)] for key in found.keys)


def _is_setting(setting: str, review: SchemeReview) -> bool:
    stem, *rest = setting.split(".")
    return stem in ("scheme", "basis") and bool(Shape(review.schemas[stem]).find(tuple(rest)))


def _take(
    engine: Engine[Reviewed], plan: list[_Planned], start: Reviewed, new: SchemeReview
) -> list[Step[Reviewed]]:
    """A change that cannot be valued by itself waits, and is made with the one that it needs."""
    steps: list[Step[Reviewed]] = []
    waiting: list[_Planned] = []

    def attempt(parts: list[_Planned]) -> bool:
        try:
            steps.append(_step(engine, parts, steps[-1].review if steps else start, new))
        except InputError:
            return False
        return True

    for planned in plan:
        if attempt([planned]):
            waiting = [] if waiting and attempt(waiting) else waiting
        else:
            waiting = [] if waiting and attempt([*waiting, planned]) else [*waiting, planned]
    if waiting:
        steps.append(_step(engine, waiting, steps[-1].review if steps else start, new))
    return steps


def _step(
    engine: Engine[Reviewed], parts: list[_Planned], before: Reviewed, new: SchemeReview
) -> Step[Reviewed]:
    found = tuple(d for part in parts for d in part.differences)
    overlay = [change for d in found for change in d.overlay(new)]
    after = before.changed(overlay)
    stems = {d.keys[0][0] for d in found if d.nature == "changed"}
    kinds: dict[frozenset[str], StepKind] = {
        frozenset(): "update",
        frozenset({"basis"}): "assumption",
        frozenset({"scheme"}): "rule",
    }
    kind, title = kinds.get(frozenset(stems), "mixed"), "; ".join(part.title for part in parts)
    return Step(parts[0].id, title, kind, found, overlay, after, _project(engine, after))


def label(titles: tuple[str, ...]) -> str:
    """("Contributions", "Employer") reads "Contributions, employer"."""
    rest = (t if t[1:2].isupper() else t[:1].lower() + t[1:] for t in titles[1:])
    return ", ".join([*titles[:1], *rest])
