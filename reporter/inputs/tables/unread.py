"""Naming the columns and rows of a sheet that may not be taken as the author expects."""

import re
from collections.abc import Collection
from difflib import SequenceMatcher

import numpy as np

from reporter.arrays import Ints
from reporter.errors import Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import list_lines
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.meanings import Meanings, Rank, words_of
from reporter.inputs.tables.source import setting
from reporter.inputs.tables.tidying import quoted

# Listed, with no warning: they identify or describe a row, or follow from other columns.
_HARMLESS = re.compile(
    r"(?:\w+ )?(?:name|surname|forename|initial|title|address|phone|telephone|email|mail|remark|"
    r"comment|note|description|no|number|id|ref|#)(?: \w+)?|post|position|grade|job|occupation|"
    r"n?[lqdmtepa] ?x|net asset .*(?:start|beginning).*|"
    r"(?:sub ?)?total(?: .*)?|surplus.*|net (?:increase|decrease|income).*|what .*"
)
# What an unread column of people's records seems to hold, and what to do if it does.
_MATERIAL = {
    r"\b(death|died|deceased|dod|dead|alive)\b": (
        "deaths",
        "Remove those who had died by the valuation date",
    ),
    r"\b(frequency|freq|period|basis|unit|cycle)\b": (
        "how often amounts are paid",
        "Make the amounts yearly, or say their period in their heading",
    ),
    r"\b(service|svc|credit|credited)\b": (
        "service",
        "Give the whole pensionable service in one column, headed 'credited_service'",
    ),
    r"\b(fte|part time|full time|hour)\b": (
        "part-time work",
        "Give the pay and the credited service that count for the pension",
    ),
    r"\b(allowance|bonus|supplement|cola|increase|overtime)\b": (
        "part of the pay or pension",
        "If it counts, add it in the 'columns' setting, with ' + ' between the headings",
    ),
    r"\b(currency|ccy)\b": ("currencies", "Convert the amounts to one"),
    r"\b(suspended|terminated|left|leave|resigned|status)\b": (
        "who has left or is suspended",
        "Correct those members' status",
    ),
}


def report_unread(
    folder: Folder,
    header: Header,
    meanings: Meanings,
    rows: Ints,
    used: Collection[int],
    picks: bool,
) -> None:
    """With `picks`, the author has chosen among columns, so the rest are only listed."""
    harmless, doubtful = [], []
    for at in header.unread:
        name = header.name_at(at)
        if at in used:
            continue
        words = words_of(name)
        if not picks and (problem := _in_particular(header, meanings, at, rows)):
            folder.warn(problem)
        elif (
            picks
            or _HARMLESS.fullmatch(words_of(header.headings[at]) or words)
            or not header.grid.column(at, rows).any()
        ):
            harmless.append(quoted(name))
        else:
            doubtful.append(quoted(name))
    for at in range(header.grid.cells.shape[1]):
        is_bare = at >= len(header.headings) or not header.name_at(at)
        if is_bare and not header.grid.separator and header.grid.column(at, rows).any():
            harmless.append(f"column {at + 1}, which has no heading")
    if doubtful:
        remedy = f"To confirm it, {setting('ignore: [<their headings>]')}."
        folder.warn(Problem(f"Columns not read: {', '.join(doubtful)}.", remedy, header.file))
    if harmless:
        folder.note(Problem(f"Columns not read: {', '.join(harmless)}.", file=header.file))
    for name, places in header.parts.items():
        listed = ", ".join(quoted(header.name_at(at)) for at in places)
        if len(places) > 1:
            folder.note(Problem(f"This is the sum of {listed}.", file=header.file, key=name))
        else:
            message = f"{listed} is taken as the whole, though it looks like a part."
            folder.warn(Problem(message, "Add any other part.", header.file, key=name))


def report_hidden_rows(folder: Folder, header: Header, rows: Ints) -> None:
    if not header.grid.hidden_lines:
        return
    if len(lines := np.intersect1d(header.grid.lines[rows], header.grid.hidden_lines)):
        message = f"Rows that are hidden or filtered out are read too: {list_lines(lines)}."
        remedy = "Delete them if they should not count, or else show them."
        folder.warn(Problem(message, remedy, header.file))


def _in_particular(header: Header, meanings: Meanings, at: int, rows: Ints) -> Problem | None:
    name, words = header.name_at(at), words_of(header.name_at(at))
    start, confirm = f"The column {quoted(name)} is not read", setting(f"ignore: [{name}]")
    for column, places in header.rivals.items():
        if at in places:
            line = setting(f"columns: {{{column}: <its heading>}}")
            return header.problem(f"{start}, as others could be {column}.", f"To choose, {line}.")
    for spelling, column in meanings.spellings.items():
        if not header.has(column) and _is_misspelling(words, words_of(spelling)):
            line = setting(f"columns: {{{column}: {name}}}")
            return header.problem(f"{start}.", f"If it is {column}, {line}.")
    meaning = meanings.of(name)
    if not meanings.is_of_people or (meaning and header.ranks.get(meaning.name) == Rank.SET):
        return None
    for pattern, (what, remedy) in _MATERIAL.items():
        if re.search(pattern, words) and "marital" not in words:
            filled = rows[header.grid.column(at, rows).astype(bool)]
            if len(filled):
                lines = list_lines(header.grid.lines[filled], 5)
                message = f"{start}, but seems to give {what} ({lines})."
                return header.problem(message, f"{remedy}; or, if it does not matter, {confirm}.")
    return None


def _is_misspelling(words: str, spelling: str) -> bool:
    """Word for word, so that `date retired` is never taken for `date hired`."""
    ours, theirs = spelling.split(), words.split()
    if len(ours) != len(theirs):
        ours, theirs = ["".join(ours)], ["".join(theirs)]
    return words != spelling and all(
        a[:1] == b[:1] and abs(len(a) - len(b)) < 2 and SequenceMatcher(None, a, b).ratio() >= 0.8
        for a, b in zip(ours, theirs, strict=True)
    )
