"""The reference says more of each setting than its title does."""

from typing import get_args

import pytest
from pydantic import BaseModel

from reporter.kinds import KINDS, kind_named


def settings_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield f"{annotation.__name__}.{name}", field
            yield from settings_in(field.annotation)
    for inner in get_args(annotation):
        yield from settings_in(inner)


@pytest.mark.parametrize("kind", KINDS)
def test_every_setting_has_a_description(kind):
    schemas = kind_named(kind).schemas.values()
    fields = dict(pair for schema in schemas for pair in settings_in(schema))
    assert "Font.bold" in fields
    bare = [n for n, f in fields.items() if (f.description or "").rstrip(".") in ("", f.title)]
    assert bare == [], "Give each a description: its meaning, its unit and perhaps an example"
