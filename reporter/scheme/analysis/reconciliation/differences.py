"""The settings that differ between two reviews at the same date."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any, Literal

import numpy as np
from pydantic import BaseModel

from reporter.inputs.fields import Key, Leaf, leaves
from reporter.inputs.named_files import named_files
from reporter.inputs.overlay import Change
from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import Clause
from reporter.inputs.tables.source import TableSource
from reporter.mortality.basis import MortalityBasis
from reporter.scheme.analysis.reconciliation.rebasing import STEMS
from reporter.scheme.inputs.schema import IndexedAmount, SchemeReview

# A `restated` setting may be the old one in new words, which only a rerun can tell.
Nature = Literal["changed", "restated", "updated"]

_WHOLE = (MortalityBasis, IndexedAmount, TableSource, Clause)
# These say when the amounts and tables beside them apply, and so must change along with them.
_ANCHORS = ("year", "pay_year", "amounts_at")
# These are brought up to date at every review, and move no cash flow.
_NOT_PROJECTED = (("basis", "illiquid_assets"), ("basis", "uncertainty"))
# One step, in which a payment that has since fallen due is no change.
_PROMISES = ("scheme", "special_contributions")
_BY_SEX = {"male", "female"}


@dataclass(frozen=True)
class Difference:
    """One setting, or a few that only make sense together."""

    keys: tuple[Key, ...]
    titles: tuple[str, ...]
    nature: Nature

    @property
    def name(self) -> str:
        return ".".join(self.keys[0])

    def overlay(self, new: SchemeReview) -> list[Change]:
        given = new.settings
        return [
            Change(".".join(key), given.get(key), given.place(key), given.note(key), whole=True)
            for key in self.keys
        ]


def differences(old: SchemeReview, new: SchemeReview) -> list[Difference]:
    """Assumptions and then rules, in the order of their schemas."""
    files = [key for side in (old, new) for key, _, _ in named_files(side, *STEMS)]
    found = []
    for stem in STEMS:
        pair = getattr(old, stem), getattr(new, stem)
        for leaf, before in _compare(old, new, Leaf((stem,), (), pair[1], None), pair[0]):
            nature = _nature(leaf, before, files, new.about.valuation_date)
            found.append(Difference((leaf.key,), leaf.titles, nature))
    return _with_anchors(found, old, new)


def _compare(
    old: SchemeReview, new: SchemeReview, at: Leaf, before: Any
) -> Iterator[tuple[Leaf, Any]]:
    """Each differing setting at or under `at`, with its old value."""
    if before == at.value:
        return
    parts = [] if at.key == _PROMISES else _parts(before, at.value)
    names = {name for name, *_ in parts}
    typed = [side.settings.get(at.key) or {} for side in (old, new)]
    # A group written in a short form has no parts that could be replaced one by one.
    if not parts or not all(isinstance(raw, dict) and raw.keys() <= names for raw in typed):
        yield at, before
        return
    for name, title, was, now in parts:
        yield from _compare(old, new, Leaf((*at.key, name), (*at.titles, title), now, None), was)


def _parts(before: Any, after: Any) -> list[tuple[str, str, Any, Any]]:
    """The name, title, old value and new value of each part that can change by itself."""
    if isinstance(before, BaseModel) and isinstance(after, BaseModel):
        fields = type(after).model_fields
        if isinstance(after, _WHOLE) or fields.keys() == _BY_SEX:
            return []
        return [(n, f.title or n, getattr(before, n), getattr(after, n)) for n, f in fields.items()]
    if isinstance(before, dict) and isinstance(after, dict):
        names = list(before | after)
        if all(isinstance(name, str) and "." not in name for name in names):
            return [(n, n.replace("-", " "), before.get(n), after.get(n)) for n in names]
    return []


def _nature(leaf: Leaf, before: Any, files: list[Key], today: date) -> Nature:
    key, after = leaf.key, leaf.value
    if key[:2] in _NOT_PROJECTED:
        return "updated"
    if key == _PROMISES:
        return "restated"
    if isinstance(before, Schedule) and isinstance(after, Schedule):
        if not _same_future(before, after, today):
            return "changed"
        # A past rate of accrual still fixes pensions; a past assumption has become history.
        return "restated" if key[0] == "scheme" else "updated"
    if before is None or after is None:
        return "changed"
    names_a_file = any(file[: len(key)] == key for file in files)
    return "restated" if names_a_file or isinstance(after, IndexedAmount) else "changed"


def _same_future(before: Schedule, after: Schedule, today: date) -> bool:
    tomorrow = today + timedelta(days=1)
    days = {tomorrow, *(day for day, _ in before.changes + after.changes if day > tomorrow)}
    return all(np.isclose(before.on(day), after.on(day), rtol=1e-12, atol=1e-12) for day in days)


def _with_anchors(
    found: list[Difference], old: SchemeReview, new: SchemeReview
) -> list[Difference]:
    """A new base year goes with the amounts and tables that are given for it."""
    amounts = [
        leaf.key
        for side in (old, new)
        for stem in STEMS
        for leaf in leaves(getattr(side, stem), (stem,), (TableSource,))
        if isinstance(leaf.value, TableSource) or (leaf.quantity and leaf.quantity.unit == "money")
    ]
    for anchor in [d for d in found if d.keys[0][-1] in _ANCHORS]:
        parent = anchor.keys[0][:-1]
        anchored = [
            d
            for d in found
            if d.keys[0][: len(parent)] == parent
            and any(key[: len(d.keys[0])] == d.keys[0] for key in amounts)
        ]
        keys = tuple(key for d in (*anchored, anchor) for key in d.keys)
        titles = anchor.titles[:-1] or ("Flat amounts and limits",)
        merged = replace(anchor, keys=keys, titles=titles, nature="restated")
        found = [merged if d is anchor else d for d in found if d not in anchored]
    return found
