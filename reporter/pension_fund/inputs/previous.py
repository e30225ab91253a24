"""What a fund adds to `review.previous`."""

from pydantic import Field

from reporter.inputs.schema import Number, Section
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.census.source import CensusSource
from reporter.scheme.inputs.previous import PreviousReview


class Credibility(Section):
    """How much weight the fund's own experience gets in the proposed basis."""

    exits: Number = Field(
        default=1082,
        gt=0,
        title="Exits for full weight",
        description="1,082 puts a rate within 5% of the truth nine times in ten.",
    )
    years: Number = Field(
        default=10,
        gt=0,
        title="Years of pay rises for half weight",
        description="With n years observed, the weight is n / (n + this).",
    )


class FundPreviousReview(PreviousReview):
    census: CensusSource | None = Field(
        default=None,
        title="Census at its date",
        description="For matching members, where the last review was grouped or is typed.",
    )
    exits: TableSource | None = Field(
        default=None,
        title="Exits since",
        description="Columns member_id, exit_date and exit_cause, for those no longer listed.",
    )
    credibility: Credibility = Field(
        default_factory=Credibility,
        title="Credibility",
        description="The weight that the fund's own experience gets in the proposed basis.",
    )
