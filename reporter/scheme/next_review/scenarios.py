"""Scenarios and policies that would act from a date now past are moved on with the review."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

import yaml

from reporter.inputs.carried_over import STARTS, days_in
from reporter.inputs.draft import Draft
from reporter.inputs.fields import Key
from reporter.inputs.parsing import parse_date
from reporter.inputs.staleness import classed
from reporter.inputs.timeline import same_day_in
from reporter.inputs.yaml_editing import YamlText
from reporter.scheme.inputs.schema import SchemeReview

_YEAR = re.compile(r"(?<![\d$,.])(?:19|20|21)\d\d(?![\d%]|[.,]\d)")
_WORDS = ("title", "label", "varies")
_Edit = tuple[int, int, str]  # a part of the text, and what replaces it


def dates_passed(last: SchemeReview, today: date) -> Iterator[Key]:
    """The last review's scenarios and policies that act from a day between then and today."""
    then = last.about.valuation_date
    for key in _groups(last):
        if any(then < day <= today for day in days_in(last.settings.get(key), then)):
            yield key


def move_scenarios(draft: Draft, last: SchemeReview) -> None:
    """Each keeps its distance from the valuation date, and is marked for the author to confirm."""
    if "scenarios" not in draft.yaml:
        return
    text, passed = draft.yaml["scenarios"].text, set(dates_passed(last, draft.day))
    root, edits = yaml.compose(text, yaml.BaseLoader), set()
    mover = _Mover(last, len(draft.years))
    for key in _groups(last):
        node = root
        for part in key[1:]:
            entries = node.value if isinstance(node, yaml.MappingNode) else []
            node = next((value for name, value in entries if name.value == part), None)
        title = str(last.settings.get((*key, "title")))
        is_titled = any(int(year) in draft.years for year in _YEAR.findall(title))
        if node and (key in passed or is_titled):
            edits |= set(mover.edits(node, text, "", only_words=key not in passed))
            draft.marks[".".join(key)] = f"its dates were moved on {len(draft.years)} years"
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    draft.yaml["scenarios"] = YamlText(text)


def _groups(last: SchemeReview) -> list[Key]:
    """A scenario, a recommendation or a policy moves as a whole."""
    moved = (
        key for key, staleness in classed(last.scenarios, ("scenarios",)) if staleness == "moved"
    )
    return list(
        dict.fromkeys(
            key[:3] if key[1] in ("scenarios", "recommendations") else key[:2] for key in moved
        )
    )


class _Mover:
    def __init__(self, last: SchemeReview, years: int) -> None:
        self.last, self.then, self.years = last, last.about.valuation_date, years

    def edits(self, node: yaml.Node, text: str, name: str, only_words: bool) -> Iterator[_Edit]:
        if isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                if not only_words:
                    yield self._edit(key, text, self._key(key.value))
                yield from self.edits(value, text, key.value.rpartition(".")[2], only_words)
        elif isinstance(node, yaml.ScalarNode):
            typed = text[node.start_mark.index : node.end_mark.index]
            if name in _WORDS:
                yield node.start_mark.index, node.end_mark.index, self._words(typed)
            elif not only_words and (name in STARTS or not node.value.isdigit()):
                # A reform by age keeps its ages only if the dates of birth move too.
                yield self._edit(node, text, self._day(node.value, name.startswith("born_")))

    def _edit(self, node: yaml.Node, text: str, new: str) -> _Edit:
        start, end = node.start_mark.index, node.end_mark.index
        return start, end, text[start:end].replace(node.value, new)

    def _key(self, name: str) -> str:
        """A date, or a key in which the scenario names something new after its year."""
        parts = name.split(".")
        if len(parts) == 1:
            return self._day(name)
        for i, part in enumerate(parts):
            if self.last.settings.get(tuple(name.split(".")[: i + 1])) is None:
                parts[i] = self._words(part)
        return ".".join(parts)

    def _day(self, text: str, always: bool = False) -> str:
        if _YEAR.fullmatch(text):
            return self._words(text)
        with suppress(ValueError):
            if (day := parse_date(text)) > self.then or always:
                return str(same_day_in(day.year + self.years, day))
        return text

    def _words(self, text: str) -> str:
        """A year in progress at the last valuation date moves too, as does the end of 2010-11."""
        first = (self.then + timedelta(days=1)).year
        return re.sub(
            rf"({_YEAR.pattern})(?:([-–/])(\d\d)(?![\d-]))?",
            lambda m: m[0] if int(m[1]) < first else self._year(m),
            text,
        )

    def _year(self, found: re.Match[str]) -> str:
        split = f"{found[2]}{(int(found[3]) + self.years) % 100:02}" if found[2] else ""
        return f"{int(found[1]) + self.years}{split}"
