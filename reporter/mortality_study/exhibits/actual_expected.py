"""Actual against expected deaths, on each standard and on the finished table."""

from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Any

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.mortality.ages import Groups
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import crude_rates, poisson_limits
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    HEADINGS,
    OWN,
    QX,
    WHOLE,
    WHOLE_RATE,
    Measure,
    cell,
    compared,
    side_by_side,
    with_total,
)
from reporter.mortality_study.exhibits.data import bands_of
from reporter.report import formats
from reporter.report.chart import Band, FanChart, Mark, Series
from reporter.report.figures import Count, Percent, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, YEAR, Column, Row, Table
from reporter.scheme.exhibits.wording import sentence


@dataclass(frozen=True)
class Deaths:
    """By sex and age."""

    actual: Floats
    exposure: Floats
    expected: dict[str, Floats]  # by table
    titles: dict[str, str]
    main: str  # the standard that the graduation rests on
    confidence: float

    def limits(self, name: str, sex: int, bands: Groups) -> Floats:
        """The lower limit, A/E and the upper limit, for each band."""
        actual, expected = bands.total(self.actual[sex]), bands.total(self.expected[name][sex])
        low, high = np.array([poisson_limits(a, self.confidence) for a in actual]).T
        return np.array([crude_rates(count, expected) for count in (low, actual, high)])


def add(report: Report, study: Study) -> None:
    if study.graduator is None:
        report.name(experience=None)
        return
    experience, (first, last) = study.graduator.experience, study.graduator.ages
    tables = {**compared(study), OWN: (sentence(study.table.title), study.table.base)}
    exposure = experience.initial.sum(axis=2)
    deaths = Deaths(
        experience.deaths.sum(axis=2),
        exposure,
        {name: exposure * q for name, (_, q) in tables.items()},
        {name: title for name, (title, _) in tables.items()},
        study.graduator.standard(),
        study.review.basis.experience.confidence,
    )
    bands, whole = bands_of(study), Groups((first,), last)
    report.add(
        _overall(study, deaths, whole),
        _by_band("actual-expected", "by age band", study, deaths, bands),
    )
    if bands.starts != (tens := Groups.of_width(first, last, 10)).starts and len(tens) > 1:
        report.add(_by_band("actual-expected-ten-year", "by ten-year band", study, deaths, tens))
    ages = range(first, last + 1)
    report.add(_crude(study, deaths, ages), _by_age(study, deaths, ages))
    _add_years(report, study, deaths, slice(first, last + 1))
    sexes = [_add_sex(report, study, deaths, sex, bands) for sex in study.sexes]
    report.name(
        experience={
            "standard": study.standards[deaths.main].title,
            "confidence": SetRate(deaths.confidence),
            "year": study.year,
            "others": [
                {"id": n, "title": t.title} for n, t in study.standards.items() if n != deaths.main
            ],
            "sexes": [sex for sex in sexes if sex],
            "has_improved_standard": any(t.trend for t in study.standards.values()),
        }
    )


def _overall(study: Study, deaths: Deaths, whole: Groups) -> Table:
    names = list(deaths.titles)
    expected = {
        s: np.array([whole.total(deaths.expected[n][s])[0] for n in names]) for s in study.sexes
    }
    limits = {s: np.hstack([deaths.limits(n, s, whole) for n in names]) for s in study.sexes}
    measures = [Measure(Column("expected", "Expected deaths", COUNT), expected)]
    for i, key, heading in ((1, "ratio", "A/E"), (0, "lower", "Lower"), (2, "upper", "Upper")):
        measures.append(
            Measure(Column(key, heading, WHOLE_RATE), {s: v[i] for s, v in limits.items()})
        )
    actual = formats.listed(
        [f"{formats.number(whole.total(deaths.actual[s])[0])} {PEOPLE[s]}" for s in study.sexes]
    )
    table = side_by_side(
        "actual-expected-total",
        f"Actual against expected deaths at ages {whole.labels[0]}",
        Column("table", "Table"),
        deaths.titles.values(),
        study.sexes,
        measures,
        (
            f"Actual deaths: {actual}. Lower and upper are exact Poisson limits at "
            f"{formats.percent(deaths.confidence, None)} confidence."
        ),
    )
    return replace(
        table, rows=[replace(row, key=name) for row, name in zip(table.rows, names, strict=True)]
    )


def _by_band(table_id: str, by: str, study: Study, deaths: Deaths, bands: Groups) -> Table:
    columns = [Column("ages", "Ages"), Column("deaths", "Actual deaths", COUNT, adds=True)]
    for name, title in deaths.titles.items():
        columns.append(Column(f"expected_{name}", "Expected", COUNT, title, adds=True))
        columns.append(Column(f"ratio_{name}", "A/E", WHOLE_RATE, title))
    rows = []
    for sex in study.sexes:
        values = [actual := with_total(bands.total(deaths.actual[sex]))]
        for by_age in deaths.expected.values():
            expected = with_total(bands.total(by_age[sex]))
            values += [expected, crude_rates(actual, expected)]
        rows.append(Row([HEADINGS[sex]], "heading"))
        for label, cells in zip([*bands.labels, "Total"], np.array(values).T, strict=True):
            key = f"{SEXES[sex]}-{label.lower().replace('–', '-')}"
            rows.append(
                Row([label, *map(cell, cells)], "total" if label == "Total" else "body", key=key)
            )
    return Table(table_id, f"Actual against expected deaths, {by}", columns, rows)


def _crude(study: Study, deaths: Deaths, ages: range) -> Table:
    actual, exposure = deaths.actual[:, ages], deaths.exposure[:, ages]
    measures = [
        Measure(Column("exposure", "Exposure", COUNT), exposure),
        Measure(Column("deaths", "Deaths", COUNT), actual),
        Measure(Column("crude_qx", "Crude rate", QX), crude_rates(actual, exposure)),
    ]
    first = Column("age", "Age", WHOLE)
    note = "The crude rate is deaths over initial exposure. An age without exposure has no rate."
    return side_by_side(
        "crude-rates",
        "Exposure, deaths and crude rates by age",
        first,
        ages,
        study.sexes,
        measures,
        note,
    )


def _by_age(study: Study, deaths: Deaths, ages: range) -> Table:
    actual = deaths.actual[:, ages]
    measures = [Measure(Column("deaths", "Actual", COUNT), actual)]
    for name, mark in ((deaths.main, "1"), (OWN, "2")):
        expected = deaths.expected[name][:, ages]
        measures.append(Measure(Column(f"expected_{name}", f"Exp. {mark}", DECIMAL), expected))
        measures.append(
            Measure(
                Column(f"ratio_{name}", f"A/E {mark}", WHOLE_RATE), crude_rates(actual, expected)
            )
        )
    note = (
        f"Expected deaths and A/E on (1) {deaths.titles[deaths.main]} and (2) {study.table.title}."
    )
    title, first = "Actual against expected deaths, by single age", Column("age", "Age", WHOLE)
    return side_by_side("actual-expected-by-age", title, first, ages, study.sexes, measures, note)


def _add_years(report: Report, study: Study, deaths: Deaths, ages: slice) -> None:
    by_year = study.data and study.data.by_year
    if not by_year or by_year.years is None or len(by_year.years) < 2:
        return
    actual = by_year.deaths[:, ages].sum(axis=1)
    expected = (by_year.initial * study.table.base[..., None])[:, ages].sum(axis=1)
    limits = np.array([[poisson_limits(a, deaths.confidence) for a in row] for row in actual])
    measures = [
        Measure(Column("deaths", "Deaths", COUNT), actual),
        Measure(Column("ratio", "A/E", WHOLE_RATE), crude_rates(actual, expected)),
        Measure(Column("lower", "Lower", WHOLE_RATE), crude_rates(limits[..., 0], expected)),
        Measure(Column("upper", "Upper", WHOLE_RATE), crude_rates(limits[..., 1], expected)),
    ]
    title, first = f"Each year’s deaths against {study.table.title}", Column("year", "Year", YEAR)
    report.add(
        side_by_side(
            "actual-expected-by-year", title, first, by_year.years.tolist(), study.sexes, measures
        )
    )
    unusual = ((limits[..., 0] > expected) | (limits[..., 1] < expected)).any(axis=0)
    report.name(unusual_years=[Year(year) for year in by_year.years[unusual]])


def _add_sex(
    report: Report, study: Study, deaths: Deaths, sex: int, bands: Groups
) -> dict[str, Any] | None:
    """None for a sex with no exposure at the ages compared."""
    whole = Groups(bands.starts[:1], bands.last)
    overall = {name: deaths.limits(name, sex, whole)[:, 0] for name in deaths.titles}
    if any(np.isnan(values).any() for values in overall.values()):
        return None
    low, ratio, high = overall[deaths.main]
    lows, ratios, highs = deaths.limits(deaths.main, sex, bands)
    seen, title = np.flatnonzero(~np.isnan(ratios)), study.standards[deaths.main].title
    # A band that expects less than one death has limits so wide that they would flatten the rest.
    shown = np.where(bands.total(deaths.expected[deaths.main][sex]) >= 1, 1, np.nan)
    if np.nansum(shown) >= 2:
        report.add(
            FanChart(
                id=f"ratios-{SEXES[sex]}",
                title=f"{HEADINGS[sex]} died at {formats.percent(ratio, 0)} of the rate in {title}",
                alt=f"Actual over expected deaths of {PEOPLE[sex]} by age band, with its limits.",
                x=bands.middles,
                x_unit=WHOLE,
                x_label="Middle of the age band",
                series=[Series("A/E", ratios * shown)],
                bands=[
                    Band(
                        f"{formats.percent(deaths.confidence, None)} limits",
                        lows * shown,
                        highs * shown,
                    )
                ],
                y_marks=[Mark(1, "As expected")],
                unit=WHOLE_RATE,
                y_label="Actual over expected",
            )
        )
    nearest = min(study.standards, key=lambda name: abs(overall[name][1] - 1))
    return {
        "sex": SEXES[sex],
        "people": PEOPLE[sex],
        "deaths": Count(whole.total(deaths.actual[sex])[0]),
        "expected": Count(whole.total(deaths.expected[deaths.main][sex])[0]),
        "ratio": Percent(ratio),
        "low": Percent(low),
        "high": Percent(high),
        "verdict": "heavier" if low > 1 else "lighter" if high < 1 else "",
        "slope": _slope(deaths, sex, range(bands.starts[0], bands.last + 1))
        if len(seen) > 1
        else "",
        "young": {"ages": bands.labels[seen[0]], "ratio": Percent(ratios[seen[0]])},
        "old": {"ages": bands.labels[seen[-1]], "ratio": Percent(ratios[seen[-1]])},
        "ratios": {name: Percent(values[1]) for name, values in overall.items()},
        "nearest": {"title": study.standards[nearest].title, "ratio": Percent(overall[nearest][1])},
    }


def _slope(deaths: Deaths, sex: int, ages: range) -> str:
    """Whether A/E "rises" or "falls" with age by more than chance: the score test for a trend."""
    actual, expected = deaths.actual[sex, ages], deaths.expected[deaths.main][sex, ages]
    distance = np.array(ages) - np.average(ages, weights=expected)
    variance = actual.sum() * np.average(distance**2, weights=expected)
    score, z = actual @ distance, NormalDist().inv_cdf((1 + deaths.confidence) / 2)
    if actual.sum() < 10 or score**2 <= z**2 * variance:
        return ""
    return "rises" if score > 0 else "falls"
