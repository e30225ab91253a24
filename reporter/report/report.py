"""Everything that a review says, before any of it is laid out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from reporter.errors import InputError, suggest
from reporter.inputs.review import ReviewSource
from reporter.report.chart import Chart
from reporter.report.table import Table


@dataclass(frozen=True)
class Chapter:
    """Its wording is `templates/<kind>/<id>.md`, or else `templates/shared/<id>.md`."""

    id: str
    role: Literal["front", "chapter", "appendix"] = "chapter"  # unnumbered, 1 2 3, or A B C
    default: bool = True  # whether it appears unless `review.chapters` says otherwise
    applies: bool = True  # False where this scheme has nothing for it to say


# It joins the outline only once the valuation is done, but `review.chapters` may name it before.
PUBLISHED_APPENDIX = Chapter("published-appendix", "appendix", applies=False)


@dataclass(frozen=True)
class TieOut:
    name: str
    difference: float
    passed: bool


@dataclass
class Report:
    source: ReviewSource
    outline: Sequence[Chapter]  # every chapter that this kind of review can have, in order
    results: dict[str, Any]  # what `value --json` prints
    tables: dict[str, Table] = field(default_factory=dict)
    charts: dict[str, Chart] = field(default_factory=dict)
    # What templates and commentary can use by name: plain dicts, lists, text, dates, booleans,
    # None, and the numbers of `figures.py`.
    figures: dict[str, Any] = field(default_factory=dict)
    tie_outs: list[TieOut] = field(default_factory=list)
    # Those made on the wording, once it is composed. A failed one is a warning.
    wording_checks: list[TieOut] = field(default_factory=list)
    shared_rules: bool = True  # whether the recommendations and risks of `templates/shared/` apply
    wording: Path | None = None  # stands for `templates/<kind>/`, for a kind outside this package

    @property
    def chapters(self) -> list[Chapter]:
        """The chapters that appear, in order. A listed id outside the outline is the author's."""
        choice = self.source.about.chapters
        known = {c.id: c for c in (PUBLISHED_APPENDIX, *self.outline)}
        for name in choice:
            if name not in known and (
                isinstance(choice, dict) or not self.source.folder.exists(f"text/{name}.md")
            ):
                message = f"There is no chapter '{name}'."
                raise InputError(
                    self.source.problem("review.chapters", message, suggest(name, known))
                )
        if choice and not isinstance(choice, dict):
            chosen = [known.get(name, Chapter(name)) for name in choice]
        else:
            switches = choice if isinstance(choice, dict) else {}
            chosen = [c for c in self.outline if switches.get(c.id, c.default)]
        return [chapter for chapter in chosen if chapter.applies]

    def has(self, chapter_id: str) -> bool:
        return any(chapter.id == chapter_id for chapter in self.chapters)

    def add(self, *exhibits: Table | Chart) -> None:
        for exhibit in exhibits:
            if exhibit.id in self.tables or exhibit.id in self.charts:
                raise ValueError(f"Two exhibits have the id {exhibit.id}")
            if isinstance(exhibit, Table):
                self.tables[exhibit.id] = exhibit
            else:
                self.charts[exhibit.id] = exhibit

    def name(self, **figures: Any) -> None:
        if taken := figures.keys() & self.figures.keys():
            raise ValueError(f"These names are taken: {sorted(taken)}")
        self.figures.update(figures)

    def tie_out(self, name: str, left: ArrayLike, right: ArrayLike) -> None:
        """Record whether two routes to the same figures agree, to a part in a billion."""
        a, b = np.asarray(left, dtype=float), np.asarray(right, dtype=float)
        difference = float(np.max(np.abs(a - b), initial=0))
        size = max(float(np.max(np.abs(a), initial=0)), 1.0)
        self.tie_outs.append(TieOut(name, difference, difference <= 1e-9 * size))
