"""Which assumptions a surprise in prices or pay moves, and the overlay that moves them."""

from dataclasses import dataclass
from datetime import date

from reporter.arrays import Floats
from reporter.errors import Problems, suggest
from reporter.inputs.fields import Leaf, leaves
from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import GROWTH
from reporter.inputs.timeline import first_day_of, instant
from reporter.scheme.financing.simulation import shocked
from reporter.scheme.inputs.funding import Uncertainty
from reporter.scheme.inputs.schema import SchemeReview

_PENSIONS = "basis.pension_increase"
_FOLLOW_PRICES = (
    "basis.inflation",
    _PENSIONS,
    "basis.revaluation",
    "basis.administration.increase",
)
_FOLLOW_SALARIES = ("basis.salary_increase",)
# The return has shocks of its own, and the discount rate is never random.
_RESERVED = ("basis.investment_return", "basis.discount_rate")


@dataclass(frozen=True)
class Link:
    setting: Leaf
    to_prices: bool  # or else to salaries
    share: float = 1.0  # of the surprise that is passed on
    only_when_rising: bool = False  # a pension that is not indexed does not follow prices

    @property
    def key(self) -> str:
        return ".".join(self.setting.key)

    @property
    def has_effect(self) -> bool:
        path = self.setting.value
        rises = any([path.first, *(rate for _, rate in path.changes)])
        return bool(self.share) and (rises or not self.only_when_rising)


def settings_of(review: SchemeReview) -> Uncertainty:
    return review.basis.uncertainty or Uncertainty()


def links_of(review: SchemeReview) -> list[Link]:
    """Those that this review has: a scenario may have removed a setting that is linked."""
    settings, rates = settings_of(review), _growth_rates(review)
    # What the author lists overrides the usual link.
    to_prices = dict.fromkeys(_FOLLOW_PRICES, True) | dict.fromkeys(_FOLLOW_SALARIES, False)
    to_prices |= dict.fromkeys(settings.follow_prices, True)
    to_prices |= dict.fromkeys(settings.follow_salaries, False)
    links = []
    for key in (key for key in to_prices if key in rates):
        if key != _PENSIONS:
            links.append(Link(rates[key], to_prices[key]))
        elif settings.indexation is None:
            links.append(Link(rates[key], to_prices[key], only_when_rising=True))
        else:
            links.append(Link(rates[key], to_prices[key], settings.indexation))
    return [link for link in links if link.has_effect]


def check_links(review: SchemeReview) -> None:
    settings, rates, problems = settings_of(review), _growth_rates(review), Problems()

    def refuse(name: str, message: str, remedy: str) -> None:
        problems.append(review.problem(f"basis.uncertainty.{name}", message, remedy))

    for name in ("follow_prices", "follow_salaries"):
        for key in getattr(settings, name):
            if key not in rates:
                refuse(
                    name, f"'{key}' is not a yearly increase in this review.", suggest(key, rates)
                )
    for key in sorted({*settings.follow_prices} & {*settings.follow_salaries}):
        refuse("follow_salaries", f"'{key}' cannot follow both prices and pay.", "Keep one.")
    if settings.indexation is not None and _PENSIONS not in rates:
        refuse("indexation", "This scheme's own rules say how benefits are indexed.", "Remove it.")
    problems.raise_any()


def along(review: SchemeReview, prices: Floats, salaries: Floats) -> SchemeReview:
    """The review with one path's shocks, by projected year, written into its assumptions."""
    day = review.about.valuation_date
    return review.changed(
        {
            link.key: _shocked(link, prices if link.to_prices else salaries, day)
            for link in links_of(review)
        }
    )


def _shocked(link: Link, shocks: Floats, valuation_date: date) -> Schedule:
    """The path keeps its own dates, and takes no shock before or after the projection."""
    path: Schedule = link.setting.value
    first = valuation_date.year + 1
    starts = [first_day_of(first + t, valuation_date) for t in range(len(shocks) + 1)]
    by_day = Schedule(0.0, tuple(zip(starts, [*shocks.tolist(), 0.0], strict=True)))
    days = sorted({*starts, *(day for day, _ in path.changes)})
    instants = [instant(day) for day in days]
    rates, surprises = path.at(instants), by_day.at(instants)
    passed_on = link.share * (rates != 0 if link.only_when_rising else 1)
    moved = shocked(rates, surprises * passed_on).clip(GROWTH.low, GROWTH.high)
    return Schedule(path.first, tuple(zip(days, moved.tolist(), strict=True)))


def _growth_rates(review: SchemeReview) -> dict[str, Leaf]:
    found = (*leaves(review.scheme, ("scheme",)), *leaves(review.basis, ("basis",)))
    return {
        key: leaf
        for leaf in found
        if isinstance(leaf.value, Schedule) and leaf.quantity == GROWTH
        if (key := ".".join(leaf.key)) not in _RESERVED
    }
