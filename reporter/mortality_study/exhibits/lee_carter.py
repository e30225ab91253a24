"""The fitted Lee-Carter model: its parameters, its residuals, and the other ways to fit it."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.errors import InputError
from reporter.mortality.forecast import lee_carter
from reporter.mortality.forecast.model import Fitted, Forecast
from reporter.mortality_study.analysis.forecasting import doubts, make_forecast
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import PER_THOUSAND, THREE, TWO, WHOLE, per_thousand
from reporter.mortality_study.inputs.forecast_schema import ForecastSettings
from reporter.report import formats
from reporter.report.chart import HeatMap, LineChart, Series
from reporter.report.figures import Percent, Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL, RATE, YEAR, Column, Row, Table, Unit

NAMES = {"male": "Men", "female": "Women", "total": "Both sexes"}
FITS = {
    "poisson": "Poisson likelihood",
    "svd": "Singular value decomposition",
    "approximate": "Approximate",
}
FOUR = Unit("number", 4)


def add(report: Report, study: Study) -> None:
    forecast, rule = study.forecast, study.review.basis.forecast
    if forecast is None or rule is None:
        report.name(model=None)
        return
    _add_parameters(report, forecast)
    report.add(_fits(study, rule))
    name, overall = list(forecast.fits.items())[-1]
    rows = sample_groups(forecast)
    falling = np.mean(overall.model.beta * overall.index.slope < 0)
    reach = "most ages" if abs(falling - 0.5) > 0.1 else "about half of the ages"
    reach = "every age" if falling in (0, 1) else reach
    way = "fell" if falling > 0.5 else "rose"
    report.add(
        LineChart(
            id="past-rates",
            title=f"Death rates {way} at {reach}" if overall.index.slope else "There is no trend",
            alt="Death rates by year for a sample of age groups.",
            note=(
                f"{NAMES[name]}; {'crude' if rule.smoothing == 'none' else 'smoothed'} central "
                "rates."
            ),
            x=forecast.years,
            series=[
                Series(forecast.groups.labels[i], per_thousand(overall.m[i])) for i in rows[::-1]
            ],
            unit=DECIMAL,
            y_label=PER_THOUSAND,
            log_scale=True,
        )
    )
    report.name(
        model={
            "fit": rule.fit,
            "smoothing": rule.smoothing,
            "match_deaths": rule.match_deaths,
            "groups": len(forecast.groups),
            "single": forecast.groups.is_single,
            "youngest": forecast.groups.labels[0],
            "oldest": forecast.groups.labels[-1],
            "years": len(forecast.years),
            "first_year": Year(forecast.years[0]),
            "last_year": Year(forecast.years[-1]),
            "doubts": doubts(forecast),
            "has_total": len(forecast.fits) > 1,
            "empty_cells": sum(
                int(np.sum(f.m == 0)) for n, f in forecast.fits.items() if n in SEXES
            ),
            "sexes": [_add_sex(report, study, forecast, rule, SEXES[sex]) for sex in study.sexes],
        }
    )


def sample_groups(forecast: Forecast) -> list[int]:
    """Up to five adult groups. In childhood the lines would cross."""
    starts = forecast.groups.starts
    first = next((i for i, age in enumerate(starts[:-1]) if age >= 20), 0)
    return sorted({round(i) for i in np.linspace(first, len(starts) - 1, 5).tolist()})


def _residuals(fit: Fitted, rule: ForecastSettings) -> Floats:
    if rule.fit == "poisson":
        return lee_carter.deviance_residuals(fit.model, fit.m * fit.exposure, fit.exposure)
    return lee_carter.log_residuals(fit.model, fit.m)


def _explained(fit: Fitted) -> float | None:
    return lee_carter.variance_explained(fit.model, fit.m) if fit.m.all() else None


def _add_sex(
    report: Report, study: Study, forecast: Forecast, rule: ForecastSettings, name: str
) -> dict[str, Any]:
    fit, labels = forecast.fits[name], forecast.groups.labels
    z = lee_carter.standardised(_residuals(fit, rule))
    large = float(np.mean(np.abs(z[fit.exposure > 0]) > 2))
    # Neighbouring years' residuals are alike if the model misses a lasting movement.
    persistence = float(np.sum(z[:, 1:] * z[:, :-1]) / (np.sum(z**2) or 1))
    report.add(
        HeatMap(
            id=f"residuals-{name}",
            title=(
                f"For {NAMES[name].lower()}, {formats.percent(large, 0)} of the residuals exceed "
                "two standard errors"
            ),
            alt="A grid of standardised residuals by age and year.",
            rows=labels[::-1],
            columns=[
                formats.scheme_year(y, study.review.about.valuation_date)
                for y in forecast.years.tolist()
            ],
            values=np.where(fit.exposure > 0, z, np.nan)[::-1],
            unit=DECIMAL,
            row_label="Age",
            value_label="Standardised residual",
            diverging=True,
        )
    )
    falls, explained = -np.expm1(fit.model.beta * fit.index.slope), _explained(fit)
    return {
        "sex": name,
        "people": NAMES[name].lower(),
        "explained": None if explained is None else Percent(explained),
        "large": Percent(large),
        "patterned": persistence > 0.3,
        "fastest": {"ages": labels[falls.argmax()], "rate": Percent(falls.max())},
        "slowest": {"ages": labels[falls.argmin()], "rate": Percent(falls.min())},
        "worsening": [label for label, fall in zip(labels, falls, strict=True) if fall < -0.0005],
    }


def _add_parameters(report: Report, forecast: Forecast) -> None:
    fits, groups = forecast.fits, forecast.groups
    columns = [Column("ages", "Ages")]
    for name in fits:
        columns += [Column(f"{name}_{p}", p.title(), FOUR, NAMES[name]) for p in ("alpha", "beta")]
    values = np.array([a for fit in fits.values() for a in (fit.model.alpha, fit.model.beta)]).T
    rows = [
        Row([label, *cells]) for label, cells in zip(groups.labels, values.tolist(), strict=True)
    ]
    report.add(Table("alpha-beta", "The age parameters", columns, rows))
    columns = [Column("year", "Year", YEAR), *(Column(name, NAMES[name], FOUR) for name in fits)]
    rows = [
        Row([int(y), *(float(f.model.kappa[i]) for f in fits.values())])
        for i, y in enumerate(forecast.years)
    ]
    report.add(Table("kappa", "The fitted index, kappa", columns, rows))
    for name, fit in fits.items():
        report.tie_out(f"Beta sums to 1 ({name})", fit.model.beta.sum(), 1)

    overall = list(fits.values())[-1]
    change = overall.model.kappa[-1] - overall.model.kappa[0]
    lightest = groups.labels[overall.model.alpha.argmin()]
    liveliest = groups.labels[np.abs(overall.model.beta).argmax()]
    moved = "fell" if change < 0 else "rose" if change else "did not move"
    titles = {
        "alpha": f"Average mortality is lightest at ages {lightest}",
        "beta": f"Rates respond most to the index at ages {liveliest}",
        "kappa": f"The index of mortality {moved} over the {len(forecast.years)} years",
    }
    for parameter, title in titles.items():
        by_age = parameter != "kappa"
        report.add(
            LineChart(
                id=f"{parameter}-curves",
                title=title,
                alt=f"The fitted {parameter} by {'age' if by_age else 'year'}.",
                x=groups.middles if by_age else forecast.years,
                x_unit=WHOLE if by_age else YEAR,
                x_label="Age" if by_age else "",
                series=[
                    Series(
                        NAMES[n], getattr(f.model, parameter), "line" if n in SEXES else "dashed"
                    )
                    for n, f in fits.items()
                ],
                unit=TWO if parameter == "beta" else DECIMAL,
                y_label=parameter.title(),
                from_zero=parameter == "beta",
            )
        )


def _fits(study: Study, rule: ForecastSettings) -> Table:
    assert study.data and study.forecast
    rows = []
    for method, label in FITS.items():
        try:
            other = (
                study.forecast
                if method == rule.fit
                else make_forecast(
                    study.review, rule.model_copy(update={"fit": method}), study.data.experience
                )
            )
            fits = [other.fits[SEXES[sex]] for sex in study.sexes]
            cells = [value for fit in fits for value in (_explained(fit), fit.index.slope)]
        except InputError:
            cells = [None, None] * len(study.sexes)
        rows.append(Row([label + " (used)" * (method == rule.fit), *cells], key=method))
    columns = [Column("fit", "Fit")]
    for name in (SEXES[sex] for sex in study.sexes):
        columns.append(Column(f"{name}_explained", "Variation explained", RATE, NAMES[name]))
        columns.append(Column(f"{name}_slope", "Yearly change in kappa", THREE, NAMES[name]))
    note = "The variation is that of the log rates about each age’s mean."
    if any(None in row.cells for row in rows):
        note += " A dash marks a figure that the data cannot give, as where a cell has no deaths."
    return Table("fits-compared", "Three ways to fit the model", columns, rows, note)
