"""`basis.yaml` for a final-salary fund."""

from typing import Literal, Self

from pydantic import Field, model_validator

from reporter.inputs.schedule import Curve, Schedule
from reporter.inputs.schema import (
    GrowthCurve,
    GrowthPath,
    Money,
    NumberCurve,
    Section,
    Share,
    ShareCurve,
    Whole,
    Years,
)
from reporter.inputs.tables.source import TableSource
from reporter.mortality.basis import MortalityBasis
from reporter.pension_fund.inputs.funding import Funding
from reporter.scheme.inputs.schema import IndexedAmount, SchemeBasis

NEVER = Curve(((0.0, 0.0),))
ALWAYS = Curve(((0.0, 1.0),))


class Merit(Section):
    """Added to the general salary increase, by age or completed service when the year opens."""

    by_age: GrowthCurve | None = Field(default=None, title="By age")
    by_service: GrowthCurve | None = Field(default=None, title="By years of service")


class Termination(Section):
    """Yearly rates of leaving. They stop once a member may retire."""

    by_age: ShareCurve | None = Field(default=None, title="By age")
    by_entry_age: dict[Whole, ShareCurve] = Field(
        default_factory=dict,
        title="By age, for entry age",
        description="A member follows the nearest entry age given.",
    )
    by_years_to_retirement: ShareCurve | None = Field(
        default=None, title="By years until a full pension is due"
    )
    by_service: ShareCurve | None = Field(
        default=None,
        title="By years of service",
        description="Used up to its last point; the rates above take over from there.",
    )

    @model_validator(mode="after")
    def _one_ultimate(self) -> Self:
        if sum(map(bool, (self.by_age, self.by_entry_age, self.by_years_to_retirement))) > 1:
            raise ValueError("Give only one of by_age, by_entry_age and by_years_to_retirement.")
        return self


class Retirement(Section):
    early: Share | None = Field(default=None, title="Share who retire early at the first chance")
    early_by_age: ShareCurve | None = Field(
        default=None, title="Early retirement, by age", description="In any other year."
    )
    normal_by_age: ShareCurve = Field(
        default=ALWAYS, title="Retirement once a full pension is due, by age"
    )
    latest_age: Whole | None = Field(default=None, ge=35, le=100, title="Age by which all retire")
    ill_health_by_age: ShareCurve | None = Field(default=None, title="Ill health, by age")


class Joiners(Section):
    profile: TableSource = Field(
        title="Ages and starting pay",
        description="Columns age_from, age_to, count and average_salary; optionally sex, employer "
        "and group.",
    )
    pay_year: Whole = Field(ge=1900, le=2300, title="Year of the starting pay")
    male_share: Share = Field(
        default=0.5, title="Share who are men", description="Where the profile gives no sex."
    )


class Family(Section):
    married: ShareCurve = Field(default=NEVER, title="Share who leave a spouse, by age at death")
    husband_older_by: Whole = Field(
        default=3, ge=-20, le=20, title="Years by which a husband is older"
    )
    remarriage: ShareCurve | None = Field(default=None, title="Remarriage, by the spouse's age")
    children: NumberCurve | None = Field(default=None, title="Children left, by age at death")
    child_age: Whole = Field(default=10, ge=0, le=25, title="Age of those children")
    in_education: Share = Field(default=0, title="Share of children who stay in education")


class FormerMembers(Section):
    """Stands in for what the records of pensioners and deferred members do not say."""

    pensioner_salary: Money | None = Field(default=None, title="A pensioner's final salary")
    deferred_salary: Money | None = Field(default=None, title="A deferred member's final salary")
    retirement_age: Years = Field(default=60, title="Age at which a pensioner retired")
    years_since_leaving: Years = Field(default=5, title="Years since a deferred member left")
    commuted: Share | None = Field(
        default=None,
        title="Share of the pension that was exchanged for a gratuity",
        description="As for future leavers, unless given. Give it if a scenario changes "
        "commutation, so that the past stays as it was.",
    )
    gratuity_paid: bool | None = Field(
        default=None,
        title="Deferred members have had their gratuities",
        description="As for future leavers, unless given.",
    )


class Basis(SchemeBasis):
    salary_increase: GrowthPath = Field(
        title="Salary increases", description="Given at the start of each year."
    )
    merit: Merit | None = Field(default=None, title="Merit increases")
    pension_increase: GrowthPath = Field(
        title="Pension increases", description="Given at the start of each year."
    )
    deferred_indexation: Share = Field(
        default=0, title="Share of pension increases given to deferred pensions"
    )
    refund_interest: GrowthPath = Field(default=Schedule(0), title="Interest on refunds")
    administration: IndexedAmount = Field(title="Administration")
    active_growth: GrowthPath = Field(
        default=Schedule(0), title="Growth in the number of active members"
    )
    joiners: Joiners | None = Field(
        default=None, title="Joiners", description="Needed unless the fund is closed."
    )
    age_basis: Literal["nearest-birthday", "last-birthday"] = Field(
        default="nearest-birthday", title="Age at which rates are read"
    )
    mortality: MortalityBasis = Field(title="Mortality")
    active_mortality: MortalityBasis | None = Field(
        default=None, title="Mortality before retirement", description="Where it differs."
    )
    ill_health_mortality: MortalityBasis | None = Field(
        default=None, title="Mortality of ill-health pensioners", description="Where it differs."
    )
    survivor_mortality: MortalityBasis | None = Field(
        default=None, title="Mortality of spouses", description="Where it differs."
    )
    termination: Termination = Field(default_factory=Termination, title="Leaving service")
    refund_take_up: ShareCurve | None = Field(
        default=None,
        title="Vested leavers who take a refund, by service",
        description="In place of a deferred pension.",
    )
    retirement: Retirement = Field(default_factory=Retirement, title="Retirement")
    commutation_take_up: Share = Field(default=1, title="Share of the largest gratuity taken")
    survivor_share: Share = Field(
        default=0,
        title="Spouse's pension, as a share of the member's",
        description="Of the pension in payment or deferred; in service, of the accrued pension.",
    )
    child_share: Share = Field(default=0, title="Each child's pension, as a share of the member's")
    family: Family = Field(default_factory=Family, title="Families")
    former_members: FormerMembers = Field(default_factory=FormerMembers, title="Former members")
    funding: Funding | None = Field(
        default=None,
        title="Funding policy",
        description="Sets contributions by the accrued liability, not by how long the cash lasts.",
    )
