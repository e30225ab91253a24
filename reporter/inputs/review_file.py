"""The settings in `review.yaml` that every kind of review has."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Literal

from pydantic import Field, ValidationError, field_validator, model_validator

from reporter.inputs.fields import Shape
from reporter.inputs.overlay import Change
from reporter.inputs.schema import Date, Section, Whole, shorthand
from reporter.inputs.settings import Settings
from reporter.inputs.style import Style

FORMAT = 1


class Currency(Section):
    symbol: str = Field(default="$", title="Symbol", description="Printed before amounts.")
    name: str = Field(default="", title="Name", description="Such as 'pounds sterling'.")
    scale: Literal["units", "thousands", "millions", "billions"] | None = Field(
        default=None,
        title="Scale",
        description="How tables and charts print the scheme's totals. Each has its own by default.",
    )

    _lone = model_validator(mode="before")(shorthand("symbol"))


class Signatory(Section):
    name: str = Field(title="Name", description="Printed under the line for the signature.")
    role: str = Field(
        default="",
        title="Qualification or role",
        description="Printed under the name, such as 'Consulting actuary'.",
    )

    _lone = model_validator(mode="before")(shorthand("name"))


class ReviewFile(Section):
    format: Whole = Field(title="Format", description="The version of the folder format: 1.")
    kind: str = Field(
        title="Kind of review",
        description="It decides which other settings there are.",
    )
    title: str = Field(
        title="Title",
        description="Printed on the cover, such as 'Actuarial review as at 31 December 2024'.",
    )
    client: str = Field(title="Client", description="Whom the review is addressed to.")
    valuation_date: Date = Field(
        title="Valuation date", description="The last day of one of the scheme's years."
    )
    currency: Currency = Field(
        default_factory=Currency,
        title="Currency",
        description="How amounts are printed; nothing is converted. A symbol will do, such as "
        "`EC$`.",
    )
    status: Literal["draft", "final"] = Field(
        default="draft", title="Status", description="A draft is marked so on every page."
    )
    prepared_by: str = Field(
        default="", title="Prepared by", description="The firm or office, printed on the cover."
    )
    report_date: Date | None = Field(
        default=None, title="Date of the report", description="Printed on the cover."
    )
    notice: str = Field(default="", title="Notice", description="Printed on the cover.")
    signatories: tuple[Signatory, ...] = Field(
        default=(), title="Signatories", description="Each gets a blank line to sign on."
    )
    chapters: dict[str, bool] | tuple[str, ...] = Field(
        default=(),
        title="Chapters",
        description="A list gives the chapters and their order; `id: yes` or `id: no` switches "
        "single chapters on or off.",
    )
    sections: dict[str, bool] = Field(
        default_factory=dict, title="Sections", description="`id: no` leaves a section out."
    )
    exhibits: dict[str, bool] = Field(
        default_factory=dict,
        title="Tables and charts",
        description="`id: no` leaves one out of the document. Data files keep every table.",
    )
    style: Style = Field(
        default_factory=Style, title="House style", description="The paper, logo, colours and font."
    )
    carried_over: dict[str, str | None] = Field(
        default_factory=dict,
        title="Carried over",
        description="Written by `next`: settings, notes and files that describe the last review's "
        "date, each with a mark of what it then was. A final review is refused until each has "
        "been changed, or its line here removed.",
    )

    @classmethod
    def stated_changes(
        cls, settings: Settings, shapes: Mapping[str, Shape], day: date
    ) -> list[Change]:
        """What this file says of the other files, to be applied as they are read."""
        return []

    @field_validator("carried_over", mode="before")
    @classmethod
    def _all_confirmed(cls, raw: object) -> object:
        return raw or {}

    @field_validator("chapters", mode="wrap")
    @classmethod
    def _list_or_switches(cls, raw: object, validate: Callable[[object], object]) -> object:
        try:
            chapters = validate(raw)
        except ValidationError:
            raise ValueError(
                "Give a list like [summary, data], or lines like 'data: no'."
            ) from None
        if isinstance(chapters, tuple) and len(set(chapters)) < len(chapters):
            raise ValueError("A chapter is listed twice. Keep one.")
        return chapters

    @field_validator("format")
    @classmethod
    def _known_format(cls, number: int) -> int:
        if number != FORMAT:
            raise ValueError(f"This release reads format {FORMAT}. Upgrade it, or write {FORMAT}.")
        return number
