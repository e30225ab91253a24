"""Settings that pension funds and national insurance schemes have in common."""

from collections.abc import Mapping
from datetime import date
from typing import ClassVar

import numpy as np
from pydantic import Field, field_validator, model_validator

from reporter.arrays import Floats
from reporter.errors import InputError
from reporter.inputs import limits
from reporter.inputs.fields import Shape
from reporter.inputs.overlay import Change
from reporter.inputs.review import Review
from reporter.inputs.review_file import ReviewFile
from reporter.inputs.scenarios import Scenarios
from reporter.inputs.schema import (
    Date,
    GrowthPath,
    Money,
    Number,
    Section,
    SharePath,
    Whole,
)
from reporter.inputs.settings import Settings
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.scheme.inputs.events import Event, events_field
from reporter.scheme.inputs.funding import FundingPolicy, IlliquidAsset, Uncertainty
from reporter.scheme.inputs.previous import PreviousReview
from reporter.scheme.inputs.recommendations import Recommendation
from reporter.scheme.inputs.special_contributions import SpecialContributions


class SchemeData(Section):
    """`review.data`. Each engine adds its own tables."""

    as_at: Date = Field(
        title="Date of the data", description="Must be the valuation date, or the run stops."
    )
    accounts: TableSource = Field(title="Accounts", description="A row for each year.")


class SchemeReviewFile(ReviewFile):
    name: str = Field(
        title="Name of the scheme",
        description="As the sentences of the review call it, such as 'Harbour Pension Fund'.",
    )
    next_review: Date | None = Field(
        default=None,
        title="Date of the next review",
        description="The valuation date by which the review says that the next is due.",
    )
    standard: str = Field(
        default="", title="Professional standard", description="Named in the draft opinion."
    )
    standards: tuple[str, ...] = Field(
        default=(),
        max_length=20,
        title="Standards for the list of disclosures",
        description="Those of your jurisdiction, such as [APS 3, ISAP 2] or [ASOP 4, ASOP 41].",
    )
    previous: PreviousReview | None = Field(
        default=None,
        title="Previous review",
        description="Its folder, report or typed tables. Giving it adds the reconciliation.",
    )
    smallest_cell: Whole = Field(
        default=3,
        ge=1,
        title="Smallest group shown",
        description="Pay and pensions are not shown for a group of fewer people.",
    )
    data: SchemeData = Field(title="Data")
    events: tuple[Event, ...] = events_field()

    @classmethod
    def stated_changes(
        cls, settings: Settings, shapes: Mapping[str, Shape], day: date
    ) -> list[Change]:
        shape, listed = Shape(cls).find(("events", "0")), settings.get(("review", "events"))
        assert shape
        kind: type[Event] = shape.type
        try:
            count = len(listed) if isinstance(listed, list) else 0
            events = [settings.validate(kind, ("review", "events", str(i))) for i in range(count)]
        except InputError:
            return []  # it is reported with the rest of the file's faults
        return list(kind.changes(events, settings, shapes["scheme"], day))

    @field_validator("events", mode="before")
    @classmethod
    def _none_yet(cls, raw: object) -> object:
        return raw or ()


class Contributions(Section):
    employer: SharePath = Field(title="Employer", description="A share of pay.")
    member: SharePath = Field(title="Member", description="A share of pay.")

    def yearly(self, timeline: Timeline) -> Floats:
        return self.employer.yearly(timeline) + self.member.yearly(timeline)


class SchemeRules(Section):
    """`scheme.yaml`. Each engine adds its benefits."""

    contributions: Contributions = Field(
        title="Contributions",
        description="The rates in law, as shares of insurable pay. They may change by date.",
    )
    special_contributions: SpecialContributions = Field(
        default_factory=dict,
        max_length=limits.HORIZON_YEARS,
        title="Special contributions",
        description="Sums promised apart from contributions on pay, by the day on which each is "
        "due: `{2030-01-01: 2000000}`, or `{2030-01-01: {amount: 500000, years: 10}}`.",
    )


class SchemeBasis(Section):
    """`basis.yaml`. Each engine adds its own assumptions."""

    horizon: Whole = Field(
        ge=1,
        le=limits.HORIZON_YEARS,
        title="Years projected",
        description="From the valuation date, such as 60. Present values of cash flows stop there.",
    )
    investment_return: GrowthPath = Field(
        title="Investment return", description="Also charged on a negative balance."
    )
    discount_rate: GrowthPath | None = Field(
        default=None,
        title="Discount rate",
        description="For present values. The investment return, unless given.",
    )
    inflation: GrowthPath | None = Field(
        default=None,
        title="Inflation",
        description="The yardstick against which the other rates are tested in real terms.",
    )
    uncertainty: Uncertainty | None = Field(
        default=None,
        title="Simulation",
        description="Random paths of returns, prices and pay. Giving it adds that chapter.",
    )
    illiquid_assets: dict[str, IlliquidAsset] = Field(
        default_factory=dict,
        max_length=50,
        title="Assets that cannot pay benefits",
        description="By name, such as loans to members. They show when the cash runs out.",
    )

    falls_back_on: ClassVar = {"discount_rate": "basis.investment_return"}

    def discount_rates(self, timeline: Timeline) -> Floats:
        return (self.discount_rate or self.investment_return).yearly(timeline)


class IndexedAmount(Section):
    """An amount that is known for one year, and grows from there."""

    amount: Money = Field(
        title="Amount", description="In whole units of the currency, for one year."
    )
    year: Whole | None = Field(
        default=None,
        ge=1900,
        le=2300,
        title="In the year",
        description="The first projected year, unless given.",
    )
    increase: GrowthPath = Field(
        default="0%",  # type: ignore[assignment]
        title="Yearly increase",
        description="Given at the start of each year after that one, such as 2%.",
    )

    @model_validator(mode="before")
    @classmethod
    def _lone(cls, raw: object) -> object:
        """A lone figure is for the first projected year, in an overlay as in a file."""
        return {"amount": raw, "year": None} if isinstance(raw, str) else raw

    def yearly(self, timeline: Timeline) -> Floats:
        base = self.year or timeline.valuation_date.year + 1
        return self.amount * growth_since(base, self.increase, timeline)


def growth_since(base_year: int, increase: GrowthPath, timeline: Timeline) -> Floats:
    """An index for each projected year that is 1 in `base_year`. Each year's rise opens it."""
    first = timeline.valuation_date.year + 1
    offsets = np.arange(min(base_year - first, 0), max(base_year - first + 1, timeline.horizon))
    starts = timeline.start + offsets
    index = np.cumprod(1 + increase.total(starts, starts + 1), dtype=np.float64)
    index /= index[offsets == base_year - first]
    return index[(offsets >= 0) & (offsets < timeline.horizon)]


class Target(Section):
    """Net assets must stay at or above so many years' expenditure; 0 means no depletion."""

    years: Whole = Field(
        ge=1, le=limits.HORIZON_YEARS, title="Years", description="From the valuation date."
    )
    reserve_ratio: Number = Field(
        default=0, ge=0, title="Least reserve ratio", description="0 asks only that the fund lasts."
    )


class ScenariosFile(Scenarios):
    targets: dict[str, Target] = Field(
        default_factory=dict,
        title="Funding targets",
        description="What the solved rates must meet, by name: `{lasts: {years: 40}}`.",
    )
    policy: FundingPolicy = Field(
        default_factory=FundingPolicy,
        title="Funding policy",
        description="How the rates that meet the targets may rise, and how they are shared.",
    )
    recommendations: dict[str, Recommendation] = Field(
        default_factory=dict,
        max_length=30,
        title="Recommended changes",
        description="By id. They are costed together, and the rates are solved on them.",
    )

    @field_validator("targets")
    @classmethod
    def _distinct(cls, targets: dict[str, Target]) -> dict[str, Target]:
        # Names become column keys, in which a hyphen is an underscore.
        if len({name.replace("-", "_") for name in targets}) < len(targets):
            raise ValueError("Two targets' names differ only in - and _. Rename one.")
        return targets


SchemeReview = Review[SchemeReviewFile, SchemeRules, SchemeBasis, ScenariosFile]
