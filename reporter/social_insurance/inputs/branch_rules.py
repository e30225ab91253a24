"""The rules of the short-term and employment injury branches, and of the branch funds."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import Number, Plausible, Section, Share, SharePath
from reporter.inputs.tables.source import TableSource
from reporter.social_insurance.inputs.quantities import Amount, Weeks, WeeksPath, monthly_pay

BRANCHES = ("long_term", "short_term", "employment_injury")


class Allowance(Section):
    share: Annotated[SharePath, Plausible(0.2, 1)] = Field(
        title="Share of insurable earnings",
        description="Paid for each week of the claim, such as 60%.",
    )
    weeks: Annotated[WeeksPath, Plausible(4, 156)] = Field(
        title="Most weeks paid", description="For one spell, such as 26."
    )
    waiting_days: Annotated[Number, Plausible(0, 14)] = Field(
        default=0,
        ge=0,
        le=365,
        title="Waiting days",
        description="The days at the start of each spell for which nothing is paid.",
    )


class Maternity(Section):
    share: Annotated[SharePath, Plausible(0.2, 1)] = Field(
        title="Share of insurable earnings", description="Paid for each week of leave, such as 60%."
    )
    weeks: Annotated[WeeksPath, Plausible(4, 156)] = Field(
        title="Most weeks paid", description="For one birth, such as 13."
    )
    grant: Annotated[Amount, monthly_pay(0.01, 6)] = Field(
        default="0",  # type: ignore[assignment]
        title="Grant",
        description="A lump sum with each claim of the allowance. It rises with benefits.",
    )
    special_grant: Annotated[Amount, monthly_pay(0.01, 6)] | None = Field(
        default=None,
        title="Grant on the father's record",
        description="A lump sum for a birth where the mother has no claim of her own.",
    )


class ShortTermRules(Section):
    sickness: Allowance | None = Field(
        default=None,
        title="Sickness",
        description="An allowance that replaces part of earnings during illness.",
    )
    maternity: Maternity | None = Field(
        default=None, title="Maternity", description="An allowance for some weeks, and any grants."
    )
    funeral_grant: Annotated[Amount, monthly_pay(0.01, 6)] | None = Field(
        default=None,
        title="Funeral grant",
        description="A lump sum for each death. It rises with benefits.",
    )
    cover_weeks: Weeks = Field(
        default=13,
        title="Weeks for which contributions give cover",
        description="Decides the liability for claims not yet made.",
    )


class InjuryRules(Section):
    """Disablement pensions are the allowance times the degree; survivors share the allowance."""

    allowance: Allowance = Field(
        title="Injury allowance",
        description="Paid while off work. A disablement pension is this share times the degree.",
    )
    grant_share: SharePath = Field(
        default="0%",  # type: ignore[assignment]
        title="Disablement grant, as a share of earnings",
        description="Times the degree of disablement and the weeks that it is expected to last.",
    )
    tariff: TableSource | None = Field(
        default=None,
        title="Medical tariff",
        description="Columns `item` and `amount`. Printed, uprated, with the proposed schedules.",
    )


class BranchFund(Section):
    share: Share = Field(
        title="Share of contributions",
        description="Of the scheme's contribution income, not of pay. Such as 6%.",
    )
    reserve: Number | None = Field(
        default=None,
        ge=0,
        le=100,
        title="Reserve, in years of benefits",
        description="Transfers with the long-term fund hold it there.",
    )


class Funds(Section):
    """The long-term fund takes the rest."""

    short_term: BranchFund | None = Field(
        default=None,
        title="Short-term fund",
        description="Its share of contributions, and the reserve that it holds.",
    )
    employment_injury: BranchFund | None = Field(
        default=None,
        title="Employment injury fund",
        description="Its share of contributions, and the reserve that it holds.",
    )
    administration_by_benefits: Share = Field(
        default=0,
        title="Administration shared by benefits paid",
        description="The rest is shared by contributions.",
    )

    @model_validator(mode="after")
    def _within_the_whole(self) -> Self:
        if sum(fund.share for fund in (self.short_term, self.employment_injury) if fund) > 1:
            raise ValueError("The shares of contributions add up to more than 100%. Lower one.")
        return self
