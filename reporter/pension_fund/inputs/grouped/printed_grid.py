"""Active members as reports print them: ages down the side, and years of service across.

The numbers and the salaries are in two grids, one under the other, or on alternate rows of one.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from reporter.errors import InputError, Problem
from reporter.inputs.tables.bands import bands_of
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.layouts import rebuilt
from reporter.inputs.tables.meanings import Meanings
from reporter.inputs.tables.numbers import parse_cell
from reporter.inputs.tables.tidying import NATIVE, figure
from reporter.inputs.tables.unit_words import units_in

_PAY = re.compile(r"(?i)salar|\bpay|earning|compensation|wage|[$£€]")
_COUNT = re.compile(r"(?i)\b(count|number|no\.|headcount)")
_TOTAL_PAY = re.compile(r"(?i)\btotal (\w+ )?(salar|pay|earning|compensation|wage)|payroll")

Place = tuple[str, str]  # the bands of age and of service, as they are written


def from_grid(header: Header, meanings: Meanings) -> Header:
    """The header as it is, unless the sheet is such a grid."""
    if len(header.positions) > 2:
        return header
    counts: dict[Place, tuple[int, str]] = {}
    pay: dict[Place, tuple[int, str]] = {}
    caption = ""
    for place, line, cell, said in _cells(header):
        is_pay = bool(_PAY.search(said)) and not _COUNT.search(said)
        # Where both are named over one grid, or neither, the numbers come first.
        found = pay if is_pay or (place in counts and not _COUNT.fullmatch(said)) else counts
        if place in found:
            message = f"Ages {place[0]} with service {place[1]} are given too often."
            remedy = "Keep one grid of numbers, and one of average salaries."
            raise InputError(Problem(message, remedy, header.file, line))
        found[place] = line, cell
        caption = said if found is pay else caption
    if not counts and not pay:
        return header
    if not counts or not pay:
        message = "The grid of ages and service needs both numbers and average salaries."
        remedy = "Put a second grid under the first, titled 'Count' or 'Average salary'."
        raise InputError(Problem(message, remedy, header.file))
    is_total = bool(_TOTAL_PAY.search(caption)) and not re.search(r"(?i)average|mean", caption)
    rows = []
    for place, (line, count) in counts.items():
        salary = pay.get(place, (0, ""))[1]
        if figure(count).strip("0.") or re.search(r"[1-9]", salary):
            rows.append((line, [*place, count, _each(salary, count) if is_total else salary]))
    headings = ["age", "service", "count", " ".join(["average salary", *units_in(caption)])]
    return rebuilt(replace(header, titles={}), meanings, headings, rows)


def _cells(header: Header) -> Iterator[tuple[Place, int, str, str]]:
    """Each cell with its place and its line, and the words that say what it is."""
    grid, across, title, age = header.grid, dict[int, str](), "", ""
    words: list[str] = []
    for row in range(min(len(grid), 500)):
        cells = grid.row(row)
        first = next((cell for cell in cells if cell), "")
        bands = bands_of(cells)[0]
        places = {at: cell for at, cell in enumerate(cells) if at and cell in bands}
        is_heading = sum(not cell.isdecimal() for cell in places.values()) > 1
        if is_heading and cells[0] not in bands:
            across, title, words, age = places, " ".join([*words, *cells[: min(places)]]), [], ""
        elif not any(re.fullmatch(r"\W*[A-Z]{0,3}\W*[\d,. ]+", cell) for cell in cells[1:]):
            words += [" ".join(filter(None, cells))]
        elif across:
            side = cells[: min(across)]
            if re.match(r"(?i)(grand )?total:?$|all\b|totals$", first):
                age = ""
            age = next((cell for cell in side if cell in bands), age)
            own = " ".join(cell for cell in side if cell not in bands).strip()
            said = own if _PAY.search(own) or _COUNT.search(own) else title
            for at, service in across.items() if age else ():
                yield (age, service), int(grid.lines[row]), grid.cells[row, at], said


def _each(total: str, count: str) -> str:
    try:
        return NATIVE + repr((parse_cell(total) or 0) / (parse_cell(count) or 1))
    except ValueError:
        return total  # it is reported with the other cells that cannot be read
