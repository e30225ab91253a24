"""`review.previous`: the link to the last review."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from reporter.inputs.schema import Date, Section
from reporter.inputs.tables.source import TableSource

Outcome = Literal["adopted", "partly-adopted", "under-way", "not-adopted", "overtaken"]
_REPORTS = (".pdf", ".docx", ".html", ".htm")


class NamedStep(Section):
    """Changed settings that the reconciliation makes together, as one step."""

    title: str = Field(
        title="Title",
        description="The step's label in the reconciliation, such as 'New mortality table'.",
    )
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

    title: str = Field(title="The recommendation", description="In the words of the last review.")
    outcome: Outcome | None = Field(
        default=None,
        title="Outcome",
        description="How far it has been carried out. `overtaken` means that it no longer applies.",
    )
    note: str | None = Field(
        default=None, title="What was done", description="A sentence, printed beside the outcome."
    )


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
    report: str | None = Field(
        default=None,
        title="Its report",
        description="A PDF, Word or HTML file in this folder, from which its figures are read.",
    )
    confirmed: bool = Field(
        default=False,
        title="Figures from the report have been checked",
        description="Until it is true, a warning lists what was taken from which page.",
    )
    leave_out: tuple[str, ...] = Field(
        default=(),
        title="Figures not to take from the report",
        description="By the names in that warning, such as `contribution_rate`.",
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
        default_factory=dict,
        title="Last time's recommendations",
        description="By id, each with what became of it. `next` lists them for you.",
    )

    @model_validator(mode="before")
    @classmethod
    def _lone(cls, raw: object) -> object:
        """A lone name is a report or a folder, by its ending."""
        if not isinstance(raw, str):
            return raw
        return {"report" if raw.lower().endswith(_REPORTS) else "folder": raw}

    @property
    def link(self) -> str | None:
        """The folder or the example, as the author named it."""
        return self.folder or self.example

    @model_validator(mode="after")
    def _one_review(self) -> Self:
        if self.folder and self.example:
            raise ValueError("Both 'folder' and 'example' are given. Keep one.")
        if not (self.link or self.tables or self.report):
            raise ValueError(
                "The last review is not named. Give its 'folder', 'report' or 'tables'."
            )
        if (self.confirmed or self.leave_out) and not self.report:
            raise ValueError(
                "'confirmed' and 'leave_out' are for a 'report'. Name it, or remove them."
            )
        if not (self.link or self.report or self.valuation_date):
            raise ValueError("Typed tables do not give their date. Add 'valuation_date:'.")
        if not self.link and self.steps:
            raise ValueError("Steps are reruns of the last review. Give its 'folder' too.")
        return self
