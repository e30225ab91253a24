"""How each match was made, and the file in which an author corrects them."""

import csv
from collections import Counter
from collections.abc import Sequence
from dataclasses import astuple, dataclass, field
from io import StringIO
from pathlib import Path
from typing import Literal

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.folder import Folder
from reporter.inputs.names import key_of
from reporter.inputs.tables.files import as_source, read_grids
from reporter.inputs.tables.tidying import tidy
from reporter.report.records import guarded, unguarded

What = Literal["table", "row", "column"]
How = Literal[
    "id",
    "title",
    "title and content",
    "content",
    "name",
    "date",
    "this year against last",
    "wording",
    "figures",
    "position",
    "matches file",
    "",
]
_KINDS: dict[str, What] = {"table": "table", "row": "row", "column": "column"}
_HEADINGS = ("what", "old_table", "new_table", "old", "new", "matched_by")


@dataclass(frozen=True)
class Match:
    """Where one side is empty, the other has no partner. A table's `old` and `new` are titles."""

    what: What
    old_table: str
    new_table: str
    old: str
    new: str
    matched_by: How = ""


@dataclass(frozen=True)
class GivenMatches:
    """What the author has settled, each with its line in the file."""

    file: str = ""
    lines: dict[Match, int] = field(default_factory=dict)

    def of(self, what: What, tables: tuple[str, str] | None = None) -> list[Match]:
        found = (match for match in self.lines if match.what == what)
        return [match for match in found if tables in (None, (match.old_table, match.new_table))]

    def place(self, match: Match, name: str, names: Sequence[str]) -> int | None:
        """Where a name that a line gives is among one side's; None if the line leaves it empty."""
        if not name:
            return None
        tidied = [tidy(known) for known in names]
        if name not in tidied:
            raise self.refusal(match, f"There is no {match.what} '{name}'.", suggest(name, names))
        return tidied.index(name)

    def refusal(self, match: Match, message: str, remedy: str) -> InputError:
        return InputError(Problem(message, remedy, self.file, self.lines[match]))


def numbered(names: Sequence[str]) -> list[str]:
    """Names that can be told apart: a second "Total" is "Total #2"."""
    seen, result = Counter[str](), []
    for name in names:
        seen[name] += 1
        result.append(name if seen[name] == 1 and name else f"{name} #{seen[name]}".strip())
    return result


def read_matches(path: Path) -> GivenMatches:
    grid = read_grids(Folder(path.parent), as_source(path.name))[0]
    rows = [[unguarded(tidy(cell)) for cell in cells] for cells in grid.cells]
    if not rows or tuple(map(key_of, rows[0][:5])) != _HEADINGS[:5]:
        remedy = f"Head its columns {', '.join(_HEADINGS[:5])}, as in the file that --out writes."
        raise InputError(Problem("This is not a file of matches.", remedy, str(path)))
    given, problems = GivenMatches(str(path)), Problems()
    for line, row in zip(grid.lines.tolist()[1:], rows[1:], strict=True):
        kind, old_table, new_table, old, new = row[:5]
        if what := _KINDS.get(kind.lower()):
            given.lines[Match(what, old_table, new_table, old, new, "matches file")] = line
        elif any(row):
            problems.append(
                Problem(f"'{kind}' is not matched.", suggest(kind, _KINDS), str(path), line)
            )
    problems.raise_any()
    return given


def write_matches(matches: Sequence[Match]) -> bytes:
    text = StringIO()
    csv.writer(text).writerows([_HEADINGS, *(map(guarded, astuple(match)) for match in matches)])
    return text.getvalue().encode("utf-8-sig")
