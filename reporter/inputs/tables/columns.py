"""What a caller asks of a table, and what it gets back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from numpy.typing import NDArray

from reporter.arrays import Ints
from reporter.errors import Problem


@dataclass(frozen=True)
class Column:
    """A column to read. Its kind decides the array that comes back, and what an empty cell is:

    text     str, ""
    number   float, NaN; money is a number
    rate     float, NaN; also takes `2.5%`
    integer  int; an empty cell is refused
    age      int; also takes labels such as `100+`, by their first age
    date     datetime64[D], NaT
    choice   int, the position in `choices`; -1
    """

    name: str
    kind: Literal["text", "number", "rate", "integer", "age", "date", "choice"] = "number"
    optional: bool = False  # the column may be absent; it then reads as empty cells
    blanks: bool = False  # its cells may be empty; an optional column's always may
    aliases: tuple[str, ...] = ()  # other headings that mean the same
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # and their spellings


SEX = Column("sex", "choice", aliases=("gender",), choices={"male": ("m",), "female": ("f",)})


@dataclass(frozen=True)
class DataTable:
    file: str
    lines: Ints  # each row's line in the file, or its row in the sheet
    columns: Mapping[str, NDArray[Any]]
    present: frozenset[str]  # the columns that the file has

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    def problem(self, row: int, column: str, message: str, remedy: str = "") -> Problem:
        return Problem(message, remedy, self.file, int(self.lines[row]), column)
