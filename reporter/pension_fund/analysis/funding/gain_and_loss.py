"""Why the unfunded liability and the required rate are not what the last valuation found."""

from dataclasses import dataclass

from reporter.inputs.timeline import Timeline
from reporter.pension_fund.analysis.funding.smoothing import smooth, smoothed_today
from reporter.pension_fund.analysis.funding.valuation import FundingValuation, value_funding
from reporter.pension_fund.analysis.liabilities.obligation import Movement, roll_forward
from reporter.pension_fund.analysis.liabilities.sources import membership_losses
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.projection.project import FundCashFlows
from reporter.scheme.analysis.reconciliation.bridge import Bridge
from reporter.scheme.analysis.valuation import with_special_contributions
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.fund import investment_income
from reporter.scheme.inputs.accounts import net_cash_flow

FundBridge = Bridge[FundReview, FundCashFlows]


@dataclass(frozen=True)
class AssetMovement:
    """In the smoothed value since the last valuation. The parts add up to today's value."""

    opening: float
    contributions: float  # with any other income, less any other expenditure
    benefits: float
    expenses: float
    interest: float  # at the rate assumed
    investment_gain: float  # as far as last time's smoothing recognises it
    restated: float  # by a new way of smoothing, or by what is carried in


@dataclass(frozen=True)
class GainAndLoss:
    liability: Movement
    assets: AssetMovement
    membership: dict[str, float]  # losses, by source; empty unless members can be matched

    @property
    def remainder(self) -> float:
        """The loss on the liability that no source explains."""
        return self.liability.other - sum(self.membership.values())

    def changes_of(self, *kinds: str) -> float:
        return sum(amount for step, amount in self.liability.changes if step.kind in kinds)


def gain_and_loss(found: FundingValuation, bridge: FundBridge) -> GainAndLoss:
    moved = roll_forward(found.review, bridge)
    return GainAndLoss(
        moved, _assets(found, bridge), membership_losses(found.review, bridge, moved)
    )


def _assets(found: FundingValuation, bridge: FundBridge) -> AssetMovement:
    last, years, accounts = bridge.previous, bridge.years, found.flows.inputs.accounts
    rule = last.basis.funding.smoothing if last.basis.funding else None
    assets = smoothed_today(last, rule)
    opening, flows = float(assets.value[0]), net_cash_flow(accounts)[-years:]
    expected, closing = assets.value, accounts["net_assets"][-years:]
    for t, rate in enumerate(last.basis.discount_rates(Timeline(last.about.valuation_date, years))):
        flow = flows[t : t + 1]
        expected = expected + flow + investment_income(expected, flow, rate)
        assets = smooth(rule, assets, flow, rate, closing[t : t + 1])
    benefits, expenses = (float(accounts[n][-years:].sum()) for n in ("benefits", "administration"))
    return AssetMovement(
        opening=opening,
        contributions=float(flows.sum()) + benefits + expenses,
        benefits=benefits,
        expenses=expenses,
        interest=float(expected[0] - opening - flows.sum()),
        investment_gain=float(assets.value[0] - expected[0]),
        restated=found.smoothed - float(assets.value[0]),
    )


def required_by_stage(
    found: FundingValuation, last: FundingValuation, bridge: FundBridge, by_rate: bool
) -> list[tuple[str, str, float]]:
    """The employer's required rate, or sum, once each cause is allowed for: id, title, level."""

    def level(valuation: FundingValuation) -> float:
        required = valuation.required
        return (required.as_rate(required.employer) or 0) if by_rate else required.employer[0]

    def rerun(review: FundReview, flows: CashFlows) -> float:
        assert isinstance(flows, FundCashFlows)
        return level(value_funding(review, with_special_contributions(review, flows)))

    stages, year = [("previous", "Last valuation", level(last))], bridge.years + last.policy.lag
    if year < len(last.flows.years):
        foreseen = last.at_required_rates.required_of_employer[0, year]
        pay = last.flows.earnings[year] if by_rate else 1
        stages.append(
            ("foreseen", "Foreseen at the last valuation", float(foreseen / pay) if pay else 0.0)
        )
    stages.append(("experience", "Experience", rerun(bridge.start, bridge.flows)))
    stages += [(step.id, step.title, rerun(step.review, step.flows)) for step in bridge.steps]
    return [*stages, ("remainder", "Remainder", level(found))]
