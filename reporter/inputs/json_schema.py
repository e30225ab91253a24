"""JSON Schemas for the YAML files, so that an editor can complete and check them.

They describe a file as it is typed, notes and per cent signs included, which Pydantic's own
schemas do not. They are a guide: `reporter check` has the last word.
"""

from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator

from reporter.inputs.fields import Shape
from reporter.inputs.schedule import Curve, Grid, Schedule

Json = dict[str, Any]

_NOTES: Json = {
    "source": {"description": "Where this comes from. Printed in the review's appendices."},
    "estimated": {"description": "Why this had to be estimated. Disclosed in the review."},
}
_FIGURE: Json = {
    "type": ["number", "string"],
    "pattern": r"^[^a-z]*[0-9]([^a-df-z]*|.*(year|month|week|[0-9] ?[ym]).*)$",
    "patternErrorMessage": "Write a figure, such as 7,000 or 2.5% or 2/3.",
}
_SCALAR: Json = {"type": ["string", "number", "boolean"]}
# A setting that is converted before it is validated may be written as a lone value or a plain list.
_SHORT_FORMS: list[Json] = [_SCALAR, {"type": "array", "items": _SCALAR}]


def json_schema(section: type[BaseModel], title: str) -> Json:
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **_group(section)}


def _group(section: type[BaseModel]) -> Json:
    properties = {}
    validators = section.__pydantic_decorators__.field_validators.values()
    converted = {name for v in validators if v.info.mode == "before" for name in v.info.fields}
    for name, field in section.model_fields.items():
        words = {"title": field.title, "description": field.description}
        forms = _of(field.rebuild_annotation()) + (_SHORT_FORMS if name in converted else [])
        properties[name] = {k: v for k, v in words.items() if v} | _noted(forms)
    return {
        "type": "object",
        "properties": properties | _NOTES,
        "required": [name for name, field in section.model_fields.items() if field.is_required()],
        "additionalProperties": False,
    }


def _noted(forms: list[Json]) -> Json:
    """Any value may stand alone, or under `value` beside its notes."""
    plain = [form for form in forms if "properties" not in form] or [{"type": "object"}]
    beside_notes = {
        "type": "object",
        "properties": {"value": {"anyOf": [*plain, {"type": "object"}]}, **_NOTES},
        "required": ["value"],
        "additionalProperties": False,
    }
    return {"anyOf": [*forms, beside_notes]}


def _of(annotation: Any) -> list[Json]:
    """Each form in which a value of this type may be written."""
    origin, args = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        is_converted = args[0] is str and any(isinstance(a, BeforeValidator) for a in args[1:])
        return _SHORT_FORMS if is_converted else _of(args[0])
    if origin in (Union, UnionType):
        return [form for arg in args for form in _of(arg)]
    if origin is Literal:
        return [{"enum": list(args)}]
    if origin in (tuple, list):
        return [{"type": "array", "items": _noted(_of(args[0]))}]
    if origin is dict:
        return [
            {"type": "object", "properties": _NOTES, "additionalProperties": _noted(_of(args[1]))}
        ]
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if not has_short_form(annotation):
            return [_group(annotation)]
        first = Shape(annotation).child(next(iter(annotation.model_fields)))
        curve = _of(Curve) if first and first.type is Curve else []
        return [_group(annotation), *_SHORT_FORMS, *curve]
    if annotation in (Schedule, Curve):
        return [_FIGURE, {"type": "object", "properties": _NOTES, "additionalProperties": _FIGURE}]
    if annotation is Grid:
        return [*_SHORT_FORMS, {"type": "object"}]
    simple: dict[Any, Json] = {
        NoneType: {"type": "null"},
        Any: {},
        bool: {"enum": ["yes", "no", True, False]},
        int: _FIGURE,
        float: _FIGURE,
    }
    return [simple.get(annotation, _SCALAR)]


def has_short_form(section: type[BaseModel]) -> bool:
    validators = section.__pydantic_decorators__.model_validators.values()
    return any(validator.info.mode == "before" for validator in validators)
