"""The rules and assumptions that the entry age method applies to years before the valuation date.

No dated change moves from its own date, so none can reach a member who leaves before it.
"""

from datetime import date, timedelta
from typing import TypeVar

import numpy as np

from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import Section
from reporter.inputs.timeline import Timeline
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules
from reporter.scheme.inputs.schema import IndexedAmount

Settings = TypeVar("Settings", bound=Section)

# The middle rate of so many years is not moved by a few odd years, or by a late change.
_TYPICAL_YEARS = 9


def basis_since(basis: Basis, valuation_date: date) -> Basis:
    """Each past year takes the rate that is typical of the coming years."""
    return basis.model_copy(
        update={
            name: _typical_before(path, valuation_date)
            for name, path in basis
            if isinstance(path, Schedule)
        }
    )


def rules_since(rules: Rules, valuation_date: date, own_history: bool) -> Rules:
    """Past service is on the rules for tomorrow's, unless each member's own history is wanted."""
    tomorrow = valuation_date + timedelta(days=1)
    rules = _amounts_dated(rules, valuation_date)
    if own_history:
        return rules
    paid, accrual = rules.contributions, rules.accrual.since(tomorrow)
    scale = accrual.first / rules.accrual.first if rules.accrual.first else 0
    changes: dict[str, object] = {
        "accrual": accrual,
        "contributions": paid.model_copy(update={"member": paid.member.since(tomorrow)}),
        "automatic_cash": rules.automatic_cash and rules.automatic_cash.since(tomorrow),
        "accrual_after_years": {n: rate * scale for n, rate in rules.accrual_after_years.items()},
        "accrual_at_retirement": tuple(
            step.model_copy(update={"accrual": step.accrual * scale})
            for step in rules.accrual_at_retirement
        ),
    }
    if average := rules.career_average:
        later = {"accrual": average.accrual.since(tomorrow)}
        changes["career_average"] = average.model_copy(update=later)
    if rule := rules.pension_increase:
        periods = {day: each for day, each in rule.for_service_before.items() if day > tomorrow}
        kept = {"for_service_before": periods, "blended": rule.blended and bool(periods)}
        changes["pension_increase"] = rule.model_copy(update=kept)
    return rules.model_copy(update=changes)


def _typical_before(path: Schedule, valuation_date: date) -> Schedule:
    typical = float(np.median(path.yearly(Timeline(valuation_date, _TYPICAL_YEARS))))
    return path.since(valuation_date + timedelta(days=1), typical)


def _amounts_dated(section: Settings, valuation_date: date) -> Settings:
    """An amount with no year is for the first projected year, which is about to move."""
    if isinstance(section, IndexedAmount):
        return section.model_copy(update={"year": section.year or valuation_date.year + 1})
    parts = {name: part for name, part in section if isinstance(part, Section)}
    return section.model_copy(
        update={name: _amounts_dated(part, valuation_date) for name, part in parts.items()}
    )
