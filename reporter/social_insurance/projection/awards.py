"""New pensions and grants: who qualifies, and for how much."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.timeline import instant
from reporter.social_insurance.inputs.data import WORKING_AGES, YEARS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH
from reporter.social_insurance.projection.accrual import (
    WITHIN_STEPS,
    blocks_in,
)
from reporter.social_insurance.projection.amounts import one_age_up
from reporter.social_insurance.projection.careers import Careers
from reporter.social_insurance.projection.early_and_late import mean_factors
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured, having
from reporter.social_insurance.projection.ladder import Ladder
from reporter.social_insurance.projection.movements import qualifying

_TOO_FEW = 1e-9  # people in a cell that is not worth placing
_BANDS = np.eye(len(YEARS) // 5).repeat(5, axis=0)  # [years, band of five]: 1 where it is in it


class Awarding:
    """New pensions are by [year, rung, sex, age]."""

    def __init__(
        self,
        inputs: Inputs,
        indices: Indices,
        careers: Careers,
        claiming: Floats,
        insured: Insured,
    ) -> None:
        rules, timeline = inputs.rules, inputs.timeline
        self._rules, self._careers = rules, careers
        needed = rules.weeks_needed(rules.retirement)
        self._needed = needed.at(indices.months) / rules.weeks_a_year
        self._qualifying = qualifying(needed, rules, timeline)
        self._insured, self._factors = insured, mean_factors(inputs, indices.months, insured.moves)
        self._credits, self._grant_claims = _age_credits(inputs), inputs.basis.grant_claims
        scale = rules.retirement.minimum_scale
        shares = scale.at(YEARS) if scale else np.ones(len(YEARS))
        # The whole minimum is always the last of them.
        self.minimum_shares, level = np.unique(np.append(shares, 1).round(9), return_inverse=True)
        self._level = level[:-1]
        if grant := rules.retirement.grant:
            self._for_grant = rules.weeks_needed(grant).at(indices.months) / rules.weeks_a_year
            self._granted = having(self._for_grant).mean(axis=1)
        if rules.survivors:
            self._is_older = (claiming == 1) & (np.roll(claiming, 1, axis=1) > 0)
            self._cover = qualifying(rules.weeks_needed(rules.survivors), rules, timeline)

    @cached_property
    def _pensionable(self) -> Floats:
        """The share with enough weeks for a retirement pension, by [year, 1, age, years].

        Without age credits, one row serves every age.
        """
        if not self._credits.any():
            return self._qualifying[:, None, None]
        by_year = zip(self._needed, self._credits, strict=True)
        return np.array([having(n[:, None] - given).mean(axis=0) for n, given in by_year])[:, None]

    def unqualified(self) -> Floats:
        """How many retire with too few weeks, by year."""
        short = np.vecdot(self._insured.retirements, 1 - self._pensionable)
        return np.asarray(short.sum(axis=(1, 2)))

    def retirements(self, ladder: Ladder) -> Iterator[Floats]:
        """For each of the `minimum_shares` in turn."""
        rules, insured = self._rules, self._insured
        groups = [insured.retirements * self._pensionable]  # and then the former contributors
        if rules.best_years or rules.retirement.early or rules.retirement.late:
            groups.append(insured.former_claims * self._pensionable)
            groups[0] -= groups[1]
        filled = [np.array(_filled(people)) for people in groups]
        for level in range(len(self.minimum_shares)):
            placed = ladder.empty(len(self._needed))
            for former, (people, cells) in enumerate(zip(groups, filled, strict=True)):
                placed += self._retiring(ladder, people, cells, former, level)
            yield placed

    def invalidities(self, ladder: Ladder) -> Floats:
        if (rule := self._rules.invalidity) is None:
            return ladder.empty(len(self._needed))
        return self._banded(ladder, self._insured.invalidities, rule.least_weeks)

    def deaths(self, ladder: Ladder) -> Floats:
        """Of the insured who leave a pension, at the amount of their own."""
        if (rule := self._rules.survivors) is None:
            return ladder.empty(len(self._needed))
        # Past the pension age, only someone who had earned a pension leaves one.
        is_older = self._is_older[:, None, :, None]
        covered = np.where(is_older, self._pensionable, self._cover[:, None, None])
        dead, former = self._insured.deaths * covered, _inactive_share(self._insured)
        return self._banded(ladder, dead, rule.least_weeks, former)

    def grants(self, minimum: Floats) -> tuple[Floats, Floats]:
        """How many grants go to those who retire without a pension, and what they cost, by year."""
        rules, grant, insured = self._rules, self._rules.retirement.grant, self._insured
        if grant is None:
            return np.zeros(len(minimum)), np.zeros(len(minimum))
        due = np.maximum(self._granted[:, None, None] - self._pensionable, 0)
        short = insured.retirements * (due * self._grant_claims)
        t, sex, age, step = cells = _filled(short)
        if grant.weeks_of_earnings is None or grant.per_weeks is None:
            amounts = (grant.multiple or 0) * self._careers.contributions_paid(*cells)
        else:
            blocks = blocks_in(WITHIN_STEPS * rules.weeks_a_year, grant.per_weeks)
            years = WITHIN_STEPS[..., None]
            takers = (
                ((years >= least) & (years < needed)).mean(axis=-1) + 1e-12
                for least, needed in zip(self._for_grant, self._needed, strict=True)
            )
            taken = np.array([np.average(blocks, axis=1, weights=each) for each in takers])
            former = insured.former_claims[cells] / insured.retirements[cells]
            weekly = self._careers.grant_earnings(t, sex, age, former) / WEEKS_A_MONTH
            amounts = weekly * grant.weeks_of_earnings * taken[t, step, None]
        paid = short[cells] * np.maximum(amounts, minimum[t, None]).mean(axis=1)
        return short.sum(axis=(1, 2, 3)), np.bincount(t, paid, len(short)).astype(float)

    def _retiring(
        self, ladder: Ladder, people: Floats, cells: Ints, former: int, level: int
    ) -> Floats:
        """Those in these cells whose share of the minimum is at this level."""
        # Age credits bring a record up to the qualifying period, and earn nothing beyond it.
        paid: Floats = YEARS[cells[3]]
        least: Floats = self._needed.min(axis=1)[cells[0]]
        years = np.maximum(paid, least)
        chosen = self._level[np.rint(years).astype(np.int64)] == level
        (t, sex, age, step), years = cells[:, chosen], years[chosen]

        def pensions(rows: slice) -> Floats:
            cohort = t[rows], sex[rows], age[rows]
            earned = self._careers.pension(*cohort, years[rows], former, step[rows])
            return np.asarray(earned * self._factors[former][cohort][:, None])

        return ladder.place_by_year(len(people), (t, sex, age), people[t, sex, age, step], pensions)

    def _banded(
        self, ladder: Ladder, people: Floats, least_weeks: float, former: Floats | None = None
    ) -> Floats:
        """These claims are few and come at every age, so years are taken five at a time."""
        counted = np.maximum(YEARS, least_weeks / self._rules.weeks_a_year)
        weighted = _BANDS * counted[:, None]
        counts, totals = np.tensordot(people, _BANDS, 1), np.tensordot(people, weighted, 1)
        t, sex, age, _ = kept = _filled(counts)
        years = totals[kept] / counts[kept]

        def pensions(rows: slice) -> Floats:
            cohort = t[rows], sex[rows], age[rows]
            stopped = 0 if former is None else former[cohort]
            return self._careers.pension(*cohort, years[rows], stopped)

        return ladder.place_by_year(len(people), (t, sex, age), counts[kept], pensions)


def _filled(people: Floats) -> tuple[Ints, ...]:
    """The cells that are worth placing. This is several times as quick as `nonzero`."""
    return np.unravel_index(np.flatnonzero(people > _TOO_FEW), people.shape)


def _inactive_share(insured: Insured) -> Floats:
    """At the start of the year, by [year, sex, age reached in it]."""
    active, inactive = (
        np.concatenate([today.sum(axis=-1)[None], later[:-1]])
        for today, later in zip(insured.opening, (insured.active, insured.inactive), strict=True)
    )
    return one_age_up(ratio(inactive, active + inactive))


def _age_credits(inputs: Inputs) -> Floats:
    """Years credited to each cohort for its age when a new scheme starts, by [year, age]."""
    new, timeline = inputs.rules.new_scheme, inputs.timeline
    if new is None or new.age_credits is None:
        return np.zeros((timeline.horizon, WORKING_AGES))
    since = timeline.year_starts + 0.5 - max(instant(new.starts), timeline.start)
    age_at_start = np.floor(np.arange(WORKING_AGES) - since[:, None])
    credits = np.clip(age_at_start - new.age_credits.above_age, 0, new.age_credits.most_years)
    return np.asarray(credits)
