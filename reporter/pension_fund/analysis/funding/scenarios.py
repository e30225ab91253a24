"""A funded plan's scenarios, with the one in which the recommended contributions are paid."""

from collections.abc import Sequence

from reporter.errors import InputError
from reporter.inputs.review import BEST_ESTIMATE
from reporter.pension_fund.analysis.funding.solver import FundingPlan, solve_funding
from reporter.pension_fund.analysis.funding.valuation import FundingValuation, value_funding
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.projection.project import FundCashFlows
from reporter.progress import Progress
from reporter.scheme.analysis.package import means_package
from reporter.scheme.analysis.valuation import Valuation, Valuations, value_scenarios
from reporter.scheme.engine import Engine
from reporter.scheme.inputs.recommendations import RECOMMENDED


def funding_of(run: Valuation[FundReview, FundCashFlows]) -> FundingValuation:
    if run.review.basis.funding is None:
        message = "A scenario removes the funding policy, so it has no required rate."
        raise InputError(run.review.problem("basis.funding", message, "Change the scenario."))
    return value_funding(run.review, run.flows)


def plan_of(run: Valuation[FundReview, FundCashFlows]) -> FundingPlan:
    return solve_funding(funding_of(run))


def value_funded(
    engine: Engine[FundReview, FundCashFlows],
    review: FundReview,
    ids: Sequence[str],
    progress: Progress,
) -> Valuations[FundReview, FundCashFlows]:
    """The scenarios named, or else all. An author's own `recommended` stands."""
    if not any(means_package(review, name) for name in ids):
        return value_scenarios(engine, review, ids, progress)
    others = [BEST_ESTIMATE, *(name for name in ids if name != RECOMMENDED)]
    runs = dict(value_scenarios(engine, review, others, progress))
    runs[RECOMMENDED] = runs[BEST_ESTIMATE].changed(plan_of(runs[BEST_ESTIMATE]).overlay())
    return {name: runs[name] for name in ids}
