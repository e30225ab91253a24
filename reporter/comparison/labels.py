"""Pairing the rows, or the columns, of two tables by their names, dates and wording."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from reporter.comparison.dates import year_in
from reporter.comparison.likeness import Words, contrast, likeness, without_numbers, words_of
from reporter.comparison.matches import How

# Each position on the old side that has a partner, and the partner's position on the new.
Partners = dict[int, int]

_ALIKE = 0.66
_SOMEWHAT_ALIKE = 0.45  # enough only for two words in common, next to a pair
_CLEAR_LEAD = 0.05  # over the next best, without which neither is taken
_NEIGHBOURLY = 0.1  # for standing next to a pair
_THIS = {"this", "current"}
_LAST = {"last", "previous", "prior"}
# Beside a date these add nothing: "2020 Results" and "Valuation date 2020" are both just 2020.
_OCCASIONS = frozenset(("review", "valuation", "result", "date", "value"))


@dataclass(frozen=True)
class Years:
    """The years of the two valuations, where they are known."""

    old: int | None = None
    new: int | None = None
    same_first: bool = False  # a date that both sides print meets itself, whatever else it might

    @property
    def gap(self) -> int:
        return self.new - self.old if self.old and self.new else 0


@dataclass(frozen=True)
class Label:
    text: str
    names: Sequence[Hashable]  # what it is called exactly, the best first
    parents: str = ""  # the headings that a row stands under
    figures: int = 0  # how many it has
    is_rate: bool | None = None  # None if its figures do not say

    @cached_property
    def words(self) -> Words:
        return words_of(self.text)

    @cached_property
    def all_words(self) -> Words:
        return self.words | words_of(self.parents)

    @cached_property
    def year(self) -> int | None:
        return year_in(self.text) or year_in(self.parents)

    @property
    def is_this_time(self) -> bool:
        return bool(self.words & _THIS) and self.words <= _THIS | _OCCASIONS

    @property
    def is_last_time(self) -> bool:
        return bool(self.words & _LAST) and self.words <= _LAST | _OCCASIONS


@dataclass
class Pairing:
    """Built up in passes, the surest first. Each pass sees only what is still free."""

    old: Sequence[Label]
    new: Sequence[Label]
    pairs: Partners = field(default_factory=dict)
    how: dict[int, How] = field(default_factory=dict)  # by old position
    closed: tuple[set[int], set[int]] = field(default_factory=lambda: (set(), set()))

    def add(self, old: int, new: int, how: How) -> None:
        if old not in self.closed[0] and new not in self.closed[1]:
            self.pairs[old], self.how[old] = new, how
            self.close([old], [new])

    def close(self, old: Iterable[int], new: Iterable[int]) -> None:
        self.closed[0].update(old)
        self.closed[1].update(new)

    def free(self, side: int) -> dict[int, Label]:
        labels = enumerate(self.new if side else self.old)
        return {place: label for place, label in labels if place not in self.closed[side]}

    def by_name(self, in_order: bool = False) -> None:
        """A name pairs two items only if no other has it.

        With `in_order`, a name that both sides repeat equally often, as "Total", pairs in turn.
        """
        depth = max((len(label.names) for label in (*self.old, *self.new)), default=0)
        for a, b in sorted(((a, b) for a in range(depth) for b in range(depth)), key=sum):
            self._by(_name_at(a), _name_at(b), "name", in_order)

    def this_year_against_last(self, years: Years, are_columns: bool) -> None:
        """Dates that stand for "now" in each report, rather than for years of a series."""
        if not (years.old and years.new and years.gap):
            return
        for old, new in self._series(years):
            if years.same_first and old.keys() & new.keys():
                continue
            is_short = max(len(old), len(new)) <= (3 if are_columns else 2)
            moved_with_report = is_short and max(new) - max(old) == years.gap
            earlier = min(years.old, years.new)
            is_recent_past = (
                self._is_past(0, old, years.old)
                and self._is_past(1, new, years.new)
                and not any(year <= earlier for year in old.keys() & new.keys())
            )
            if moved_with_report or is_recent_past:
                # A column for the year before is checked as a repeated figure, and not here.
                first = min(years.old, max(old)) if are_columns else min(old)
                for year, place in old.items():
                    if year >= first and year + years.gap in new:
                        self.add(place, new[year + years.gap], "this year against last")
                self.close(old.values(), new.values())

    def by_date(self, years: Years) -> None:
        """2030 meets 2030 however it is written. The other years of a series meet nothing."""
        for old, new in self._series(years):
            for year in old.keys() & new.keys():
                self.add(old[year], new[year], "date")
            self.close(old.values(), new.values())

    def by_wording(self, years: Years) -> None:
        self._by(_all_words, _all_words, "wording", in_order=True)
        # "Level rate for 35 years" is "Level rate for 40 years", if neither side has another.
        counts = [Counter(map(_bare_words, labels)) for labels in (self.old, self.new)]

        def alone(label: Label) -> Hashable:
            words = _bare_words(label)
            is_free = years.gap or not label.year
            is_alone = len(words) > 1 and counts[0][words] == counts[1][words] == 1
            return words if is_alone and is_free else None

        self._by(alone, alone, "wording")
        scores = {
            (a, b): score
            for a, old in self.free(0).items()
            if without_numbers(old.words)
            for b, new in self.free(1).items()
            if (score := _score(old, new, years)) >= _SOMEWHAT_ALIKE
        }
        while found := self._clear_winner(scores):
            self.add(*found, "wording")
            scores = {(a, b): s for (a, b), s in scores.items() if a != found[0] and b != found[1]}

    def _clear_winner(self, scores: dict[tuple[int, int], float]) -> tuple[int, int] | None:
        placed = {}
        for (a, b), score in scores.items():
            neighbours = sum(self.pairs.get(a + n) == b + n for n in (-1, 1))
            if score >= _ALIKE or (neighbours and len(self.old[a].words & self.new[b].words) > 1):
                placed[a, b] = score + _NEIGHBOURLY * neighbours
        for (a, b), score in sorted(placed.items(), key=lambda item: -item[1]):
            rivals = (s for (x, y), s in placed.items() if (x == a) != (y == b))
            if score - max(rivals, default=0) >= _CLEAR_LEAD:
                return a, b
        return None

    def _by(
        self,
        old_name: Callable[[Label], Hashable],
        new_name: Callable[[Label], Hashable],
        how: How,
        in_order: bool = False,
    ) -> None:
        theirs = self._holders(1, new_name)
        for name, places in self._holders(0, old_name).items():
            if len(places) == len(theirs.get(name, ())) and (in_order or len(places) == 1):
                for old, new in zip(places, theirs[name], strict=True):
                    self.add(old, new, how)

    def _holders(
        self, side: int, name_of: Callable[[Label], Hashable]
    ) -> dict[Hashable, list[int]]:
        holders = defaultdict(list)
        for place, label in self.free(side).items():
            if name := name_of(label):
                holders[name].append(place)
        return holders

    def _series(self, years: Years) -> list[tuple[dict[int, int], dict[int, int]]]:
        """Labels that differ only in their dates, on each side: their positions by year."""
        old, new = _dated(self.old, years.old), _dated(self.new, years.new)
        found = [(old.pop(words), new.pop(words)) for words in list(old) if words in new]
        for words, places in old.items():
            alike = [other for other in new if likeness(words, other) >= _ALIKE]
            if len(alike) == 1 and sum(likeness(w, alike[0]) >= _ALIKE for w in old) == 1:
                found.append((places, new[alike[0]]))
        return found

    def _is_past(self, side: int, places: dict[int, int], year: int) -> bool:
        """Whether a series has its report's own year, and most of its figures by then."""
        labels = self.new if side else self.old
        lead = sum(labels[p].figures * (1 if y <= year else -1) for y, p in places.items())
        return year in places and lead > 0


def _dated(labels: Sequence[Label], this_year: int | None) -> dict[Words, dict[int, int]]:
    series: dict[Words, list[tuple[int, int]]] = defaultdict(list)
    for place, label in enumerate(labels):
        if year := label.year or (this_year if label.is_this_time and not label.parents else None):
            series[label.all_words - _OCCASIONS - _THIS - _LAST].append((year, place))
    return {words: dict(found) for words, found in series.items() if len(dict(found)) == len(found)}


def _name_at(rank: int) -> Callable[[Label], Hashable]:
    return lambda label: label.names[rank] if rank < len(label.names) else None


def _all_words(label: Label) -> Hashable:
    return (label.all_words, label.year) if without_numbers(label.all_words) else None


def _bare_words(label: Label) -> Words:
    return without_numbers(label.all_words)


def _score(old: Label, new: Label, years: Years) -> float:
    if {old.is_rate, new.is_rate} == {True, False}:
        return 0.0
    if old.year and new.year and new.year - old.year not in (0, years.gap):
        return 0.0
    own, whole = likeness(old.words, new.words), likeness(old.all_words, new.all_words)
    if own < 1 and contrast(old.words, new.words):
        return 0.0
    if len(old.words & new.words) < 2 and contrast(old.all_words, new.all_words):
        return 0.0
    return max(0.85 * own + 0.15 * whole, whole if own else 0.0)
