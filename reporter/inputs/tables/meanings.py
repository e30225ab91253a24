"""Which of a caller's columns a heading stands for, and how sure that is."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from reporter.errors import Problem, Problems, suggest
from reporter.inputs.names import plain_heading
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.source import EVERY_COLUMN, TableSource
from reporter.inputs.tables.unit_words import without_units

_REMARK = re.compile(r"[(\[].*?[)\]]|\b[A-Z]{0,3}[$£€].*|[$£€%‰].*")
_FILLERS = {"of", "the", "in", "amount"}
# Over a heading, these make it someone else's column, or another time's.
_NOT_OURS = re.compile(r"(?i)\b(spouse|partner|beneficiar|nominee|previous|prior|last year)")


class Rank(IntEnum):
    """Where several headings could be one column, the lowest is taken."""

    SET = 0  # by the author
    NAMED = 1  # its name or an alias
    REWORDED = 2  # the same words, in another order or with a unit
    LIKE = 3
    PART = 4  # one of several that add up to it


class Meaning(NamedTuple):
    name: str
    rank: Rank
    adds: bool = False


def words_of(heading: str) -> str:
    """`Employers' Contributions (EC$)` is "employer contribution"."""
    text = re.sub(r"['’]s\b|['’.]", "", without_units(heading[:200]).casefold())
    words = re.findall(r"[^\W_]+|#", text)
    return " ".join(re.sub(r"(?<=\w\w[^su])s$", "", re.sub(r"ies$", "y", w)) for w in words)


def _bag(heading: str) -> frozenset[str]:
    return frozenset(words_of(heading).split()) - _FILLERS


class Meanings:
    """The headings under which a caller's columns may appear in one file."""

    def __init__(self, columns: Sequence[Column], source: TableSource) -> None:
        self.columns, self.source = columns, source
        self.by_name = {column.name: column for column in columns}
        self.ignored = {plain_heading(heading) for heading in source.ignore}
        # Later entries win: a column's own name over another's alias, the author's map over both.
        spelt = {alias: c.name for c in columns for alias in c.aliases}
        spelt |= {c.name: c.name for c in columns}
        self.spellings = spelt
        self.exact = {plain_heading(s): Meaning(name, Rank.NAMED) for s, name in spelt.items()}
        for name, given in source.columns.items():
            for one_sheet in given.split(" | "):
                parts = one_sheet.split(" + ")
                meaning = Meaning(name, Rank.SET, len(parts) > 1)
                self.exact |= {plain_heading(part): meaning for part in parts}
            self.exact.setdefault(plain_heading(given), Meaning(name, Rank.SET))
        bags = {(_bag(spelling), name) for spelling, name in spelt.items()}
        uses = Counter(bag for bag, _ in bags)
        self._bags = {bag: name for bag, name in bags if bag and uses[bag] == 1}
        self._seen: dict[str, Meaning | None] = {}

    @property
    def is_of_people(self) -> bool:
        """Whether a row is a person's record."""
        return "birth_date" in self.by_name

    def is_ignored(self, *headings: str) -> bool:
        return any(plain_heading(heading) in self.ignored for heading in headings if heading)

    def of(self, heading: str, upper: str = "") -> Meaning | None:
        """`upper` is the heading over it, if there is one."""
        whole = f"{upper} {heading}".strip()
        if not whole or self.is_ignored(heading, whole):
            return None
        found = [self._alone(whole)]
        if upper and heading and (lower := self._alone(heading)):
            is_part = found[0] is not None and found[0].adds
            if lower.rank == Rank.SET or not (is_part or _NOT_OURS.search(upper)):
                found.append(lower)
        return min(filter(None, found), key=lambda meaning: meaning.rank, default=None)

    def count(self, cells: list[str]) -> int:
        """How many wanted columns a row names. Columns for men and women name the sex."""
        names = {meaning.name for cell in cells if (meaning := self.of(cell))}
        if "sex" in self.by_name and {"male", "female"} <= {cell.lower() for cell in cells}:
            names.add("sex")
        return len(names)

    def _alone(self, heading: str) -> Meaning | None:
        if heading not in self._seen:
            self._seen[heading] = self._match(heading)
        return self._seen[heading]

    def _match(self, heading: str) -> Meaning | None:
        if found := self.exact.get(plain_heading(heading)):
            return found
        if not re.search(r"[^\W\d]", heading):
            return None
        words = words_of(heading)
        found = self.exact.get(plain_heading(_REMARK.sub("", heading[:200])) or "?")
        if found and found.rank == Rank.SET:
            return found
        for column in self.columns:
            if column.parts and re.fullmatch(column.parts, words):
                return Meaning(column.name, Rank.PART, adds=True)
        if found:
            return found
        if name := self._bags.get(_bag(heading)):
            return Meaning(name, Rank.REWORDED)
        like = (c.name for c in self.columns if c.like and re.fullmatch(c.like, words))
        return Meaning(name, Rank.LIKE) if (name := next(like, "")) else None

    def check_settings(self) -> None:
        source, problems = self.source, Problems()
        figures = [c.name for c in self.columns if c.is_figure]
        choices = {c.name: c.choices for c in self.columns if c.kind == "choice"}
        ends = [name for name in self.by_name if name.endswith(BAND_ENDS)]
        ends += [c.name + end for c in self.columns if c.is_band for end in BAND_ENDS]
        for key, given, known in (
            ("columns", source.columns, list(self.by_name)),
            ("scale", source.scale, [*figures, EVERY_COLUMN]),
            ("codes", source.codes, list(choices)),
            ("band_ends", source.band_ends, ends),
        ):
            for name in given:
                if name not in known:
                    message = f"The setting '{key}' names '{name}', which it cannot apply to."
                    problems.append(Problem(message, suggest(name, known), source.file))
        for name in choices.keys() & source.codes.keys():
            for meaning in source.codes[name].values():
                if meaning not in choices[name]:
                    message = f"The setting 'codes' gives '{meaning}', which is not a {name}."
                    problems.append(Problem(message, suggest(meaning, choices[name]), source.file))
        headings = [plain_heading(heading) for heading in source.columns.values()]
        if len(set(headings)) < len(headings):
            message = "The setting 'columns' gives one heading for two columns."
            problems.append(Problem(message, "Give each its own.", source.file))
        for name, heading in source.columns.items():
            if " + " in heading and name in self.by_name and name not in figures:
                message = f"The setting 'columns' adds up columns for '{name}', which is no figure."
                problems.append(Problem(message, "Give one heading.", source.file))
        problems.raise_any()


BAND_ENDS = ("_from", "_to")
