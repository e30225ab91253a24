"""The files that a review's settings name."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from reporter.inputs.fields import Key
from reporter.inputs.review import ReviewSource


def named_files(review: ReviewSource, *stems: str) -> Iterator[tuple[Key, str, Path]]:
    """Each file or study folder that these YAML files name: the key, the name, the path.

    Tables, curves and mortality each have their own ways to name one, so every text is tried.
    """
    root = review.folder.root
    for stem in stems:
        for key, name in texts(review.settings.values.get(stem), (stem,)):
            if name.replace("\\", "/").startswith("//"):
                continue
            with suppress(OSError, ValueError, RuntimeError):
                path = (root / name.replace("\\", "/")).resolve()
                is_study = path != root and (path / "review.yaml").is_file()
                if is_study or (path.is_relative_to(root) and path.is_file()):
                    yield key, name, path


def texts(raw: Any, key: Key) -> Iterator[tuple[Key, str]]:
    """Every single value in a tree of settings."""
    if isinstance(raw, str):
        yield key, raw
    elif isinstance(raw, dict | list):
        for part, item in raw.items() if isinstance(raw, dict) else enumerate(raw):
            yield from texts(item, (*key, str(part)))


def relative_name(path: Path, start: Path) -> str:
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()
