"""The members who can be shown one by one, which takes a census."""

from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reporter.errors import InputError, Problem
from reporter.pension_fund.inputs.census.reading import Census
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.members import Members
from reporter.scheme.inputs.census.checks import label

_MOST_COMPARED = 20_000  # ids searched for a near match, which is slow


@dataclass(frozen=True)
class CensusMembers:
    members: Members
    filled_in: NDArray[Any]  # for each, the census's values that the author's rules supplied
    census: Census

    def row_of(self, member_id: str) -> int:
        ids, records = self.members.member_id, self.census.records
        rows, file = np.flatnonzero(ids == member_id), records.table.file
        if len(rows) == 1:
            return int(rows[0])
        if len(rows):
            message, remedy = (
                f"{len(rows)} records have the id '{member_id}'.",
                "Give each its own.",
            )
        elif (records["member_id"] == member_id).any():
            message = f"The census rules exclude member '{member_id}', who is not valued."
            remedy = "Run 'reporter check' to see why."
        else:
            near = get_close_matches(member_id, ids[:_MOST_COMPARED].tolist(), n=1)
            message = f"There is no member '{member_id}'."
            remedy = f"Did you mean '{near[0]}'?" if near else f"The first id is '{ids[0]}'."
        raise InputError(Problem(message, remedy, file, key="member_id"))


def census_members(review: FundReview) -> CensusMembers:
    census = read_membership(review).census
    if census is None:
        message = "This review's membership is grouped, so it has no single members to show."
        remedy = "It needs a census: give one with --members FILE, or under review.data.census."
        raise InputError(review.problem("review.data.grouped", message, remedy))
    filled = np.full(len(census.records.excluded), "", dtype=object)
    for finding in census.findings:
        if finding.outcome == "filled" and finding.rule:
            name = label(finding.check.column).lower()
            filled[finding.rows] = [
                f"{was}, {name}" if was else name for was in filled[finding.rows]
            ]
    return CensusMembers(census.members, filled[~census.records.excluded], census)
