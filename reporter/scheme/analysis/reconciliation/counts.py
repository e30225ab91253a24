"""How many were in the scheme, year by year, as far as the data says."""

import numpy as np

from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.reader import read_table
from reporter.scheme.analysis.reconciliation.link import link_of
from reporter.scheme.analysis.reconciliation.printed import COUNTS
from reporter.scheme.analysis.valuation import Valuation


def actual_counts(best: Valuation) -> dict[str, dict[int, float]]:
    """By item and year. The last year's are those of the data that was valued."""
    review = best.review
    found: dict[str, dict[int, float]] = {name: {} for name in COUNTS}
    if source := link_of(review).head_counts:
        columns = (Column("year", "year"), *(Column(name, optional=True) for name in COUNTS))
        table = read_table(review.folder, source, columns)
        for name in COUNTS:
            known = ~np.isnan(table[name])
            found[name] = dict(zip(table["year"][known].tolist(), table[name][known], strict=True))
    if today := best.engine.head_count(review):
        found["contributors"][review.about.valuation_date.year] = today.contributors
        found["pensioners"][review.about.valuation_date.year] = today.pensioners
    return found
