"""Chart shapes that the chapters share."""

from functools import partial

import numpy as np

from reporter.arrays import Floats
from reporter.mortality.ages import Groups
from reporter.mortality_study.exhibits.tables import WHOLE
from reporter.report import formats
from reporter.report.chart import Band, LineChart, Series
from reporter.report.table import DECIMAL

PER_THOUSAND = "Deaths per 1,000"

age_chart = partial(LineChart, x_unit=WHOLE, x_label="Age")
rates_by_year = partial(LineChart, unit=DECIMAL, y_label=PER_THOUSAND, log_scale=True)
rates_by_age = partial(age_chart, unit=DECIMAL, y_label=PER_THOUSAND, log_scale=True)


def per_thousand(rates: Floats) -> Floats:
    """For a log scale, on which a rate of 0 has no place."""
    return np.where(rates > 0, 1000 * rates, np.nan)


def limits(confidence: float, low: Floats, high: Floats) -> list[Band]:
    return [Band(f"{formats.percent(confidence, None)} limits", low, high)]


def sample_rates(groups: Groups, m: Floats) -> list[Series]:
    """A line for each of up to five adult groups. In childhood the lines would cross."""
    first = next((i for i, age in enumerate(groups.starts[:-1]) if age >= 20), 0)
    rows = sorted({round(i) for i in np.linspace(first, len(groups) - 1, 5).tolist()})
    return [Series(groups.labels[i], per_thousand(m[i])) for i in reversed(rows)]
