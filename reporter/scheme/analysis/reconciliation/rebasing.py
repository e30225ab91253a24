"""Last time's rules and basis, set down at today's date on today's data."""

from collections.abc import Callable, Hashable
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from reporter.inputs.fields import Key, leaves
from reporter.inputs.folder import Folder
from reporter.inputs.named_files import named_files, relative_name
from reporter.inputs.settings import Place, Settings
from reporter.scheme.analysis.reconciliation.link import PREVIOUS, link_of
from reporter.scheme.engine import Reviewed
from reporter.scheme.inputs.schema import IndexedAmount, SchemeReview

T = TypeVar("T")
STEMS = ("basis", "scheme")


class BothFolders(Folder):
    """Today's folder, with the last review's files under `PREVIOUS`.

    It keeps its own warnings, since those of a halfway rerun are not the review's.
    """

    def __init__(self, today: Folder, last: Folder) -> None:
        super().__init__(today.root)
        self._today, self._last = today, last

    def admit_shipped(self, name: str) -> str:
        return self._today.admit_shipped(name)

    def path(self, name: str) -> Path:
        if name.startswith(PREVIOUS):
            return self._last.path(name.removeprefix(PREVIOUS))
        return self._today.path(name)

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        return self._today.once(key, work)


def rebased(last: SchemeReview, review: Reviewed) -> Reviewed:
    """Every setting keeps the meaning that it had: its own tables, and its own base year."""
    settings = review.settings.copy()
    for stem in STEMS:
        settings.values[stem] = deepcopy(last.settings.values[stem])
    name = link_of(review).link
    settings.places = {k: p for k, p in settings.places.items() if k[0] not in STEMS} | {
        k: Place(f"{name}/{p.file}", p.line)
        for k, p in last.settings.places.items()
        if k[0] in STEMS
    }
    for key, file, path in named_files(last, *STEMS):
        _put(settings, key, _name_from_today(file, path, review.folder))
    year = str(last.about.valuation_date.year + 1)
    for key in undated_amounts(last):
        _put(settings, key, {**settings.get(key), "year": year})
    both = BothFolders(review.folder, last.folder)
    return replace(review, folder=both, settings=settings).changed([])


def run_on(review: Reviewed, years: int) -> Reviewed:
    """With a longer horizon, even past the longest that an author may ask for."""
    horizon = review.basis.horizon + years
    return replace(review, basis=review.basis.model_copy(update={"horizon": horizon}))


def undated_amounts(review: SchemeReview) -> list[Key]:
    """Growing amounts that are for "the first projected year", which moves with the review."""
    return [
        leaf.key
        for stem in STEMS
        for leaf in leaves(getattr(review, stem), (stem,), (IndexedAmount,))
        if isinstance(leaf.value, IndexedAmount)
        and leaf.value.year is None
        and isinstance(raw := review.settings.get(leaf.key), dict)
        and "increase" in raw
    ]


def _name_from_today(name: str, path: Path, today: Folder) -> str:
    if path.is_dir():
        return relative_name(path, today.root)
    if today.exists(name) and today.path(name).read_bytes() == path.read_bytes():
        return name
    return PREVIOUS + name


def _put(settings: Settings, key: Key, value: Any) -> None:
    parent = settings.get(key[:-1])
    parent[int(key[-1]) if isinstance(parent, list) else key[-1]] = value
