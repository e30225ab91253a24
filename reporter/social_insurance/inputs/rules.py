"""`scheme.yaml`: the rules of a national insurance scheme. Pensions and pay are monthly."""

from typing import Literal, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import (
    Date,
    Multiple,
    Number,
    Section,
    Share,
    ShareCurve,
    SharePath,
    Whole,
    Years,
    shorthand,
)
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.schema import SchemeRules
from reporter.social_insurance.inputs.branch_rules import (
    Allowance,
    Funds,
    InjuryRules,
    Maternity,
    ShortTermRules,
)
from reporter.social_insurance.inputs.quantities import AgePath, Amount, Weeks, WeeksPath

Revaluation = Literal["wages", "prices", "ceiling", "benefits"]


class Indexation(Section):
    increases: dict[Date, Multiple] = Field(
        default_factory=dict, title="Increases decided", description="Each under its date."
    )
    follows: Literal["prices", "wages", "nothing"] = Field(
        default="nothing", title="Regular increases follow"
    )
    first: Date | None = Field(default=None, title="First regular increase")
    every: Whole = Field(
        default=1,
        ge=1,
        le=20,
        title="Years between increases",
        description="Each increase is the growth over this many years.",
    )
    lag: Years = Field(
        default=0,
        le=10,
        title="Lag in years",
        description="How long before the increase the period that it measures ends.",
    )

    @model_validator(mode="after")
    def _dated(self) -> Self:
        if self.follows != "nothing" and self.first is None:
            raise ValueError("Regular increases need a date to start on. Add 'first:'.")
        return self


class Ceiling(Section):
    amount: Amount = Field(title="Monthly ceiling")
    indexation: Indexation = Field(default_factory=Indexation, title="Increases")
    wage_multiple: Number | None = Field(
        default=None,
        gt=0,
        le=100,
        title="Multiple of the national wage",
        description="If given, each regular increase resets the ceiling to this.",
    )

    _lone = model_validator(mode="before")(shorthand("amount"))


class ClassFormula(Section):
    table: TableSource = Field(
        title="Table of classes",
        description="Columns `class`, `weekly_from`, `basic` and `increment`; the last two are "
        "monthly. A class is taken to earn the middle of its band, and the top class its floor. "
        "Optionally `contributors`, on any scale.",
    )
    basic_weeks: Weeks = Field(
        gt=0,
        title="Weeks that earn the basic rate",
        description="A pension on fewer weeks is in proportion.",
    )
    increment_weeks: Weeks = Field(gt=0, title="Further weeks for each increment")
    indexation: Indexation | None = Field(
        default=None,
        title="Increases in the bands and their rates",
        description="Those of benefits, unless given. Past weeks keep their class.",
    )
    rounding: Number = Field(default=0, ge=0, title="Weekly limits are rounded down to")
    injury_only_rate: Share | None = Field(
        default=None,
        title="Contribution for injury cover alone",
        description="Printed in the schedule of contributions; not projected.",
    )


class CareerAverage(Section):
    accrual: Share = Field(title="Accrual for each year")
    first_years: Years | None = Field(
        default=None, title="Years at that rate", description="All of them, unless given."
    )
    later_accrual: Share | None = Field(default=None, title="Accrual for each later year")
    threshold: Share | None = Field(default=None, title="Threshold, as a share of the ceiling")
    upper_accrual: Share | None = Field(default=None, title="Accrual above the threshold")
    revaluation: Revaluation = Field(default="wages", title="Past earnings are revalued with")
    starts: Date | None = Field(
        default=None,
        title="Replaces the classes on",
        description="For all the service of those who claim from then on.",
    )
    floor: bool = Field(default=False, title="Never less than under the classes")

    @model_validator(mode="after")
    def _paired(self) -> Self:
        for one, other, pair in (
            ("first_years", "later_accrual", (self.first_years, self.later_accrual)),
            ("threshold", "upper_accrual", (self.threshold, self.upper_accrual)),
        ):
            if pair.count(None) == 1:
                raise ValueError(f"'{one}' and '{other}' go together. Give both, or neither.")
        return self


class RetirementGrant(Section):
    multiple: Number = Field(ge=0, le=100, title="Multiple of the contributions paid")
    minimum: Amount = Field(default="0", title="Minimum")  # type: ignore[assignment]


class Retirement(Section):
    age: AgePath = Field(title="Earliest pension age")
    qualifying_weeks: WeeksPath = Field(title="Weeks needed for a pension")
    minimum: Amount = Field(default="0", title="Minimum monthly pension")  # type: ignore[assignment]
    minimum_scale: ShareCurve | None = Field(
        default=None,
        title="Share of the minimum, by years of contributions",
        description="For new pensions. All of it, unless given.",
    )
    grant: RetirementGrant | None = Field(default=None, title="Grant to those who fall short")


class Invalidity(Section):
    qualifying_weeks: WeeksPath = Field(title="Weeks needed")
    least_weeks: Weeks = Field(default=0, title="The pension counts at least this many weeks")
    minimum: Amount = Field(default="0", title="Minimum monthly pension")  # type: ignore[assignment]


class Dependant(Section):
    share: SharePath = Field(title="Share of the pension")
    minimum: Amount = Field(default="0", title="Monthly minimum")  # type: ignore[assignment]

    _lone = model_validator(mode="before")(shorthand("share"))


class Parent(Dependant):
    """Two parents divide the share."""

    minimum_alone: Amount | None = Field(default=None, title="Monthly minimum for a sole parent")


class Survivors(Section):
    qualifying_weeks: WeeksPath = Field(title="Weeks needed")
    least_weeks: Weeks = Field(default=0, title="The pension counts at least this many weeks")
    spouse: Dependant = Field(title="Spouse")
    child: Dependant | None = Field(default=None, title="Child")
    orphan: Dependant | None = Field(
        default=None, title="Orphan", description="Paid as a child, unless given."
    )
    parent: Parent | None = Field(default=None, title="Parents")
    child_age: Whole = Field(default=18, ge=1, le=30, title="A child's pension ends at")
    family_maximum: Multiple = Field(default=1, title="Most that a family receives")
    remarriage_weeks: Weeks = Field(default=0, title="Weeks of pension paid on remarriage")
    minimum_counts_from: Date | None = Field(
        default=None,
        title="Shares apply to the minimum retirement pension from",
        description="Until then they apply to the pension before that minimum.",
    )


class AgeCredits(Section):
    above_age: Years = Field(title="A year for each year of age above")
    most_years: Years = Field(title="At most")


class NewScheme(Section):
    """The review's insured people, pensions and assets belong to another scheme."""

    starts: Date = Field(title="Starts on")
    age_credits: AgeCredits | None = Field(
        default=None, title="Age credits", description="They count only towards qualifying."
    )

    _lone = model_validator(mode="before")(shorthand("starts"))


class Rules(SchemeRules):
    amounts_at: Date = Field(
        title="Amounts are those in force on",
        description="An amount with no date of its own takes every increase after this day.",
    )
    weeks_a_year: Weeks = Field(default=50, ge=1, le=53, title="Weeks that count as a year")
    ceiling: Ceiling | None = Field(default=None, title="Ceiling on insurable earnings")
    indexation: Indexation = Field(
        default_factory=Indexation, title="Increases in pensions and flat amounts"
    )
    classes: ClassFormula | None = Field(default=None, title="Pension by earnings class")
    career_average: CareerAverage | None = Field(default=None, title="Career-average pension")
    retirement: Retirement = Field(title="Retirement")
    invalidity: Invalidity | None = Field(default=None, title="Invalidity")
    survivors: Survivors | None = Field(default=None, title="Survivors")
    short_term: ShortTermRules = Field(default_factory=ShortTermRules, title="Short-term benefits")
    employment_injury: InjuryRules | None = Field(default=None, title="Employment injury")
    funds: Funds | None = Field(default=None, title="Branch funds")
    new_scheme: NewScheme | None = Field(default=None, title="A new, separate scheme")

    def dependants(self) -> dict[str, Dependant]:
        """The survivors who have a pension, by the name of their setting."""
        if (of := self.survivors) is None:
            return {}
        rules = {"spouse": of.spouse, "child": of.child, "orphan": of.orphan, "parent": of.parent}
        return {name: rule for name, rule in rules.items() if rule}

    def allowances(self) -> dict[str, Allowance | Maternity | None]:
        """The benefits that replace earnings for some weeks."""
        short, injury = self.short_term, self.employment_injury
        return {
            "sickness": short.sickness,
            "maternity": short.maternity,
            "injury": injury.allowance if injury else None,
        }
