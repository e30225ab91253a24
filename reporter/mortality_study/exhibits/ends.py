"""How the table is completed below and above the graduated ages."""

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.ages import in_runs
from reporter.mortality.by_sex import PEOPLE, for_sex
from reporter.mortality.table import AGES, LAST_AGE
from reporter.mortality_study.analysis.graduating import Graduator
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    HEADINGS,
    PER_THOUSAND,
    TWO,
    WHOLE,
    per_thousand,
)
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent
from reporter.report.report import Report
from reporter.report.table import DECIMAL, Column, Row, Table


def add(report: Report, study: Study) -> None:
    graduator, basis = study.graduator, study.review.basis
    if graduator is None:
        report.name(ends=None)
        return
    young, old = (graduator.standard(part) for part in ("young_ages", "old_ages"))
    rows, sexes = [], []
    for sex, result in study.graduated.items():
        rows.append(Row([HEADINGS[sex]], "heading"))
        for key, first, last, rule in _pieces(study, graduator, sex):
            if first <= last:
                rows.append(Row([in_runs(range(first, last + 1)), rule], key=f"{SEXES[sex]}-{key}"))
        q = study.table.base[sex]
        dips = [age for age in study.ages if age > 50 and q[age] < q[age - 1]]
        ends = [
            (result.young_factor, young, result.used[0]),
            (result.old_factor, old, result.used[1]),
        ]
        below, above = (
            factor
            and {
                "factor": Percent(factor),
                "age": age,
                "at_join": Percent(q[age] / max(graduator.standards[name][sex, age], 1e-9)),
            }
            for factor, name, age in ends
        )
        sexes.append(
            {
                "sex": SEXES[sex],
                "people": PEOPLE[sex],
                "young": below,
                "old": above,
                "last": result.used[1],
                "dips": in_runs(dips),
            }
        )
    columns = [Column("ages", "Ages"), Column("rule", "Source of the rates")]
    report.add(
        Table("construction", f"How {study.table.title} is put together", columns, rows),
        _whole(study),
    )
    if basis.young_ages.bridge:
        report.add(*(_bridge(study, s) for s, r in study.graduated.items() if r.young_factor))
    report.name(
        ends={
            "young_standard": study.standards[young].title,
            "old_standard": study.standards[old].title,
            "young_given": any(for_sex(basis.young_ages.factor, s) for s in study.sexes),
            "old_given": any(for_sex(basis.old_ages.factor, s) for s in study.sexes),
            "bridge": basis.young_ages.bridge,
            "cubic": basis.old_ages.method == "cubic",
            "sexes": sexes,
        }
    )


def _pieces(study: Study, graduator: Graduator, sex: int) -> list[tuple[str, int, int, str]]:
    result, basis = study.graduated[sex], study.review.basis
    (low, high), first, last = result.used, study.ages[0], study.ages[-1]
    young, old = (study.standards[graduator.standard(p)].title for p in ("young_ages", "old_ages"))
    pieces = []
    if result.young_factor:
        joins = low - basis.young_ages.bridge
        pieces = [
            ("infant", first, 0, f"The infant rate of {young}"),
            (
                "young",
                max(first, 1),
                joins - 1,
                f"{formats.trimmed(100 * result.young_factor, 1)}% of {young}",
            ),
            ("bridge", max(first, joins), low - 1, "A quintic through three ages on each side"),
        ]
    pieces.append(("graduated", max(first, low), high, "Graduated from the experience"))
    if basis.old_ages.method == "cubic":
        pieces.append(
            (
                "old",
                high + 1,
                last - 1,
                f"A cubic through ages {high - 2} to {high} and the rate of 1",
            )
        )
    elif result.old_factor:
        pieces.append(
            (
                "old",
                high + 1,
                min(last, LAST_AGE - 1),
                f"{formats.trimmed(100 * result.old_factor, 1)}% of {old}",
            )
        )
    if last > high and (basis.old_ages.method == "cubic" or last == LAST_AGE):
        pieces.append(("closed", last, last, "A rate of 1 closes the table"))
    return pieces


def _whole(study: Study) -> LineChart:
    ages, q = np.array(study.ages), study.table.base
    title = f"The finished table runs from age {ages[0]} to {ages[-1]}"
    if len(study.sexes) == 2 and (open_ := (q[:, ages] < 1).all(axis=0)).any():
        heavier = np.mean((q[0, ages] > q[1, ages])[open_])
        if not 0.3 <= heavier <= 0.7:
            reach = "every age" if heavier in (0, 1) else "most ages"
            title = (
                f"{HEADINGS[int(heavier < 0.5)]} have the higher rates at {reach} of the finished "
                "table"
            )
    return LineChart(
        id="finished-table",
        title=title,
        alt="The finished table's death rates by age and sex.",
        x=ages,
        x_unit=WHOLE,
        x_label="Age",
        series=[Series(HEADINGS[sex], per_thousand(q[sex, ages])) for sex in study.sexes],
        unit=DECIMAL,
        y_label=PER_THOUSAND,
        log_scale=True,
    )


def _bridge(study: Study, sex: int) -> LineChart:
    width, join = study.review.basis.young_ages.bridge, study.graduated[sex].used[0]
    q, filled = 1000 * study.table.base[sex], AGES[join - width : join]
    ages = AGES[max(1, join - width - 8) : join + 9]
    return LineChart(
        id=f"bridge-{SEXES[sex]}",
        title=f"For {PEOPLE[sex]}, the bridge joins age {join - width - 1} to age {join}",
        alt="Death rates on each side of the join, with the bridged ages marked.",
        x=ages,
        x_unit=WHOLE,
        x_label="Age",
        series=[Series("Finished table", q[ages]), Series("Bridged", q[filled], "points", filled)],
        unit=TWO,
        y_label=PER_THOUSAND,
    )
