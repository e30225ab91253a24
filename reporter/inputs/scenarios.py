"""`scenarios.yaml`: named overlays on the other files."""

from typing import Any

from pydantic import Field

from reporter.inputs import limits
from reporter.inputs.schema import Section

GROUPS = ("sensitivity", "outlook", "reform", "rates")


class Scenario(Section):
    title: str = Field(
        title="Title", description="What tables and charts call it, such as 'Return 1 point lower'."
    )
    group: str = Field(
        default="sensitivity",
        title="Group",
        description="Decides where it is shown: `sensitivity`, `outlook` (several changes at "
        "once, or another horizon), `reform` or `rates`, or a group "
        "that the kind of scheme adds.",
    )
    varies: str = Field(
        default="",
        title="What it varies",
        description="Sensitivities with the same words here share a bar of the tornado chart.",
    )
    label: str = Field(
        default="", title="Short label", description="A word or two for its end of that bar."
    )
    extends: tuple[str, ...] = Field(
        default=(), title="Extends", description="Scenarios whose changes are made first."
    )
    set: dict[str, Any] = Field(
        default_factory=dict, title="Changes", description="Keys and their new values."
    )


class Scenarios(Section):
    scenarios: dict[str, Scenario] = Field(
        default_factory=dict,
        max_length=limits.SCENARIOS,
        title="Scenarios",
        description="Other rules or assumptions to value, each under the id that `--scenario` "
        "takes.",
    )
