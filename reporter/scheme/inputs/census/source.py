"""`review.data.census`: the file, how to read it, and what to do with faulty records."""

from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from reporter.inputs.parsing import parse_date
from reporter.inputs.schema import MONEY, Date, Section
from reporter.inputs.tables.source import TableSource

EXCLUDE, AVERAGE = "exclude", "average"


def _or_a_value(parse: Callable[[object], object], example: str) -> AfterValidator:
    def validate(rule: str) -> str:
        with suppress(ValueError):
            if rule in (EXCLUDE, AVERAGE) or parse(rule):
                return rule
        choices = f"{EXCLUDE}, {AVERAGE}, or a value such as {example}"
        raise ValueError(f"'{rule}' is not a rule. Write {choices}.")

    return AfterValidator(validate)


DateRule = Annotated[str, _or_a_value(parse_date, "1975-07-01")]
AmountRule = Annotated[str, _or_a_value(MONEY.parse, "30,000")]


def _rule(title: str, description: str = "") -> Any:
    return Field(default=None, title=title, description=description or None)


_FILL = "`exclude` the record, fill in the `average` of like members, or fill in a value."


class CensusRules(Section):
    """Without a rule, a missing or impossible value stops the run and a doubtful one is kept."""

    member_id: Literal["exclude", "keep"] | None = _rule(
        "Missing member id", "`exclude` the record, or `keep` it without an id."
    )
    status: Literal["exclude", "active", "retired", "deferred", "survivor"] | None = _rule(
        "Missing or impossible status", "`exclude` the record, or give it this status."
    )
    sex: Literal["exclude", "male", "female"] | None = _rule(
        "Missing sex", "`exclude` the record, or take it to be of this sex."
    )
    birth_date: DateRule | None = _rule("Missing or impossible date of birth", _FILL)
    hire_date: DateRule | None = _rule("Missing or impossible date of hire", _FILL)
    salary: AmountRule | None = _rule("Missing or impossible salary", _FILL)
    pension: AmountRule | None = _rule("Missing or impossible pension", _FILL)
    other_columns: Literal["exclude", "blank"] | None = _rule(
        "Impossible value in another column", "`blank` treats the cell as empty."
    )
    duplicates: Literal["exclude", "keep-first", "keep-last", "keep"] | None = _rule(
        "Repeated member id", "`exclude` drops every record with the id; `keep` values them all."
    )
    monthly_amounts: Literal["exclude", "multiply", "keep"] | None = _rule(
        "Amounts that look monthly", "`multiply` takes twelve times the amount."
    )
    yearly_amounts: Literal["exclude", "divide", "keep"] | None = _rule(
        "Amounts that look yearly in a monthly or weekly column",
        "`divide` takes the amount in the file to be for a year.",
    )
    deceased: Literal["exclude", "keep"] | None = _rule(
        "Members whose cause of exit is death", "`keep` values them as living."
    )
    outliers: Literal["exclude", "average", "keep"] | None = _rule(
        "Amounts far from the rest", "`keep` confirms them, and ends the warning."
    )


class CensusSource(TableSource):
    """A census with a row for each person, or for each group of like people."""

    rules: CensusRules = Field(
        default_factory=CensusRules,
        title="Rules for faulty records",
        description="Without a rule, a missing or impossible value stops the run, and a doubtful "
        "one is kept with a warning.",
    )
    employers: dict[str, tuple[str, ...]] = Field(
        default_factory=dict,
        title="Employers' other names",
        description="Such as `Health Authority: [Hospital, HA]`. Clear initials need no entry.",
    )
    stand_in_dates: tuple[Date, ...] = Field(
        default=(),
        title="Stand-in dates",
        description="Dates that the fund's system enters when it does not know a birth or hire.",
    )
