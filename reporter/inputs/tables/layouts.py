"""Tables laid out for reading, rearranged to a row for each record.

Years may run across, with a row for each item as in a statement of accounts. Or the same figures
may be repeated across the page, for each sex or each year.
"""

import html
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from reporter.errors import Problem
from reporter.inputs.names import plain_heading
from reporter.inputs.tables.grid import grid_of
from reporter.inputs.tables.header import Header, matched, missing
from reporter.inputs.tables.heading_words import sex_in, year_in
from reporter.inputs.tables.meanings import Meanings, words_of
from reporter.inputs.tables.unit_words import units_in
from reporter.inputs.units import is_units

_LONGEST_STATEMENT = 500  # rows
_NOT_ACTUAL = re.compile(r"(?i)budget|forecast|projected|variance|change")


def rearranged(header: Header, meanings: Meanings) -> Header:
    """The header as it is, unless the table is in one of these layouts."""
    if meanings.is_of_people:
        return header
    return _statement(header, meanings) or _side_by_side(header, meanings) or header


def rebuilt(
    header: Header,
    meanings: Meanings,
    headings: list[str],
    rows: Iterable[tuple[int, Sequence[str]]],
    uppers: list[str] | None = None,
) -> Header:
    """New headings and rows in place of a header's own. Each row has its line in the file."""
    old, line = header.grid, int(header.grid.lines[header.row])
    grid = grid_of([(line, headings), *rows], header.file, old.separator, old.sheet)
    grid = replace(grid, hidden=old.hidden, hidden_lines=old.hidden_lines)
    uppers = uppers or [""] * len(headings)
    new = Header(grid, 0, header.file, headings, uppers, uppers, header.titles, notes=header.notes)
    return matched(new, meanings)


def _statement(header: Header, meanings: Meanings) -> Header | None:
    grid = header.grid
    if (
        "year" not in meanings.by_name
        or not missing(header, meanings)
        or len(grid) > _LONGEST_STATEMENT
    ):
        return None
    width = max(grid.cells.shape[1], 3)
    rows = {r: [*grid.row(r), *[""] * width][:width] for r in np.flatnonzero(grid.filled).tolist()}
    named = [meanings.count([row[at] for row in rows.values()]) for at in range(3)]
    side = int(np.argmax(named))

    def years_of(row: int) -> dict[int, int]:
        over = rows.get(row - 1, rows[row])
        cells = enumerate(rows[row][side + 1 :], side + 1)
        years = {at: year_in(c)[0] for at, c in cells if not _NOT_ACTUAL.search(c + over[at])}
        return {at: year for at, year in years.items() if year}

    top = next((row for row in rows if years_of(row)), None)
    if top is None or named[side] < max(2, len(header.positions)):
        return None
    years = years_of(top)
    titles = {int(grid.lines[r]): " ".join(filter(None, c)) for r, c in rows.items() if r < top}
    said = [rows[top][side], *(year_in(rows[top][at])[1] for at in years)]
    items, sections, figures, section = [], [], [], ""
    for row in (row for row in rows if row > top and years_of(row) != years):
        label, cells = rows[row][side], [rows[row][at] for at in years]
        section = section if row - 1 in rows else ""
        if not label and is_units(cells):
            said += cells
        elif not any(cells):
            section = label
            said += [label] * (len(label.split()) > 3)  # a note, which may state the unit
        elif label:
            items.append(label)
            sections.append(section)
            figures.append([grid.cells[row, at] for at in years])
            section = "" if re.match(r"(?i)total\b", label) else section
    line = int(grid.lines[top])
    if any(said):
        titles[line] = "; ".join(dict.fromkeys(filter(None, said)))
    by_year = [(line, [str(y), *(f[i] for f in figures)]) for i, y in enumerate(years.values())]
    header = replace(header, row=top, titles=titles)
    return rebuilt(header, meanings, ["year", *items], by_year, ["", *sections])


def _side_by_side(header: Header, meanings: Meanings) -> Header | None:
    keys, groups, shared = _groups(header, meanings)
    if not groups:
        return None
    names = [header.label_at(at) for at in shared]
    lacking = [meanings.by_name[n] for n in missing(header, meanings) if n not in keys]
    labels = [column.name for column in lacking if not column.is_figure]
    unnamed = [i for i, name in enumerate(names) if not name or "\\" in name]
    if len(labels) == 1 and unnamed:  # the corner of the table is often left empty
        names[unnamed[0]] = labels[0]
    found = [meanings.by_name.get(m.name) for name in names if (m := meanings.of(name))]
    if any(c and c.kind == "number" and not c.name.endswith("_to") for c in found):
        return None  # one figure beside the sexes or years cannot be shared among them
    figures = [c for c in meanings.columns if c.is_figure and c.main]
    figures = figures or [c for c in meanings.columns if c.is_figure and not c.optional]
    rests = list(dict.fromkeys(rest for group in groups.values() for rest in group))
    headings = list(rests)
    rows = header.body()
    if len(figures) == 1 and len(rests) == 1 and not words_of(rests[0]):
        main = figures[0].name
        headings = [f"{meanings.source.columns.get(main, main)} {rests[0]}".strip()]
        if chosen := _rows_of_indicator(header, meanings, shared, main):
            at, rows = chosen[0], rows[chosen[1]]
            names[shared.index(at)] = ""
            note = Problem(f"Only the rows of {main} are read.", file=header.file)
            header = replace(header, notes=(*header.notes, note))
    records: list[tuple[int, list[str]]] = []
    for row in rows.tolist():
        cells, line = header.grid.cells[row], int(header.grid.lines[row])
        start = [html.unescape(cells[at]) if names[i] else "" for i, at in enumerate(shared)]
        values = {k: [cells[g[r]] if r in g else "" for r in rests] for k, g in groups.items()}
        filled = [(line, [*start, *key, *v]) for key, v in values.items() if "".join(v).strip()]
        is_remark = not filled and re.match(r"\W*[^\W\d]{3}", "".join(start))
        is_total = re.fullmatch(r"(?i)\s*((grand|sub) ?)?totals?:?\s*|all( ages)?", "".join(start))
        records += [] if is_total else [(line, start)] if is_remark else filled
    return rebuilt(header, meanings, [*names, *keys, *headings], records)


def _groups(
    header: Header, meanings: Meanings
) -> tuple[list[str], dict[tuple[str, ...], dict[str, int]], list[int]]:
    """What runs across; for each sex or year, its columns by heading; and the other columns."""
    texts = [
        " ".join([header.nearest[at], heading, *header.units[at : at + 1]]).strip()
        if heading
        else ""
        for at, heading in enumerate(header.headings)
    ]
    absent = [name for name in ("sex", "year") if name in meanings.by_name and not header.has(name)]
    # A caller may have columns of its own for the sexes.
    own = [h for h in header.headings if plain_heading(h) in meanings.exact]
    keys = []
    sexes = {sex_in(text)[0] for text in texts}
    if "sex" in absent and {"male", "female"} <= sexes and not any(sex_in(h)[0] for h in own):
        keys.append("sex")
    years = {year_in(text)[0] for text in texts} - {0}
    if "year" in absent and len(years) > meanings.by_name["year"].optional:
        keys += [] if any(year_in(heading)[0] for heading in own) else ["year"]
    groups: defaultdict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    shared = []
    for at, text in enumerate(texts if keys else ()):
        year, text = year_in(text) if "year" in keys else (0, text)
        sex, text = sex_in(text) if "sex" in keys else ("", text)
        key = tuple(str({"sex": sex, "year": year or ""}[name]) for name in keys)
        if all(key) and sex != "both":
            if groups[key].setdefault(text, at) != at:
                return [], {}, []
        elif not any(key) and not re.fullmatch(r"(?i)totals?", header.headings[at]):
            shared.append(at)
    return keys, _without_common_upper(header, groups), shared


def _without_common_upper(
    header: Header, groups: dict[tuple[str, ...], dict[str, int]]
) -> dict[tuple[str, ...], dict[str, int]]:
    """Under `Teachers; Males`, the columns are known by their own headings alone."""
    places = [at for group in groups.values() for at in group.values()]
    lower = [header.headings[at] for at in places]
    if any(sex_in(heading)[0] in ("male", "female") or year_in(heading)[0] for heading in lower):
        return groups
    if any(len({header.headings[at] for at in g.values()}) < len(g) for g in groups.values()):
        return groups

    def name(at: int) -> str:
        units = " ".join(units_in(header.nearest[at]))
        return " ".join(filter(None, [header.headings[at], units, *header.units[at : at + 1]]))

    return {key: {name(at): at for at in group.values()} for key, group in groups.items()}


def _rows_of_indicator(
    header: Header, meanings: Meanings, shared: list[int], main: str
) -> tuple[int, list[bool]] | None:
    """A column that says what each row holds, as in `nqx - probability of dying`, and its rows."""
    for at in shared:
        if at in header.unread:
            terms = (
                re.split(r" [-–] |:", cell)[0] for cell in header.grid.column(at, header.body())
            )
            chosen = [(m := meanings.of(term)) is not None and m.name == main for term in terms]
            if any(chosen):
                return at, chosen
    return None
