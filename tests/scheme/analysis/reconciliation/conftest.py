import pytest

from tests.scheme.analysis.reconciliation.invented import write_reviews


@pytest.fixture
def new(tmp_path):
    """A review at 2023, beside `old` at 2020, with experience exactly as assumed."""
    return write_reviews(tmp_path)
