"""A study's `review.yaml`: whose mortality it is, and where the data is."""

from itertools import compress
from typing import Literal, Self

from pydantic import Field, model_validator

from reporter.inputs import limits
from reporter.inputs.review_file import ReviewFile
from reporter.inputs.schema import Section, Share, Whole
from reporter.inputs.tables.source import TableSource
from reporter.mortality.basis import CalendarYear, MortalityBasis

SIMULATED = "The data is simulated. No figure in this study describes a real population."


class ExperienceSource(TableSource):
    exposure: Literal["initial", "central"] | None = Field(
        default=None,
        title="Kind of exposure",
        description="`central` is the years lived. `initial` also counts, for each death, the "
        "time to the next birthday.",
    )


class AbridgedSource(TableSource):
    title: str = Field(
        default="", title="Name in the report", description="Such as `Jamaica 2011`."
    )
    year: CalendarYear | None = Field(
        default=None,
        title="Year of the rates",
        description="The calendar year that the table describes. It also picks one year from a "
        "file that holds several.",
    )


class Generator(Section):
    table: MortalityBasis = Field(
        title="Table the lives are drawn from",
        description="The true mortality, written as in a valuation: `uwi-nibtt14`. The report "
        "checks the graduation against it.",
    )
    lives: Whole = Field(
        ge=1,
        le=limits.SIMULATED_LIVES,
        title="Lives",
        description="The number of people to invent, such as `300,000`.",
    )
    seed: Whole = Field(
        ge=0,
        lt=2**32,
        title="Seed",
        description="Any whole number. The same one gives the same records.",
    )
    faults: Share = Field(
        default=0, title="Faulty records", description="Added, as a share of the lives."
    )


class StudyData(Section):
    records: TableSource | None = Field(
        default=None, title="Member records", description="A row for each period of cover."
    )
    generator: Generator | None = Field(
        default=None, title="Simulated records", description="Drawn afresh, alike on every run."
    )
    experience: ExperienceSource | None = Field(
        default=None, title="Deaths and exposure", description="By sex and age, and perhaps year."
    )
    experience_by_year: TableSource | None = Field(
        default=None,
        title="Deaths and exposure by year",
        description="Shown, and checked against an `experience` table that has no years.",
    )
    abridged: dict[str, AbridgedSource] = Field(
        default_factory=dict, title="Abridged life tables", description="To expand to single ages."
    )
    improvement: TableSource | None = Field(
        default=None, title="Evidence of improvement", description="nqx in two or more years."
    )
    population: TableSource | None = Field(
        default=None, title="Population", description="At the valuation date, and perhaps before."
    )
    migration: TableSource | None = Field(
        default=None,
        title="Net migrants each year",
        description="Arrivals less departures, in people, by sex and age. Nil, unless given.",
    )
    estimates: TableSource | None = Field(
        default=None, title="Population estimates", description="To compare with the projection."
    )
    simulated: bool = Field(
        default=False, title="Simulated", description="Says so on the cover and in the text."
    )

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        sources = (self.records, self.generator, self.experience)
        given = list(compress(("records", "generator", "experience"), sources))
        if len(given) > 1:
            raise ValueError(f"Both '{given[0]}' and '{given[1]}' are given. Keep one.")
        if not given and not self.abridged:
            raise ValueError("There is no data. Add 'records', 'experience' or 'abridged'.")
        if self.experience_by_year and not self.experience:
            raise ValueError("'experience_by_year' goes with 'experience'. Name it there instead.")
        return self

    @property
    def is_simulated(self) -> bool:
        return self.simulated or self.generator is not None


class StudyFile(ReviewFile):
    lives: str = Field(
        default="the members",
        title="Lives studied",
        description="As in a sentence: 'the pensioners of the fund'.",
    )
    data: StudyData = Field(
        title="Data",
        description="The files studied. Give `records`, `experience` or `generator`, or "
        "`abridged` alone.",
    )

    @model_validator(mode="after")
    def _says_simulated(self) -> Self:
        if self.data.is_simulated and "simulated" not in self.notice.lower():
            return self.model_copy(update={"notice": f"{SIMULATED} {self.notice}".strip()})
        return self
