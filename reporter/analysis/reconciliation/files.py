"""The files that a review's settings name."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from reporter.inputs.fields import Key, leaves
from reporter.inputs.review import AnyReview
from reporter.inputs.tables.source import TableSource
from reporter.mortality.basis import MortalityBasis

# The parts of a table's or a mortality basis's settings that may hold a name.
_NAMING = ("file", "table", "improvement", "both", "male", "female")


def data_tables(review: AnyReview) -> dict[str, TableSource]:
    """Each table under `review.data`, by its key there: `census`, `grouped.actives`."""
    found = leaves(review.about.data, (), (TableSource,))
    return {".".join(f.key): f.value for f in found if isinstance(f.value, TableSource)}


def named_files(review: AnyReview) -> Iterator[tuple[Key, str, Path]]:
    """Each file or study folder that the rules or the basis name: the key, the name, the path."""
    for stem in ("scheme", "basis"):
        for leaf in leaves(getattr(review, stem), (stem,), (MortalityBasis, TableSource)):
            if isinstance(leaf.value, MortalityBasis | TableSource):
                for key, name in _names(review.settings.get(leaf.key), leaf.key):
                    path = review.folder.root / name.replace("\\", "/")
                    if path.exists():
                        yield key, name, path.resolve()


def _names(raw: Any, key: Key) -> Iterator[tuple[Key, str]]:
    if isinstance(raw, str) and raw:
        yield key, raw
    elif isinstance(raw, dict):
        for part in _NAMING:
            yield from _names(raw.get(part), (*key, part))
