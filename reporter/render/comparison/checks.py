"""The checks of a printed report, and how its tables were matched, as sentences."""

from dataclasses import dataclass
from textwrap import shorten

from reporter.comparison.arithmetic import Sum
from reporter.comparison.matches import Match
from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.comparison.sides import SideTable
from reporter.render.comparison import words
from reporter.render.look import Look
from reporter.report import formats

_LONGEST = 64


@dataclass(frozen=True)
class Check:
    outcome: str
    findings: list[str]


def checks(comparison: Comparison) -> list[Check]:
    look, found = words.look_for(comparison), []
    for side, arithmetic in zip(("old", "new"), comparison.arithmetic, strict=True):
        if arithmetic.checked:
            failed = len(arithmetic.faults)
            outcome = (
                f"{formats.number(failed)} {'does' if failed == 1 else 'do'} not add"
                if failed
                else "each adds"
            )
            text = (
                f"Of the {words.counted(arithmetic.checked, 'total')} that could be checked in the "
                f"{side} tables, {outcome} within rounding."
            )
            found.append(Check(text, [_fault(fault, look) for fault in arithmetic.faults]))
    if comparison.repeated:
        changed = len(comparison.restated)
        outcome = (
            f"{formats.number(changed)} {'is' if changed == 1 else 'are'} not"
            if changed
            else "each is"
        )
        text = (
            f"Of the {words.counted(len(comparison.repeated), 'figure')} that the later report "
            f"repeats from the earlier, {outcome} as it was given then."
        )
        findings = [_restated(p, comparison.table_of(p), look) for p in comparison.restated]
        found.append(Check(text, findings))
    return found


def how_matched(table: TableComparison, most: int) -> list[str]:
    """A line for the table, and one for each way in which its rows or columns were paired."""
    place = words.whereabouts(table)
    if table.matched_by in ("", "id") and not table.matches:
        return [f"{place[0].upper()}{place[1:]}."] if place else []
    lines = [f"Matched by {table.matched_by}" + (f" ({place})." if place else ".")]
    groups: dict[str, list[Match]] = {}
    for match in table.matches:
        way = "" if match.matched_by.startswith("this") else "by "
        groups.setdefault(f"{match.what.capitalize()}s, {way}{match.matched_by}", []).append(match)
    for heading, matches in groups.items():
        pairs = list(map(_paired, matches))
        lines.append(f"{heading}: {words.first_few(pairs, most)}.")
    return lines


def _paired(match: Match) -> str:
    old, new = (
        f"“{shorten(name, _LONGEST, placeholder='...')}”" if name else "nothing"
        for name in (match.old, match.new)
    )
    return f"{old} with {new}"


def _fault(fault: Sum, look: Look) -> str:
    table, (row, column), unit = fault.table, fault.place, fault.total.unit
    cell = ", ".join(filter(None, (table.telling_labels()[row], table.columns[column].label)))
    total = words.cell_text(fault.total, unit, look, with_unit=True)
    added = words.figure_text(fault.added, unit, look, with_unit=True)
    way = "across" if fault.parts[0][0][0] == row else "down"
    return f"{_where(table)}: {cell} is {total}, but its parts add {way} to {added}."


def _restated(pair: CellPair, table: TableComparison, look: Look) -> str:
    shown = words.printed(pair, look)
    cell = ", ".join(filter(None, (words.row_label(pair, table, look), pair.column.label)))
    return f"{_where(table.named)}: {cell} is {shown.old} in the old and {shown.new} in the new."


def _where(table: SideTable) -> str:
    return (table.title or table.id) + (f" (page {table.page})" if table.page else "")
