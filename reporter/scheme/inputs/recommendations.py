"""`scenarios.recommendations`: what each recommendation would change."""

from typing import Any, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import Section

# The scenario that makes every recommended change, at the recommended rates.
RECOMMENDED = "recommended"
# The recommendation whose changes, if it has any, are the author's own contribution rates.
CONTRIBUTIONS = "contributions"


class Recommendation(Section):
    """Its id is that of its wording in `text/recommendations.yaml`, if it has any."""

    title: str = Field(
        default="",
        title="Title",
        description="A few words for tables. That of the first scenario it extends, unless given.",
    )
    extends: tuple[str, ...] = Field(
        default=(), title="Extends", description="Scenarios whose changes it recommends."
    )
    set: dict[str, Any] = Field(
        default_factory=dict, title="Changes", description="Keys and new values, as in a scenario."
    )
    uncertain: bool = Field(
        default=False,
        title="Its saving is uncertain",
        description="If yes, the contribution rates are solved without it.",
    )

    @model_validator(mode="after")
    def _says_what(self) -> Self:
        if not self.extends and not self.set:
            raise ValueError("This recommendation changes nothing. Give it 'extends' or 'set'.")
        if not self.extends and not self.title:
            raise ValueError("This recommendation has no name for the tables. Give it a 'title'.")
        return self
