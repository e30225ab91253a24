"""A mortality assumption: a table, its adjustments and its improvement."""

import numpy as np
from pydantic import Field, model_validator

from reporter.errors import InputError, suggest
from reporter.inputs.review import AnyReview
from reporter.inputs.schema import Section, shorthand
from reporter.mortality import standard
from reporter.mortality.table import Mortality, extended

__all__ = ["Mortality", "MortalityBasis", "load_mortality"]


class MortalityBasis(Section):
    table: str = Field(title="Table")

    _lone = model_validator(mode="before")(shorthand("table"))


def load_mortality(review: AnyReview, basis: MortalityBasis, key: str) -> Mortality:
    """`key`, such as "basis.mortality", places the errors."""
    return review.folder.once(("mortality", repr(basis)), lambda: _load(review, basis, key))


def _load(review: AnyReview, basis: MortalityBasis, key: str) -> Mortality:
    tables = standard.index()["tables"]
    if basis.table not in tables:
        message = f"There is no table '{basis.table}'."
        raise InputError(review.problem(key, message, suggest(basis.table, tables)))
    shape, _ = standard.extension(review.folder, basis.table)
    q = standard.published(review.folder, basis.table)
    entry = tables[basis.table]
    return Mortality(entry["title"], np.array(list(map(extended, q, shape))), entry["base_year"])
