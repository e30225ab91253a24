"""How many members each tier, subgroup and withdrawal applies to."""

from dataclasses import dataclass
from typing import Literal

from reporter.arrays import Flags
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE
from reporter.pension_fund.inputs.tiers import belong, in_subgroup

Rule = Literal["tier", "subgroup", "withdrawal"]


@dataclass(frozen=True)
class Covered:
    rule: Rule
    name: str
    active: float
    former: float | None  # None where the rule cannot apply to them

    def __str__(self) -> str:
        former = "" if self.former is None else f" and {self.former:,.0f} other"
        return f"The {self.rule} '{self.name}' covers {self.active:,.0f} active{former} members."


def coverage(inputs: FundInputs) -> list[Covered]:
    """A member counts under every rule that they meet."""
    members, rules = inputs.membership.members, inputs.rules
    active = members.status == ACTIVE

    def covered(rule: Rule, name: str, rows: Flags) -> Covered:
        working, former = (float(members.count[rows & part].sum()) for part in (active, ~active))
        return Covered(rule, name, working, former)

    subgroups, withdrawals = inputs.basis.subgroups.items(), rules.withdrawals.items()
    return [
        *(covered("tier", name, belong(members, t.members)) for name, t in rules.tiers.items()),
        *(covered("subgroup", n, in_subgroup(members, s.members, rules)) for n, s in subgroups),
        *(
            Covered("withdrawal", name, inputs.membership.head_counts.get(event.employer, 0), None)
            for name, event in withdrawals
        ),
    ]
