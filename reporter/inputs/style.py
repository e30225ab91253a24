"""How a review looks, and which of its parts appear: the `style` and `layout` settings."""

from typing import Literal

from pydantic import Field

from reporter.inputs.schema import Section


class Style(Section):
    paper: Literal["A4", "Letter"] = Field(default="A4", title="Paper size")
