"""`basis.yaml`: the assumptions for a national insurance scheme."""

from typing import Annotated, Literal

from pydantic import Field

from reporter.inputs.schema import (
    GrowthPath,
    Money,
    Multiple,
    Plausible,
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
    share_of_earnings: Annotated[SharePath, Plausible(0, 0.04)] = Field(
        default="0%",  # type: ignore[assignment]
        title="Further cost, as a share of insurable earnings",
    )


class InsuredBasis(Section):
    group: Literal["labour-force", "employed", "employees", "self-employed"] = Field(
        default="employed",
        title="Group to which coverage applies",
        description="With `labour-force`, unemployment does not affect the finances.",
    )
    coverage: Annotated[MultiplesBySex, Plausible(0.02, 1.6)] | None = Field(
        default=None,
        title="Coverage by age",
        description="Those who contribute in a year, as a share of the group. Unless given, it "
        "stays as it is in the data.",
    )
    take_up: MultipleCurve = Field(
        default="100%",  # type: ignore[assignment]
        title="Take-up by year",
        description="Multiplies coverage. Straight lines join the years given.",
    )
    density: Annotated[RatesBySex, Plausible(0.3, 1)] | None = Field(
        default=None,
        title="Density by age",
        description="The part of the year for which a contributor pays. Taken from the "
        "contributors' records, unless given.",
    )
    leaving: Annotated[ShareCurve, Plausible(0.001, 0.5)] = Field(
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
    incidence: Annotated[RatesBySex, Plausible(0.0001, 0.06)] = Field(
        title="Incidence by age", description="Among contributors."
    )
    mortality: MultipleCurve = Field(
        default="100%",  # type: ignore[assignment]
        title="Mortality, as a multiple of the population's",
    )
    recovery: Annotated[Share, Plausible(0, 0.3)] = Field(default=0, title="Recoveries a year")


class SurvivorBasis(Section):
    family: TableSource = Field(
        title="Families",
        description="By `age` and `sex` of the deceased: `spouse_probability`, `spouse_age`, "
        "`children` and `children_age`.",
    )
    spouses_claiming: Annotated[Multiple, Plausible(0.1, 1.5)] = Field(
        default=1, title="Spouses who claim"
    )
    remarriage: Annotated[ShareCurve, Plausible(0, 0.2)] = Field(
        default="0%", title="Remarriage by age"
    )  # type: ignore[assignment]
    orphans: Share = Field(default=0, title="Children who are orphans")
    parents: Multiple = Field(default=0, title="Dependent parents per death before pension age")
    parents_older_by: Years = Field(default=28, le=60, title="Years by which parents are older")
    parents_alone: Share = Field(default=1, title="Parents who are alone")
    married_long_enough: ShareCurve | None = Field(
        default=None,
        title="Spouses married long enough",
        description="By the spouse's age, where the rules have `married_years`.",
    )
    own_pension: ShareCurve | None = Field(
        default=None,
        title="Spouses with a pension of their own",
        description="By the spouse's age, where the rules have `with_own_pension`.",
    )


class BestYearsBasis(Section):
    ratio: Annotated[Multiple, Plausible(0.7, 1.3)] = Field(
        default=1,
        title="Best years' earnings, against those of a steady career",
        description="Above 100% where pay jumps about; below it where few years are paid in full.",
    )
    years_away: Annotated[Years, Plausible(1, 25)] = Field(
        default=5,
        title="Years since today's inactive people last paid",
        description="A mean, for where their records do not say. Their earnings are that old.",
    )


class NonContributoryBasis(Section):
    take_up: SharePath = Field(
        title="Take-up",
        description="Of those who reach the age with no retirement pension: the share who pass "
        "any test of means or residence, and claim.",
    )
    share_paid: Annotated[Share, Plausible(0.2, 1)] = Field(
        default=1,
        title="Mean part of the full amount",
        description="For new pensions; below 100% where other income is deducted.",
    )


class Claims(Section):
    incidence: RatesBySex = Field(title="Claims per contributor a year")
    weeks: Annotated[Weeks, Plausible(0.5, 30)] = Field(
        gt=0, title="Mean length in weeks, before any limit"
    )


class MaternityBasis(Section):
    claims: Multiple = Field(title="Claims per birth expected among contributors")
    weeks_taken: Share = Field(default=1, title="Part of the full benefit that is drawn")
    special_grants: Share = Field(default=0, title="Other births that bring a grant")


class Disablement(Section):
    incidence: Annotated[RatesBySex, Plausible(0, 0.02)] = Field(
        title="Awards per contributor a year"
    )
    degree: Share = Field(title="Mean degree")


class DisablementGrants(Disablement):
    weeks: Weeks = Field(title="Mean weeks")


class Medical(AmountInYear):
    claims: Multiple = Field(title="Claims per injury allowance")


class InjuryBasis(Section):
    allowances: Claims = Field(title="Injury allowances")
    pensions: Disablement = Field(title="Disablement pensions")
    grants: DisablementGrants | None = Field(default=None, title="Disablement grants")
    deaths: Annotated[RatesBySex, Plausible(0, 0.002)] = Field(
        default="0%", title="Deaths per contributor a year"
    )  # type: ignore[assignment]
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
    mortality: MortalityBasis | None = Field(
        default=None, title="Mortality", description="Or give `population.death_rates`."
    )
    labour: LabourBasis | None = Field(
        default=None,
        title="Labour market",
        description="Without it, coverage is a share of the whole population at each age.",
    )
    insured: InsuredBasis = Field(default_factory=InsuredBasis, title="Insured people")
    earnings_spread: EarningsBasis | None = Field(
        default=None,
        title="Spread of earnings",
        description="The standard deviation of the logarithm of earnings, at each age. Taken from "
        "the contributors' records, unless given.",
    )
    best_years: BestYearsBasis | None = Field(
        default=None, title="Best years", description="For a pension on the best years' earnings."
    )
    sector_shares: dict[str, Share] = Field(
        default_factory=dict,
        max_length=50,
        title="Shares of insurable earnings",
        description="For each of the rules' `sectors`. Taken from the records, unless given.",
    )
    pension_spread: Spread = Field(
        default=0.4,
        title="Spread of pensions in payment",
        description="The standard deviation of their logarithm, before any minimum.",
    )
    retirement: RatesBySex = Field(
        title="Retirement, by years past the pension age",
        description="Among contributors. All retire by the last year given; others claim at once.",
    )
    early_retirement: RatesBySex | None = Field(
        default=None,
        title="Early retirement by age",
        description="The share of those with the weeks who claim each year, such as "
        "`{60: 20%, 61: 10%}`.",
    )
    non_contributory: NonContributoryBasis | None = Field(
        default=None, title="Non-contributory pensions", description="Where the rules have them."
    )
    grant_claims: Share = Field(
        default=1, title="Retirement grants claimed", description="Of those that fall due."
    )
    invalidity: InvalidityBasis | None = Field(default=None, title="Invalidity")
    survivors: SurvivorBasis | None = Field(default=None, title="Survivors")
    sickness: Claims | None = Field(default=None, title="Sickness")
    maternity: MaternityBasis | None = Field(default=None, title="Maternity")
    funeral_claims: Annotated[Multiple, Plausible(0.1, 3)] = Field(
        default=1, title="Funeral grants per death of an insured person or pensioner"
    )
    employment_injury: InjuryBasis | None = Field(default=None, title="Employment injury")
