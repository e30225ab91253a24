"""The fitted Lee-Carter model: its parameters, its residuals, and the other ways to fit it."""

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.forecast import lee_carter
from reporter.mortality.forecast.model import Fitted, Forecast
from reporter.mortality_study.analysis.alternatives import refitted
from reporter.mortality_study.analysis.forecasting import doubts
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.charts import age_chart, rates_by_year, sample_rates
from reporter.mortality_study.exhibits.tables import (
    BAND,
    FITTED,
    HEADINGS,
    THREE,
    TWO,
    YEARS,
    Figures,
    tabulate,
    year_label,
)
from reporter.mortality_study.inputs.forecast_schema import ForecastSettings
from reporter.report.chart import HeatMap, LineChart, Series
from reporter.report.figures import Percent, Ratio, Year
from reporter.report.formats import sentence
from reporter.report.report import Report
from reporter.report.table import DECIMAL, RATE, Cell, Column, Row, Table, Unit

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
    (name, overall), groups = list(forecast.fits.items())[-1], forecast.groups
    _add_parameters(report, forecast, overall.model)
    falling = Percent(np.mean(overall.model.beta * overall.index.slope < 0))
    report.add(
        _fits(study, rule),
        rates_by_year(
            id="past-rates",
            facts={"people": FITTED[name], "falling": falling, "slope": overall.index.slope},
            x=forecast.years,
            series=sample_rates(groups, overall.m),
        ),
    )
    report.name(
        model={
            "fit": rule.fit,
            "smoothing": rule.smoothing,
            "match_deaths": rule.match_deaths,
            "groups": len(groups),
            "single": groups.is_single,
            "youngest": groups.labels[0],
            "oldest": groups.labels[-1],
            "years": len(forecast.years),
            "first_year": Year(forecast.years[0]),
            "last_year": Year(forecast.years[-1]),
            "doubts": doubts(forecast),
            "has_total": len(forecast.fits) > 1,
            "empty_cells": sum(int(np.sum(forecast.fits[SEXES[s]].m == 0)) for s in study.sexes),
            "sexes": [_add_sex(report, study, forecast, rule, sex) for sex in study.sexes],
        }
    )


def _explained(fit: Fitted) -> Percent | None:
    share = lee_carter.variance_explained(fit.model, fit.m) if fit.m.all() else None
    return None if share is None else Percent(share)


def _add_sex(
    report: Report, study: Study, forecast: Forecast, rule: ForecastSettings, sex: int
) -> Figures:
    fit, labels = forecast.fits[SEXES[sex]], forecast.groups.labels
    z = lee_carter.standardised(
        lee_carter.deviance_residuals(fit.model, fit.m * fit.exposure, fit.exposure)
        if rule.fit == "poisson"
        else lee_carter.log_residuals(fit.model, fit.m)
    )
    # Neighbouring years' residuals are alike if the model misses a lasting movement.
    persistence = float(np.sum(z[:, 1:] * z[:, :-1]) / (np.sum(z**2) or 1))
    falls = -np.expm1(fit.model.beta * fit.index.slope)
    figures: Figures = {
        "sex": SEXES[sex],
        "people": PEOPLE[sex],
        "explained": _explained(fit),
        "large": Percent(np.mean(np.abs(z[fit.exposure > 0]) > 2)),
        "patterned": persistence > 0.3,
        "fastest": {"ages": labels[falls.argmax()], "rate": Percent(falls.max())},
        "slowest": {"ages": labels[falls.argmin()], "rate": Percent(falls.min())},
        "worsening": [label for label, fall in zip(labels, falls, strict=True) if fall < -0.0005],
    }
    report.add(
        HeatMap(
            id=f"residuals-{SEXES[sex]}",
            caption="model-residuals",
            facts=figures,
            rows=labels[::-1],
            columns=[year_label(study, year) for year in forecast.years],
            values=np.where(fit.exposure > 0, z, np.nan)[::-1],
            unit=DECIMAL,
            row_label="Age",
            value_label="Standardised residual",
            diverging=True,
        )
    )
    return figures


def _add_parameters(report: Report, forecast: Forecast, overall: lee_carter.LeeCarter) -> None:
    groups, by_age, by_year = forecast.groups, [], []
    curves: dict[str, list[Series]] = {"alpha": [], "beta": [], "kappa": []}
    for name, fit in forecast.fits.items():
        model, heading = fit.model, sentence(FITTED[name])
        by_age.append((Column(f"{name}_alpha", "Alpha", FOUR, heading), model.alpha))
        by_age.append((Column(f"{name}_beta", "Beta", FOUR, heading), model.beta))
        by_year.append((Column(name, heading, FOUR), model.kappa))
        for parameter, values in zip(curves, (model.alpha, model.beta, model.kappa), strict=True):
            curves[parameter].append(Series(heading, values, "line" if name in SEXES else "dashed"))
        report.tie_out(f"Beta sums to 1 ({name})", model.beta.sum(), 1)
    report.add(
        tabulate("alpha-beta", BAND, groups.labels, by_age),
        tabulate("kappa", YEARS, forecast.years.tolist(), by_year),
        age_chart(
            id="alpha-curves",
            facts={"lightest": groups.labels[overall.alpha.argmin()]},
            x=groups.middles,
            series=curves["alpha"],
            unit=DECIMAL,
            y_label="Alpha",
            from_zero=False,
        ),
        age_chart(
            id="beta-curves",
            facts={"liveliest": groups.labels[np.abs(overall.beta).argmax()]},
            x=groups.middles,
            series=curves["beta"],
            unit=TWO,
            y_label="Beta",
        ),
        LineChart(
            id="kappa-curves",
            facts={"change": Ratio(overall.kappa[-1] - overall.kappa[0])},
            x=forecast.years,
            series=curves["kappa"],
            unit=DECIMAL,
            y_label="Kappa",
            from_zero=False,
        ),
    )


def _fits(study: Study, rule: ForecastSettings) -> Table:
    rows, columns = [], [Column("fit", "Fit")]
    for method, label in FITS.items():
        other = refitted(study, rule, method)
        cells: list[Cell] = [label + " (used)" * (method == rule.fit)]
        for sex in study.sexes:
            fit = other.fits[SEXES[sex]] if other else None
            cells += [_explained(fit), fit.index.slope] if fit else [None, None]
        rows.append(Row(cells, key=method))
    for sex in study.sexes:
        columns.append(
            Column(f"{SEXES[sex]}_explained", "Variation explained", RATE, HEADINGS[sex])
        )
        columns.append(
            Column(f"{SEXES[sex]}_slope", "Yearly change in kappa", THREE, HEADINGS[sex])
        )
    facts = {"has_gaps": any(None in row.cells for row in rows)}
    return Table("fits-compared", columns=columns, rows=rows, facts=facts)
