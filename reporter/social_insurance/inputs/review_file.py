"""What a national insurance scheme adds to `review.yaml` and `scenarios.yaml`."""

from typing import Literal

from pydantic import Field

from reporter.inputs.schema import Date, Growth, Money, Section, Whole
from reporter.inputs.tables.source import TableSource
from reporter.population.reading import PopulationSource
from reporter.scheme.inputs.events import events_field
from reporter.scheme.inputs.schema import ScenariosFile, SchemeData, SchemeReviewFile
from reporter.social_insurance.inputs.events import InsuranceEvent
from reporter.social_insurance.inputs.records.source import ContributorSource, PensionerSource


class InsuranceData(SchemeData):
    population: PopulationSource = Field(
        title="Population",
        description="`age`, `sex` and `people`; or, as the United Nations gives it, `age`, `male` "
        "and `female`, for any number of years and countries.",
    )
    contributors: ContributorSource | None = Field(
        default=None,
        title="Contributors' records",
        description="In place of `insured` and `earnings`: a row for everyone who has yet to "
        "claim, with `member_id`, `sex`, `birth_date`, the `weeks` on the record, and last "
        "year's `weeks_in_year` and insurable `earnings`.",
    )
    pensioners: PensionerSource | None = Field(
        default=None,
        title="Pensioners' records",
        description="In place of `pensions`: a row for each pension, with `member_id`, `benefit`, "
        "`sex`, `birth_date`, and `weekly_pension`, `monthly_pension` or `yearly_pension`.",
    )
    insured: TableSource | None = Field(
        default=None,
        title="Insured people",
        description="By `age` and `sex`: the numbers `active` and `inactive`, and their mean "
        "`years` of contributions; optionally `inactive_years`, the monthly `career_average` "
        "and the `contributions_paid` by a mean active member.",
    )
    earnings: TableSource | None = Field(
        default=None,
        title="Earnings",
        description="By `age` and `sex`: mean `monthly_earnings` in the last year, up to the "
        "ceiling.",
    )
    pensions: TableSource | None = Field(
        default=None,
        title="Pensions in payment",
        description="By `benefit`, `age` and `sex` of the pensioner: `pensioners` and the mean "
        "`monthly_pension`; optionally the mean `before_minimum`.",
    )
    branch_accounts: TableSource | None = Field(
        default=None,
        title="Accounts of the branches",
        description="By `year` and `branch`: `contributions`, `investment_income`, "
        "`other_income`, `transfers`, `benefits`, `administration` and the closing `fund`.",
    )
    expected: TableSource | None = Field(
        default=None,
        title="What the last review expected",
        description="By `year`, with the columns of the accounts.",
    )
    head_counts: TableSource | None = Field(
        default=None,
        title="Past numbers, observed and expected",
        description="By `year` and `item`: `observed`, and optionally `expected` and `branch`.",
    )
    portfolio: TableSource | None = Field(
        default=None, title="Investments", description="By `year` and `asset`: its `share`."
    )
    quoted_changes: TableSource | None = Field(
        default=None,
        title="Changes since the last review, as quoted",
        description="For when its model is not to hand. By `step`: `premium` and "
        "`depletion_year`; the first row gives levels and the others changes.",
    )


class InsuranceReviewFile(SchemeReviewFile):
    data: InsuranceData = Field(
        title="Data",
        description="The population, the insured, the pensions and the accounts, and their date.",
    )
    events: tuple[InsuranceEvent, ...] = events_field()


class WorkedExample(Section):
    """One career, to show how a career-average pension is worked out."""

    scenario: str = Field(
        title="Scenario whose formula it uses",
        description="The id of one that has `scheme.career_average`.",
    )
    years: Whole = Field(
        ge=1,
        le=60,
        title="Years of contributions",
        description="The length of the career, such as 30.",
    )
    final_earnings: Money = Field(
        title="Monthly earnings in the last year", description="In whole units of the currency."
    )
    earnings_growth: Growth = Field(
        title="Growth of those earnings",
        description="A yearly rate, by which earlier years' earnings are found.",
    )
    revaluation: Growth = Field(
        title="Growth of the revaluation index",
        description="A yearly rate, by which each year's earnings are brought up to date.",
    )


class Proposal(Section):
    """The rules from which the schedules of contributions and benefits are drawn up."""

    scenario: str = Field(
        default="best-estimate",
        title="Scenario",
        description="The id of the one whose rules the schedules show.",
    )
    takes_effect: Date = Field(
        title="Takes effect on",
        description="The schedules show the rates and amounts in force on this date.",
    )


class InsuranceScenarios(ScenariosFile):
    scaled_premium: dict[Date, Literal["pay-as-you-go", "level-premium", "no-depletion"]] = Field(
        default_factory=dict,
        title="Steps of a scaled premium",
        description="Each date starts a step, whose rate meets the cost of its own years, or "
        "ends on the reserve ratio that the general average premium would leave, or keeps "
        "the fund "
        "from running out.",
    )
    proposal: Proposal | None = Field(
        default=None,
        title="Proposed schedules",
        description="The rules from which tables of contributions and benefits by class are drawn "
        "up.",
    )
    worked_example: WorkedExample | None = Field(
        default=None,
        title="Worked example",
        description="One career, to show how a career-average pension is worked out.",
    )
