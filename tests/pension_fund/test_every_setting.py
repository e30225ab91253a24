"""Every rule and assumption that a fund accepts moves a computed result.

The schemas are walked, so a new setting fails here until it is given a value in CHANGES.
"""

import re
from dataclasses import astuple

import numpy as np
import pytest

from reporter.inputs.fields import Shape
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.mortality.basis import MortalityBasis
from reporter.pension_fund.engine import FundEngine
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules
from reporter.scheme.analysis.consistency import inconsistencies
from reporter.scheme.analysis.simulation import Simulation
from reporter.scheme.analysis.solver_plan import make_plan
from reporter.scheme.financing.liquidity import run_off
from reporter.scheme.inputs.funding import Correlation, Volatility
from tests.pension_fund.small_fund import active, former, fund, mortality
from tests.valuing import value as valued

AMOUNT = {"amount": 900, "year": 2020, "increase": "1%"}
BENEFITS = {
    "contributions": {"employer": "6%", "member": "4%", "ceiling": AMOUNT},
    "accrual": "2%",
    "salary_averaging": 2,
    "maximum_pension": "60%",
    "minimum_pension": AMOUNT | {"amount": 150},
    "vesting_years": 5,
    "normal_retirement_age": 65,
    "unreduced_retirement": [{"age": 62, "service": 20, "age_plus_service": 85}],
    "early_retirement": {"years_before_normal": 4, "conditions": [{"age": 58, "service": 15}]},
    "ill_health": {"service": 3, "least_service_counted": 10},
    "commutation": {"share": "25%", "factor": 12},
    "death_lump_sum": "100%",
}
STATE = {"age": 65, "qualifying_years": 10, "pension_rate": {10: "30%", 40: "60%"}}
STATE |= {"ceiling": AMOUNT, "minimum": AMOUNT | {"amount": 450}}
SCHEME = BENEFITS | {
    "closed_from": None,
    "survivors": {"lifetime_from_age": 50, "student_age": 21},
    "offset": {"applied": True, "start": "2022-01-01", "limit": "70%", "social_security": STATE},
    "withdrawals": {"one": {"employer": "Port", "date": "2022-01-01"}},
    "tiers": {"one": {"members": {"groups": ["Tiered"]}, **BENEFITS, "accrual": "2.1%"}},
}
BASIS = {
    "horizon": 7,
    "salary_increase": "2%",
    "pension_increase": "1%",
    "administration": AMOUNT,
    "joiners": {"profile": "joiners.csv", "pay_year": 2020},
    "mortality": {"table": "gam94-static", "improvement": "1%"},
    "termination": {"by_service": {0: "10%", 40: "1%"}},
    "retirement": {"early_by_age": "10%", "normal_by_age": "50%", "ill_health_by_age": "1%"},
    "survivor_share": "50%",
    "child_share": "10%",
    "family": {"married": "80%", "children": 1, "child_age": 16, "in_education": "30%"},
    "former_members": {"pensioner_salary": 1000, "deferred_salary": 1000},
    "illiquid_assets": {"one": {"amount": 100, "repaid": 10}},
}
CAREERS = [(30, 1), (40, 4), (48, 6), (56, 16), (59, 8), (60, 25), (62, 33), (64, 12)]
MEMBERS = [
    *(active(*c, group=g, employer="State") for c in CAREERS for g in ("Tiered", "Other")),
    active(35, 2, employer="Port"),
    active(45, 9, birth_date="1975-03-15", group="Other", employer="State"),
    former("retired", 66, 400, group="Tiered"),
    former("deferred", 62, 400, group="Tiered"),
    former("survivor", 70),
]
FILES = {
    "joiners.csv": "age_from,age_to,count,average_salary\n25,25,1,500\n",
    "older.csv": "age_from,age_to,count,average_salary\n45,45,1,500\n",
    "heavy.csv": mortality(0.05),
}


def amounts(key):
    return {f"{key}.amount": 700, f"{key}.year": 2015, f"{key}.increase": "4%"}


def within(prefix, changes):
    return {f"{prefix}.{key}": value for key, value in changes.items()}


CONDITION = {"age": 63, "service": 30, "age_plus_service": 100}
NEW_BENEFITS = {
    "contributions.employer": "7%",
    "contributions.member": "5%",
    **amounts("contributions.ceiling"),
    "accrual": "1%",
    "salary_averaging": 4,
    "maximum_pension": "50%",
    **amounts("minimum_pension"),
    "vesting_years": 8,
    "normal_retirement_age": 64,
    **within("unreduced_retirement.0", CONDITION),
    "early_retirement.years_before_normal": 2,
    **within("early_retirement.conditions.0", CONDITION),
    "early_retirement.reduction": "3%",
    "early_retirement.factors": {55: "50%", 65: "100%"},
    "ill_health.service": 7,
    "ill_health.least_service_counted": 20,
    "commutation.share": "10%",
    "commutation.factor": 15,
    "commutation.on_leaving": "discounted",
    "commutation.capital_value_factor": 20,
    "death_lump_sum": "200%",
}
CHANGES = within(
    "scheme",
    {
        **NEW_BENEFITS,
        **within("tiers.one", NEW_BENEFITS),
        **within(
            "tiers.one.members",
            {
                "joined_before": "2010-01-01",
                "joined_from": "2010-01-01",
                "born_before": "1970-01-01",
                "born_from": "1970-01-01",
                "employers": ["Port"],
                "groups": ["Other"],
                "sex": "female",
            },
        ),
        "refund_on_death": "yes",
        "survivors.lifetime_from_age": 20,
        "survivors.temporary_years": 2,
        "survivors.child_age": 19,
        "survivors.student_age": 19,
        "closed_from": "2023-01-01",
        "withdrawals.one.employer": "State",
        "withdrawals.one.date": "2023-01-01",
        "withdrawals.one.vests_everyone": "yes",
        "offset.applied": "no",
        "offset.start": "2024-01-01",
        "offset.limit": "60%",
        "offset.tested_on": "after-commutation",
        "offset.social_security.age": 67,
        "offset.social_security.qualifying_years": 30,
        "offset.social_security.pension_rate": "60%",
        **amounts("offset.social_security.ceiling"),
        **amounts("offset.social_security.minimum"),
    },
) | within(
    "basis",
    {
        "horizon": 6,
        "investment_return": "1%",
        "discount_rate": "1%",
        "inflation": "9%",
        "illiquid_assets.one.amount": 200,
        "illiquid_assets.one.repaid": 20,
        "salary_increase": "3%",
        "merit.by_age": "1%",
        "merit.by_service": "1%",
        "pension_increase": "2%",
        "deferred_indexation": "50%",
        "refund_interest": "2%",
        **amounts("administration"),
        "active_growth": "1%",
        "joiners.profile": "older.csv",
        "joiners.pay_year": 2018,
        "joiners.male_share": "90%",
        "age_basis": "last-birthday",
        "mortality.table": "nistt2012",
        "mortality.improvement": "2%",
        "mortality.multiplier": "90%",
        "mortality.age_shift": -1,
        "mortality.base_year": 2000,
        "mortality.fixed_year": 2022,
        "active_mortality": "heavy.csv",
        "ill_health_mortality": "heavy.csv",
        "survivor_mortality": "heavy.csv",
        "termination.by_service": "5%",
        "termination.stops_at_early_retirement": "yes",
        "merit.by_age_and_service": "1%",
        "retirement.normal_at_first_chance": "90%",
        "retirement.final_salary_loading": "5%",
        "former_members.offset_deducted": "yes",
        "refund_take_up": "20%",
        "retirement.early": "30%",
        "retirement.early_by_age": "20%",
        "retirement.normal_by_age": "70%",
        "retirement.latest_age": 67,
        "retirement.ill_health_by_age": "2%",
        "commutation_take_up": "50%",
        "survivor_share": "60%",
        "child_share": "20%",
        "family.married": "70%",
        "family.husband_older_by": 8,
        "family.remarriage": "3%",
        "family.children": 2,
        "family.child_age": 14,
        "family.in_education": "60%",
        "former_members.pensioner_salary": 1200,
        "former_members.deferred_salary": 1200,
        "former_members.commuted": "10%",
        "former_members.gratuity_paid": "yes",
    },
)
# These act only where another setting leaves them room: (value, what must be set first).
SHORT_SELECT = {"basis.termination.by_service": {0: "10%", 2: "5%"}}
BY_AGE_AND_SERVICE = [f"{c}_by_age_and_service" for c in ("early", "normal", "ill_health")]
DATED_CAREERS = {
    "scheme.tiers.one.accrual": {"earlier": "3%", 2010: "1%"},
    "scheme.offset.social_security.minimum": None,
    "scheme.offset.limit": "50%",
}
CONDITIONAL = {
    "basis.termination.by_age": ("3%", SHORT_SELECT),
    "basis.termination.by_entry_age.one": ("3%", SHORT_SELECT),
    "basis.termination.by_years_to_retirement": ("3%", SHORT_SELECT),
    "basis.former_members.retirement_age": (65, DATED_CAREERS),
    "basis.former_members.years_since_leaving": (1, DATED_CAREERS),
    "scheme.tiers.one.members.in_service_on": ("2021-01-01", DATED_CAREERS),
}
CONDITIONAL |= {
    key: (value, dict(first))
    for first, changes in (
        (
            {"scheme.commutation.on_leaving": "discounted", "scheme.tiers.one.commutation": None},
            {"scheme.commutation.discount_rate": "9%"},
        ),
        (SHORT_SELECT, {"basis.termination.by_age_and_service": "3%"}),
        (
            {"basis.former_members": None, "basis.former_members.service": 12} | DATED_CAREERS,
            {"basis.former_members.service": 30},
        ),
        (
            {"basis.retirement": None},
            within("basis.retirement", dict.fromkeys(BY_AGE_AND_SERVICE, "4%")),
        ),
    )
    for key, value in changes.items()
}
# Each of these is tested against arithmetic in test_more_rules.py, for the scheme or for a tier.
ELSEWHERE = re.compile(
    r"scheme\.(tiers\.one\.)?(accrual_a|career_average|automatic_cash|pension_increase|"
    r"retirement_age_by_birth|age_changes_reach)|basis\.(subgroups|revaluation)"
    r"|scheme\.tiers\.one\.commutation\.discount_rate"
)
SIMULATED = within(
    "basis.uncertainty",
    {
        "paths": 101,
        "seed": 2,
        **within("volatility", dict.fromkeys(Volatility.model_fields, "3%")),
        **within("correlation", dict.fromkeys(Correlation.model_fields, 0.1)),
        "persistence": "20%",
        "confidence": "70%",
        "indexation": "30%",
        "follow_prices": ["basis.salary_increase"],
        "follow_salaries": ["basis.pension_increase"],
    },
)
WORDING = ("basis.mortality.title", "basis.mortality.improvement_sign")  # that is for a file


def keys(shape, key):
    """The three other mortalities share the first one's schema and code."""
    is_whole = shape.is_section and (
        issubclass(shape.type, TableSource)
        or (shape.type is MortalityBasis and key != "basis.mortality")
        or key.startswith("basis.mortality.")
    )
    item = shape.child("0")
    if shape.is_section and not is_whole:
        return [k for name in shape.names for k in keys(shape.child(name), f"{key}.{name}")]
    if shape.is_mapping:
        return keys(item, f"{key}.one")
    return keys(item, f"{key}.0") if item and item.is_section else [key]


KEYS = [
    key
    for key in keys(Shape(Rules), "scheme") + keys(Shape(Basis), "basis")
    # These act after the projection, and have tests of their own.
    if key not in WORDING
    and not ELSEWHERE.match(key)
    and not key.startswith(("scheme.special_contributions.", "basis.funding."))
]


def results(review):
    flows, timeline = FundEngine().project(review), Timeline(review.about.valuation_date, 3)
    return np.concatenate(
        [
            *(flows.earnings, flows.contributions, flows.benefits, flows.administration),
            *(flows.investment_return, flows.discount_rate),
            astuple(run_off(review.basis.illiquid_assets, timeline))[-1],
            [len(inconsistencies(review))],
        ]
    )


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    folder = tmp_path_factory.mktemp("settings")
    review = fund(folder, MEMBERS, scheme=SCHEME, basis=BASIS, files=FILES)
    return review, results(review)


def test_no_change_is_listed_for_a_setting_that_has_gone():
    assert set(CHANGES) | set(CONDITIONAL) | set(SIMULATED) <= set(KEYS)


@pytest.mark.parametrize("key", [key for key in KEYS if key not in SIMULATED])
def test_the_setting_moves_a_result(base, key):
    assert key in CHANGES | CONDITIONAL, "Add a value for this new setting to CHANGES"
    (review, before), value = base, CHANGES.get(key)
    if key in CONDITIONAL:
        value, first = CONDITIONAL[key]
        review = review.changed(first)
        before = results(review)
    if ".0." in key:  # a list is replaced as a whole
        key, name = key.split(".0.")
        value = [review.settings.get((*key.split("."), "0")) | {name: value}]
    after = results(review.changed({key.replace("entry_age.one", "entry_age.30"): value}))
    assert before.shape != after.shape or not np.allclose(before, after, rtol=1e-9, atol=0)


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    basis = {"horizon": 4, "pension_increase": "1%", "uncertainty": {"paths": 100}}
    members = [active(40, 10), former("retired", 70, 500)]
    review = fund(tmp_path_factory.mktemp("simulated"), members, basis=basis, assets=1000)
    return review.changed({"scenarios.targets.lasts.years": 4, "scenarios.policy.delays": []})


@pytest.mark.parametrize("key", SIMULATED)
def test_the_simulation_s_setting_moves_a_result(simulated, key):
    def result(review):
        if key.endswith("confidence"):
            return Simulation(review).safer_rate(make_plan(valued(review))).rate
        return Simulation(review).run(valued(review)).net_assets.mean()

    assert result(simulated.changed({key: SIMULATED[key]})) != pytest.approx(result(simulated))
