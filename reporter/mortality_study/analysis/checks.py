"""Settings that contradict each other or have nothing to act on, and results to be wary of."""

from collections.abc import Mapping

from reporter.errors import Problems
from reporter.mortality.by_sex import PEOPLE, for_sex
from reporter.mortality_study.analysis.graduating import Graduated
from reporter.mortality_study.inputs.schema import StudyReview


def misplaced(review: StudyReview) -> Problems:
    """Settings that contradict each other."""
    data, basis = review.about.data, review.basis
    has_deaths = data.records or data.generator or data.experience
    taken = {"study", "static", "alternative", "lower-limit", "upper-limit"}
    clashes = ", ".join(sorted(taken & {*basis.standards, *data.abridged}))
    faults = {
        "standards": (clashes, f"The name '{clashes}' is kept for the study's own table."),
        "improvement": (basis.improvement and basis.forecast, "The forecast is the improvement."),
        "projection": (basis.projection and not basis.forecast, "A projection needs a 'forecast'."),
        "forecast": (basis.forecast and not has_deaths, "This needs deaths and exposure."),
        "graduation": (basis.graduation and not has_deaths, "This needs deaths and exposure."),
    }
    return Problems(
        review.problem(f"basis.{key}", message, "Remove this setting, or change the other.")
        for key, (is_wrong, message) in faults.items()
        if is_wrong
    )


def warn_of_idle_settings(review: StudyReview, is_graduated: bool) -> None:
    data, basis, idle = review.about.data, review.basis, {}
    if not (data.records or data.generator):
        idle["without member records"] = ["basis.cleaning"]
    elif basis.cleaning.silent_years is None:
        idle["without 'silent_years'"] = ["basis.cleaning.silent_from_age"]
    if not is_graduated:
        parts = ("experience", "credibility", "young_ages", "old_ages")
        idle["without a graduation"] = [f"basis.{part}" for part in parts]
    elif basis.old_ages.method == "cubic":
        idle["on the cubic"] = ["basis.old_ages.factor", "basis.old_ages.standard"]
    if not basis.projection:
        files = (f"review.data.{part}" for part in ("population", "migration", "estimates"))
        idle["without a projection"] = ["basis.cost", *files]
    for reason, keys in idle.items():
        for key in keys:
            if review.settings.get(tuple(key.split("."))) is not None:
                review.folder.warn(review.problem(key, f"This has no effect {reason}."))


def warn_of_steep_joins(review: StudyReview, graduated: Mapping[int, Graduated]) -> None:
    """The end of a curve is its least certain point, and sets the level of every age beyond."""
    for sex, result in graduated.items():
        for part, factor, given in (
            ("young_ages", result.young_factor, review.basis.young_ages.factor),
            ("old_ages", result.old_factor, review.basis.old_ages.factor),
        ):
            if factor and not for_sex(given, sex) and not 1 / 3 < factor < 3:
                message = (
                    f"The rates for {PEOPLE[sex]} at {part.replace('_', ' ')} are {factor:.0%} of "
                    "the table that they follow, which is a wide departure."
                )
                remedy = "Give a 'factor', or graduate fewer ages."
                review.folder.warn(review.problem(f"basis.{part}", message, remedy))
