"""`basis.yaml`: the assumptions for a national insurance scheme."""

from typing import Literal

from pydantic import Field

from reporter.inputs.schema import (
    GrowthPath,
    Money,
    Multiple,
    Section,
    Share,
    ShareCurve,
    SharePath,
    Whole,
    Years,
)
from reporter.inputs.tables.source import TableSource
from reporter.mortality.basis import MortalityBasis
from reporter.population.assumptions import LabourBasis, PopulationBasis
from reporter.scheme.inputs.schema import SchemeBasis
from reporter.social_insurance.inputs.quantities import (
    MultipleCurve,
    MultiplesBySex,
    RatesBySex,
    Spread,
    Weeks,
)


class AmountInYear(Section):
    amount: Money = Field(title="Amount")
    year: Whole = Field(ge=1900, le=2300, title="In the year")


class Administration(AmountInYear):
    wage_weight: Share = Field(
        default=0.5, title="Part that grows with wages", description="The rest follows prices."
    )
    share_of_earnings: SharePath = Field(
        default="0%",  # type: ignore[assignment]
        title="Further cost, as a share of insurable earnings",
    )


class InsuredBasis(Section):
    group: Literal["labour-force", "employed", "employees", "self-employed"] = Field(
        default="employed",
        title="Group to which coverage applies",
        description="With `labour-force`, unemployment does not affect the finances.",
    )
    coverage: MultiplesBySex = Field(
        title="Coverage by age",
        description="Those who contribute in a year, as a share of the group.",
    )
    take_up: MultipleCurve = Field(
        default="100%",  # type: ignore[assignment]
        title="Take-up by year",
        description="Multiplies coverage. Straight lines join the years given.",
    )
    density: RatesBySex = Field(
        title="Density by age", description="The part of the year for which a contributor pays."
    )
    leaving: ShareCurve = Field(
        default="0%",  # type: ignore[assignment]
        title="Contributors who stop each year",
        description="By age; more stop if coverage falls faster.",
    )
    returning: Share = Field(
        default=1,
        title="Places filled by former contributors",
        description="As far as there are any. New entrants fill the rest.",
    )
    credits_spread: Spread = Field(
        default=0.4,
        title="Spread of past contribution years",
        description="Their standard deviation over their mean, at each age.",
    )


class EarningsBasis(Section):
    male: Spread = Field(title="Men")
    female: Spread = Field(title="Women")


class InvalidityBasis(Section):
    incidence: RatesBySex = Field(title="Incidence by age", description="Among contributors.")
    mortality: MultipleCurve = Field(
        default="100%",  # type: ignore[assignment]
        title="Mortality, as a multiple of the population's",
    )
    recovery: Share = Field(default=0, title="Recoveries a year")


class SurvivorBasis(Section):
    family: TableSource = Field(
        title="Families",
        description="By `age` and `sex` of the deceased: `spouse_probability`, `spouse_age`, "
        "`children` and `children_age`.",
    )
    spouses_claiming: Multiple = Field(default=1, title="Spouses who claim")
    remarriage: ShareCurve = Field(default="0%", title="Remarriage by age")  # type: ignore[assignment]
    orphans: Share = Field(default=0, title="Children who are orphans")
    parents: Multiple = Field(default=0, title="Dependent parents per death before pension age")
    parents_older_by: Years = Field(default=28, le=60, title="Years by which parents are older")
    parents_alone: Share = Field(default=1, title="Parents who are alone")


class Claims(Section):
    incidence: RatesBySex = Field(title="Claims per contributor a year")
    weeks: Weeks = Field(gt=0, title="Mean length in weeks, before any limit")


class MaternityBasis(Section):
    claims: Multiple = Field(title="Claims per birth expected among contributors")
    weeks_taken: Share = Field(default=1, title="Part of the full benefit that is drawn")
    special_grants: Share = Field(default=0, title="Other births that bring a grant")


class Disablement(Section):
    incidence: RatesBySex = Field(title="Awards per contributor a year")
    degree: Share = Field(title="Mean degree")


class DisablementGrants(Disablement):
    weeks: Weeks = Field(title="Mean weeks")


class Medical(AmountInYear):
    claims: Multiple = Field(title="Claims per injury allowance")


class InjuryBasis(Section):
    allowances: Claims = Field(title="Injury allowances")
    pensions: Disablement = Field(title="Disablement pensions")
    grants: DisablementGrants | None = Field(default=None, title="Disablement grants")
    deaths: RatesBySex = Field(default="0%", title="Deaths per contributor a year")  # type: ignore[assignment]
    medical: Medical | None = Field(
        default=None, title="Medical cost of a claim", description="It rises with benefits."
    )


class Basis(SchemeBasis):
    inflation: GrowthPath = Field(title="Price inflation")
    salary_increase: GrowthPath = Field(title="Wage growth", description="Inflation included.")
    productivity: GrowthPath | None = Field(
        default=None,
        title="Productivity growth",
        description="For gross domestic product only. Real wage growth, unless given.",
    )
    gdp: AmountInYear | None = Field(default=None, title="Gross domestic product")
    national_wage: AmountInYear | None = Field(default=None, title="National mean monthly wage")
    administration: Administration = Field(title="Administration")
    population: PopulationBasis = Field(title="Population")
    mortality: MortalityBasis = Field(title="Mortality")
    labour: LabourBasis = Field(title="Labour market")
    insured: InsuredBasis = Field(title="Insured people")
    earnings_spread: EarningsBasis = Field(
        title="Spread of earnings",
        description="The standard deviation of the logarithm of earnings, at each age.",
    )
    pension_spread: Spread = Field(
        default=0.4,
        title="Spread of pensions in payment",
        description="The standard deviation of their logarithm, before any minimum.",
    )
    retirement: RatesBySex = Field(
        title="Retirement, by years past the earliest pension age",
        description="Among contributors. All retire by the last year given; others claim at once.",
    )
    grant_claims: Share = Field(
        default=1, title="Retirement grants claimed", description="Of those that fall due."
    )
    invalidity: InvalidityBasis | None = Field(default=None, title="Invalidity")
    survivors: SurvivorBasis | None = Field(default=None, title="Survivors")
    sickness: Claims | None = Field(default=None, title="Sickness")
    maternity: MaternityBasis | None = Field(default=None, title="Maternity")
    funeral_claims: Multiple = Field(
        default=1, title="Funeral grants per death of an insured person or pensioner"
    )
    employment_injury: InjuryBasis | None = Field(default=None, title="Employment injury")
