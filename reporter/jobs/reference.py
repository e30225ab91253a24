"""The input reference, as Markdown generated from the schemas."""

from collections.abc import Iterator
from datetime import date
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from reporter.inputs.fields import Shape
from reporter.inputs.json_schema import has_short_form
from reporter.inputs.schedule import Curve, Grid, Schedule
from reporter.inputs.schema import NUMBER, Quantity
from reporter.kinds import KINDS, kind_named
from reporter.report import formats

_INTRODUCTION = """\
# Settings of a {kind} review

Generated from the schemas by `make docs`. [Assumption files](../assumption-files.md) explains how
values are written. A key here is the one that `--set` and scenarios use.
"""
_WORDS = {bool: "yes or no", int: "whole number", str: "text", date: "date", Any: "any value"}


def reference_pages() -> dict[str, str]:
    pages = {}
    for kind in KINDS:
        lines, seen = [_INTRODUCTION.format(kind=kind.replace("-", " "))], dict[type, str]()
        for stem, schema in kind_named(kind).schemas.items():
            lines += [
                f"## {stem}.yaml\n",
                "| key | meaning | value | default |",
                "|---|---|---|---|",
            ]
            lines += [*_rows(schema, stem, seen), ""]
        pages[f"{kind}.md"] = "\n".join(lines)
    return pages


def _rows(section: type[BaseModel], key: str, seen: dict[type, str]) -> Iterator[str]:
    for name, field in section.model_fields.items():
        here, shape = f"{key}.{name}", Shape.of(field.annotation, tuple(field.metadata))
        inner, inner_key = shape, here
        if not shape.is_section and (item := shape.child("0")):
            inner, inner_key = item, f"{here}.NAME" if shape.is_mapping else f"{here}[]"
        value = _value(shape, field)
        is_new = inner.is_section and inner.type not in seen
        if inner.is_section and not is_new:
            value += f", like `{seen[inner.type]}`"
        meaning = f"{field.title or name}. {field.description or ''}".strip().replace("|", "\\|")
        yield f"| `{here}` | {meaning} | {value} | {_default(field, shape.quantity)} |"
        if is_new:
            seen[inner.type] = inner_key
            yield from _rows(inner.type, inner_key, seen)


def _value(shape: Shape, field: FieldInfo | None = None) -> str:
    if shape.is_section:
        return f"group, or its `{shape.names[0]}` alone" if has_short_form(shape.type) else "group"
    if item := shape.child("0"):
        return f"{'for each name' if shape.is_mapping else 'list'}: {_value(item)}"
    if get_origin(shape.type) is Literal:
        return ", ".join(f"`{choice}`" for choice in get_args(shape.type))
    if quantity := shape.quantity:
        text = {"rate": "rate", "money": "amount", "number": "number"}[quantity.unit]
        if quantity.unit != "money" and quantity != NUMBER:
            text += f", {_figure(quantity.low, quantity)} to {_figure(quantity.high, quantity)}"
        if usual := shape.plausible:
            ends = (
                f"{end:g}" if usual.of_pay else _figure(end, quantity)
                for end in (usual.low, usual.high)
            )
            text += f" (usually {' to '.join(ends)}{' times average pay' * usual.of_pay})"
        varies = {
            Schedule: "; may vary by date",
            Curve: "; may vary by age or years",
            Grid: "; may vary by service and age",
        }
        return text + varies.get(shape.type, "")
    limits = [
        f"{word} {getattr(limit, name)}"
        for limit in (field.metadata if field else [])
        for name, word in (("ge", "from"), ("gt", "above"), ("le", "to"), ("lt", "below"))
        if hasattr(limit, name)
    ]
    return " ".join([_WORDS.get(shape.type, "number"), *limits])


def _default(field: FieldInfo, quantity: Quantity | None) -> str:
    if field.is_required():
        return "required"
    value = None if field.default_factory else field.default
    if isinstance(value, Schedule | Curve):
        value = float(value.at(0))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return _figure(value, quantity)
    if isinstance(value, tuple):
        return ", ".join(str(item) for item in value if not isinstance(item, BaseModel))
    return f"`{value}`" if isinstance(value, str) and value else ""


def _figure(value: float, quantity: Quantity | None) -> str:
    is_rate = quantity is not None and quantity.unit == "rate"
    return formats.percent(value, None) if is_rate else f"{value:.12g}"
