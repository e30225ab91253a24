"""Questions about values that are allowed, but are more likely to be slips than meant."""

from collections.abc import Iterator

from reporter.errors import Problem
from reporter.inputs.fields import Leaf, leaves
from reporter.inputs.schedule import Curve, Grid, Schedule
from reporter.inputs.schema import GROWTH, WHOLE_UNITS, Plausible, Section
from reporter.inputs.settings import Settings

_USUAL_GROWTH = Plausible(-0.03, 0.15)


def implausible(
    section: Section, stem: str, settings: Settings, pay: float | None = None
) -> Iterator[Problem]:
    """The doubtful values of one file. Amounts are judged only against an average yearly `pay`."""
    for leaf in leaves(section, (stem,)):
        usual = leaf.plausible or (_USUAL_GROWTH if leaf.quantity == GROWTH else None)
        if usual is None or (usual.of_pay and not pay):
            continue
        # Solvers and simulations try values that nobody typed.
        if settings.place(leaf.key).file == "overlay":
            continue
        unit = pay if pay and usual.of_pay else 1.0
        low, high = usual.low * unit, usual.high * unit
        if odd := [value for value in _values(leaf) if value and not low <= value <= high]:
            yield settings.problem(leaf.key, *_question(leaf, usual, odd[0], low, high))


def _values(leaf: Leaf) -> list[float]:
    value = leaf.value
    if isinstance(value, Schedule):
        path = [value.first, *(later for _, later in value.changes)]
        return path[-1:] if leaf.quantity == GROWTH else path  # one year may bring anything
    if isinstance(value, Curve | Grid):
        return [max(value.values, key=abs)]
    return [value] if isinstance(value, int | float) else []


def _question(
    leaf: Leaf, usual: Plausible, value: float, low: float, high: float
) -> tuple[str, str]:
    is_rate = leaf.quantity is not None and leaf.quantity.unit == "rate"

    def shown(figure: float) -> str:
        if is_rate:
            return f"{figure * 100:.4g}%"
        return f"{figure:,.0f}" if abs(figure) >= 100 else f"{figure:.4g}"

    side = "low" if value < low else "high"
    against = " beside the members' pay" if usual.of_pay else ""
    span = f"from {shown(low)} to {shown(high)}" if low else f"at most {shown(high)}"
    span = f"at least {shown(low)}" if usual == WHOLE_UNITS else span
    message = f"{shown(value)} is unusually {side}{against}: it is normally {span}."
    noun = "a rate" if is_rate else "an amount"
    if usual.per == "year":
        for period, times in (("month", 12), ("week", 52)):
            if low <= value * times <= high:
                takes_period = leaf.quantity is not None and leaf.quantity.accrues
                how = f"add 'a {period}' after it, or " if takes_period else ""
                remedy = f"If so, {how}give the yearly figure, {shown(value * times)}."
                return f"{message} It looks like {noun} per {period}.", remedy
    if is_rate and low <= value * 100 <= high:
        return message, f"If {shown(value * 100)} is meant, write that."
    if usual.of_pay and low <= value * 1000 <= high:
        return f"{message} It may be in thousands.", "Give amounts in whole units."
    return message, f"Check it{f', and that it is for a {usual.per}' if usual.per else ''}."
