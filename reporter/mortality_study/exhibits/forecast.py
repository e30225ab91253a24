"""The forecast: the index, death rates, life expectancy, and a test on years held back."""

from dataclasses import replace
from typing import Any

import numpy as np

from reporter.arrays import SEXES, Floats, Ints
from reporter.errors import InputError
from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.forecast.kappa import Line
from reporter.mortality.forecast.model import Forecast
from reporter.mortality_study.analysis.forecasting import make_forecast
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    PER_THOUSAND,
    THREE,
    TWO,
    Measure,
    per_thousand,
    side_by_side,
)
from reporter.mortality_study.exhibits.lee_carter import NAMES, sample_groups
from reporter.mortality_study.inputs.forecast_schema import ForecastSettings
from reporter.report import formats
from reporter.report.chart import Band, FanChart, LineChart, Mark, Series
from reporter.report.figures import Percent, Ratio, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL, YEAR, Column, Row, Table, Unit
from reporter.scheme.exhibits.wording import Words, moves

HELD_BACK, LEAST_FITTED = 5, 10  # years


def add(report: Report, study: Study) -> None:
    forecast, rule = study.forecast, study.review.basis.forecast
    if forecast is None or rule is None:
        report.name(forecast=None)
        return
    ahead = np.arange(1 - len(forecast.years), rule.years + 1)
    years = forecast.years[-1] + ahead
    for name in forecast.fits:
        report.add(*_charts(study, forecast, name, ahead))
    report.add(_trends(forecast), *_rates(study, forecast, rule))
    age = study.review.basis.annuities.age
    ages = sorted({forecast.groups.starts[0], age})
    lives = {a: _expectations(forecast, ahead, a) for a in ages}
    for a, values in lives.items():
        _add_expectations(report, study, rule, a, "first" if a != age else "pension", years, values)
    now = len(forecast.years) - 1
    report.name(
        forecast={
            "method": rule.method,
            "jump_off": rule.jump_off,
            "confidence": SetRate(rule.confidence),
            "years": rule.years,
            "last_year": Year(years[-1]),
            "age": age,
            "first_age": ages[0] if len(ages) > 1 and ages[0] < age else None,
            "sexes": [
                {
                    "sex": SEXES[s],
                    "people": NAMES[SEXES[s]].lower(),
                    "slope": forecast.fits[SEXES[s]].index.slope,
                    "first": _life(lives[ages[0]][:, s], now),
                    "pension": _life(lives[age][:, s], now),
                }
                for s in study.sexes
            ],
            "backtest": _backtest(study, forecast, rule),
        }
    )


def _life(values: Floats, now: int) -> dict[str, Ratio]:
    low, end, high = map(Ratio, values[:, -1])
    start, gain = Ratio(values[1, now]), Ratio(end - values[1, now])
    return {"now": start, "gain": gain, "low": low, "end": end, "high": high}


def _expectations(forecast: Forecast, ahead: Ints, age: int) -> Floats:
    """Period life expectancy by limit (lower, central, upper), sex and year."""
    tables = [forecast.mortality("", forecast.last_year, side) for side in (-1, 0, 1)]
    rates = [[t.rates(forecast.last_year + s)[:, age:] for s in ahead.tolist()] for t in tables]
    lives = curtate_expectation(np.array(rates)).transpose(0, 2, 1)
    return np.array([lives.min(axis=0), lives[1], lives.max(axis=0)])


def _add_expectations(
    report: Report,
    study: Study,
    rule: ForecastSettings,
    age: int,
    key: str,
    years: Ints,
    lives: Floats,
) -> None:
    now, at = len(years) - rule.years - 1, f"at {age}" if age else "at birth"
    limits = f"{formats.percent(rule.confidence, None)} limits"
    future = np.where(np.arange(len(years)) >= now, 1, np.nan)
    measures = [
        Measure(Column("life_expectancy", "Central", DECIMAL), lives[1]),
        Measure(Column("lower", "Lower", DECIMAL), np.where(years > years[now], lives[0], np.nan)),
        Measure(Column("upper", "Upper", DECIMAL), np.where(years > years[now], lives[2], np.nan)),
    ]
    note = (
        "Curtate, on each year’s own rates. Past years are on the model’s rates. Lower and upper "
        f"are {limits}."
    )
    table = side_by_side(
        f"life-expectancy-{key}-age",
        f"Life expectancy {at}",
        Column("year", "Year", YEAR),
        years.tolist(),
        study.sexes,
        measures,
        note,
    )
    step = 10 if len(years) > 40 else 5 if len(years) > 12 else 1
    printed = sorted({*years[now % step :: step].tolist(), int(years[0]), int(years[-1])})
    report.add(replace(table, printed=printed))
    if key == "first":
        return
    marks, until = (
        [Mark(int(years[now]), "Last year of data")],
        Words.of(study.review).year(years[-1]),
    )
    for sex in study.sexes:
        low, central, high = lives[:, sex]
        start, end = (formats.number(central[i], 1) for i in (now, -1))
        change = moves(start, end, central[-1] > central[now])
        report.add(
            FanChart(
                id=f"life-expectancy-{SEXES[sex]}",
                title=(
                    f"For {NAMES[SEXES[sex]].lower()}, life expectancy {at} {change} years by "
                    f"{until}"
                ),
                alt=f"Life expectancy {at} by year, past and forecast, with its limits.",
                x=years,
                series=[Series(f"Life expectancy {at}", central)],
                bands=[Band(limits, low * future, high * future)],
                x_marks=marks,
                unit=DECIMAL,
                y_label="Years",
                from_zero=False,
            )
        )


def _charts(study: Study, forecast: Forecast, name: str, ahead: Ints) -> list[LineChart]:
    fit, years, people = forecast.fits[name], forecast.years[-1] + ahead, NAMES[name].lower()
    past, future = np.where(ahead <= 0, 1, np.nan), np.where(ahead >= 0, 1, np.nan)
    slope, rows = fit.index.slope, sample_groups(forecast)[::-1]
    rates = np.hstack([fit.m, fit.rates(ahead[ahead > 0])])
    change = np.average(rates[:, -1] / fit.jump_off, weights=fit.jump_off * fit.exposure.sum(1)) - 1
    marks = [Mark(int(forecast.years[-1]), "Last year of data")]
    kappa = FanChart(
        id=f"kappa-forecast-{name}",
        title=(
            f"The index for {people} is forecast to {'fall' if slope < 0 else 'rise'} by "
            f"{formats.number(abs(slope), 2)} a year"
        ),
        alt=f"The fitted and forecast index for {people}, with its limits.",
        x=years,
        series=[
            Series("Fitted", fit.kappa(ahead) * past),
            Series("Forecast", fit.kappa(ahead) * future, "dashed"),
        ],
        bands=[
            Band(
                f"{formats.percent(fit.confidence, None)} limits",
                fit.kappa(ahead, -1) * future,
                fit.kappa(ahead, 1) * future,
            )
        ],
        unit=DECIMAL,
        y_label="Kappa",
        from_zero=False,
    )
    lines = LineChart(
        id=f"rates-forecast-{name}",
        title=(
            f"Death rates for {people} {'fall' if change < 0 else 'rise'} by "
            f"{formats.percent(abs(change), 0)} overall by "
            f"{Words.of(study.review).year(years[-1])}"
        ),
        alt=f"Observed and forecast death rates for {people} in a sample of age groups.",
        note="The overall change weights each age by its deaths.",
        x=years,
        series=[Series(forecast.groups.labels[i], per_thousand(rates[i])) for i in rows],
        x_marks=marks,
        unit=DECIMAL,
        y_label=PER_THOUSAND,
        log_scale=True,
    )
    return [kappa, lines]


def _trends(forecast: Forecast) -> Table:
    rows = []
    for name, fit in forecast.fits.items():
        index, kappa = fit.index, float(fit.model.kappa[-1])
        start = index.intercept if isinstance(index, Line) else kappa
        rows.append(Row([NAMES[name], start, index.slope, index.sigma], key=name))
    columns = [
        Column("lives", "Lives"),
        Column("start", "a", THREE),
        Column("slope", "b", THREE),
        Column("sigma", "Standard error of a year", THREE),
    ]
    time = (
        "t is 1 in the first year of data"
        if isinstance(index, Line)
        else "t is the number of years after the last year of data"
    )
    return Table(
        "kappa-trends",
        "The forecast of the index: kappa = a + b × t",
        columns,
        rows,
        f"Here {time}.",
    )


def _rates(study: Study, forecast: Forecast, rule: ForecastSettings) -> list[Table]:
    ahead, labels, last = np.arange(rule.years + 1), forecast.groups.labels, int(forecast.years[-1])
    shown, words = sorted({0, rule.years // 2, rule.years}), Words.of(study.review)
    measures = [
        Measure(
            Column(str(last + s), words.year(last + s), TWO),
            {sex: 1000 * forecast.fits[SEXES[sex]].rates(s)[:, 0] for sex in study.sexes},
        )
        for s in shown
    ]
    rows = []
    for name, fit in forecast.fits.items():
        sides = np.array([fit.rates(ahead, side) for side in (0, -1, 1)])
        values = np.stack([sides[0], sides.min(axis=0), sides.max(axis=0)], axis=-1).tolist()
        rows += [
            Row([name, label, last + s, *values[i][s]])
            for i, label in enumerate(labels)
            for s in ahead.tolist()
        ]
    rate = Unit("number", 6)
    columns = [
        Column("sex", "Sex"),
        Column("age", "Age"),
        Column("year", "Year", YEAR),
        Column("mx", "Central rate", rate),
        Column("lower", "Lower", rate),
        Column("upper", "Upper", rate),
    ]
    return [
        side_by_side(
            "forecast-sample",
            "Forecast deaths per 1,000 life-years",
            Column("ages", "Ages"),
            labels,
            study.sexes,
            measures,
        ),
        Table(
            "forecast-rates",
            "Forecast central death rates and their limits",
            columns,
            rows,
            key_columns=3,
        ),
    ]


def _backtest(study: Study, forecast: Forecast, rule: ForecastSettings) -> dict[str, Any] | None:
    """Fit without the last years, and set the deaths forecast for them against those seen."""
    if study.data is None or len(forecast.years) < HELD_BACK + LEAST_FITTED:
        return None
    data, kept = study.data.experience, slice(-HELD_BACK)
    earlier = replace(
        data,
        deaths=data.deaths[..., kept],
        central=data.central[..., kept],
        years=forecast.years[kept],
    )
    try:
        fits = make_forecast(study.review, rule, earlier).fits
    except InputError:
        return None
    sexes = []
    for name in (SEXES[sex] for sex in study.sexes):
        seen = forecast.fits[name]
        actual, exposure = seen.deaths[:, -HELD_BACK:].sum(), seen.exposure[:, -HELD_BACK:]
        ahead = np.arange(1, HELD_BACK + 1)
        expected = [float(np.sum(exposure * fits[name].rates(ahead, side))) for side in (0, -1, 1)]
        within = bool(min(expected) <= actual <= max(expected))
        sexes.append(
            {
                "people": NAMES[name].lower(),
                "ratio": Percent(actual / expected[0]),
                "within": within,
            }
        )
    return {"years": HELD_BACK, "sexes": sexes}
