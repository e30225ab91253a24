"""A study's `basis.yaml`: its methods and assumptions."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from reporter.inputs.review import Review, Schemas
from reporter.inputs.schema import (
    Date,
    Growth,
    Multiple,
    Number,
    Quantity,
    Section,
    Whole,
    shorthand,
    single,
)
from reporter.mortality.basis import CalendarYear, MortalityBasis
from reporter.mortality.by_sex import AgeRange, BySex
from reporter.mortality_study.inputs.about import StudyFile
from reporter.mortality_study.inputs.forecast_schema import (
    Age,
    Bands,
    Confidence,
    Cost,
    ForecastSettings,
    ProjectionSettings,
)

Method = Literal["whittaker-henderson", "regression", "heligman-pollard", "credibility"]
_TOLERANCE = Quantity("rate", 0.001, 0.5)
Factor = Annotated[Multiple, Field(ge=0.01)]
_STANDARD = "One of `standards` or of the abridged tables."


class TableSettings(Section):
    name: str = Field(
        default="",
        title="Name",
        description="What the report calls it, such as `NISTT2012`; otherwise 'the new table'.",
    )
    year: CalendarYear | None = Field(
        default=None,
        title="Year of the rates",
        description="The middle year of the study, or a forecast's last year of data.",
    )

    _lone = model_validator(mode="before")(shorthand("name"))


class CleaningSettings(Section):
    oldest_age: Whole = Field(
        default=110, ge=60, le=119, title="Oldest age believed", description="At the study's end."
    )
    silent_years: Whole | None = Field(
        default=None,
        ge=1,
        le=100,
        title="Years without a sign of life",
        description="A record whose `last_seen` is this many years old is a suspected death: `5`. "
        "No such test is made unless given.",
    )
    silent_from_age: Age = Field(
        default=80,
        title="Age from which silence counts",
        description="In years, at the study's end. `silent_years` is not applied to anyone "
        "younger.",
    )
    unreported_deaths: Literal["drop", "censor"] = Field(
        default="drop",
        title="Suspected deaths",
        description="Drop the record, or end it at the last sign of life.",
    )


class ExperienceSettings(Section):
    ages: AgeRange | None = Field(default=None, title="Ages", description="All, unless given.")
    bands: Bands = Field(
        default_factory=lambda: Bands(width=5),
        title="Bands",
        description="The age bands in which deaths are reported: a width, `5`, or first ages, "
        "`[61, 66, 71]`.",
    )
    confidence: Confidence = Field(
        default=0.95,
        title="Confidence",
        description="Of the limits around each ratio of actual to expected deaths, such as `95%`.",
    )


class Credibility(Section):
    confidence: Confidence = Field(
        default=0.9,
        title="Confidence",
        description="The chance that fully credible experience is within `tolerance` of the "
        "truth. 90% and 5% need 1,082 deaths.",
    )
    tolerance: Annotated[float, _TOLERANCE, single(_TOLERANCE)] = Field(
        default=0.05,
        title="Tolerance",
        description="The error accepted in the level of mortality, as a share of it. Halving it "
        "needs four times the deaths.",
    )


class Regression(Section):
    weights: Literal["equal", "expected-deaths"] = Field(
        default="equal",
        title="Weights",
        description="`equal` counts every age alike. `expected-deaths` gives more say to the ages "
        "with more data.",
    )


class WhittakerHenderson(Section):
    fit: Literal["deaths", "log-rates", "rates"] = Field(
        default="deaths",
        title="Fitted to",
        description="Deaths by Poisson likelihood, ln m weighted by deaths, or q by exposure.",
    )
    order: Whole | None = Field(
        default=None,
        ge=1,
        le=4,
        title="Order of differences",
        description="3 for a fit to rates, and otherwise 2.",
    )
    smoothing: BySex[Annotated[Number, Field(ge=0)]] | None = Field(
        default=None, title="Smoothing", description="h. Chosen from the data, unless given."
    )

    @property
    def differences(self) -> int:
        # Log rates are nearly straight, which is what order 2 tends to; the rates are not.
        return self.order or (3 if self.fit == "rates" else 2)


class HeligmanPollard(Section):
    fit: Literal["deaths", "log-rates"] = Field(
        default="deaths",
        title="Fitted to",
        description="`deaths` by Poisson likelihood, or `log-rates` by least squares, which needs "
        "a death at every age.",
    )


class GraduationSettings(Section):
    method: Method = Field(
        default="whittaker-henderson",
        title="Method",
        description="`credibility` scales a standard table, and suits a few hundred deaths. "
        "`regression` also tilts it by age. The other two take their shape from the "
        "data alone.",
    )
    standard: str = Field(
        default="", title="Standard table", description=f"{_STANDARD} The first, unless given."
    )
    ages: BySex[AgeRange] | None = Field(
        default=None, title="Ages fitted", description="All but the thin ends, unless given."
    )
    used: BySex[AgeRange] | None = Field(
        default=None, title="Ages at which the fit is used", description="Those fitted."
    )
    # The report compares the methods, so the settings of each have an effect.
    regression: Regression = Field(
        default_factory=Regression,
        title="Regression",
        description="A straight line through the ratios of actual to expected deaths, by age.",
    )
    whittaker_henderson: WhittakerHenderson = Field(
        default_factory=WhittakerHenderson,
        title="Whittaker-Henderson",
        description="A curve with no formula, which balances closeness to the data against "
        "smoothness.",
    )
    heligman_pollard: HeligmanPollard = Field(
        default_factory=HeligmanPollard,
        title="Heligman-Pollard",
        description="An eight-parameter law for childhood, early adult life and ageing.",
    )

    _lone = model_validator(mode="before")(shorthand("method"))


class YoungAges(Section):
    standard: str = Field(default="", title="Table followed", description=_STANDARD)
    factor: BySex[Factor] | None = Field(
        default=None, title="Factor", description="What meets the graduated rates, unless given."
    )
    bridge: Whole = Field(
        default=0, ge=0, le=30, title="Ages bridged", description="Filled by a quintic."
    )
    first_age: Age = Field(
        default=0,
        title="First age of the table",
        description="The youngest age printed, such as `20`. A valuation extends the table below "
        "it.",
    )


class OldAges(Section):
    method: Literal["standard", "cubic"] = Field(
        default="standard",
        title="Method",
        description="`standard` follows a standard table times `factor`. `cubic` bends the "
        "graduated rates up to 1 at `last_age`, the terminal age.",
    )
    standard: str = Field(default="", title="Table followed", description=_STANDARD)
    factor: BySex[Factor] | None = Field(
        default=None, title="Factor", description="What meets the graduated rates, unless given."
    )
    last_age: Age | None = Field(
        default=None,
        title="Last age of the table",
        description="120, or 110 for the cubic, which reaches 1 there.",
    )

    _lone = model_validator(mode="before")(shorthand("method"))


class ImprovementSettings(Section):
    rate: BySex[str] = Field(
        title="Assumed", description="A yearly rate, a scale, or a forecast study's folder."
    )
    alternative: Growth | None = Field(
        default=None, title="Other end of the suggested range", description="A yearly rate."
    )
    example_age: Age | None = Field(
        default=None,
        title="Age in the worked example",
        description="The age, in years, for which the report works out an improved rate. That of "
        "the annuities, unless given.",
    )
    example_year: CalendarYear | None = Field(
        default=None,
        title="Year in the worked example",
        description="The calendar year to which that rate is improved. That of the annuities, "
        "unless given.",
    )

    _lone = model_validator(mode="before")(shorthand("rate"))


class Annuities(Section):
    interest: Growth = Field(
        default=0.04,
        title="Interest",
        description="The yearly discount rate, such as `4%`. For pensions that increase, give it "
        "net of the increase.",
    )
    age: Whole = Field(
        default=65,
        ge=1,
        le=100,
        title="Age",
        description="The exact age at which annuities and life expectancies are quoted, usually "
        "pension age.",
    )
    year: CalendarYear | None = Field(
        default=None, title="Year", description="The year after the study, unless given."
    )


class StudyBasis(Section):
    start: Date | None = Field(
        default=None,
        title="First day of the study",
        description="It ends on the valuation date. Data by year implies its own start.",
    )
    table: TableSettings = Field(
        default_factory=TableSettings,
        title="The finished table",
        description="Its name and year. A lone value is the name: `table: NISTT2012`.",
    )
    cleaning: CleaningSettings = Field(
        default_factory=CleaningSettings,
        title="Cleaning",
        description="Which member records are taken to hide an unreported death, and what is done "
        "with them.",
    )
    standards: dict[str, MortalityBasis] = Field(
        default_factory=dict,
        max_length=6,
        title="Tables compared",
        description="Up to six, each under an id of your own and written as in a valuation: "
        "`gam94: gam94-static`. Put first the one now in use.",
    )
    experience: ExperienceSettings = Field(
        default_factory=ExperienceSettings,
        title="Actual against expected",
        description="The ages and bands over which deaths are compared with the standard tables.",
    )
    credibility: Credibility = Field(
        default_factory=Credibility,
        title="Full credibility",
        description="Sets how many deaths earn a group's own experience full weight against a "
        "standard table.",
    )
    graduation: GraduationSettings | None = Field(
        default=None, title="Graduation", description="By credibility, if there is no forecast."
    )
    young_ages: YoungAges = Field(
        default_factory=YoungAges,
        title="Young ages",
        description="How the table is completed below the graduated ages.",
    )
    old_ages: OldAges = Field(
        default_factory=OldAges,
        title="Old ages",
        description="How the table is completed above the graduated ages, and where it ends.",
    )
    improvement: ImprovementSettings | None = Field(
        default=None,
        title="Improvement",
        description="The fall in death rates suggested for the years after the table's own, such "
        "as `0.5%` a year.",
    )
    forecast: ForecastSettings | None = Field(
        default=None,
        title="Forecast",
        description="A Lee-Carter forecast. It needs deaths and exposure for each of four or more "
        "years.",
    )
    projection: ProjectionSettings | None = Field(
        default=None,
        title="Population projection",
        description="Rolls `data.population` forward on the forecast's death rates.",
    )
    cost: Cost = Field(
        default_factory=Cost,
        title="Dependency and cost",
        description="Who in the projected population is a pensioner or a worker, and what each "
        "receives.",
    )
    annuities: Annuities = Field(
        default_factory=Annuities,
        title="Annuities",
        description="The pension that is valued to show the table's effect on reserves.",
    )


StudyReview = Review[StudyFile, None, StudyBasis]
SCHEMAS: Schemas = {"review": StudyFile, "basis": StudyBasis}
