"""How large a report may be."""

from reporter.errors import InputError, Problem

REPORT_BYTES = 100_000_000
UNPACKED_BYTES = 300_000_000
PAGES = 1000
TABLE_CELLS = 500_000
SPLIT = "Save the part that holds the tables as a file of its own."


def check_cells(cells: int) -> None:
    if cells > TABLE_CELLS:
        raise InputError(
            Problem(f"A table has more than the limit of {TABLE_CELLS:,} cells.", SPLIT)
        )
