"""Checks of a national insurance scheme's data against its accounts and against itself."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.population.labour import project_labour
from reporter.scheme.inputs.accounts import read_accounts
from reporter.scheme.inputs.agreement import Agreement, account_agreements
from reporter.social_insurance.inputs.checks import InsuranceReview
from reporter.social_insurance.inputs.history import read_history
from reporter.social_insurance.projection.inputs import Inputs
from reporter.social_insurance.projection.movements import covered_group

_FROM_DATA = "The projection is built on the data, not on this figure from the accounts."


def agreements(review: InsuranceReview, inputs: Inputs) -> list[Agreement]:
    if inputs.insured is None:
        return []
    accounts = read_accounts(review.folder, review.about)
    rolled = [_allowing_for_rounding(check, accounts) for check in account_agreements(accounts)]
    return [*rolled, *_branches(review), *_members(review, inputs)]


def _allowing_for_rounding(check: Agreement, accounts: DataTable) -> Agreement:
    """Accounts printed in thousands or millions roll forward only to within their rounding."""
    year = int(check.id.rpartition("-")[2])
    figures = np.array([accounts[name] for name in ("contributions", "benefits", "net_assets")])
    involved = figures[:, np.isin(accounts["year"], (year - 1, year))]
    unit = max((u for u in (1e3, 1e6) if (involved % u == 0).all(axis=0).any()), default=1)
    return replace(check, tolerance=max(check.tolerance, 3.5 * unit))


def _branches(review: InsuranceReview) -> Iterator[Agreement]:
    branches = read_history(review.folder, review.about).branch_accounts
    accounts, year = read_accounts(review.folder, review.about), review.about.valuation_date.year
    if branches is None or year not in branches["year"]:
        return
    treatments = {
        "net_assets": "The accounts are used, and the long-term fund takes the difference.",
        "benefits": "Neither figure enters the projection.",
    }
    for name, treatment in treatments.items():
        parts = branches["fund" if name == "net_assets" else name][branches["year"] == year]
        whole = float(accounts[name][-1])
        yield Agreement(
            id=f"branches-{name.replace('_', '-')}",
            subject="the latest " + name.replace("_", " "),
            first=("in the accounts", whole),
            second=("in the branches' accounts", float(parts.sum())),
            unit="money",
            tolerance=1e-3 * abs(whole),
            treatment=treatment,
            file=branches.file,
        )


def _members(review: InsuranceReview, inputs: Inputs) -> Iterator[Agreement]:
    data, given, basis = inputs.insured, review.about.data, inputs.basis.insured
    assert data is not None
    accounts, start = read_accounts(review.folder, review.about), inputs.timeline.start
    earnings = 12 * (data.active * basis.density.by_age() * inputs.earnings).sum()
    rates = inputs.rules.contributions
    due = earnings * (rates.employer.total(start - 1, start) + rates.member.total(start - 1, start))
    yield Agreement(
        id="contributions",
        subject="the latest contributions",
        first=("in the accounts", float(accounts["contributions"][-1])),
        second=("from contributors, earnings and density", float(due)),
        unit="money",
        tolerance=0.05 * float(due),
        treatment=_FROM_DATA,
        file=given.earnings.file,
    )
    labour = project_labour(inputs.population[None], inputs.labour, None)
    covered = (covered_group(basis.group, labour)[0] * basis.coverage.by_age())[
        :, data.active.any(axis=0)
    ]
    yield Agreement(
        id="contributors",
        subject="the number of contributors",
        first=("in the data", float(data.active.sum())),
        second=(
            "from population and coverage",
            float(covered.sum() * basis.take_up.at(inputs.timeline.years[0] - 1)),
        ),
        unit="count",
        tolerance=0.05 * float(data.active.sum()),
        treatment="The number moves to that implied by coverage in the first projected year.",
        file=given.insured.file,
    )
    yearly = sum(12 * float(np.sum(p.pensioners * p.paid)) for p in inputs.pensions.values())
    if given.pensions:
        yield Agreement(
            id="pensions",
            subject="the cost of pensions",
            first=("a year for those in payment", yearly),
            second=("for all benefits in the accounts", float(accounts["benefits"][-1])),
            unit="money",
            tolerance=0.1 * yearly,
            treatment=_FROM_DATA,
            file=given.pensions.file,
            at_most=True,
        )
