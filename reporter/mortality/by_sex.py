"""Settings that may differ between men and women."""

from typing import Annotated, Generic, TypeVar

from pydantic import BeforeValidator, Field, model_validator

from reporter.inputs.schema import Section
from reporter.mortality.ages import parse_ages

T = TypeVar("T")
PEOPLE = ("men", "women")


class BySex(Section, Generic[T]):
    """`90%` for both sexes, or `{male: 127%, female: 108%}`."""

    both: T | None = Field(
        default=None,
        title="Both sexes",
        description="For a sex that has no value of its own. A lone value, such as `90%`, means "
        "this.",
    )
    male: T | None = Field(default=None, title="Men", description="For men, in place of `both`.")
    female: T | None = Field(
        default=None, title="Women", description="For women, in place of `both`."
    )

    @model_validator(mode="before")
    @classmethod
    def _lone(cls, raw: object) -> object:
        return raw if isinstance(raw, dict | BySex) else {"both": raw}

    def __reduce__(self) -> tuple[object, ...]:
        """Another process knows `BySex` by name, but not `BySex[str]`."""
        return object.__new__, (BySex,), self.__getstate__()


def for_sex(setting: BySex[T] | None, sex: int) -> T | None:
    """A sex's own value, or else the one for both."""
    if setting is None:
        return None
    own = (setting.male, setting.female)[sex]
    return setting.both if own is None else own


def _age_range(raw: object) -> str:
    text = "-".join(map(str, raw)) if isinstance(raw, list | tuple) else raw
    first, last = parse_ages(text)
    return f"{first} to {last}"


# `61-95` or `[61, 95]`. `parse_ages` gives its two ends.
AgeRange = Annotated[str, BeforeValidator(_age_range)]
