"""Choosing the sheet that holds a table, or the sheets that hold it between them."""

import re
from collections.abc import Callable
from itertools import combinations

from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables import sections
from reporter.inputs.tables.bands import with_band_ends
from reporter.inputs.tables.files import all_grids, named_sheets
from reporter.inputs.tables.header import Header, find_header, missing, no_column, rival_problems
from reporter.inputs.tables.heading_words import choice_in
from reporter.inputs.tables.layouts import rearranged
from reporter.inputs.tables.meanings import Meanings, Rank
from reporter.inputs.tables.source import setting

# A caller's own layout: the header to read in place of the one found.
Layout = Callable[[Header, Meanings], Header]


def choose_sheets(
    folder: Folder, meanings: Meanings, apart: re.Pattern[str] | None, layout: Layout | None
) -> list[Header]:
    """The headers to read. Sheets whose names fit `apart` are another table's."""
    source = meanings.source
    meanings.check_settings()
    grids = all_grids(folder, source, meanings.count, reads_all=meanings.is_of_people)
    wanted = {grid.sheet for grid in named_sheets(grids, source)}
    is_named = bool(source.named_sheets)
    is_several = len(wanted) > 1
    found, passed_over = [], []
    for grid in grids:
        is_apart = not is_named and is_several and bool(apart and apart.search(grid.sheet))
        is_wanted = grid.sheet in wanted and not is_apart
        if meanings.is_ignored(grid.sheet) or not (is_wanted or meanings.is_of_people):
            continue
        file = source.file + (f", sheet '{grid.sheet}'" if is_several or not is_wanted else "")
        if not (header := find_header(grid, meanings, file)):
            continue
        header = layout(header, meanings) if layout else header
        if is_wanted or (is_apart and not missing(header, meanings) and header.has("pension")):
            header = with_band_ends(rearranged(header, meanings), meanings)
            header = sections.with_sections(header, meanings)
            found.append(sections.with_sheet_name(header, meanings, is_several))
        elif not (apart and apart.search(grid.sheet)) or header.has("pension"):
            passed_over.append(header)
    if not found:
        message = "The file is empty."
        if source.header_row:
            message = f"There are no headings in row {source.header_row}."
        names = ", ".join(c.name for c in meanings.columns if not c.optional)
        raise InputError(Problem(message, f"Give the columns {names}.", source.file))
    chosen = found if is_named else _choose(found, meanings)
    if len(chosen) > 1:
        chosen = [sections.with_name_as_text(header, meanings) for header in chosen]
    _check(chosen, meanings)
    read = {header.grid.sheet for header in chosen}
    for grid in grids:
        if grid.sheet and (is_named or grid.filled.any()):
            sheets = folder.sheets.setdefault(source.file, {})
            sheets[grid.sheet] = sheets.get(grid.sheet, False) or grid.sheet in read
    for header in (*found, *passed_over):
        if header.grid.sheet not in read and _lists_people(header, meanings):
            folder.warn(_people_left_out(header, meanings))
        elif meanings.is_of_people and header.has("birth_date") and not len(header.body()):
            folder.warn(header.problem("The sheet has headings, but nobody under them.", ""))
    return chosen


def _choose(found: list[Header], meanings: Meanings) -> list[Header]:
    complete = [h for h in found if not missing(h, meanings)]
    mapped = [h for h in complete if not _unmapped([h], meanings)]
    if not meanings.is_of_people:
        complete = mapped or complete
    complete = [h for h in complete if not h.grid.hidden] or complete
    complete = [h for h in complete if len(h.body())] or complete[:1]
    if meanings.is_of_people:
        # A sheet that is plainly of members is refused if it is faulty, and never left out.
        names = {h.grid.sheet for h in complete}
        names |= {h.grid.sheet for h in found if _is_of_a_status(h, meanings)}
        if all(h.given for h in complete):
            names |= {h.grid.sheet for h in found if _has_amounts(h) and _lists_people(h, meanings)}
        # A sheet of spouses or dependants with no pension lists the families of the living.
        families = [h for h in found if _given(h, "status") == "survivor" and not _has_amounts(h)]
        names -= {h.grid.sheet for h in families}
        complete = [h for h in found if h.grid.sheet in names]
    if not complete:
        return [max(found, key=lambda h: len(h.positions))]
    if len(complete) == 1:
        return complete
    if meanings.is_of_people and not (same := _with_same_people(complete)):
        return complete
    if not meanings.is_of_people and _each_its_own_part(complete):
        return complete
    plain = [h for h in complete if not h.given and not missing(h, meanings) and _is_sure(h)]
    if len(plain) == 1:
        return plain
    sheets = ", ".join(f"'{h.grid.sheet}'" for h in complete)
    message = f"Several sheets have the columns that are needed: {sheets}."
    remedy = f"To choose one, {setting('sheet: <its name>')}."
    if meanings.is_of_people:
        message += f" '{same[0]}' and '{same[1]}' list the same people, so they are not joined."
        remedy += " To join some, give 'sheets: [<their names>]'."
    raise InputError(Problem(message, remedy, meanings.source.file))


def _has_amounts(header: Header) -> bool:
    is_paid = any(re.search("salary|pension|earnings", name) for name in header.positions)
    return is_paid and not header.grid.hidden


def _given(header: Header, column: str) -> str:
    return str(header.given[column][-1]) if column in header.given else ""


def _is_sure(header: Header) -> bool:
    return sum(rank <= Rank.NAMED for rank in header.ranks.values()) > 1


def _each_its_own_part(headers: list[Header]) -> bool:
    """Whether the sheets' names give each a different sex, year or the like."""
    parts = [tuple((name, cells[-1]) for name, cells in h.given.items()) for h in headers]
    return all(parts) and len(set(parts)) == len(parts)


def _with_same_people(headers: list[Header]) -> tuple[str, ...]:
    """Two sheets that share most of the smaller one's people, as two months' payrolls do."""
    names = [n for n in ("member_id", "birth_date") if all(n in h.positions for h in headers)]
    people = {
        h.grid.sheet: set(
            zip(*(h.grid.column(h.positions[name], h.body()) for name in names), strict=True)
        )
        - {("",) * len(names)}
        for h in headers
    }
    for a, b in combinations(people, 2):
        if 2 * len(people[a] & people[b]) > min(len(people[a]), len(people[b])):
            return a, b
    return ()


def _lists_people(header: Header, meanings: Meanings) -> bool:
    signs = {"member_id", "sex", "birth_date", "hire_date", "salary", "pension"} & set(header.ranks)
    is_personal = bool(signs & {"member_id", "birth_date"}) and len(signs) > 1
    return meanings.is_of_people and is_personal and len(header.body()) > 0


def _is_of_a_status(header: Header, meanings: Meanings) -> bool:
    status = meanings.by_name.get("status")
    is_named = status is not None and bool(choice_in(header.grid.sheet, status, {}))
    is_full = header.has("birth_date") and _lists_people(header, meanings)
    return is_named and is_full and not header.grid.hidden


def _unmapped(headers: list[Header], meanings: Meanings) -> list[str]:
    """The columns whose heading the author gave, and that no sheet has."""
    set_by_author = {name for h in headers for name, rank in h.ranks.items() if rank == Rank.SET}
    return [name for name in meanings.source.columns if name not in set_by_author]


def _check(headers: list[Header], meanings: Meanings) -> None:
    problems, mapped = Problems(), meanings.source.columns
    unmapped = _unmapped(headers, meanings)
    problems += [no_column(headers[0], name, mapped[name]) for name in unmapped]
    for header in headers:
        for name in (name for name in missing(header, meanings) if name not in unmapped):
            problem = no_column(header, name)
            if (choices := meanings.by_name[name].choices) and (sheet := header.grid.sheet):
                line = f"codes: {{{name}: {{{sheet}: <{' or '.join(choices)}>}}}}"
                remedy = f"{problem.remedy} If the whole sheet has one {name}, add '{line}'."
                remedy += f" To leave it out, add 'ignore: [{sheet}]'." * (len(headers) > 1)
                problem = header.problem(problem.message, remedy, name)
            problems.append(problem)
        for name, places in header.parts.items():
            sums = [one.split(" + ") for one in mapped.get(name, "").split(" | ")]
            if name in mapped and len(places) not in map(len, sums):
                problems.append(no_column(header, name, mapped[name]))
        problems += rival_problems(header, meanings)
    problems.raise_any()


def _people_left_out(header: Header, meanings: Meanings) -> Problem:
    sheet, lacks = header.grid.sheet, missing(header, meanings)
    message = (
        f"The sheet '{sheet}' is not read, but seems to list people (rows: {len(header.body()):,})."
    )
    why = f" It has no column {' or '.join(lacks)}." if lacks else ""
    remedy = (
        f"If they belong here too, {setting('sheets: [<every sheet to read>]')}; "
        f"if not, add 'ignore: [{sheet}]'."
    )
    return Problem(message + why, remedy, meanings.source.file)
