"""The insured people and the pensioners at the valuation date."""

from collections.abc import Mapping, Sequence

import numpy as np

from reporter.arrays import FEMALE, MALE, SEXES, Flags, Floats, ratio
from reporter.population.ages import AGES
from reporter.report.chart import BarChart, Pyramid, PyramidPanel, Series
from reporter.report.figures import Amount, Count, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, MONEY, RATE, Cell, Column, Row, Table, Unit
from reporter.scheme.inputs.small_groups import is_few, too_few
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.exhibits.common import (
    PEOPLE,
    money_unit,
)
from reporter.social_insurance.inputs.data import LONG_TERM, WORKING_AGES, InsuredData, PensionData
from reporter.social_insurance.projection.earnings import full_earnings
from reporter.social_insurance.projection.insured import having
from reporter.social_insurance.projection.movements import covered_group
from reporter.social_insurance.projection.scheme import Projection, opening_ceiling

PENSION_TITLES = {
    "retirement": "Retirement",
    "invalidity": "Invalidity",
    "spouse": "Spouses",
    "child": "Children",
    "parent": "Parents",
    "non-contributory": "Non-contributory",
    "disablement": "Disablement at work",
    "injury-spouse": "Spouses, after a death at work",
    "injury-child": "Children, after a death at work",
    "injury-parent": "Parents, after a death at work",
}
_STARTS = AGES[:-1:5]
_BANDS = [f"{age}–{age + 4}" for age in _STARTS]


def add(report: Report, best: InsuranceValuation) -> None:
    """Names `insured` and `pensions`, each None if there is nobody."""
    found = best.flows.projection
    data, pensions = found.inputs.insured, found.inputs.pensions
    least = best.review.about.smallest_cell
    sizes = np.array([each.pensioners.sum() for each in pensions.values()])
    hidden = {name for name, hide in zip(pensions, too_few(sizes, least), strict=True) if hide}
    has_insured = data is not None and data.active.any()
    report.name(
        insured=_insured(found, data) if data and has_insured else None,
        pensions=_pensions(found, hidden) if pensions else None,
    )
    if data and has_insured:
        report.add(_insured_table(found, data, least), _pyramid(data, pensions.get("retirement")))
    if pensions:
        report.add(_pensions_table(pensions, hidden))
    for name in LONG_TERM:
        if name in pensions:
            report.add(_pensioners_by_age(name, pensions[name], least, name in hidden))
    if (classes := found.inputs.classes) and classes.shares is not None:
        report.add(
            BarChart(
                id="contributors-by-class",
                facts={"in_top_class": Percent(classes.shares[-1])},
                categories=classes.names,
                series=[Series("Contributors", classes.shares)],
                unit=RATE,
                value_label="Share of contributors",
                category_label="Earnings class",
            )
        )


def _insured(found: Projection, data: InsuredData) -> dict[str, object]:
    inputs, active = found.inputs, data.active
    spread, ceiling = inputs.earnings_spreads, opening_ceiling(found.indices)
    full = full_earnings(inputs.earnings, spread, ceiling)
    rules, now = inputs.rules, found.indices.valuation
    age = min(inputs.pension_age - 1, WORKING_AGES - 1)
    oldest = (found.insured.opening[0] + found.insured.opening[1])[:, age].sum(axis=0)
    needed = rules.weeks_needed(rules.retirement).at(now) / rules.weeks_a_year
    short = oldest @ (1 - having(needed))

    def mean(values: Floats) -> float:
        return float((active * values).sum() / active.sum())

    return {
        "active": Count(active.sum()),
        "inactive": Count(data.inactive.sum()),
        "women": Percent(active[FEMALE].sum() / active.sum()),
        "age": Ratio(mean(np.add(AGES, 0.5))),
        "years": Ratio(mean(data.years)),
        "density": Percent(mean(inputs.density)),
        "earnings": Amount(mean(inputs.earnings)),
        "covered_earnings": Percent(mean(inputs.earnings) / mean(full.mean(axis=-1))),
        "at_ceiling": Percent(mean((full >= ceiling).mean(axis=-1))),
        "short_of_weeks": Percent(short / (oldest.sum() or 1)),
        "five_years_but_short": Percent(
            max(short - oldest @ (1 - having(np.array(5.0))), 0) / (oldest.sum() or 1)
        ),
    }


def _pensions(found: Projection, hidden: set[str]) -> dict[str, object]:
    pensions = found.inputs.pensions
    yearly = {name: 12 * (each.pensioners * each.paid).sum() for name, each in pensions.items()}
    retired = pensions["retirement"].pensioners.sum() if "retirement" in pensions else 0
    return {
        "has_open_band": any(each.has_open_band for each in pensions.values()),
        "count": Count(sum(each.pensioners.sum() for each in pensions.values())),
        "long_term": Count(sum(each.opening for each in found.long_term.pensions.values())),
        "yearly": Amount(sum(yearly.values())),
        "retired": Count(retired),
        "mean_retirement": Amount(yearly["retirement"] / 12 / retired)
        if retired and "retirement" not in hidden
        else None,
    }


def _banded(values: Floats) -> Floats:
    return np.add.reduceat(values, _STARTS, axis=-1)


def _withheld(people: Floats, least: int) -> Flags:
    """By [sex, band and then all bands]. Each sex's mean is shown unless one has too few people,
    whom the mean of both would then give away."""
    are_few = any(is_few(total, least) for total in people.sum(axis=1))
    bands = too_few(people, least) if are_few else [too_few(row, least) for row in people]
    return np.pad(bands, ((0, 0), (0, 1)), constant_values=are_few)


def _by_age(
    table_id: str,
    measures: Sequence[tuple[str, str, Unit, Floats, Floats | None]],
    least: int,
    groups: Sequence[str] = PEOPLE,
    caption: str = "by-age",
    is_hidden: bool = False,
) -> Table:
    """Each measure is a count by [sex, age], or a mean with the people that it is taken over."""
    columns, cells = [Column("age", "Age")], []
    for sex, people in enumerate(groups):
        for key, heading, unit, values, over in measures:
            name = f"{SEXES[sex]}_{key}" if people else key
            has_any = bool(values.any())
            columns.append(Column(name, heading, unit, people, (), over is None, has_any))
            sums = _banded(values[sex] * (1 if over is None else over[sex]))
            sums = np.append(sums, sums.sum())
            if over is not None:
                counts = np.append(_banded(over[sex]), over[sex].sum())
                hidden = _withheld(_banded(over), least)[sex] | (counts < 1e-9)
                sums = np.where(hidden | is_hidden, np.nan, ratio(sums, counts))
            cells.append(sums)
    anyone = sum(_banded(values).sum(axis=0) for *_, values, over in measures if over is None)
    lines = [[None if x != x else x for x in line] for line in np.array(cells).T.tolist()]
    rows = [Row([_BANDS[i], *lines[i]]) for i in np.flatnonzero(anyone)]
    masked = any(None in row.cells for row in rows)
    return Table(
        id=table_id,
        caption=caption,
        facts={"masked": masked, "least": least},
        columns=columns,
        rows=[*rows, Row(["All", *lines[-1]], "total")],
    )


def _insured_table(found: Projection, data: InsuredData, least: int) -> Table:
    measures = [
        ("active", "Active", COUNT, data.active, None),
        ("inactive", "Inactive", COUNT, data.inactive, None),
        ("years", "Years paid", DECIMAL, data.years, data.active),
        ("earnings", "Monthly earnings", MONEY, found.inputs.earnings, data.active),
    ]
    return _by_age("insured-by-age", measures, least)


def group_table(valuation: InsuranceValuation, table_id: str) -> Table:
    """Everyone whom a scheme could cover, at the valuation date."""
    found = valuation.flows.projection
    people = covered_group(found.inputs.basis.insured.group, found.country.labour)[0]
    measures = [
        ("people", "People", COUNT, people, None),
        ("earnings", "Monthly earnings", MONEY, found.inputs.earnings, people),
    ]
    least = valuation.review.about.smallest_cell
    return _by_age(table_id, measures, least, caption="covered-group")


def _pensioners_by_age(name: str, data: PensionData, least: int, is_hidden: bool) -> Table:
    # Children and parents are often recorded without their sex, so they are shown together.
    groups = ("",) if name in ("child", "parent") else PEOPLE
    people, paid = data.pensioners, data.paid
    if len(groups) == 1:
        people = people.sum(axis=0, keepdims=True)
        paid = ratio((data.pensioners * paid).sum(axis=0, keepdims=True), people)
    measures = [
        ("pensioners", "Pensioners", COUNT, people, None),
        ("pension", "Mean monthly pension", MONEY, paid, people),
    ]
    return _by_age(f"{name}-by-age", measures, least, groups, is_hidden=is_hidden)


def _pensions_table(pensions: Mapping[str, PensionData], hidden: set[str]) -> Table:
    lines = {
        name: [(each.pensioners * per_head).sum() for per_head in (1, each.paid, AGES + 0.5)]
        for name, each in pensions.items()
    }
    total = np.sum(list(lines.values()), axis=0)
    masked = any(lines[name][0] for name in hidden)

    def cells(label: str, people: float, monthly: float, ages: float) -> list[Cell]:
        if not people or label in map(PENSION_TITLES.get, hidden):
            return [label, people, None, None, "Not shown"]
        return [label, people, ages / people, monthly / people, 12 * monthly]

    rows = [Row(cells(PENSION_TITLES[name], *line), key=name) for name, line in lines.items()]
    # A total would give away what a masked row hides.
    last = ["All", total[0], None, None, "Not shown"] if masked else cells("All", *total)
    return Table(
        id="pensions-in-payment",
        columns=[
            Column("benefit", "Pension"),
            Column("pensioners", "Pensioners", COUNT, adds=True),
            Column("age", "Mean age", DECIMAL),
            Column("mean", "Monthly mean", MONEY),
            Column("yearly", "Yearly cost", money_unit(12 * total[1]), adds=True),
        ],
        # `printed` hides only a body row, and one kind of pension needs no total.
        rows=[*rows, Row(last, "total" if rows[1:] else "body", key="total")],
        printed=None if rows[1:] else [rows[0].cells[0]],
    )


def _pyramid(data: InsuredData, retired: PensionData | None) -> Pyramid:
    groups = {"Active": data.active, "Inactive": data.inactive}
    if retired:
        groups["Retirement pensioners"] = retired.pensioners
    banded = {label: _banded(people) for label, people in groups.items() if people.any()}
    used = np.flatnonzero(sum(people.sum(axis=0) for people in banded.values()))
    shown = slice(used[0], used[-1] + 1)
    youngest = int(_STARTS[np.argmax(banded["Active"].sum(axis=0))])
    return Pyramid(
        id="insured-pyramid",
        facts={"youngest": youngest, "oldest": youngest + 4},
        bands=_BANDS[shown],
        panels=[
            PyramidPanel(label, p[MALE, shown], p[FEMALE, shown]) for label, p in banded.items()
        ],
        unit=COUNT,
    )
