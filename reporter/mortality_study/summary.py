"""What `reporter value` prints for a mortality study."""

from typing import Any

from reporter.report import formats

_PEOPLE = {"male": "Men", "female": "Women"}


def study_rows(results: dict[str, Any]) -> list[tuple[str, ...]]:
    """The headings, then a row for each figure, with a column for each sex that was studied."""
    annuities, experience = results["annuities"], results.get("experience")
    sexes = [sex for sex in _PEOPLE if sex in annuities["study"]]
    title = results["table"]["name"] + (" (simulated data)" if results["simulated"] else "")
    rows = [(title, *(_PEOPLE[sex] for sex in sexes))]
    if experience:
        for key in ("deaths", "exposure"):
            rows.append((key.title(), *(formats.number(experience[sex][key]) for sex in sexes)))
        for name in experience[sexes[0]]["actual_to_expected"]:
            ratios = (experience[sex]["actual_to_expected"][name] for sex in sexes)
            cells = ("-" if ratio is None else formats.percent(ratio) for ratio in ratios)
            rows.append((f"Actual over expected: {name}", *cells))
    life = f"at {annuities['age']} in {annuities['year']}"
    for key, label, digits in (
        ("life_expectancy", f"Curtate life expectancy {life}", 1),
        ("annuity", f"Annuity {life}, at {formats.percent(annuities['interest'], None)}", 3),
    ):
        for name, found in (("this study", annuities["study"]), *annuities["standards"].items()):
            cells = (formats.number(found[sex][key], digits) for sex in sexes)
            rows.append((f"{label}: {name}", *cells))
    return rows
