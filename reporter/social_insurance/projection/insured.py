"""Insured people by sex, age and years of contributions.

A cohort's age in a year is the age that it reaches in that year. Those who die, become invalid or
retire in a year pay nothing in it.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.population.cohort_component import a_year_older
from reporter.social_insurance.inputs.data import YEARS

_FIRST_AGE = 14  # nobody has contributed at a younger age


@dataclass(frozen=True)
class Movements:
    """What moves people in and out. Arrays are by [year, sex, age] unless marked."""

    wanted: Floats  # the contributors that coverage implies
    is_open: Floats  # 1 where coverage decides the number; older cohorts only run off
    population: Floats
    dying: Floats
    invalidity: Floats
    invalidity_cover: Floats  # [year, years of contributions]: the share who qualify
    retiring: Floats  # of contributors
    claiming: Floats  # of the others
    early: Floats  # of those who are left, and have the weeks
    early_cover: Floats  # [year, years of contributions]: 1 where they have
    density: Floats
    leaving: Floats  # [age]
    returning: float


@dataclass(frozen=True)
class Insured:
    """By [year, sex, age]; from `gaining` on, also by years of contributions."""

    opening: tuple[Floats, Floats]  # active and inactive, by [sex, age, years]
    moves: Movements
    active: Floats  # contributed in the year
    inactive: Floats
    entrants: Floats
    years_paid: Floats  # active × density
    newest: Floats  # the share of the cohort's years that was paid in this one
    stopping: Floats  # the share of contributors who stop
    returning: Floats  # the share of the others who start again
    gaining: Floats  # those who add a year to their record
    deaths: Floats
    invalidities: Floats
    retirements: Floats
    former_claims: Floats  # the retirements of those who were inactive

    def summed(self) -> Insured:
        """With all years of contributions as one step, which takes far less memory."""
        steps = (self.gaining, self.deaths, self.invalidities, self.retirements, self.former_claims)
        gaining, deaths, invalidities, retirements, former = (a.sum(-1)[..., None] for a in steps)
        return replace(
            self,
            gaining=gaining,
            deaths=deaths,
            invalidities=invalidities,
            retirements=retirements,
            former_claims=former,
        )


class Exits(NamedTuple):
    """By [sex, age, years of contributions]."""

    deaths: Floats
    invalidities: Floats
    retirements: Floats
    former_claims: Floats
    early: Floats  # the contributors among the retirements who go early


def spread_of_years(mean: Floats, spread: float) -> Floats:
    """Shares by [sex, age, years]: a normal curve, cut at 0 and at the longest possible career.

    It is then tilted until it has the given mean.
    """
    longest = np.maximum(np.arange(mean.shape[1]) - _FIRST_AGE, np.ceil(mean) + 1)
    deviation = np.maximum(spread * mean, 0.5)[..., None]
    logs = -0.5 * ((YEARS - mean[..., None]) / deviation) ** 2
    logs = np.where(longest[..., None] >= YEARS, logs, -np.inf)
    low, high = np.full(mean.shape, -40.0), np.full(mean.shape, 40.0)
    for _ in range(50):
        tilt = (low + high) / 2
        tilted = logs + tilt[..., None] * YEARS
        weights = np.exp(tilted - tilted.max(axis=-1, keepdims=True))
        shares = weights / weights.sum(axis=-1, keepdims=True)
        too_high = shares @ YEARS > mean
        low, high = np.where(too_high, low, tilt), np.where(too_high, tilt, high)
    return np.asarray(shares)


def having(years: Floats) -> Floats:
    """The share of each step of `YEARS` that has at least so many years. Adds a last axis."""
    low = np.maximum(YEARS - 0.5, 0)
    return np.asarray(np.clip((YEARS + 0.5 - years[..., None]) / (YEARS + 0.5 - low), 0, 1))


def project_insured(active: Floats, inactive: Floats, moves: Movements) -> Insured:
    """`active` and `inactive` are the opening numbers by [sex, age, years of contributions]."""
    opening, horizon = (active, inactive), len(moves.wanted)
    actives, inactives, entrants, newest, stopping, returning = np.zeros((6, *moves.wanted.shape))
    gaining, deaths, invalidities, retirements, former = np.zeros((5, horizon, *active.shape))
    vacated = np.zeros(active.shape[:2])
    for t in range(horizon):
        active, inactive, exits = _leave(active, inactive, moves, t)
        deaths[t], invalidities[t], retirements[t], former[t], early = exits
        vacated = a_year_older(vacated) + early.sum(axis=-1)
        stopping[t], returning[t], entrants[t] = _meet_coverage(
            active.sum(axis=-1), inactive.sum(axis=-1), vacated, moves, t
        )
        active, inactive = _exchange(active, inactive, stopping[t], returning[t])
        active[..., 0] += entrants[t]
        gaining[t] = _gain_a_year(active, moves.density[t])
        actives[t], inactives[t] = active.sum(axis=-1), inactive.sum(axis=-1)
        newest[t] = ratio(gaining[t].sum(axis=-1), (active + inactive) @ YEARS)
    return Insured(
        opening=opening,
        moves=moves,
        active=actives,
        inactive=inactives,
        entrants=entrants,
        years_paid=actives * moves.density,
        newest=newest,
        stopping=stopping,
        returning=returning,
        gaining=gaining,
        deaths=deaths,
        invalidities=invalidities,
        retirements=retirements,
        former_claims=former,
    )


def paid_by_retirement(insured: Insured, past: Floats, yearly: Floats, steps: int) -> Floats:
    """All that those who retire have paid, by [year, sex, age, the first `steps` of `YEARS`].

    `past` is what each opening year of contributions cost, by [sex, age], and `yearly` what a full
    year costs, by [year, sex, age]. The money follows the same movements as the people.
    """
    kept, moves = np.s_[..., : steps + 1], insured.moves  # the last gathers all longer records
    moves = replace(
        moves, invalidity_cover=moves.invalidity_cover[kept], early_cover=moves.early_cover[kept]
    )
    active, inactive = ((people * YEARS)[kept] * past[..., None] for people in insured.opening)
    retiring = np.empty((len(yearly), *active.shape))
    for t in range(len(retiring)):
        active, inactive, exits = _leave(active, inactive, moves, t)
        retiring[t] = exits.retirements
        active, inactive = _exchange(active, inactive, insured.stopping[t], insured.returning[t])
        _gain_a_year(active, moves.density[t])
        active += insured.gaining[t][kept] * yearly[t, ..., None]
    return retiring[..., :steps]


def _leave(
    active: Floats, inactive: Floats, moves: Movements, t: int
) -> tuple[Floats, Floats, Exits]:
    """Who is left a year older, and the deaths, invalidities and retirements, taken in turn."""
    active, inactive = a_year_older(active), a_year_older(inactive)
    dying = moves.dying[t, ..., None]
    deaths = (active + inactive) * dying
    active *= 1 - dying
    inactive *= 1 - dying
    active -= (invalid := active * moves.invalidity[t, ..., None] * moves.invalidity_cover[t])
    active -= (retiring := active * moves.retiring[t, ..., None])
    inactive -= (claiming := inactive * moves.claiming[t, ..., None])
    early = 0 * active[..., :1]
    if moves.early[t].any():
        going = moves.early[t, ..., None] * moves.early_cover[t]
        early, retiring, claiming = (
            active * going,
            retiring + active * going,
            claiming + inactive * going,
        )
        active, inactive = active * (1 - going), inactive * (1 - going)
    return active, inactive, Exits(deaths, invalid, retiring + claiming, claiming, early)


def _meet_coverage(
    active: Floats, inactive: Floats, vacated: Floats, moves: Movements, t: int
) -> tuple[Floats, Floats, Floats]:
    """The shares who stop and who return, and the new entrants who fill the other places.

    Nobody of the same age takes the places that a cohort's early retirements have `vacated`.
    """
    wanted = np.clip(active, moves.wanted[t] - vacated, moves.wanted[t])
    stopping = moves.is_open[t] * np.maximum(active * moves.leaving, active - wanted)
    places = moves.is_open[t] * np.maximum(wanted - active + stopping, 0)
    outsiders = np.maximum(moves.population[t] - active - inactive, 0)
    returning = np.minimum(np.maximum(places * moves.returning, places - outsiders), inactive)
    # Where there are too few outsiders to fill the places, fewer stop.
    staying = np.clip(places - returning - outsiders, 0, stopping)
    entrants = places - returning - staying
    return ratio(stopping - staying, active), ratio(returning, inactive), entrants


def _exchange(
    active: Floats, inactive: Floats, stopping: Floats, returning: Floats
) -> tuple[Floats, Floats]:
    moved = inactive * returning[..., None] - active * stopping[..., None]
    return active + moved, inactive - moved


def _gain_a_year(active: Floats, density: Floats) -> Floats:
    """Of each step, the share `density` moves up a whole year, which keeps the mean right.

    Changes `active`, and returns what arrived at each step.
    """
    arriving = np.zeros_like(active)
    arriving[..., 1:] = active[..., :-1] * density[..., None]
    active[..., :-1] -= arriving[..., 1:]
    active += arriving
    return arriving
