"""What `check` finds in a review's data, record by record."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from reporter.errors import Problem


@dataclass(frozen=True)
class QuerySheet:
    """A sheet of the workbook that goes back to whoever keeps the data."""

    name: str
    lead: str
    widths: dict[str, int]  # by heading
    rows: Sequence[Sequence[float | str | date | None]]
    has_counts: bool = False


@dataclass
class Examination:
    """A kind whose data has records extends this, to speak of them one by one."""

    errors: list[Problem] = field(default_factory=list)

    @property
    def summary(self) -> str:
        """A line on how many records were read."""
        return ""

    @property
    def has_queries(self) -> bool:
        return False

    def by_record(self, warnings: list[Problem]) -> list[Problem]:
        """The warnings, with any that are about many records spelt out."""
        return warnings

    def sheets(self) -> list[QuerySheet]:
        return []

    def listed(self) -> set[Problem]:
        """The problems that the sheets already hold."""
        return set()
