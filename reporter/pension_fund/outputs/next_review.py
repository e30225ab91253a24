"""What a fund adds to the start of its following review."""

from reporter.inputs.draft import Draft
from reporter.inputs.yaml_editing import scalar
from reporter.pension_fund.inputs.data import FundReview

_CENSUS = "member_id,status,sex,birth_date,hire_date,salary,pension"
_EXITS = "data/exits.csv"


def add_tasks(last: FundReview, draft: Draft) -> None:
    review, data = draft.yaml["review"], last.about.data
    if data.grouped:
        draft.files.setdefault("data/census.csv", f"{_CENSUS}\n".encode())
        draft.needed.append(
            "Or, in place of the grouped tables, fill in data/census.csv, and replace 'grouped' "
            "in review.yaml with 'census: data/census.csv'."
        )
    if review.has(("data", "movements")):
        review.remove(("data", "movements"), keep_as_comment=True)
        draft.to_review.append(f"Give data.movements in review.yaml for {draft.day.year}.")
    # Those who have gone can be matched only to a census.
    if data.census and _EXITS not in draft.files:
        draft.files[_EXITS] = b"member_id,exit_date,exit_cause\n"
        review.add(("previous",), f"exits: {_EXITS}")
        draft.to_review.append(
            f"List in {_EXITS} those who have left or died since the last review; otherwise they "
            "are shown as unexplained."
        )
    if credibility := last.settings.get(("review", "previous", "credibility")):
        lines = ["credibility:", *(f"  {k}: {scalar(v)}" for k, v in credibility.items())]
        review.add(("previous",), "\n".join(lines))
