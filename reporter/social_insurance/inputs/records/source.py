"""`review.data.contributors` and `pensioners`: the files, and what to do with faulty records."""

from typing import Literal

from pydantic import Field

from reporter.inputs.schema import Date, Section
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.census.source import AmountRule, DateRule

_FILL = "`exclude` the record, fill in the `average` of like people, or fill in a value."


class RecordRules(Section):
    """Without a rule, a missing or impossible value stops the run and a doubtful one is kept."""

    member_id: Literal["exclude", "keep"] | None = Field(
        default=None,
        title="Missing id",
        description="`exclude` the record, or `keep` it without an id.",
    )
    sex: Literal["exclude", "male", "female"] | None = Field(
        default=None,
        title="Missing sex",
        description="`exclude` the record, or take it to be of this sex.",
    )
    birth_date: DateRule | None = Field(
        default=None, title="Missing or impossible date of birth", description=_FILL
    )
    duplicates: Literal["exclude", "keep-first", "keep-last", "keep"] | None = Field(
        default=None, title="Repeated id", description="`exclude` drops every record with the id."
    )
    outliers: Literal["exclude", "average", "keep"] | None = Field(
        default=None, title="Amounts far from the rest", description="`keep` confirms them."
    )


class ContributorRules(RecordRules):
    weeks: AmountRule | None = Field(
        default=None, title="Missing or impossible weeks or months", description=_FILL
    )
    earnings: AmountRule | None = Field(
        default=None, title="Missing or impossible earnings", description=_FILL
    )
    monthly_amounts: Literal["exclude", "multiply", "keep"] | None = Field(
        default=None, title="Earnings that look monthly", description="`multiply` is by twelve."
    )
    other_columns: Literal["exclude", "blank"] | None = Field(
        default=None, title="Impossible value in another column", description="`blank` empties it."
    )
    dormant: Literal["exclude", "keep"] | None = Field(
        default=None,
        title="People over 75 who have never claimed",
        description="If they are kept, those who no longer contribute all claim at once.",
    )


class PensionerRules(RecordRules):
    benefit: Literal["exclude"] | None = Field(
        default=None,
        title="Missing or unknown benefit",
        description="`exclude` leaves the record out. Otherwise it stops the run.",
    )
    pension: AmountRule | None = Field(
        default=None, title="Missing or impossible pension", description=_FILL
    )


class RecordSource(TableSource):
    """A file with a row for each person."""

    stand_in_dates: tuple[Date, ...] = Field(
        default=(),
        title="Stand-in dates",
        description="Dates that the scheme's system enters when it does not know a birth.",
    )


class ContributorSource(RecordSource):
    rules: ContributorRules = Field(
        default_factory=ContributorRules,
        title="Rules for faulty records",
        description="Without a rule, a missing or impossible value stops the run, and a doubtful "
        "one is kept with a warning.",
    )


class PensionerSource(RecordSource):
    rules: PensionerRules = Field(
        default_factory=PensionerRules,
        title="Rules for faulty records",
        description="Without a rule, a missing or impossible value stops the run, and a doubtful "
        "one is kept with a warning.",
    )
