"""A report's values as JSON and back, with their types. Unlike a pickle, it can run no code."""

import json
from dataclasses import fields, is_dataclass
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from reporter.errors import Problem
from reporter.report import figures
from reporter.report.phrase import Phrase

_COLLECTIONS = {kind.__name__: kind for kind in (list, tuple, set, frozenset)}
_PACKAGE = "reporter.report."


def encode(value: object) -> bytes:
    """Raises TypeError for anything but plain data and this package's classes."""
    return json.dumps(_tagged(value), separators=(",", ":")).encode()


def decode(content: bytes) -> Any:
    return _untagged(json.loads(content))


def _tagged(value: Any) -> Any:
    """Whatever JSON lacks becomes a list that starts with the name of its type."""
    kind = type(value)
    if value is None or kind in (bool, int, float, str):
        return value
    if kind in _COLLECTIONS.values():
        return [kind.__name__, *map(_tagged, value)]
    if kind is dict:
        return ["dict", *([_tagged(key), _tagged(item)] for key, item in value.items())]
    if kind is date:
        return ["date", value.isoformat()]
    if kind is range:
        return ["range", value.start, value.stop, value.step]
    if isinstance(value, Path):
        return ["path", str(value)]
    if kind is Phrase:
        return ["phrase", value.name, _tagged(value.facts)]
    if isinstance(value, np.ndarray | np.generic) and value.dtype.kind in "biufU":
        return ["array", value.dtype.str, value.shape, value.tolist()]
    if kind.__module__ == figures.__name__:
        return ["figure", kind.__name__, value]
    if is_dataclass(kind) and (kind is Problem or kind.__module__.startswith(_PACKAGE)):
        parts = {part.name: _tagged(getattr(value, part.name)) for part in fields(kind)}
        return ["record", kind.__module__, kind.__name__, parts]
    raise TypeError(f"A {kind.__name__} is not plain data")


def _untagged(value: Any) -> Any:
    match value:
        case ["dict", *pairs]:
            return {_untagged(key): _untagged(item) for key, item in pairs}
        case ["date", day]:
            return date.fromisoformat(day)
        case ["range", *limits]:
            return range(*limits)
        case ["path", name]:
            return Path(name)
        case ["phrase", name, facts]:
            return Phrase(name, **_untagged(facts))
        case ["array", dtype, shape, items]:
            return np.array(items, dtype).reshape(shape)[()]
        case ["figure", name, number]:
            return vars(figures)[name](number)
        case ["record", module, name, parts]:
            kind = vars(import_module(module))[name] if module.startswith(_PACKAGE) else Problem
            if not (isinstance(kind, type) and is_dataclass(kind)):
                raise TypeError(f"{name} is not a record")
            return kind(**{key: _untagged(part) for key, part in parts.items()})
        case [name, *items]:
            return _COLLECTIONS[name](map(_untagged, items))
    return value
