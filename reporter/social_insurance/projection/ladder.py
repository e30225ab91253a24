"""Pensions in payment, by the amount that they would be with no minimum.

A minimum is applied afresh each month, so the spread of amounts must be kept. Amounts are held
before any increase since the valuation date, on a ladder whose rungs are 8% apart; one that falls
between two rungs is divided between them so that the mean is exact. Away from a minimum, what is
paid is a straight line in the amount, so only the two rungs beside each minimum are needed.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.data import PensionData
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.earnings import TIERS, mean_before_limit, tiers

_STEP = 1.08
_BLOCK = 1500  # entries


class MonthlyPension(NamedTuple):
    """Someone on a rung is paid max(rung × factor, minimum). Both are by [year, month]."""

    factor: Floats
    minimum: Floats
    weight: float = 1  # the share of the pensioners who are paid so


class Pay(NamedTuple):
    """What a pensioner is paid, by [year, rung]."""

    with_minimum: Floats
    without: Floats


@dataclass(frozen=True)
class Ladder:
    rungs: Floats  # monthly amounts, from 0 up

    @staticmethod
    def for_paying(inputs: Inputs, pensions: Iterable[MonthlyPension]) -> Ladder:
        """It serves for these pensions alone."""
        lowest = inputs.earnings.mean() / 50
        # The amounts at which a minimum starts to bite, and the number of the rung above each.
        biting = np.unique([ratio(each.minimum, each.factor) for each in pensions])
        above = np.ceil(np.log(biting[biting > 0] / lowest) / np.log(_STEP)).clip(0)
        rungs = lowest * _STEP ** np.union1d(above, above[above > 0] - 1)
        beyond_any_pension = 1e6 * rungs.max(initial=lowest)
        return Ladder(np.concatenate([[0.0], rungs, [beyond_any_pension]]))

    def place(self, cells: Ints, size: int, people: Floats, amounts: Floats) -> Floats:
        """People by [rung, cell]. Each entry has a cell, a number of people and a row of tiers."""
        amounts, each = amounts.ravel(), (people / TIERS).repeat(TIERS)
        places = (amounts >= self.rungs[1:-1, None]).sum(axis=0, dtype=np.int16).astype(np.int64)
        places += (cells * len(self.rungs)).repeat(TIERS)
        placed, total = (
            np.bincount(places, weights, size * len(self.rungs))
            .reshape(size, -1)
            .T.astype(float, "C")
            for weights in (each, each * amounts)
        )
        # So many must go up a rung to make up the total. Nobody starts on the top one.
        rungs = self.rungs[:, None]
        rising = (total - placed * rungs)[:-1] / (rungs[1:] - rungs[:-1])
        placed[:-1] -= rising
        placed[1:] += rising
        return placed

    def place_by_year(
        self,
        horizon: int,
        cells: tuple[Ints, ...],
        people: Floats,
        amounts_of: Callable[[slice], Floats],
    ) -> Floats:
        """By [year, rung, sex, age]. `cells` has each entry's year, sex and age, in order of year.

        Their amounts are asked for a block at a time, which fits the processor's cache.
        """
        placed, (year, sex, age) = self.empty(horizon), cells
        for start in range(0, len(year), _BLOCK):
            rows = slice(start, start + _BLOCK)
            held = placed[year[start] : year[rows][-1] + 1].swapaxes(0, 1)  # rungs first
            places = ((year[rows] - year[start]) * 2 + sex[rows]) * len(AGES) + age[rows]
            new = self.place(places, held[0].size, people[rows], amounts_of(rows))
            held += new.reshape(held.shape)
        return placed

    def empty(self, *years: int) -> Floats:
        """By [rung, sex, age], after any years."""
        return np.zeros((*years, len(self.rungs), 2, len(AGES)))

    def opening(self, inputs: Inputs, amounts: dict[str, Floats], name: str) -> Floats:
        """A benefit's pensioners by [rung, sex, age], from their amounts by [sex, age, tier]."""
        if name not in amounts:
            return self.empty()
        people = inputs.pensions[name].pensioners
        placed = self.place(np.arange(people.size), people.size, people.ravel(), amounts[name])
        return placed.reshape(-1, *people.shape)

    def pay(self, *pensions: MonthlyPension) -> Pay:
        """They must be among those that the ladder was made for."""
        paid, without = np.zeros((2, len(pensions[0].factor), len(self.rungs)))
        for factor, minimum, weight in pensions:
            monthly = self.rungs * factor[..., None]
            paid += weight * np.maximum(monthly, minimum[..., None]).sum(axis=1)
            without += weight * monthly.sum(axis=1)
        return Pay(paid, without)


def before_minimum(data: PensionData, minimum: float, spread: float) -> Floats:
    """Opening pensions by [sex, age, tier].

    Where the data gives no mean before the minimum, it is the one that the minimum would raise to
    the mean paid. If the mean paid is not above the minimum, it is taken as it stands.
    """
    shape = tiers(spread)
    solved = np.where(
        data.paid > minimum, mean_before_limit(data.paid, shape, minimum, np.inf), data.paid
    )
    is_flat = np.isnan(data.before_minimum) & (data.paid <= minimum)
    means = np.where(np.isnan(data.before_minimum), solved, data.before_minimum)
    return np.asarray(means[..., None] * np.where(is_flat[..., None], 1, shape))
