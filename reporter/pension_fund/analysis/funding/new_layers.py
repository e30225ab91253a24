"""Today's new layer split by its causes, and the layers as the next valuation finds them."""

from dataclasses import replace

import numpy as np

from reporter.inputs.timeline import Timeline
from reporter.pension_fund.analysis.funding.gain_and_loss import FundBridge
from reporter.pension_fund.analysis.funding.layers import Layer, new_layer
from reporter.pension_fund.analysis.funding.valuation import FundingValuation, a_year_on
from reporter.pension_fund.analysis.liabilities.obligation import roll_forward

_CAUSES = {"Change of assumptions": ("assumption", "mixed"), "Change of rules": ("rule",)}


def layers_by_cause(found: FundingValuation, bridge: FundBridge | None) -> list[Layer]:
    """The parts share the new layer's terms, so their payments add up to its own."""
    *layers, added = found.layers
    policy, year, rates = found.policy, added.established, found.flows.discount_rate
    if not found.carried:
        added = replace(added, cause="Unfunded liability" if found.unfunded > 0 else "Surplus")
    elif bridge is None:
        added = replace(added, cause="Experience and changes")
    elif added.balance.any():
        changes = roll_forward(found.review, bridge).changes
        for cause, kinds in _CAUSES.items():
            amount = np.array([sum((x for step, x in changes if step.kind in kinds), 0.0)])
            part = new_layer(policy, year, amount, cause).set_payment(policy.lag, rates)
            rest = tuple(a - b for a, b in zip(added.fixed, part.fixed, strict=True))
            added = replace(added, cause="Experience", balance=added.balance - amount, fixed=rest)
            layers.append(part)
    return [layer for layer in (*layers, added) if abs(layer.balance[0]) >= 0.005]


def rolled_on(found: FundingValuation, layers: list[Layer], years: int) -> list[Layer]:
    """With each year's payment made as scheduled."""
    review, lag = found.review, found.policy.lag
    timeline = Timeline(review.about.valuation_date, max(years + lag + 1, review.basis.horizon))
    rates = review.basis.discount_rates(timeline)
    for t in range(years):
        layers = a_year_on([layer.set_payment(lag, rates[t:]) for layer in layers], rates[t:])
    return layers
