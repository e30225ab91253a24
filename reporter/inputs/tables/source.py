"""How a YAML file names a table: by its file alone, or with settings for reading it."""

from pydantic import Field, model_validator

from reporter.inputs.schema import Section, shorthand


class TableSource(Section):
    file: str = Field(title="File", description="Relative to the review folder.")

    _lone = model_validator(mode="before")(shorthand("file"))
