"""A unit fine enough to show the differences between amounts."""

from reporter.report.table import MONEY, Unit


def money_unit(largest: float) -> Unit:
    if largest < 1e6:
        return MONEY
    return Unit("money", 2 if largest < 1e8 else 1 if largest < 1e10 else 0, 1_000_000)
