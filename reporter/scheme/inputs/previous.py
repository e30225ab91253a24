"""`review.previous`: the link to the last review."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from reporter.inputs.schema import Date, Section, shorthand
from reporter.inputs.tables.source import TableSource

Outcome = Literal["adopted", "partly-adopted", "under-way", "not-adopted", "overtaken"]


class NamedStep(Section):
    """Changed settings that the reconciliation makes together, as one step."""

    title: str = Field(title="Title")
    settings: tuple[str, ...] = Field(
        min_length=1,
        title="Settings",
        description="Keys such as `scheme.contributions`. A key covers all that lies under it.",
    )

    @field_validator("settings", mode="before")
    @classmethod
    def _lone_key(cls, raw: object) -> object:
        return (raw,) if isinstance(raw, str) else raw


class FollowUp(Section):
    """What became of one of the last review's recommendations."""

    title: str = Field(title="The recommendation")
    outcome: Outcome | None = Field(default=None, title="Outcome")
    note: str | None = Field(default=None, title="What was done")


class PreviousReview(Section):
    folder: str | None = Field(
        default=None, title="Folder", description="The last review's folder, relative to this one."
    )
    example: str | None = Field(
        default=None, title="Shipped example", description="Its name, in place of a folder."
    )
    tables: str | None = Field(
        default=None,
        title="Typed tables",
        description="A folder of CSV files or a workbook, typed from the last review's report.",
    )
    valuation_date: Date | None = Field(
        default=None, title="Its valuation date", description="Needed with typed tables alone."
    )
    head_counts: TableSource | None = Field(
        default=None,
        title="Numbers in each year since",
        description="Columns year, contributors and pensioners.",
    )
    unchanged_data: tuple[str, ...] = Field(
        default=(),
        title="Data that has truly not changed",
        description="Keys under `review.data`, such as `census`, that may equal last time's.",
    )
    steps: dict[str, NamedStep] = Field(
        default_factory=dict,
        title="Steps",
        description="Groups, names and orders the changes. Any not listed follow, one at a time.",
    )
    recommendations: dict[str, FollowUp] = Field(
        default_factory=dict, title="Last time's recommendations"
    )

    _lone = model_validator(mode="before")(shorthand("folder"))

    @property
    def link(self) -> str | None:
        """The folder or the example, as the author named it."""
        return self.folder or self.example

    @model_validator(mode="after")
    def _one_review(self) -> Self:
        if self.folder and self.example:
            raise ValueError("Both 'folder' and 'example' are given. Keep one.")
        if not self.link and not self.tables:
            raise ValueError("The last review is not named. Give its 'folder' or its 'tables'.")
        if not self.link and not self.valuation_date:
            raise ValueError("Typed tables do not give their date. Add 'valuation_date:'.")
        if not self.link and self.steps:
            raise ValueError("Steps are reruns of the last review. Give its 'folder' too.")
        return self
