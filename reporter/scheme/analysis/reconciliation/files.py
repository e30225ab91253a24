"""The tables of data that a scheme's review names."""

from reporter.inputs.fields import leaves
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.schema import SchemeReview


def data_tables(review: SchemeReview) -> dict[str, TableSource]:
    """Each table under `review.data`, by its key there: `census`, `grouped.actives`."""
    found = leaves(review.about.data, (), (TableSource,))
    return {".".join(f.key): f.value for f in found if isinstance(f.value, TableSource)}
