"""Whether a setting can go stale between one review and the next.

Every setting has one of the classes below. They are listed, by the name of the schema that
declares the setting, in `staleness.yaml`: each kind's package has one, and this package has the
one for the schemas that kinds share.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal, cast

import yaml
from pydantic import BaseModel

from reporter.inputs.fields import Key

Staleness = Literal[
    "lasting",  # holds until someone changes it, and the reconciliation lists each change
    "dated",  # carries its own dates; a rule is marked if one has passed since the last review
    "renewed",  # `next` rewrites or empties it, or the run stops until it is new
    "moved",  # `next` moves its dates on, and marks it if it did
    "planned",  # a day that was meant to lie ahead: marked once it has passed
    "moment",  # true at the last valuation date only: always marked
]


def class_of(section: type[BaseModel], name: str) -> Staleness | None:
    """None for a group whose settings are classed one by one, and for an unclassed setting."""
    for schema in section.__mro__:
        package = schema.__module__.split(".")[:2]
        if package[0] == "reporter":
            for staleness, names in _classes(package[1]).get(schema.__name__, {}).items():
                if name in names:
                    return cast(Staleness, staleness)
    return None


def classed(value: object, key: Key) -> Iterator[tuple[Key, Staleness]]:
    """Each setting, or whole group, under a validated section that has a class."""
    if isinstance(value, BaseModel):
        for name, part in value:
            if staleness := class_of(type(value), name):
                yield (*key, name), staleness
            else:
                yield from classed(part, (*key, name))
    elif isinstance(value, dict | tuple):
        for label, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield from classed(part, (*key, str(label)))


@cache
def _classes(package: str) -> dict[str, dict[str, list[str]]]:
    own = Path(__file__).parents[1] / package / "staleness.yaml"
    path = own if own.is_file() else Path(__file__).with_name("staleness.yaml")
    listed: dict[str, dict[str, str]] = yaml.safe_load(path.read_text(encoding="utf-8"))
    return {
        schema: {staleness: names.split() for staleness, names in classes.items()}
        for schema, classes in listed.items()
    }
