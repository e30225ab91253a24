"""What each named figure means, from the `.figures.yaml` files beside the wording.

A file nests as the figures do, and a key may list several names. Three keys are special:

    targets:
      is: The funding targets.        # the group itself
      each:                           # any item of a list, or any name that is not listed
        met: Whether it is met.
    first, last: {like: years.each}   # has the names of that group; `like: all` is the top level

Words in place of a group serve for everything in it.
"""

from collections.abc import Sequence
from datetime import date

import yaml
from pydantic import BaseModel

from reporter.render.wording.templates import FIGURES, Templates
from reporter.report.figures import Amount, Count, Percent, Points, SetRate, Year
from reporter.report.report import Report

Group = dict[str, "Group | str"]

# The first that fits: a bool and a `Year` are also ints.
_UNITS: tuple[tuple[type | tuple[type, ...], str], ...] = (
    (Amount, "amount"),
    ((Percent, SetRate), "percentage"),
    (Points, "percentage points"),
    (Count, "count"),
    (Year, "year"),
    (bool, "yes or no"),
    ((int, float), "number"),
    (date, "date"),
    (str, "text"),
    ((list, tuple), "list"),
    (dict, "group"),
)


def unit_of(value: object) -> str:
    """Blank for a figure that this review does not have."""
    return next((unit for types, unit in _UNITS if isinstance(value, types)), "")


class Meanings:
    def __init__(self, report: Report) -> None:
        templates, self._about = Templates.of(report), report.source.about
        self._all: Group = {}
        for layer in ("shared", templates.kind):
            for name, path in templates.shipped.items():
                if name.startswith(f"{layer}/") and name.endswith(FIGURES):
                    _merge(self._all, yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))

    def of(self, steps: Sequence[str]) -> str:
        """Given the parts of a name, such as `targets`, `0`, `met`. Blank if it has none."""
        if steps[0] == "review":
            return _of_setting(self._about, steps[1:])
        found = self._find(steps)
        return str(found.get("is", "")) if isinstance(found, dict) else found

    def _find(self, steps: Sequence[str]) -> Group | str:
        found: Group | str = self._all
        for step in steps:
            found = self._within(found, step)
        return found

    def _within(self, group: Group | str, step: str) -> Group | str:
        if isinstance(group, str):
            return group
        if found := group.get(step) or group.get("each"):
            return found
        if isinstance(like := group.get("like"), str):
            return self._within(self._all if like == "all" else self._find(like.split(".")), step)
        return ""


def _merge(group: Group, more: Group) -> None:
    """A kind's file may add to a shared group."""
    for names, entry in more.items():
        for name in names.split(", "):
            if isinstance(entry, str):
                group[name] = entry
            else:
                earlier = group.get(name)
                inner: Group = earlier if isinstance(earlier, dict) else {}
                _merge(inner, entry)
                group[name] = inner


def _of_setting(value: object, steps: Sequence[str]) -> str:
    """A setting is described by its schema, as in the reference."""
    words = "The settings in review.yaml."
    for step in steps:
        if isinstance(value, BaseModel):
            field = type(value).model_fields[step]
            words, value = f"{field.title}. {field.description or ''}".strip(), dict(value)[step]
        elif isinstance(value, dict):
            value = {str(key): item for key, item in value.items()}[step]
        elif isinstance(value, list | tuple):
            value = value[int(step)]
    return words
