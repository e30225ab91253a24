"""The graduation: its curve, its tests and the other methods."""

from typing import Any, get_args

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.errors import InputError
from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE, for_sex
from reporter.mortality.experience import crude_rates
from reporter.mortality.graduation.goodness import Goodness, assess, deviations
from reporter.mortality.table import AGES
from reporter.mortality_study.analysis.graduating import Curve, Graduator
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    HEADINGS,
    PER_THOUSAND,
    THREE,
    TWO,
    WHOLE,
    WHOLE_RATE,
    per_thousand,
    rate_moves,
)
from reporter.mortality_study.inputs.schema import Method
from reporter.report import formats
from reporter.report.chart import LineChart, Mark, Series
from reporter.report.figures import Ratio
from reporter.report.report import Report
from reporter.report.table import DECIMAL, Cell, Column, Row, Table
from reporter.scheme.exhibits.wording import sentence

METHODS = {
    "whittaker-henderson": "Whittaker-Henderson",
    "regression": "Regression on the standard",
    "heligman-pollard": "Heligman-Pollard",
    "credibility": "Credibility multiplier",
}
LEVEL = 0.05


def add(report: Report, study: Study) -> None:
    graduator = study.graduator
    if graduator is None:
        report.name(graduation=None)
        return
    fits = {s: _goodness(study, graduator, s, study.graduated[s].curve) for s in study.sexes}
    settings = graduator.settings
    methods, best = _methods(study, graduator)
    report.add(_tests(fits), methods, _residuals(study, graduator))
    for sex in study.sexes:
        report.add(_curve(study, graduator, sex))
        if settings.method == "regression":
            report.add(_ratios(study, graduator, sex))
    report.name(
        graduation={
            "method": settings.method,
            "standard": study.standards[graduator.standard()].title,
            "weighted": settings.regression.weights != "equal",
            "order": settings.whittaker_henderson.differences,
            "fit": (
                settings.heligman_pollard
                if settings.method == "heligman-pollard"
                else settings.whittaker_henderson
            ).fit,
            "sexes": [_figures(study, graduator, s, fits[s]) | best[s] for s in study.sexes],
        },
    )


def observed(study: Study, graduator: Graduator, sex: int) -> tuple[slice, Floats, Floats]:
    first, last = study.graduated[sex].fitted
    ages = slice(first, last + 1)
    deaths, exposure, _ = graduator.experience.pooled(sex)
    return ages, deaths[ages], exposure[ages]


def _goodness(study: Study, graduator: Graduator, sex: int, curve: Curve) -> Goodness:
    ages, deaths, exposure = observed(study, graduator, sex)
    return assess(deaths, exposure, curve.q[ages], curve.parameters)


def _probabilities(fit: Goodness) -> dict[str, float | None]:
    return {
        "chi-square": fit.chi_square_p,
        "signs": fit.signs_p,
        "runs": fit.runs_p,
        "cumulative deviations": fit.cumulative_p,
    }


def _figures(study: Study, graduator: Graduator, sex: int, fit: Goodness) -> dict[str, Any]:
    result, tests = study.graduated[sex], _probabilities(fit)
    ages, deaths, exposure = observed(study, graduator, sex)
    z = np.nan_to_num(deviations(deaths, exposure, result.curve.q[ages]))
    z[exposure * result.curve.q[ages] < 1] = 0  # one death there would look extreme
    worst = int(np.abs(z).argmax())
    return {
        "sex": SEXES[sex],
        "people": PEOPLE[sex],
        "fitted": list(result.fitted),
        "used": list(result.used),
        "parameters": Ratio(result.curve.parameters),
        "details": {name: float(value) for name, value in result.curve.details.items()},
        "chosen": for_sex(graduator.settings.whittaker_henderson.smoothing, sex) is None,
        "passed": [name for name, p in tests.items() if p is not None and p >= LEVEL],
        "failed": [name for name, p in tests.items() if p is not None and p < LEVEL],
        "untested": [name for name, p in tests.items() if p is None],
        "outliers": int(np.sum(np.abs(z) > 2)),
        "ages": int(np.count_nonzero(exposure)),
        "worst": {
            "age": ages.start + worst,
            "size": Ratio(abs(z[worst])),
            "more": bool(z[worst] > 0),
        },
    }


def _tests(fits: dict[int, Goodness]) -> Table:
    rows = []
    for sex, fit in fits.items():
        found = (
            (
                f"{formats.number(fit.chi_square, 1)} on {formats.trimmed(fit.freedom, 1)} "
                "degrees of freedom"
            ),
            f"{fit.positive} positive out of {fit.cells}",
            f"{fit.runs} run{'s' * (fit.runs != 1)} of one sign",
            f"{formats.number(fit.cumulative, 2)} standard errors",
        )
        rows.append(Row([HEADINGS[sex]], "heading"))
        for (name, p), text in zip(_probabilities(fit).items(), found, strict=True):
            verdict = "Too few deaths" if p is None else "Passes" if p >= LEVEL else "Fails"
            rows.append(
                Row([sentence(name), text, p, verdict], key=f"{SEXES[sex]}-{name.split()[0]}")
            )
    columns = [
        Column("test", "Test"),
        Column("result", "Result"),
        Column("p_value", "p-value", THREE),
        Column("verdict", "At 5%"),
    ]
    note = "Neighbouring ages are merged until each cell expects at least five deaths."
    return Table("goodness-of-fit", "Tests of the graduation", columns, rows, note)


def _methods(study: Study, graduator: Graduator) -> tuple[Table, dict[int, dict[str, Any]]]:
    """Every method on the same ages. Each is completed by the study's rules for the ends."""
    age, rows, found = study.review.basis.annuities.age, [], {}
    for sex in study.sexes:
        result, lives, passing = study.graduated[sex], [], []
        rows.append(Row([HEADINGS[sex]], "heading"))
        for method in get_args(Method):
            is_chosen = method == graduator.settings.method
            cells: list[Cell] = [None] * 4
            try:
                other = result if is_chosen else graduator.graduate(sex, method)
            except InputError:
                pass
            else:
                fit = _goodness(study, graduator, sex, other.curve)
                q = np.where(np.isnan(other.q), study.table.base[sex], other.q)
                lives.append(float(curtate_expectation(q[age:])))
                cells = [other.curve.parameters, fit.chi_square, fit.chi_square_p, lives[-1]]
                passing += [METHODS[method]] * ((fit.chi_square_p or 0) >= LEVEL and not is_chosen)
            label = METHODS[method] + " (used)" * is_chosen
            rows.append(Row([label, *cells], key=f"{SEXES[sex]}-{method}"))
        found[sex] = {
            "methods": len(lives),
            "spread": float(np.ptp(lives)),
            "others_passing": passing,
        }
    columns = [
        Column("method", "Method"),
        Column("parameters", "Parameters", DECIMAL),
        Column("chi_square", "Chi-square", DECIMAL),
        Column("p_value", "p-value", THREE),
        Column("life_expectancy", f"Life expectancy at {age}", TWO),
    ]
    note = f"Life expectancy is curtate, on the rates of {study.year}."
    if any(None in row.cells for row in rows):
        note += " A dash marks a table or a test that the data cannot support."
    return Table(
        "methods-compared", "The same data graduated in other ways", columns, rows, note
    ), found


def _curve(study: Study, graduator: Graduator, sex: int) -> LineChart:
    ages, deaths, exposure = observed(study, graduator, sex)
    q, name = study.graduated[sex].curve.q[ages], graduator.standard()
    standard, title = graduator.standards[name][sex, ages], study.standards[name].title
    above, below = np.mean(q > standard * 1.001), np.mean(q < standard * 0.999)
    place = (
        f"lie {'above' if above else 'below'} {title} at every age"
        if 1 in (above, below)
        else f"lie {'above' if above > below else 'below'} {title} at most ages"
        if max(above, below) > 0.7
        else f"cross those of {title}"
        if above and below
        else f"follow {title}"
    )
    return LineChart(
        id=f"graduation-{SEXES[sex]}",
        title=f"The graduated rates for {PEOPLE[sex]} {place}",
        alt=f"Crude, graduated and standard death rates of {PEOPLE[sex]} by age.",
        note="An age without deaths has no point." if not deaths.all() else "",
        x=AGES[ages],
        x_unit=WHOLE,
        x_label="Age",
        series=[
            Series("Graduated", per_thousand(q)),
            Series("Crude", per_thousand(crude_rates(deaths, exposure)), "points"),
            Series(sentence(title), per_thousand(standard), "dashed"),
        ],
        unit=DECIMAL,
        y_label=PER_THOUSAND,
        log_scale=True,
    )


def _ratios(study: Study, graduator: Graduator, sex: int) -> LineChart:
    ages, deaths, exposure = observed(study, graduator, sex)
    standard = graduator.standards[graduator.standard()][sex, ages]
    line = study.graduated[sex].curve.q[ages] / standard
    change = rate_moves(line, 0)
    return LineChart(
        id=f"regression-{SEXES[sex]}",
        title=f"For {PEOPLE[sex]}, the fitted ratio {change} across the ages",
        alt="Actual over expected deaths at single ages, and the straight line fitted to them.",
        x=AGES[ages],
        x_unit=WHOLE,
        x_label="Age",
        series=[
            Series("Fitted", line),
            Series("Crude", crude_rates(deaths, exposure * standard), "points"),
        ],
        unit=WHOLE_RATE,
        y_label=f"Deaths as a share of {study.standards[graduator.standard()].title}",
    )


def _residuals(study: Study, graduator: Graduator) -> LineChart:
    series = []
    for sex in study.sexes:
        ages, deaths, exposure = observed(study, graduator, sex)
        z = deviations(deaths, exposure, study.graduated[sex].curve.q[ages])
        series.append(Series(HEADINGS[sex], z, "points", AGES[ages]))
    every = np.concatenate([s.values for s in series])
    within, count = np.sum(np.abs(every) <= 2), np.sum(~np.isnan(every))
    inside = "all" if within == count else within
    return LineChart(
        id="residuals",
        title=f"Of {count} deviations, {inside} lie within two standard errors",
        alt="Actual less graduated deaths at each age, in standard errors.",
        x=span(study),
        x_unit=WHOLE,
        x_label="Age",
        series=series,
        y_marks=[Mark(2, "+2"), Mark(-2, "−2")],
        unit=DECIMAL,
        y_label="Actual less expected deaths, in standard errors",
        from_zero=False,
    )


def span(study: Study) -> range:
    ends = [age for result in study.graduated.values() for age in result.fitted]
    return range(min(ends), max(ends) + 1)
