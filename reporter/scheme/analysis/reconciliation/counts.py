"""How many were in the scheme, year by year, as far as the data says."""

from dataclasses import dataclass

import numpy as np

from reporter.inputs.review import AnyReview
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.reader import read_table
from reporter.scheme.analysis.reconciliation.printed import COUNTS


@dataclass(frozen=True)
class Counted:
    contributors: float
    pensioners: float


def actual_counts(review: AnyReview) -> dict[str, dict[int, float]]:
    """By item and year. The last year's are those of the data that was valued."""
    found: dict[str, dict[int, float]] = {name: {} for name in COUNTS}
    if source := review.about.previous.head_counts:
        columns = (Column("year", "year"), *(Column(name, optional=True) for name in COUNTS))
        table = read_table(review.folder, source, columns)
        for name in COUNTS:
            known = ~np.isnan(table[name])
            found[name] = dict(zip(table["year"][known].tolist(), table[name][known], strict=True))
    today = _in_fund(review) if review.about.kind == "pension-fund" else _insured(review)
    for name in COUNTS:
        found[name][review.about.valuation_date.year] = getattr(today, name)
    return found


def _in_fund(review: AnyReview) -> Counted:
    from reporter.pension_fund.analysis.reconciliation.matching import head_counts
    from reporter.pension_fund.inputs.data import read_membership

    active, retired, _, survivor = head_counts(read_membership(review).members).tolist()
    return Counted(active, retired + survivor)


def _insured(review: AnyReview) -> Counted:
    from reporter.social_insurance.engine import read_inputs
    from reporter.social_insurance.inputs.data import DEPENDANTS

    given = read_inputs(review)
    long_term = ("retirement", "invalidity", *DEPENDANTS)
    return Counted(
        float(given.insured.active.sum()) if given.insured else 0.0,
        float(sum(p.pensioners.sum() for name, p in given.pensions.items() if name in long_term)),
    )
