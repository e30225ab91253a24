"""Pensions to spouses, children and parents. Each is held at the amount of the deceased's."""

from math import factorial

import numpy as np

from reporter.arrays import Flags, Floats, ratio
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.basis import SurvivorBasis
from reporter.social_insurance.inputs.data import DEPENDANTS, Families
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.survivor_rules import Dependant, Survivors
from reporter.social_insurance.projection.amounts import (
    Benefit,
    in_force,
    one_age_up,
    over_ages,
    through_each_year,
)
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.ladder import MonthlyPension, Pay, before_minimum
from reporter.social_insurance.projection.spouses import (
    FOR_LIFE,
    terms_of_new_spouses,
    terms_of_opening_spouses,
)

_AGE_SPREAD = 5  # dependants' ages lie within so many years of their mean


def opening_dependants(inputs: Inputs, indices: Indices) -> dict[str, Floats]:
    """The deceased's pension behind each opening pension, by benefit and [sex, age, tier]."""
    rules, basis, now, found = inputs.rules.survivors, inputs.basis.survivors, indices.valuation, {}
    for name, data in inputs.pensions.items():
        kind = name.removeprefix("injury-")
        if kind in DEPENDANTS and rules and basis:
            mix = _mix(kind, rules, basis)
            share = sum(part * each * float(who.share.at(now)) for part, each, who in mix)
            if kind == "child" and inputs.families:  # what is paid is already within the maximum
                share *= _within_family_maximum(rules, inputs.families, np.array([now]))[0]
            least = sum(part * float(indices.amount(who.minimum, now)) for part, _, who in mix)
            found[name] = before_minimum(data, least, inputs.basis.pension_spread) / (share or 1)
    return found


def monthly_pensions(inputs: Inputs, indices: Indices) -> dict[str, list[MonthlyPension]]:
    """By each kind of dependant that the scheme has."""
    rules, basis, families = inputs.rules.survivors, inputs.basis.survivors, inputs.families
    if rules is None or basis is None or families is None:
        return {}
    months, least = indices.months, np.zeros_like(indices.months)
    if rules.minimum_counts_from:
        least = indices.amount(inputs.rules.retirement.minimum, months)
        least *= indices.since(rules.minimum_counts_from)
    index, found = indices.revaluation("benefits"), dict[str, list[MonthlyPension]]()
    for kind in (kind for kind in DEPENDANTS if kind in inputs.rules.dependants()):
        scaled_down = _within_family_maximum(rules, families, months) if kind == "child" else 1.0
        for part, each, who in _mix(kind, rules, basis):
            share = each * scaled_down * who.share.at(months)
            minimum = np.maximum(indices.amount(who.minimum, months), share * least)
            found.setdefault(kind, []).append(MonthlyPension(share * index, minimum, part))
    return found


def project_dependants(
    inputs: Inputs,
    indices: Indices,
    pay: dict[str, Pay],
    opening: dict[str, Floats],
    dying: Floats,
    deaths: Floats,
) -> dict[str, Benefit]:
    """The survivors of one branch, by kind. `opening` is today's by [rung, sex, age], and `deaths`
    are those who leave a pension, by [year, rung, sex, age]."""
    rules, basis, families = inputs.rules.survivors, inputs.basis.survivors, inputs.families
    benefits = {kind: Benefit.blank(len(dying)) for kind in DEPENDANTS}
    if rules is None or basis is None or families is None:
        return benefits
    for kind, left in _dependants_left(rules, basis, families, inputs, indices).items():
        today, ending = opening[kind], dying
        if kind == "spouse":
            terms = terms_of_new_spouses(rules, basis, families)
            by_term = {years: left * share for years, share in terms.items()}
            benefits[kind] = _spouses(rules, basis, today, by_term, deaths, dying, pay[kind])
            continue
        if kind == "child":
            stop = max(_span(today.any(axis=(0, 1))).stop, rules.child_age)
            ending = np.where(rules.child_age - 1 <= AGES, 1, dying)[..., :stop]
            today, left = today[..., :stop], left[:, :stop]
        awards = _left_by(deaths, left).mean(axis=2, keepdims=True).repeat(2, axis=2)
        held = in_force(today, 1 - ending, awards)
        endings = np.vecdot(held[:-1].sum(axis=1), ending)
        benefits[kind] = Benefit.of(
            over_ages(held), over_ages(awards).sum(axis=1), endings, pay[kind]
        )
    return benefits


def _left_by(deaths: Floats, left: Floats) -> Floats:
    """By [year, rung, sex of the deceased, age of the dependant]."""
    new = np.zeros((*deaths.shape[:-1], left.shape[1]))
    ages, of_deceased = _span(left.any(axis=(0, 2))), _span(left.any(axis=(0, 1)))
    for sex, each in enumerate(left):
        dead, leaving = deaths[:, :, sex, of_deceased], each[ages, of_deceased].T
        new[:, :, sex, ages] = np.tensordot(dead, leaving, 1)
    return new


def _spouses(
    rules: Survivors,
    basis: SurvivorBasis,
    today: Floats,
    left: dict[int, Floats],
    deaths: Floats,
    dying: Floats,
    pay: Pay,
) -> Benefit:
    """`left` is as in `_dependants_left`, by the years for which the pension lasts."""
    remarrying = (1 - dying) * basis.remarriage.at(AGES)
    ending = dying + remarrying
    opening = {n: today * share for n, share in terms_of_opening_spouses(rules).items()}
    held, expired = _for_their_terms(opening, left, deaths, 1 - ending)
    further = np.vecdot(held[:-1], remarrying[:, None]) * rules.remarriage_weeks / 52
    if (kept := rules.spouse.with_own_pension) is not None and basis.own_pension:
        # Today's pensions are paid as they stand: any deduction is already made.
        awarded = held - _for_their_terms(opening, {}, deaths, 1 - ending)[0]
        further -= through_each_year(awarded @ basis.own_pension.at(AGES)) * (1 - kept)
    each_death = sum((each.sum(axis=1) for each in left.values()), np.zeros(dying.shape[1:]))
    awards = np.vecdot(deaths.sum(axis=1), each_death)[:, ::-1]
    endings = np.vecdot(held[:-1].sum(axis=1), ending) + expired
    return Benefit.of(over_ages(held), awards, endings, pay, further)


def _for_their_terms(
    opening: dict[int, Floats], left: dict[int, Floats], deaths: Floats, staying: Floats
) -> tuple[Floats, Floats]:
    """As `in_force`, for spouses' pensions by the years that they last. Also how many reach the
    end of their term, by [year, sex]."""
    # A spouse is of the other sex, so that axis is reversed.
    for_life = _left_by(deaths, left[FOR_LIFE])[:, :, ::-1] if FOR_LIFE in left else 0 * deaths
    held = in_force(opening.get(FOR_LIFE, 0 * deaths[0]), staying, for_life)
    # By the year in which the pension will end, if nothing ends it sooner.
    temporary = {years - 1: people for years, people in opening.items() if years != FOR_LIFE}
    held[0] += sum(temporary.values())
    expired = np.zeros(staying.shape[:2])
    for t, share in enumerate(staying):
        if t in temporary:
            expired[t] = np.vecdot(temporary.pop(t).sum(axis=0), share)
        temporary = {end: one_age_up(people * share) for end, people in temporary.items()}
        for years in left.keys() - {FOR_LIFE}:
            new = (left[years] @ deaths[t].transpose(1, 2, 0)).transpose(2, 0, 1)[:, ::-1]
            temporary[t + years] = temporary.get(t + years, 0) + new
        for people in temporary.values():
            held[t + 1] += people
    return held, expired


def _mix(kind: str, rules: Survivors, basis: SurvivorBasis) -> list[tuple[float, float, Dependant]]:
    """Each sort of pensioner of a kind: how common, its part of the share, and its rules."""
    if kind == "child" and rules.child:
        return [
            (1 - basis.orphans, 1, rules.child),
            (basis.orphans, 1, rules.orphan or rules.child),
        ]
    if kind == "parent" and (parent := rules.parent):
        alone = parent.model_copy(update={"minimum": parent.minimum_alone or parent.minimum})
        return [(basis.parents_alone, 1, alone), (1 - basis.parents_alone, 0.5, parent)]
    return [(1, 1, rules.spouse)]


def _within_family_maximum(rules: Survivors, families: Families, months: Floats) -> Floats:
    """The part of their shares that children keep, when their number in a family is Poisson."""
    weights = families.children[:, 15:]
    if rules.child is None or not weights.any():
        return np.ones_like(months)
    mean = np.average(weights, weights=weights)
    with_spouse = np.average(families.spouses[:, 15:], weights=weights)
    counts = np.arange(1, 31)
    chances = np.exp(-mean) * mean**counts / np.array([float(factorial(n)) for n in counts])
    due = rules.child.share.at(months)[..., None] * counts
    room = np.maximum(rules.family_maximum - rules.spouse.share.at(months), 0)[..., None]
    kept = with_spouse * np.minimum(due, room)
    kept += (1 - with_spouse) * np.minimum(due, rules.family_maximum)
    return ratio(kept @ chances, due @ chances)


def _dependants_left(
    rules: Survivors, basis: SurvivorBasis, families: Families, inputs: Inputs, indices: Indices
) -> dict[str, Floats]:
    """For each kind, the number left by one death, by [deceased's sex, own age, deceased's age]."""
    left = {"spouse": _aged(families.spouses * basis.spouses_claiming, families.spouse_age, 15)}
    if rules.child:
        left["child"] = _aged(families.children, families.children_age, 0, rules.child_age)
    if rules.parent:
        young = np.tile(inputs.rules.retirement.age.at(indices.valuation) > AGES, (2, 1))
        ages = np.tile(AGES + basis.parents_older_by, (2, 1)).astype(float)
        left["parent"] = _aged(np.where(young, basis.parents, 0.0), ages, 15)
    return left


def _span(used: Flags) -> slice:
    """From the first that is used to the last."""
    places = np.flatnonzero(used).tolist() or [0]
    return slice(places[0], places[-1] + 1)


def _aged(number: Floats, mean_age: Floats, youngest: int, limit: int = len(AGES)) -> Floats:
    centre = np.clip(mean_age, youngest, limit - 1)
    weights = np.maximum(_AGE_SPREAD - np.abs(AGES[:, None] - centre[:, None, :]), 0)
    weights *= ((youngest <= AGES) & (limit > AGES))[:, None]
    return np.asarray(number[:, None, :] * weights / weights.sum(axis=1, keepdims=True))
