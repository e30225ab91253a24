"""The following review's YAML files: the same rules and basis, at a new date."""

import re
from typing import get_args

from reporter.inputs.draft import Draft
from reporter.inputs.timeline import same_day_in
from reporter.inputs.yaml_editing import scalar
from reporter.report.formats import listed
from reporter.scheme.analysis.reconciliation.files import named_files
from reporter.scheme.analysis.reconciliation.rebasing import relative_name, undated_amounts
from reporter.scheme.inputs.previous import Outcome
from reporter.scheme.inputs.schema import SchemeReview, SchemeReviewFile
from reporter.scheme.next_review.stale import dates_passed


def carry_settings(draft: Draft, last: SchemeReview, recommendations: dict[str, str]) -> None:
    _move_dates(draft, last.about)
    _link(draft, recommendations)
    _carry_files(draft)
    for stem, *key in undated_amounts(last):
        draft.yaml[stem].set((*key, "year"), str(draft.years[0]))
    draft.to_review.append("Revise scheme.yaml and basis.yaml. The build reconciles each change.")
    if last.basis.illiquid_assets:
        draft.to_review.append("Bring illiquid_assets in basis.yaml up to date.")
    if passed := [key[-1] for key in dates_passed(last, draft.day)]:
        draft.to_review.append(f"Move the dates now past in scenarios.yaml: {listed(passed)}.")


def _move_dates(draft: Draft, about: SchemeReviewFile) -> None:
    review = draft.yaml["review"]
    then = about.valuation_date
    review.set(("valuation_date",), str(draft.day))
    if about.next_review:
        gap = max(about.next_review.year - then.year, 1)
        review.set(("next_review",), str(same_day_in(draft.day.year + gap, about.next_review)))
    if about.status != "draft":
        review.set(("status",), "draft")
    review.remove(("report_date",), keep_as_comment=True)
    if (title := about.title.replace(str(then.year), str(draft.day.year))) != about.title:
        review.set(("title",), title)
    draft.to_review.append("Check the title, notice and signatories in review.yaml.")


def _link(draft: Draft, recommendations: dict[str, str]) -> None:
    last, review = draft.last, draft.yaml["review"]
    lines = ["", "previous:", f"  folder: {scalar(relative_name(last.folder.root, draft.root))}"]
    if recommendations:
        lines += [f"  # Each outcome is one of: {', '.join(get_args(Outcome))}."]
        lines += ["  recommendations:"]
        for name, title in recommendations.items():
            lines += [f"    {scalar(name)}:", f"      title: {scalar(title)}"]
            lines += ["      outcome:", "      note:"]
        draft.to_review.append(
            f"Say in review.yaml what became of last time's recommendations "
            f"({listed(list(recommendations))})."
        )
    chapters = last.about.chapters
    if chapters and isinstance(chapters, tuple) and "reconciliation" not in chapters:
        after = chapters.index("projection") if "projection" in chapters else -1
        review.insert(("chapters",), after, "reconciliation")
    review.remove(("previous",))
    review.add((), "\n".join(lines))


def _carry_files(draft: Draft) -> None:
    """Tables, logos and fonts are copied. A study outside the folder is named from the new one."""
    root = draft.last.folder.root
    for key, name, path in named_files(draft.last, *draft.yaml):
        if key[:2] in (("review", "data"), ("review", "previous")):
            continue
        if path.is_file():
            draft.copy(name)
            if any(part.startswith("review.data") for part in key):
                draft.to_review.append(f"Bring {name} up to date; a scenario uses it as data.")
        elif path.is_relative_to(root):
            for file in filter(lambda file: file.is_file(), sorted(path.rglob("*"))):
                draft.copy(file.relative_to(root).as_posix())
        elif (moved := relative_name(path, draft.root)) != name:
            draft.yaml[key[0]].set(key[1:], moved)
    # Pictures in commentary, and fonts, may be anywhere in the folder.
    for name in list(draft.last.folder.hashes):
        if re.search(r"(?i)\.(png|jpe?g|svg|gif|[ot]tf|woff2?)$", name) and name[0] != "(":
            draft.copy(name)
