"""What to multiply a column by, from the unit that the file states or the author's `scale`.

A unit is applied once. The author's `scale` comes first, then the column's own headings, then a
column of units, then the titles and notes.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.errors import Problem, Problems
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.converted import distinct
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.meanings import words_of
from reporter.inputs.tables.source import TableSource, setting
from reporter.inputs.tables.tidying import quoted, tidy
from reporter.inputs.tables.unit_words import CURRENCY, MULTIPLE, PERIOD, PROPORTION, without_units
from reporter.inputs.units import OTHER_UNIT, TITLE_UNIT

_IN_A_YEAR = {"yearly": 1, "monthly": 12, "weekly": 52}
_LENGTHS = {"month": 1 / 12, "week": 1 / 52, "day": 1 / 365.25}  # in years
_CODES = {"a": 1, "y": 1, "year": 1, "annum": 1, "q": 4, "m": 12, "f": 26, "w": 52}
_CODES |= {str(count): count for count in (1, 2, 4, 12, 13, 24, 26, 52)}
_UNIT_COLUMN = re.compile(
    r"(?:(?P<of>pay|salary|wage|pension|benefit) |payment |rate )?"
    r"(?P<what>frequency|freq|period|basis|unit|per|paid|cycle)(?: code| of pay(?:ment)?)?"
)
_COUNTED = re.compile(r"(?i)(payments|pays|periods|instal+ments)[ _](per|a)[ _](year|annum)")
_SUBJECTS = {
    "salary": r"salar(?:y|ies)|pay|wages?|earnings",
    "pension": r"pensions?(?! (?:fund|scheme|plan|board|office|system))|benefits?",
}
_TIME_OF_DAY = re.compile(r"(?i)\d ?p\.?m\b")
_DATED = r"(?:month|week|fortnight|quarter) (?:of|end\w*|to)"
_EVERY_AMOUNT = r"amounts?|figures?|values|rates"
_DOCUMENT = r" (?:\w+ )?(?:report|return|statement|extract|list|listing|payroll|run|roll|register)"


class Unclear(Exception):
    """The file speaks of a unit, but does not settle it."""


@dataclass
class Units:
    header: Header
    source: TableSource
    columns: Sequence[Column]  # the figures that the file has
    remarks: Sequence[str]  # titles and notes
    rows: Ints
    is_one_of_several: bool = False
    problems: Problems = field(default_factory=Problems)
    warnings: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    used: set[int] = field(default_factory=set)  # columns of units

    def factor(self, column: Column, at: int, values: Floats) -> float | Floats:
        scale, label = self.source.scale_of(column.name), self.header.label_at(at)
        try:
            stated, where = self._stated(column, at, values)
        except Unclear as doubt:
            if scale is None:
                line = setting(f"scale: {{{column.name}: <multiplier>}}")
                remedy = f"To convert the figures, {line}; give 1 if they are right as they are."
                self.problems.append(self.header.problem(str(doubt), remedy, column.name))
            return scale or 1
        # One scale cannot be meant for sheets that each state their own unit.
        if scale is not None and not (self.is_one_of_several and where == quoted(label)):
            if where and scale != 1 and not np.allclose(stated, scale):
                message = f"The scale of {scale:g} is used, but {where} states another unit."
                self._warn(message, "Remove the scale to follow the file.", column)
            return scale
        if np.any(stated != 1):
            by = f"by {stated:,.10g}" if np.ndim(stated) == 0 else "row by row"
            message = f"The figures are multiplied {by}, following {where}."
            if where == quoted(label):
                self.notes.append(Problem(message, file=self.header.file, key=column.name))
            elif column.wanted_unit == "money" and np.ndim(stated) == 0:  # said once for them all
                remedy = f"If they are right as they stand, {setting('scale: 1')}."
                self.warnings.append(Problem(message, remedy, self.header.file))
            else:
                line = setting(f"scale: {{{column.name}: 1}}")
                self._warn(message, f"If they are right as they stand, {line}.", column)
        return stated

    def _warn(self, message: str, remedy: str, column: Column) -> None:
        self.warnings.append(Problem(message, remedy, self.header.file, key=column.name))

    def _stated(self, column: Column, at: int, values: Floats) -> tuple[float | Floats, str]:
        """The factor, and where the file states it."""
        header, label = self.header, self.header.label_at(at)
        period, size = self._in_heading(column, at, label, values)
        where = quoted(label) if period or size else ""
        if header.nearest[at] != header.uppers[at]:
            beside = self._in_heading(column, at, header.nearest[at], values)
            if (not period and beside[0] not in (None, 1)) or (not size and beside[1]):
                raise Unclear(f"{quoted(header.nearest[at])} may stand over this column too.")
        by_row = self._in_column(column, values, bool(period), bool(size))
        if by_row:
            return by_row[0] * (period or 1) * (size or 1), by_row[1]
        if not period and (found := self._period_in_remarks(column)):
            period, where = found
        if not size and (found := self._size_in_remarks(column, at, values)):
            size, where = found
        return (period or 1) * (size or 1), where

    def _in_heading(
        self, column: Column, at: int, label: str, values: Floats
    ) -> tuple[float | None, float | None]:
        """The factors for its period and for its size, where it states them."""
        unit, doubt = column.wanted_unit, Unclear(f"{quoted(label)} suggests another unit.")
        expected = " ".join([column.name, *column.aliases]).lower()
        period = size = None
        rest = label
        if unit in _IN_A_YEAR and (periods := PERIOD.found(label)):
            if len(periods) > 1 or 0 in periods:
                raise doubt
            period, rest = min(periods) / _IN_A_YEAR[unit], PERIOD.removed(rest)
        elif unit == "years" and (length := re.search(r"(?i)\b(month|week|day)s\b", label)):
            period, rest = _LENGTHS[length[1].lower()], rest.replace(length[0], "")
        sort = PROPORTION if column.kind == "rate" else MULTIPLE
        sizes = {k: words for k, words in sort.found(rest).items() if words.lower() not in expected}
        if len(sizes) == 1:
            size, rest = self._size(min(sizes), at, values, doubt), sort.removed(rest)
        other = OTHER_UNIT.search(rest)
        if (other and other[0].lower() not in expected) or (
            not period and set(PERIOD.found(rest)) - {1} and without_units(expected) == expected
        ):
            raise doubt
        return period, size

    def _size(self, size: float, at: int, values: Floats, doubt: Unclear) -> float:
        """Under `%`, a cell may be 5, `5%`, or 0.05 that a spreadsheet shows as 5%."""
        if size != 0.01:
            return size
        cells = self.header.grid.column(at, self.rows)[~np.isnan(values)]
        signed = {"%" in cell for cell in cells}
        if signed == {True}:
            return 1
        if len(signed) > 1 or not np.nanmax(np.abs(values), initial=0) > 1:
            raise doubt
        return size

    def _in_column(
        self, column: Column, values: Floats, has_period: bool, has_size: bool
    ) -> tuple[Floats, str] | None:
        """From a column such as `Pay frequency`, which has a unit for each row."""
        unit = column.wanted_unit
        for at in self.header.unread if unit and unit != "years" else ():
            name = self.header.name_at(at)
            found = _UNIT_COLUMN.fullmatch(words_of(_COUNTED.sub("frequency", name)))
            if not found or (found["of"] and not re.fullmatch(_subject(column), found["of"])):
                continue
            texts, codes = distinct(self.header.grid.column_filled_down(at, self.rows))
            units = [_unit_in(tidy(text), unit, found["what"].startswith("freq")) for text in texts]
            has_value = np.nan_to_num(values) != 0
            if not np.array(units)[codes[has_value]].any():
                continue
            self.used.add(at)
            if has_period or (has_size and unit == "money"):
                message = f"{quoted(name)} is not applied, since the heading states the unit."
                self.notes.append(Problem(message, file=self.header.file, key=column.name))
                return None
            factors = np.array(units)[codes]
            if len(unknown := np.flatnonzero(has_value & (factors == 0))):
                line = self.header.grid.lines[self.rows[unknown[0]]]
                raise Unclear(
                    f"{quoted(name)} gives no unit that can be used on line {line}: write one "
                    "such as yearly, monthly or weekly."
                )
            factors = np.where(has_value, factors, 1.0)
            if _are_alike_already(values[has_value], factors[has_value]):
                message = f"{quoted(name)} is not applied: the amounts are alike whatever it says."
                self._warn(message, "Say in the heading that they are yearly, or monthly.", column)
                return None
            return factors, f"the column {quoted(name)}"
        return None

    def _period_in_remarks(self, column: Column) -> tuple[float, str] | None:
        if (unit := column.wanted_unit) not in _IN_A_YEAR:
            return None
        stated = {}
        for clause in _clauses(self.remarks):
            subjects = {name for name, words in _SUBJECTS.items() if _has(words, clause)}
            is_ours = _has(_subject(column), clause)
            periods = PERIOD.found(clause)
            if not periods or (subjects and not is_ours):
                continue
            period, words = min(periods.items(), key=lambda item: item[0] == _IN_A_YEAR[unit])
            is_ours = (is_ours or _has(_EVERY_AMOUNT, clause)) and not _has(_DATED, clause)
            # A monthly payroll, or a pension that is paid monthly, may yet show yearly amounts.
            is_loose = _has(rf"{re.escape(words)}{_DOCUMENT}|(?:paid|payable) \w+", clause)
            is_other = period not in (_IN_A_YEAR[unit], 1)
            if is_ours and (len(periods) > 1 or not period or (is_loose and is_other)):
                raise Unclear(f"A title or note says {quoted(words)}, which may be the unit.")
            if is_ours and not is_loose:
                stated[period / _IN_A_YEAR[unit]] = f"a title or note that says '{words}'"
            elif is_other and not self.source.scale:
                message = f"A title says {quoted(words)}, but the figures are read as {unit}."
                line = setting(f"scale: {{{column.name}: <multiplier>}}")
                self._warn(message, f"To convert them, {line}; 1 confirms them.", column)
        if len(stated) > 1:
            raise Unclear("The titles and notes state more than one period.")
        return next(iter(stated.items()), None)

    def _size_in_remarks(self, column: Column, at: int, values: Floats) -> tuple[float, str] | None:
        sort = PROPORTION if column.kind == "rate" else MULTIPLE
        said = [text for text in self.remarks if TITLE_UNIT.search(text)]
        sizes = {size: words for text in said for size, words in sort.found(text).items()}
        if not said or self.source.scale:
            return None
        is_money = column.wanted_unit not in ("", "years")
        has_money = any(c.wanted_unit not in ("", "years") for c in self.columns)
        names_money = any(CURRENCY.search(text) for text in said)
        peers = [c for c in self.columns if c.kind == column.kind and not c.name.endswith("_to")]
        if not sizes or column.wanted_unit == "years" or column not in peers:
            if len({c.kind for c in self.columns}) > 1 or sizes:
                return None
        elif names_money and has_money and not is_money:
            return None
        words = next(iter(sizes.values()), said[0])
        doubt = Unclear(f"A title or note says {quoted(words)}, which may be this column's unit.")
        # Accounts are all money, and a table of rates has nothing else that the title could mean.
        is_meant = len(peers) == 1 or column.kind == "rate" or (is_money and names_money)
        is_meant |= all(c.wanted_unit not in ("", "years") for c in peers)
        has_figure = any(re.search(r"\d[\d.,]* ?(?:thousand|[mb]illion)", text) for text in said)
        if len(sizes) != 1 or not is_meant or has_figure:
            raise doubt
        return self._size(min(sizes), at, values, doubt), f"a title or note that says '{words}'"


def _clauses(remarks: Sequence[str]) -> Iterator[str]:
    """Each part of a title that may state a period of its own."""
    text = _TIME_OF_DAY.sub(" ", "\n".join(remarks))
    for clause in re.split(r"[;,\n]|\.\s", text):
        yield from clause.split(" and ") if len(PERIOD.found(clause)) > 1 else [clause]


def _has(pattern: str, text: str) -> bool:
    return bool(re.search(rf"(?i)\b(?:{pattern})\b", text))


def _subject(column: Column) -> str:
    """The words by which a title or another heading may speak of a column."""
    is_pension = re.search("pension|offset|minimum", column.name)
    return _SUBJECTS["pension" if is_pension else "salary"]


def _unit_in(text: str, wanted: str, has_codes: bool) -> float:
    """The factor that one cell of a column of units gives, or else 0."""
    sizes = MULTIPLE.found(text)
    if wanted == "money":
        return min(sizes) if len(sizes) == 1 else float(bool(CURRENCY.fullmatch(text)))
    periods = PERIOD.found(text)
    code = _CODES.get(text.casefold(), 0) if has_codes or not text.isdecimal() else 0
    period = min(periods) if len(periods) == 1 else code
    return period / _IN_A_YEAR[wanted] * min(sizes, default=1)


def _are_alike_already(values: Floats, factors: Floats) -> bool:
    """A frequency may say only how often a yearly amount is paid. Then converting spreads them."""
    kinds = np.unique(factors)
    if len(kinds) < 2:
        return False
    medians = np.log([np.median(np.abs(values[factors == kind])) for kind in kinds])
    return bool(np.ptp(medians) < np.ptp(medians + np.log(kinds)) / 2)
