"""`scheme.yaml` for a final-salary fund."""

from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import (
    Clause,
    Date,
    Multiple,
    Section,
    Share,
    ShareCurve,
    SharePath,
    Whole,
    Years,
)
from reporter.scheme.inputs.schema import Contributions, IndexedAmount, SchemeRules


class Condition(Clause):
    """Met when all of its parts are."""

    age: Whole = Field(default=0, ge=0, le=100, title="Age")
    service: Whole = Field(default=0, ge=0, le=70, title="Service")
    age_plus_service: Whole = Field(default=0, ge=0, le=170, title="Age plus service")


class EarlyRetirement(Section):
    years_before_normal: Whole | None = Field(
        default=None, ge=0, le=40, title="Years before normal retirement age"
    )
    conditions: tuple[Condition, ...] = Field(
        default=(), title="Other ways to qualify", description="Any one is enough."
    )
    reduction: Share = Field(default=0, title="Reduction for each year before normal age")
    factors: ShareCurve | None = Field(
        default=None, title="Share of the pension paid, by age", description="Or give `reduction`."
    )

    @model_validator(mode="after")
    def _one_reduction(self) -> Self:
        if self.factors and self.reduction:
            raise ValueError("Both 'reduction' and 'factors' are given. Keep one.")
        return self


class IllHealth(Section):
    service: Whole = Field(ge=0, le=70, title="Years of service needed")
    least_service_counted: Years = Field(default=0, title="Least service counted")


class Commutation(Section):
    share: Share = Field(title="Most of the pension that may be exchanged")
    factor: Years = Field(title="Gratuity for each unit of yearly pension given up")
    on_leaving: Literal["discounted", "at-retirement"] = Field(
        default="at-retirement",
        title="A vested leaver's gratuity",
        description="Paid at once and discounted from normal retirement age, or paid at that age.",
    )


class Survivors(Section):
    lifetime_from_age: Whole = Field(
        default=0, ge=0, le=100, title="Spouse's age from which the pension is for life"
    )
    temporary_years: Whole = Field(default=5, ge=1, le=30, title="Years paid to a younger spouse")
    child_age: Whole = Field(default=18, ge=1, le=30, title="Age at which a child's pension ends")
    student_age: Whole = Field(default=0, ge=0, le=30, title="The same, for a child in education")


class SocialSecurity(Section):
    age: Whole = Field(ge=40, le=80, title="Pension age")
    qualifying_years: Years = Field(title="Years needed for a pension")
    pension_rate: ShareCurve = Field(title="Pension as a share of insurable earnings, by years")
    ceiling: IndexedAmount = Field(title="Yearly earnings ceiling")
    minimum: IndexedAmount | None = Field(default=None, title="Yearly minimum pension")


class Offset(Section):
    """The fund's pension is cut so that, with social security, it stays within a limit."""

    applied: bool = Field(title="Applied", description="`no` where it is enacted but not used.")
    start: Date = Field(title="Applied from")
    limit: Multiple = Field(title="Limit on the two pensions, as a share of salary")
    tested_on: Literal["full-pension", "after-commutation"] = Field(
        default="full-pension", title="Pension tested"
    )
    social_security: SocialSecurity = Field(title="Social security")


class FundContributions(Contributions):
    ceiling: IndexedAmount | None = Field(default=None, title="Yearly ceiling on contributory pay")


class TierContributions(Section):
    employer: SharePath | None = Field(default=None, title="Employer")
    member: SharePath | None = Field(default=None, title="Member")
    ceiling: IndexedAmount | None = Field(default=None, title="Yearly ceiling on contributory pay")

    falls_back_on: ClassVar = {
        "employer": "scheme.contributions.employer",
        "member": "scheme.contributions.member",
    }


class TierMembers(Clause):
    """Members who meet all of these."""

    joined_before: Date | None = Field(default=None, title="Joined before")
    joined_from: Date | None = Field(default=None, title="Joined on or after")
    born_before: Date | None = Field(default=None, title="Born before")
    born_from: Date | None = Field(default=None, title="Born on or after")
    in_service_on: Date | None = Field(
        default=None,
        title="In service on or after",
        description="Spares those who had left by then. All of today's active members count.",
    )
    employers: tuple[str, ...] = Field(default=(), title="Employed by")
    groups: tuple[str, ...] = Field(
        default=(), title="In the groups", description="Values of the census's `group` column."
    )


class Tier(Section):
    """Rules that replace the scheme's for some members. A later tier overrules an earlier one."""

    members: TierMembers = Field(title="Applies to those")
    contributions: TierContributions | None = Field(default=None, title="Contributions")
    accrual: SharePath | None = Field(default=None, title="Pension for each year of service")
    salary_averaging: Whole | None = Field(default=None, ge=0, le=15, title="Years averaged")
    maximum_pension: Multiple | None = Field(default=None, title="Maximum pension")
    minimum_pension: IndexedAmount | None = Field(default=None, title="Yearly minimum pension")
    vesting_years: Whole | None = Field(default=None, ge=0, le=50, title="Years to vest")
    normal_retirement_age: Whole | None = Field(
        default=None, ge=35, le=80, title="Normal retirement age"
    )
    unreduced_retirement: tuple[Condition, ...] | None = Field(
        default=None, title="Other ways to retire on a full pension"
    )
    early_retirement: EarlyRetirement | None = Field(default=None, title="Early retirement")
    ill_health: IllHealth | None = Field(default=None, title="Ill-health retirement")
    commutation: Commutation | None = Field(default=None, title="Commutation")
    death_lump_sum: Multiple | None = Field(default=None, title="Lump sum on death in service")

    falls_back_on: ClassVar = {"accrual": "scheme.accrual"}


class Withdrawal(Section):
    """An employer's members stop accruing and contributing, and are treated as leavers."""

    employer: str = Field(
        min_length=1,
        title="Employer",
        description="As named in the census, or in the grouped table of employers.",
    )
    date: Date = Field(title="Withdraws on", description="The first day outside the fund.")
    vests_everyone: bool = Field(
        default=False,
        title="All keep their pensions",
        description="Otherwise members who have not vested get a refund.",
    )


class Rules(SchemeRules):
    contributions: FundContributions = Field(title="Contributions")
    accrual: SharePath = Field(
        title="Pension for each year of service",
        description="A share of final salary, by the date on which the service was given.",
    )
    salary_averaging: Whole = Field(
        default=0,
        ge=0,
        le=15,
        title="Years over which pay is averaged, if any",
        description="0 uses the rate of pay on leaving.",
    )
    maximum_pension: Multiple | None = Field(
        default=None, title="Maximum pension, as a share of final salary"
    )
    minimum_pension: IndexedAmount | None = Field(
        default=None,
        title="Yearly minimum pension",
        description="Applied once, when a vested member leaves, before commutation.",
    )
    vesting_years: Whole = Field(
        ge=0,
        le=50,
        title="Years of service needed for a pension",
        description="With fewer, the member's contributions are refunded with interest.",
    )
    normal_retirement_age: Whole = Field(ge=35, le=80, title="Normal retirement age")
    unreduced_retirement: tuple[Condition, ...] = Field(
        default=(), title="Other ways to retire on a full pension"
    )
    early_retirement: EarlyRetirement | None = Field(default=None, title="Early retirement")
    ill_health: IllHealth | None = Field(default=None, title="Ill-health retirement")
    commutation: Commutation | None = Field(default=None, title="Commutation")
    death_lump_sum: Multiple | None = Field(
        default=None, title="Lump sum on death in service, as a share of salary"
    )
    refund_on_death: bool = Field(
        default=False,
        title="Contributions refunded when a vested member dies in service",
        description="As well as any lump sum and survivors' pensions.",
    )
    survivors: Survivors = Field(default_factory=Survivors, title="Survivors")
    closed_from: Date | None = Field(default=None, title="Closed to joiners from")
    withdrawals: dict[str, Withdrawal] = Field(default_factory=dict, title="Withdrawals")
    offset: Offset | None = Field(default=None, title="Social security offset")
    tiers: dict[str, Tier] = Field(default_factory=dict, title="Tiers")
