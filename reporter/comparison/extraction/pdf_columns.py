"""Finding a table's columns from the way that its cells line up."""

from dataclasses import dataclass, field

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.pdf_lines import Line, Phrase


@dataclass(eq=False)
class Column:
    left: float
    right: float
    cells: dict[Line, Phrase] = field(default_factory=dict)

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def holds_figures(self) -> bool:
        return sum(phrase.is_figure for phrase in self.cells.values()) * 2 >= len(self.cells)

    def overlap(self, phrase: Phrase) -> float:
        """Negative, by the distance between them, if they are apart."""
        return min(self.right, phrase.right) - max(self.left, phrase.left)

    def take(self, line: Line, phrase: Phrase) -> None:
        self.left, self.right = min(self.left, phrase.left), max(self.right, phrase.right)
        self.cells.setdefault(line, phrase)


def columns_of(lines: list[Line]) -> list[Column]:
    """The fullest lines come first, so that a cell across two columns does not join them."""
    columns: list[Column] = []
    for line in sorted(lines, key=lambda line: (-len(line.phrases), line.phrases[0].right)):
        for phrase in line.phrases:
            met = [columns[i] for i in under(columns, phrase)]
            if not met:
                columns.append(Column(phrase.left, phrase.right, {line: phrase}))
            elif len(met) == 1:
                met[0].take(line, phrase)
    columns.sort(key=lambda column: column.left)
    merged = columns[:1]
    for column in columns[1:]:
        if _are_one(merged[-1], column, is_first=len(merged) == 1):
            for line, phrase in column.cells.items():
                merged[-1].take(line, phrase)
        else:
            merged.append(column)
    return merged


def _are_one(left: Column, right: Column, is_first: bool) -> bool:
    """Neighbours that no line fills together: indented labels, or dashes set off centre."""
    if left.cells.keys() & right.cells.keys():
        return False
    if is_first and all(line.phrases[0] is cell for line, cell in right.cells.items()):
        return True
    gap = (right.left - left.right) / next(iter(left.cells)).size
    is_slight = any(
        not column.holds_figures
        or all(len(c.text) < 3 or wording.NIL.fullmatch(c.text) for c in column.cells.values())
        for column in (left, right)
    )
    return not is_first and gap < (2.5 if is_slight else 0.6)


def under(columns: list[Column], phrase: Phrase) -> list[int]:
    return [i for i, column in enumerate(columns) if column.overlap(phrase) > 0]


def nearest(columns: list[Column], phrase: Phrase) -> int:
    return max(range(len(columns)), key=lambda i: columns[i].overlap(phrase))


def place(columns: list[Column], phrase: Phrase) -> int:
    """Words belong where they start, and a figure where most of it lies."""
    met = under(columns, phrase)
    if phrase.right < columns[min(1, len(columns) - 1)].left and not phrase.is_figure and not met:
        return 0
    return met[0] if met and not phrase.is_figure else nearest(columns, phrase)
