"""`scheme.yaml` for a pension fund."""

from datetime import date
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, field_validator, model_validator

from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import (
    Accrual,
    AccrualPath,
    AgePath,
    Clause,
    Date,
    Growth,
    Multiple,
    Plausible,
    Section,
    Share,
    ShareCurve,
    SharePath,
    Whole,
    Years,
)
from reporter.pension_fund.inputs.benefit_rules import (
    OLDEST_AGE,
    USUAL_ACCRUAL,
    USUAL_AGE,
    YOUNGEST_AGE,
    AccrualAtRetirement,
    AgesByBirth,
    CareerAverage,
    Condition,
    PensionIncrease,
)
from reporter.scheme.inputs.schema import Contributions, IndexedAmount, SchemeRules

_USUAL_RATE = Plausible(0.005, 0.6)
Contribution = Annotated[SharePath, _USUAL_RATE]
Ceiling = Annotated[IndexedAmount, Plausible(0.25, 30, per="year", of_pay=True)]
Minimum = Annotated[IndexedAmount, Plausible(0.025, 1, per="year", of_pay=True)]
Maximum = Annotated[Multiple, Plausible(0.3, 1.2)]
LumpSum = Annotated[Multiple, Plausible(0.08, 6)]
FinalSalaryAccrual = Annotated[AccrualPath, USUAL_ACCRUAL]
CashAccrual = Annotated[AccrualPath, Plausible(0.01, 0.25, per="year")]
NormalAge = Annotated[AgePath, USUAL_AGE]
LaterAccruals = dict[Annotated[Whole, Field(ge=1, le=70)], Annotated[Accrual, USUAL_ACCRUAL]]


def _check_age(path: Schedule | None) -> Schedule | None:
    ages = [path.first, *dict(path.changes).values()] if path else []
    if any(not YOUNGEST_AGE <= age <= OLDEST_AGE for age in ages):
        raise ValueError(f"This is out of range. Give an age from {YOUNGEST_AGE} to {OLDEST_AGE}.")
    return path


class EarlyRetirement(Section):
    years_before_normal: Whole | None = Field(
        default=None, ge=0, le=40, title="Years before normal retirement age"
    )
    conditions: tuple[Condition, ...] = Field(
        default=(), title="Other ways to qualify", description="Any one is enough."
    )
    reduction: Annotated[Share, Plausible(0.01, 0.1, per="year")] = Field(
        default=0, title="Reduction for each year before normal age"
    )
    factors: Annotated[ShareCurve, Plausible(0.5, 1)] | None = Field(
        default=None, title="Share of the pension paid, by age", description="Or give `reduction`."
    )

    @model_validator(mode="after")
    def _one_reduction(self) -> Self:
        if self.factors and self.reduction:
            raise ValueError("Both 'reduction' and 'factors' are given. Keep one.")
        return self


class IllHealth(Section):
    service: Whole = Field(ge=0, le=70, title="Years of service needed")
    least_service_counted: Annotated[Years, Plausible(0, 45)] = Field(
        default=0, title="Least service counted"
    )


class Commutation(Section):
    share: Annotated[Share, Plausible(0.05, 1)] = Field(
        title="Most of the pension that may be exchanged"
    )
    factor: Annotated[Years, Plausible(5, 35)] = Field(
        title="Gratuity for each unit of yearly pension given up"
    )
    on_leaving: Literal["discounted", "at-retirement"] = Field(
        default="at-retirement",
        title="A vested leaver's gratuity",
        description="Paid at once and discounted from normal retirement age, or paid at that age.",
    )
    discount_rate: Growth | None = Field(
        default=None,
        title="Rate at which it is discounted",
        description="Where the rules state one. Otherwise the basis's, year by year.",
    )
    capital_value_factor: Annotated[Years, Plausible(10, 35)] | None = Field(
        default=None,
        title="Capital value of each unit of yearly pension",
        description="Makes `share` a limit on all cash, as a share of the cash plus so many times "
        "the pension left. The United Kingdom uses 20.",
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
    qualifying_years: Annotated[Years, Plausible(1, 45)] = Field(title="Years needed for a pension")
    pension_rate: Annotated[ShareCurve, Plausible(0.1, 0.9)] = Field(
        title="Pension as a share of insurable earnings, by years"
    )
    ceiling: Ceiling = Field(title="Yearly earnings ceiling")
    minimum: Minimum | None = Field(default=None, title="Yearly minimum pension")


class Offset(Section):
    """The fund's pension is cut so that, with social security, it stays within a limit."""

    applied: bool = Field(title="Applied", description="`no` where it is enacted but not used.")
    start: Date = Field(title="Applied from")
    limit: Annotated[Multiple, Plausible(0.4, 1.5)] = Field(
        title="Limit on the two pensions, as a share of salary"
    )
    tested_on: Literal["full-pension", "after-commutation"] = Field(
        default="full-pension", title="Pension tested"
    )
    social_security: SocialSecurity = Field(title="Social security")


class FundContributions(Contributions):
    employer: Contribution = Field(title="Employer", description="A share of pay.")
    member: Contribution = Field(title="Member", description="A share of pay.")
    ceiling: Ceiling | None = Field(default=None, title="Yearly ceiling on contributory pay")


class TierContributions(Section):
    employer: Contribution | None = Field(default=None, title="Employer")
    member: Contribution | None = Field(default=None, title="Member")
    ceiling: Ceiling | None = Field(default=None, title="Yearly ceiling on contributory pay")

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
    sex: Literal["male", "female"] | None = Field(
        default=None, title="Sex", description="Both, unless given."
    )


class Tier(Section):
    """Rules that replace the scheme's for some members. A later tier overrules an earlier one."""

    members: TierMembers = Field(title="Applies to those")
    contributions: TierContributions | None = Field(default=None, title="Contributions")
    accrual: FinalSalaryAccrual | None = Field(
        default=None, title="Pension for each year of service"
    )
    accrual_after_years: LaterAccruals | None = Field(
        default=None, title="Accrual after so many years"
    )
    accrual_at_retirement: tuple[AccrualAtRetirement, ...] | None = Field(
        default=None, title="Accrual by age or service at retirement"
    )
    career_average: CareerAverage | None = Field(default=None, title="Career-average pension")
    automatic_cash: CashAccrual | None = Field(default=None, title="Cash for each year of service")
    pension_increase: PensionIncrease | None = Field(default=None, title="Pension increases")
    salary_averaging: Whole | None = Field(default=None, ge=0, le=15, title="Years averaged")
    maximum_pension: Maximum | None = Field(default=None, title="Maximum pension")
    minimum_pension: Minimum | None = Field(default=None, title="Yearly minimum pension")
    vesting_years: Whole | None = Field(default=None, ge=0, le=50, title="Years to vest")
    normal_retirement_age: NormalAge | None = Field(default=None, title="Normal retirement age")
    retirement_age_by_birth: AgesByBirth | None = Field(
        default=None, title="Normal retirement age, by date of birth"
    )
    unreduced_retirement: tuple[Condition, ...] | None = Field(
        default=None, title="Other ways to retire on a full pension"
    )
    early_retirement: EarlyRetirement | None = Field(default=None, title="Early retirement")
    ill_health: IllHealth | None = Field(default=None, title="Ill-health retirement")
    commutation: Commutation | None = Field(default=None, title="Commutation")
    death_lump_sum: LumpSum | None = Field(default=None, title="Lump sum on death in service")

    falls_back_on: ClassVar = {
        "accrual": "scheme.accrual",
        "automatic_cash": "scheme.automatic_cash",
        "normal_retirement_age": "scheme.normal_retirement_age",
    }

    _likely_age = field_validator("normal_retirement_age")(_check_age)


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
    accrual: FinalSalaryAccrual = Field(
        title="Pension for each year of service",
        description="A share of final salary, by the date of the service. A monthly "
        "rate is written like `1/720 a month`. Give 0% if there is none.",
    )
    accrual_after_years: LaterAccruals = Field(
        default_factory=dict,
        title="Accrual after so many years",
        description="For each later year only: `{20: 2.5%}` gives 2.5% from the 21st year on.",
    )
    accrual_at_retirement: tuple[AccrualAtRetirement, ...] = Field(
        default=(),
        title="Accrual by age or service at retirement",
        description="The highest whose condition is met applies to all service, as in "
        "`[{age: 63, accrual: 1.63%}, {service: 31, accrual: 1.63%}]`.",
    )
    career_average: CareerAverage | None = Field(
        default=None,
        title="Career-average pension",
        description="Paid as well as any pension on final salary.",
    )
    automatic_cash: CashAccrual | None = Field(
        default=None,
        title="Cash for each year of service",
        description="A share of final salary, such as 3/80, paid on top of the pension.",
    )
    pension_increase: PensionIncrease | None = Field(
        default=None,
        title="Pension increases",
        description="Where the rules fix or limit those that `basis.pension_increase` assumes.",
    )
    salary_averaging: Whole = Field(
        default=0,
        ge=0,
        le=15,
        title="Years over which pay is averaged, if any",
        description="0 uses the rate of pay on leaving.",
    )
    maximum_pension: Maximum | None = Field(
        default=None, title="Maximum pension, as a share of final salary"
    )
    minimum_pension: Minimum | None = Field(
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
    normal_retirement_age: NormalAge = Field(
        title="Normal retirement age",
        description="It may have months, and be phased: `{earlier: 60, 2027: 60y6m}`.",
    )
    retirement_age_by_birth: AgesByBirth | None = Field(
        default=None,
        title="Normal retirement age, by date of birth",
        description="Those born before its first date have `normal_retirement_age`.",
    )
    age_changes_reach_former_members: bool = Field(
        default=False,
        title="A change of age applies to those who have left",
        description="Otherwise a deferred pension starts at the age in force on leaving.",
    )
    unreduced_retirement: tuple[Condition, ...] = Field(
        default=(), title="Other ways to retire on a full pension"
    )
    early_retirement: EarlyRetirement | None = Field(default=None, title="Early retirement")
    ill_health: IllHealth | None = Field(default=None, title="Ill-health retirement")
    commutation: Commutation | None = Field(default=None, title="Commutation")
    death_lump_sum: LumpSum | None = Field(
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

    _likely_age = field_validator("normal_retirement_age")(_check_age)

    def normal_age_on(self, day: date) -> int:
        """In completed years, for a member to whom no tier or date of birth gives another."""
        return int(self.normal_retirement_age.on(day))
