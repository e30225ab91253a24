"""Which settings and input files differ between two sides."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from reporter.comparison.sides import Side
from reporter.inputs.parsing import parse_rate

_ORDER = {"basis": 0, "scheme": 1, "review": 2}
_SETTINGS_FILES = ("review.yaml", "scheme.yaml", "basis.yaml", "scenarios.yaml")


@dataclass(frozen=True)
class InputChange:
    name: str  # a setting's key, or a file
    old: str | None  # None where that side does not have it; for a file, the start of its hash
    new: str | None
    is_file: bool = False


def flattened(values: Mapping[str, object], within: str = "") -> dict[str, str]:
    """Settings by their full keys. A list of single values, or a path by date, stays whole."""
    flat: dict[str, str] = {}
    for name, value in values.items():
        if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
            value = {str(index): item for index, item in enumerate(value)}
        if isinstance(value, dict) and not any(str(k)[:4].isdigit() and len(k) > 3 for k in value):
            flat |= flattened(value, f"{within}{name}.")
        elif value is not None:
            flat[f"{within}{name}"] = _printed(value)
    return flat


def changed_inputs(old: Side, new: Side) -> list[InputChange]:
    """Two review folders give each setting. An output knows only its files and its overrides."""
    if old.is_typed or new.is_typed:
        return []
    changes, is_alike = [], old.kind == new.kind
    olds, news = old.settings, new.settings
    if old.kind == new.kind == "review":
        olds, news = _gathered(olds, news), _gathered(news, olds)
    for key in sorted({**olds, **news}, key=lambda key: _ORDER.get(key.partition(".")[0], 9)):
        before, after = olds.get(key), news.get(key)
        output = old if old.kind == "output" else new
        if (is_alike or key in output.settings) and _meaning(before) != _meaning(after):
            changes.append(InputChange(key, before, after))
    for name in sorted({*old.hashes, *new.hashes}):
        before, after = (side.hashes.get(name, "")[:8] or None for side in (old, new))
        is_covered = name in _SETTINGS_FILES and old.kind == new.kind == "review"
        # A review that is only valued has not read the files that its document would use.
        if before != after and not is_covered and (is_alike or (before and after)):
            changes.append(InputChange(name, before, after, is_file=True))
    return changes


def _gathered(settings: Mapping[str, str], other: Mapping[str, str]) -> dict[str, str]:
    """A group of settings that the other side lacks altogether becomes one setting."""
    shared = {group for key in other for group in _groups(key)}
    gathered: dict[str, dict[str, str]] = {}
    for key, value in settings.items():
        group = next((group for group in _groups(key) if group not in shared), key)
        gathered.setdefault(group, {})[key[len(group) + 1 :]] = value
    return {group: parts.get("", _printed(parts)) for group, parts in gathered.items()}


def _groups(key: str) -> list[str]:
    parts = key.split(".")
    return [".".join(parts[:depth]) for depth in range(2, len(parts))]


def _printed(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_printed(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(_printed, value)) + "]" if isinstance(value, list) else str(value)


def _meaning(text: str | None) -> object:
    """2.5% and 0.025 are one setting, alone or in a list or a path."""
    if text and text[0] in "{[":
        return [_meaning(part) for item in text[1:-1].split(", ") for part in item.split(": ")]
    with suppress(ValueError):
        return parse_rate(text, largest_bare=1e18)
    return text
