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
        default=None,
        ge=0,
        le=40,
        title="Years before normal retirement age",
        description="5 lets a vested member retire from 60 when the normal age is 65.",
    )
    conditions: tuple[Condition, ...] = Field(
        default=(), title="Other ways to qualify", description="Any one is enough."
    )
    reduction: Annotated[Share, Plausible(0.01, 0.1, per="year")] = Field(
        default=0,
        title="Reduction for each year before normal age",
        description="A share of the pension, taken off for life: 4% a year is 20% for five years.",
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
    service: Whole = Field(
        ge=0,
        le=70,
        title="Years of service needed",
        description="Before the member can retire in ill health; 0 if there is no condition.",
    )
    least_service_counted: Annotated[Years, Plausible(0, 45)] = Field(
        default=0,
        title="Least service counted",
        description="In years. With 20, a member with 12 gets the pension for 20.",
    )


class Commutation(Section):
    share: Annotated[Share, Plausible(0.05, 1)] = Field(
        title="Most of the pension that may be exchanged",
        description="Such as 25%. `basis.commutation_take_up` says how much of it members take.",
    )
    factor: Annotated[Years, Plausible(5, 35)] = Field(
        title="Gratuity for each unit of yearly pension given up",
        description="With 12.5, giving up 1,000 a year brings 12,500 in cash.",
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
        default=0,
        ge=0,
        le=100,
        title="Spouse's age from which the pension is for life",
        description="At the member's death. 0 pays every spouse for life.",
    )
    temporary_years: Whole = Field(
        default=5,
        ge=1,
        le=30,
        title="Years paid to a younger spouse",
        description="For one who is under `lifetime_from_age` at the member's death.",
    )
    child_age: Whole = Field(
        default=18,
        ge=1,
        le=30,
        title="Age at which a child's pension ends",
        description="In years, for a child who is not in education.",
    )
    student_age: Whole = Field(
        default=0,
        ge=0,
        le=30,
        title="The same, for a child in education",
        description="In years, such as 23. It applies to the share `basis.family.in_education`.",
    )


class SocialSecurity(Section):
    age: Whole = Field(
        ge=40,
        le=80,
        title="Pension age",
        description="In years. The offset does not start before it.",
    )
    qualifying_years: Annotated[Years, Plausible(1, 45)] = Field(
        title="Years needed for a pension",
        description="Of service. With fewer, social security is taken to pay nothing.",
    )
    pension_rate: Annotated[ShareCurve, Plausible(0.1, 0.9)] = Field(
        title="Pension as a share of insurable earnings, by years",
        description="Such as `{10: 30%, 40: 60%}`, with straight lines between.",
    )
    ceiling: Ceiling = Field(
        title="Yearly earnings ceiling",
        description="Salary above it earns no social security pension.",
    )
    minimum: Minimum | None = Field(
        default=None,
        title="Yearly minimum pension",
        description="The least that social security pays to someone who qualifies.",
    )


class Offset(Section):
    """The fund's pension is cut so that, with social security, it stays within a limit."""

    applied: bool = Field(title="Applied", description="`no` where it is enacted but not used.")
    start: Date = Field(
        title="Applied from", description="The first day on which pensions are cut."
    )
    limit: Annotated[Multiple, Plausible(0.4, 1.5)] = Field(
        title="Limit on the two pensions, as a share of salary",
        description="With 100%, the pension is cut by whatever the two together pay above final "
        "salary.",
    )
    tested_on: Literal["full-pension", "after-commutation"] = Field(
        default="full-pension",
        title="Pension tested",
        description="The pension before any of it is exchanged for a gratuity, or what is left "
        "after.",
    )
    social_security: SocialSecurity = Field(
        title="Social security",
        description="That scheme's rules, from which each member's pension from it is estimated.",
    )


class FundContributions(Contributions):
    employer: Contribution = Field(title="Employer", description="A share of pay.")
    member: Contribution = Field(title="Member", description="A share of pay.")
    ceiling: Ceiling | None = Field(
        default=None,
        title="Yearly ceiling on contributory pay",
        description="Pay above it bears no contributions. It does not limit the pension.",
    )


class TierContributions(Section):
    employer: Contribution | None = Field(
        default=None,
        title="Employer",
        description="A share of pay. The scheme's rate, unless given.",
    )
    member: Contribution | None = Field(
        default=None, title="Member", description="A share of pay. The scheme's rate, unless given."
    )
    ceiling: Ceiling | None = Field(
        default=None,
        title="Yearly ceiling on contributory pay",
        description="Pay above it bears no contributions. The scheme's, unless given.",
    )

    falls_back_on: ClassVar = {
        "employer": "scheme.contributions.employer",
        "member": "scheme.contributions.member",
    }


class TierMembers(Clause):
    """Members who meet all of these."""

    joined_before: Date | None = Field(
        default=None,
        title="Joined before",
        description="By the date of hire. Those hired on the day itself are left out.",
    )
    joined_from: Date | None = Field(
        default=None,
        title="Joined on or after",
        description="By the date of hire, such as 2011-07-01. Future joiners count too.",
    )
    born_before: Date | None = Field(
        default=None,
        title="Born before",
        description="A date. Those born on the day itself are left out.",
    )
    born_from: Date | None = Field(
        default=None, title="Born on or after", description="A date, such as 1975-01-01."
    )
    in_service_on: Date | None = Field(
        default=None,
        title="In service on or after",
        description="Spares those who had left by then. All of today's active members count.",
    )
    employers: tuple[str, ...] = Field(
        default=(),
        title="Employed by",
        description="Any one of these, as the census's `employer` column names them.",
    )
    groups: tuple[str, ...] = Field(
        default=(), title="In the groups", description="Values of the census's `group` column."
    )
    sex: Literal["male", "female"] | None = Field(
        default=None, title="Sex", description="Both, unless given."
    )


class Tier(Section):
    """Rules that replace the scheme's for some members. A later tier overrules an earlier one."""

    members: TierMembers = Field(
        title="Applies to those",
        description="Members who meet all of the conditions, such as `{joined_from: 2011-07-01}`.",
    )
    contributions: TierContributions | None = Field(
        default=None,
        title="Contributions",
        description="Whichever of the rates and the ceiling differ from the scheme's.",
    )
    accrual: FinalSalaryAccrual | None = Field(
        default=None,
        title="Pension for each year of service",
        description="A share of final salary, such as 1/60. The tier then takes neither "
        "`accrual_after_years` nor `accrual_at_retirement` from the scheme.",
    )
    accrual_after_years: LaterAccruals | None = Field(
        default=None,
        title="Accrual after so many years",
        description="For each later year only: `{20: 2.5%}` gives 2.5% from the 21st year on.",
    )
    accrual_at_retirement: tuple[AccrualAtRetirement, ...] | None = Field(
        default=None,
        title="Accrual by age or service at retirement",
        description="The highest whose condition is met applies to all service.",
    )
    career_average: CareerAverage | None = Field(
        default=None,
        title="Career-average pension",
        description="Paid as well as any pension on final salary. The scheme's, unless given.",
    )
    automatic_cash: CashAccrual | None = Field(
        default=None,
        title="Cash for each year of service",
        description="A share of final salary, such as 3/80. The scheme's, unless given.",
    )
    pension_increase: PensionIncrease | None = Field(
        default=None,
        title="Pension increases",
        description="Fixes or limits the increases that the basis assumes. The scheme's, unless "
        "given.",
    )
    salary_averaging: Whole | None = Field(
        default=None,
        ge=0,
        le=15,
        title="Years averaged",
        description="For final salary; 0 uses the rate of pay on leaving. The scheme's, unless "
        "given.",
    )
    maximum_pension: Maximum | None = Field(
        default=None,
        title="Maximum pension",
        description="A share of final salary, such as 2/3. The scheme's, unless given.",
    )
    minimum_pension: Minimum | None = Field(
        default=None,
        title="Yearly minimum pension",
        description="Applied once, on leaving. The scheme's, unless given.",
    )
    vesting_years: Whole | None = Field(
        default=None,
        ge=0,
        le=50,
        title="Years to vest",
        description="The service needed for a pension in place of a refund. The scheme's, unless "
        "given.",
    )
    normal_retirement_age: NormalAge | None = Field(
        default=None,
        title="Normal retirement age",
        description="It may have months, and be phased by date. The scheme's, unless given.",
    )
    retirement_age_by_birth: AgesByBirth | None = Field(
        default=None,
        title="Normal retirement age, by date of birth",
        description="For those born from its first date. The scheme's, unless given.",
    )
    unreduced_retirement: tuple[Condition, ...] | None = Field(
        default=None,
        title="Other ways to retire on a full pension",
        description="Any one is enough, as in `[{service: 30}]`. The scheme's, unless given.",
    )
    early_retirement: EarlyRetirement | None = Field(
        default=None,
        title="Early retirement",
        description="Who may retire early, and on what reduction. The scheme's, unless given.",
    )
    ill_health: IllHealth | None = Field(
        default=None,
        title="Ill-health retirement",
        description="The service needed, and the least counted. The scheme's, unless given.",
    )
    commutation: Commutation | None = Field(
        default=None,
        title="Commutation",
        description="The exchange of pension for a gratuity. The scheme's, unless given.",
    )
    death_lump_sum: LumpSum | None = Field(
        default=None,
        title="Lump sum on death in service",
        description="A share of a year's salary, such as 200%. The scheme's, unless given.",
    )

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
    contributions: FundContributions = Field(
        title="Contributions",
        description="The rates in the rules, as shares of pay. They may change by date.",
    )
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
        default=None,
        title="Maximum pension, as a share of final salary",
        description="Before commutation, such as 2/3 or 75%. No limit, unless given.",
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
        default=(),
        title="Other ways to retire on a full pension",
        description="Any one is enough, as in `[{age: 60, age_plus_service: 80}, {service: 35}]`.",
    )
    early_retirement: EarlyRetirement | None = Field(
        default=None,
        title="Early retirement",
        description="Who may retire before a full pension is due, and on what reduction.",
    )
    ill_health: IllHealth | None = Field(
        default=None,
        title="Ill-health retirement",
        description="An unreduced pension at any age. `basis.retirement` has the rates.",
    )
    commutation: Commutation | None = Field(
        default=None,
        title="Commutation",
        description="The exchange of part of a pension for a gratuity in cash. None, unless given.",
    )
    death_lump_sum: LumpSum | None = Field(
        default=None,
        title="Lump sum on death in service, as a share of salary",
        description="Of a year's salary: 200% is twice it. Paid as well as survivors' pensions.",
    )
    refund_on_death: bool = Field(
        default=False,
        title="Contributions refunded when a vested member dies in service",
        description="As well as any lump sum and survivors' pensions.",
    )
    survivors: Survivors = Field(
        default_factory=Survivors,
        title="Survivors",
        description="How long their pensions last. The amounts are `basis.survivor_share` and "
        "`basis.child_share`.",
    )
    closed_from: Date | None = Field(
        default=None,
        title="Closed to joiners from",
        description="Nobody joins from this date. Those already in go on earning pension.",
    )
    withdrawals: dict[str, Withdrawal] = Field(
        default_factory=dict,
        title="Withdrawals",
        description="By name, employers that leave the fund. Their members are treated as leavers.",
    )
    offset: Offset | None = Field(
        default=None,
        title="Social security offset",
        description="Cuts the pension so that, with social security's, it stays within a limit.",
    )
    tiers: dict[str, Tier] = Field(
        default_factory=dict,
        title="Tiers",
        description="By name, rules that replace these for some members. A later tier overrules "
        "an earlier one.",
    )

    _likely_age = field_validator("normal_retirement_age")(_check_age)

    def normal_age_on(self, day: date) -> int:
        """In completed years, for a member to whom no tier or date of birth gives another."""
        return int(self.normal_retirement_age.on(day))
