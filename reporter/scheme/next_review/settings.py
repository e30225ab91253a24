"""The following review's YAML files: the same rules and basis, at a new date."""

from typing import get_args

from reporter.inputs.draft import Draft
from reporter.inputs.named_files import relative_name
from reporter.inputs.timeline import same_day_in
from reporter.inputs.yaml_editing import scalar
from reporter.scheme.analysis.reconciliation.rebasing import undated_amounts
from reporter.scheme.inputs.previous import Outcome
from reporter.scheme.inputs.schema import SchemeReview
from reporter.scheme.next_review.scenarios import move_scenarios

_HEAD_COUNTS = "data/head-counts.csv"


def carry_settings(draft: Draft, last: SchemeReview, recommendations: dict[str, str]) -> None:
    about = last.about
    if about.next_review:
        gap = max(about.next_review.year - about.valuation_date.year, 1)
        due = same_day_in(draft.day.year + gap, about.next_review)
        draft.yaml["review"].set(("next_review",), str(due))
    _link(draft, recommendations)
    for stem, *key in undated_amounts(last):
        draft.yaml[stem].set((*key, "year"), str(draft.years[0]))
    for name in last.scenarios.recommendations:
        draft.marks[f"scenarios.recommendations.{name}"] = "what the last review recommended"
    move_scenarios(draft, last)
    draft.to_review.append("Revise scheme.yaml and basis.yaml. The build reconciles each change.")


def _link(draft: Draft, recommendations: dict[str, str]) -> None:
    last, review = draft.last, draft.yaml["review"]
    lines = ["", "previous:", f"  folder: {scalar(relative_name(last.folder.root, draft.root))}"]
    if _HEAD_COUNTS not in draft.files:
        years = [f"{year},," for year in draft.years]
        draft.files[_HEAD_COUNTS] = "\n".join(["year,contributors,pensioners", *years, ""]).encode()
        lines += [f"  head_counts: {_HEAD_COUNTS}"]
        draft.to_review.append(f"Give each year's numbers in {_HEAD_COUNTS}, if they are known.")
    if recommendations:
        lines += [f"  # Each outcome is one of: {', '.join(get_args(Outcome))}."]
        lines += ["  recommendations:"]
        for name, title in recommendations.items():
            lines += [f"    {scalar(name)}:", f"      title: {scalar(title)}"]
            lines += ["      outcome:", "      note:"]
        draft.to_review.append("Say in review.yaml what became of last time's recommendations.")
    chapters = last.about.chapters
    if chapters and isinstance(chapters, tuple) and "reconciliation" not in chapters:
        after = chapters.index("projection") if "projection" in chapters else -1
        review.insert(("chapters",), after, "reconciliation")
    review.remove(("previous",))
    review.add((), "\n".join(lines))
