"""Career-average formulas beside the earnings classes, and one career worked through."""

from typing import cast

import numpy as np

from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.timeline import instant
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Amount, SetRate
from reporter.report.report import Report
from reporter.report.table import COUNT, MONEY, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.valuation import Valuations
from reporter.scheme.exhibits.scenarios import in_group
from reporter.scheme.exhibits.wording import Words
from reporter.social_insurance.exhibits.common import projection_of
from reporter.social_insurance.exhibits.options import label_of
from reporter.social_insurance.inputs.review_file import InsuranceScenarios
from reporter.social_insurance.inputs.rules import CareerAverage
from reporter.social_insurance.projection.pension_formulas import (
    career_average_pension,
    class_pension,
)

CAREERS = (15, 25, 35)  # years of contributions
_MOST_FORMULAS = 3


def distinct_formulas(valuations: Valuations) -> dict[str, CareerAverage]:
    """The first scenario of the group `formula` to use each set of accrual rates."""
    found: dict[object, tuple[str, CareerAverage]] = {}
    for name in in_group(valuations, "formula"):
        if rule := valuations[name].review.scheme.career_average:
            rates = (
                rule.accrual,
                rule.first_years,
                rule.later_accrual,
                rule.threshold,
                rule.upper_accrual,
            )
            found.setdefault(rates, (name, rule))
    return dict(list(found.values())[:_MOST_FORMULAS])


def add(report: Report, valuations: Valuations) -> None:
    """Names `formula_comparisons`, a list by length of career, and `example`."""
    formulas, has_classes = (
        distinct_formulas(valuations),
        valuations[BEST_ESTIMATE].review.scheme.classes,
    )
    report.name(
        formula_comparisons=[
            _comparison(report, valuations, years) for years in CAREERS if formulas and has_classes
        ],
        example=_example(report, valuations),
    )


def _comparison(report: Report, valuations: Valuations, years: int) -> dict[str, object]:
    found, formulas = projection_of(valuations[BEST_ESTIMATE]), distinct_formulas(valuations)
    rules, classes, indices = found.inputs.rules, found.inputs.classes, found.indices
    assert rules.classes and classes
    scale, ceiling = (
        float(indices.class_scale(indices.valuation)),
        float(indices.ceiling(indices.valuation)),
    )
    earnings, starts = classes.assumed_monthly * scale, next(iter(formulas.values())).starts
    present = scale * class_pension(
        rules.classes, classes, classes.assumed_monthly, years * rules.weeks_a_year
    )
    minimum = float(
        indices.amount(rules.retirement.minimum, instant(starts) if starts else indices.valuation)
    )
    share, words = Unit("rate"), Words.of(report.review)
    series = [
        (Column("classes", "Pension", MONEY, "The classes"), present),
        (Column("classes_rate", "Of pay", share, "The classes"), present / earnings),
        (
            Column("with_minimum", "With minimum", MONEY, "The classes"),
            np.maximum(present, minimum),
        ),
    ]
    pensions = {
        name: career_average_pension(rule, earnings, years, ceiling)
        for name, rule in formulas.items()
    }
    for name, pension in pensions.items():
        key, group = name.replace("-", "_"), label_of(valuations, name)
        series += [
            (Column(key, "Pension", MONEY, group), pension),
            (Column(f"{key}_rate", "Of pay", share, group), pension / earnings),
        ]
    rows = [
        Row([name, *(values[i] for _, values in series)]) for i, name in enumerate(classes.names)
    ]
    if (weights := classes.shares) is not None:
        means: list[Cell] = [
            None if column.unit == share else values @ weights for column, values in series
        ]
        rows.append(Row(["Mean", *means], "strong"))
    report.add(
        Table(
            id=f"formula-comparison-{years}",
            title=f"Monthly pensions after {years} years, by earnings class",
            columns=[Column("class", "Class"), *(column for column, _ in series)],
            rows=rows,
            note=f"At the earnings and rates of the valuation date. Only the one column allows "
            f"for the minimum, of {words.money(minimum)}.",
        )
    )
    return {
        "years": years,
        "table": f"formula-comparison-{years}",
        "below_minimum": int((present < minimum).sum()),
        "classes": len(present),
        "top": Amount(present[-1]),
        "formulas": [
            {"label": label_of(valuations, n), "top": Amount(p[-1]), "bottom": Amount(p[0])}
            for n, p in pensions.items()
        ],
    }


def _example(report: Report, valuations: Valuations) -> dict[str, object] | None:
    case = cast(InsuranceScenarios, report.review.scenarios).worked_example
    if case is None or case.scenario not in valuations:
        return None
    found = projection_of(valuations[case.scenario])
    rule, ceiling = (
        found.inputs.rules.career_average,
        float(found.indices.ceiling(found.indices.valuation)),
    )
    assert rule is not None  # the checks see to it
    ago = np.arange(case.years)[::-1]
    earned = case.final_earnings / (1 + case.earnings_growth) ** ago
    revalued = np.minimum(earned * (1 + case.revaluation) ** ago, ceiling)
    average = revalued.mean()
    pension = float(career_average_pension(rule, np.array(average), case.years, ceiling))
    lines: list[tuple[str, str, float, Unit]] = [
        ("years", "Years of contributions", case.years, COUNT),
        ("final_earnings", "Monthly earnings in the last year", case.final_earnings, MONEY),
        ("average", "Career average of revalued monthly earnings", average, MONEY),
    ]
    if rule.threshold is not None:
        lower = min(average, rule.threshold * ceiling)
        on_lower = float(career_average_pension(rule, np.array(lower), case.years, ceiling))
        lines += [
            ("lower", "Of which, up to the threshold", lower, MONEY),
            ("on_lower", "Pension on earnings up to the threshold", on_lower, MONEY),
            ("on_upper", "Pension on earnings above it", pension - on_lower, MONEY),
        ]
    rows = [Row([label, value], unit=unit, key=key) for key, label, value, unit in lines]
    words = Words.of(report.review)
    report.add(
        Table(
            id="worked-example",
            title=f"One career, worked through: {label_of(valuations, case.scenario)}",
            columns=[Column("step", "Step"), Column("value", "Result", Unit("number"))],
            rows=[*rows, Row(["Monthly pension", pension], "strong", MONEY, "pension")],
            note="An invented career.",
        ),
        LineChart(
            id="revalued-earnings",
            title=f"Once revalued, the career's earnings average {words.money(average)} a month",
            alt="Lines showing one person's monthly earnings as paid and as revalued to "
            "retirement.",
            x=np.arange(1, case.years + 1),
            series=[Series("Revalued", revalued), Series("As paid", earned, "dashed")],
            unit=MONEY,
            y_label="Monthly earnings",
            x_label="Year of the career",
            x_unit=COUNT,
        ),
    )
    return {
        "years": case.years,
        "final_earnings": Amount(case.final_earnings),
        "earnings_growth": SetRate(case.earnings_growth),
        "revaluation": SetRate(case.revaluation),
        "average": Amount(average),
        "pension": Amount(pension),
        "label": label_of(valuations, case.scenario),
    }
