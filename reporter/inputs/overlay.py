"""Overlays: the one way that scenarios, `--set`, the solver and reconciliations change inputs.

A group of settings is merged, key by key; an empty value removes a setting. On a dated parameter:

    6%                       replaces the whole future, never the past
    {2022: 6%}               replaces the path from its first date on
    {earlier: 3%, 2022: 6%}  replaces the past too
    {add: 1%, from: 2022}    shifts the path; without `from`, the whole future
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.fields import Key, Shape
from reporter.inputs.parsing import parse_number, parse_rate
from reporter.inputs.schedule import (
    EARLIER,
    Curve,
    Schedule,
    parse_changes,
    parse_schedule,
    parse_start,
)
from reporter.inputs.schema import Quantity, names_file
from reporter.inputs.settings import Note, Place, Settings
from reporter.inputs.yaml_file import UNPRINTABLE, parse_yaml

_SEXES = {"both", "male", "female"}
_NOTHING_TO_SHIFT = "There is no value here to add to. Give the value itself."


@dataclass(frozen=True)
class Change:
    key: str
    value: Any
    place: Place = field(default=Place("overlay"))
    note: Note | None = None
    whole: bool = False  # the value replaces the setting outright, and is not merged with it


def changes_from(values: Mapping[str, object], origin: str = "overlay") -> list[Change]:
    """Changes made in code. Values may be text as in a file, numbers, dates or schedules."""
    return [Change(key, _as_typed(value), Place(origin)) for key, value in values.items()]


def parse_assignments(assignments: Iterable[str]) -> list[Change]:
    """Changes from `--set KEY=VALUE`. A value in brackets is YAML; any other is plain text."""
    changes = []
    for assignment in assignments:
        key, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals:
            remedy = "Write it like basis.investment_return=3%."
            raise InputError(Problem(f"'{assignment}' has no value.", remedy, "--set"))
        if UNPRINTABLE.search(assignment):
            message = f"{assignment!a} holds a character that cannot be printed."
            raise InputError(Problem(message, "Type it again.", "--set"))
        is_yaml = text[:1] in ("{", "[", "") or text == "null"
        value = parse_yaml(text, "--set", Settings(), (key,)) if is_yaml else text
        changes.append(Change(key, value, Place("--set"), Note("Set for this run")))
    return changes


def apply(
    settings: Settings, changes: Iterable[Change], shapes: Mapping[str, Shape], valuation_date: date
) -> Settings:
    """A copy of the settings with the changes made, in order."""
    result, problems = settings.copy(), Problems()
    for change in changes:
        with problems.gather():
            _Edit(result, change, shapes, valuation_date).make()
    problems.raise_any()
    return result


@dataclass
class _Edit:
    settings: Settings
    change: Change
    shapes: Mapping[str, Shape]
    valuation_date: date

    def make(self) -> None:
        key = tuple(self.change.key.split("."))
        if key[0] not in self.shapes or len(key) < 2:
            known = [f"{stem}.{name}" for stem, s in self.shapes.items() for name in s.names]
            hint = suggest(self.change.key, known)
            stems = f"Start it with one of: {', '.join(self.shapes)}."
            raise self._error(key, "There is no such setting.", hint if "?" in hint else stems)
        value = self.change.value
        if key == ("review", "kind") and value != self.settings.get(key):
            raise self._error(key, "The kind of review cannot be changed.", "Start a new review.")
        for part in reversed(key[1:]):
            value = {part: value}
        values = self.settings.values
        values[key[0]] = self._merge(values.get(key[0]), value, self.shapes[key[0]], key[:1])

    def _merge(self, old: Any, new: Any, shape: Shape, key: Key) -> Any:
        if self.change.whole and ".".join(key) == self.change.key:
            self._claim(key)
            return new
        is_shift = isinstance(new, dict) and list(new) == ["add"]
        if is_shift and shape.names and set(shape.names) <= _SEXES:
            if old is None:
                raise self._error(key, _NOTHING_TO_SHIFT)
            new, is_shift = dict.fromkeys(shape.written_out(old), new), False
        if shape.leads_with_figure:
            new = shape.written_out(new)  # so that the rest of its group is kept
        if isinstance(new, dict) and (shape.is_section or shape.is_mapping):
            return self._merge_group(old, new, shape, key)
        if len(key) < len(self.change.key.split(".")) and shape.type is not Any:
            remedy = f"Set {'.'.join(key)} as a whole."
            raise self._error(key, "This setting has no parts to set one by one.", remedy)
        if isinstance(new, dict) and isinstance(old, dict) and shape.type is Any:
            return self._merge_group(old, new, Shape(dict[str, Any]), key)
        self._claim(key)
        try:
            if shape.type is Schedule and shape.quantity and new is not None:
                return self._merge_path(old, new, shape.quantity)
            if is_shift and shape.type is Curve and isinstance(old, dict) and not names_file(old):
                return {at: _shifted(rate, new["add"], shape.quantity) for at, rate in old.items()}
            if is_shift and shape.type in (float, int, Curve):
                return _shifted(old, new["add"], shape.quantity)
            if is_shift and shape.type is str:
                raise ValueError("This setting cannot be added to. Give the value itself.")
        except ValueError as error:
            raise self._error(key, str(error)) from None
        return new

    def _merge_group(self, old: Any, new: dict[str, Any], shape: Shape, key: Key) -> Any:
        old = shape.written_out(old)
        if isinstance(old, list) and old and shape.is_mapping:
            raise self._error(key, "This setting is a list here.", "Set it as a whole: [a, b].")
        merged = dict(old) if isinstance(old, dict) else {}
        if old is None:
            self.settings.places[key] = self.change.place
            if self.change.note and len(key) >= len(self.change.key.split(".")):
                self.settings.notes[key] = self.change.note  # a new group has the change's source
        for name, value in new.items():
            child = shape.child(name)
            if child is None:
                remedy = suggest(name, shape.names)
                raise self._error((*key, name), "There is no such setting.", remedy)
            before = merged.get(name)
            if before is None and shape.is_section:
                before = self._in_force(shape, name)
            merged[name] = self._merge(before, value, child, (*key, name))
            if merged[name] is None:
                del merged[name]
        return merged

    def _in_force(self, section: Shape, name: str) -> Any:
        """What applies where a setting has no value of its own. Its past must be kept too."""
        if other := section.type.falls_back_on.get(name):
            return self.settings.get(tuple(other.split(".")))
        default = section.type.model_fields[name].default
        if isinstance(default, Schedule):
            return default.as_setting()
        return default if isinstance(default, str | int | float) else None

    def _merge_path(self, old: Any, new: Any, quantity: Quantity) -> Any:
        is_shift = isinstance(new, dict) and "add" in new
        if old is None and is_shift:
            raise ValueError(_NOTHING_TO_SHIFT)
        if is_shift and quantity.unit == "money":
            raise ValueError(
                "An amount may take increases, so there is no one figure to add to. "
                "Give the new amount and its date."
            )
        if old is None or (isinstance(new, dict) and (EARLIER in new or not new)):
            return new
        tomorrow = self.valuation_date + timedelta(days=1)
        path = parse_schedule(old, quantity.parse, self.valuation_date)
        if quantity.unit == "money" and isinstance(old, dict):
            # Even the first amount keeps its date, from which it may take increases.
            path = Schedule(path.first, parse_changes(old, quantity.parse, self.valuation_date))
        if is_shift and set(new) <= {"add", "from"}:
            start = parse_start(new.get("from", tomorrow), self.valuation_date)
            return path.shifted(_parse_shift(new["add"], quantity), start).as_setting()
        dated = new if isinstance(new, dict) else {tomorrow: new}
        return path.then(parse_changes(dated, quantity.parse, self.valuation_date)).as_setting()

    def _claim(self, key: Key) -> None:
        """The old value's place and source no longer describe the new one."""
        places, notes = self.settings.places, self.settings.notes
        for stale in [k for k in places if k[: len(key)] == key]:
            del places[stale]
            notes.pop(stale, None)
        places[key] = self.change.place
        notes[key] = self.change.note or Note()

    def _error(self, key: Key, message: str, remedy: str = "") -> InputError:
        place = self.change.place
        return InputError(Problem(message, remedy, place.file, place.line, ".".join(key)))


def _shifted(old: object, by: object, quantity: Quantity | None) -> str:
    if old is None:
        raise ValueError(_NOTHING_TO_SHIFT)
    if names_file(old):
        raise ValueError("Rates in a file cannot be added to. Give the rates themselves.")
    after = (quantity.parse(old) if quantity else parse_number(old)) + _parse_shift(by, quantity)
    if quantity and quantity.unit == "rate" and abs(after) > quantity.high:
        quantity.parse(f"{after * 100:g}%")  # so that the refusal is of the range
    return repr(after)


def _parse_shift(raw: object, quantity: Quantity | None) -> float:
    is_rate = quantity is not None and quantity.unit == "rate"
    return parse_rate(raw, largest_bare=0.4) if is_rate else parse_number(raw)


def _as_typed(value: object) -> Any:
    if isinstance(value, Schedule):
        return value.as_setting()
    if isinstance(value, Mapping):
        return {str(name): _as_typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_typed(item) for item in value]
    return None if value is None else str(value)
