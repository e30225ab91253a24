"""Which settings the appendices can state in a sentence, in place of a row of their tables."""

from reporter.inputs.schedule import Schedule
from reporter.report.report import Report
from reporter.scheme.exhibits.settings import Described, describe
from reporter.social_insurance.inputs.schema import InsuranceReview

# The chapter and the section whose wording states each file's settings.
_STATED_IN = {
    "scheme": ("provisions-appendix", "rules-in-outline"),
    "basis": ("assumptions-appendix", "basis-in-outline"),
}


def add(report: Report, review: InsuranceReview) -> None:
    """Names `recital`. For `scheme` and for `basis` it holds the file's general `source`, the
    text of each `steady` setting by its key, and the keys whose rows are `spare` once stated."""
    report.name(recital={stem: _recital(review, stem) for stem in _STATED_IN})


def _recital(review: InsuranceReview, stem: str) -> dict[str, object]:
    source = review.settings.note((stem,)).source
    steady = {".".join(s.key[1:]): s for s in describe(review, stem) if _is_steady(review, s)}
    spare = [key for key, s in steady.items() if s.note.estimated or s.note.source == source]
    # An author who rewrites the account, or leaves it out, keeps the whole table.
    is_kept = all(
        review.about.sections.get(name, True) and not review.folder.exists(f"text/{name}.md")
        for name in _STATED_IN[stem]
    )
    return {
        "source": source.rstrip("."),
        "steady": {key: setting.text for key, setting in steady.items()},
        "spare": spare if is_kept else [],
    }


def _is_steady(review: InsuranceReview, setting: Described) -> bool:
    """It was given, and has one value: that at the valuation date."""
    value, quantity = setting.leaf.value, setting.leaf.quantity
    if setting.is_default or (isinstance(value, Schedule) and value.changes):
        return False
    is_amount = setting.key[0] == "scheme" and quantity is not None and quantity.unit == "money"
    return not is_amount or review.scheme.amounts_at == review.about.valuation_date
