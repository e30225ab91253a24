"""Measure how `diff` matches two real reports' tables, against a list of those that they share.

    python scripts/measure_matching.py FOLDER

FOLDER holds ms-pers-2020.pdf, ms-pers-2022.pdf and pairs.csv.
"""

import csv
import sys
from collections import Counter
from pathlib import Path

from reporter.comparison.compare import compare
from reporter.comparison.likeness import words_of
from reporter.comparison.result import Comparison, TableComparison
from reporter.jobs.diff import open_sides


def is_listed_pair(table: TableComparison, pair: dict[str, str]) -> bool:
    """On the listed pages, with figures compared, and with a word of the listed title."""
    if not (table.old and table.new and table.pairs):
        return False
    said = " ".join([*table.titles, *(column.label for column in table.old.columns)])
    pages = (str(table.old.page), str(table.new.page))
    return pages == (pair["old_page"], pair["new_page"]) and bool(
        words_of(pair["title"]) & words_of(said)
    )


def missed(comparison: Comparison, folder: Path) -> list[str]:
    pairs = csv.DictReader((folder / "pairs.csv").read_text(encoding="utf-8").splitlines())
    return [p["title"] for p in pairs if not any(is_listed_pair(t, p) for t in comparison.tables)]


def main(folder: Path) -> None:
    comparison = compare(*open_sides(folder / "ms-pers-2020.pdf", folder / "ms-pers-2022.pdf"))
    print("Listed pairs that were missed:", missed(comparison, folder))
    print("Tables:", dict(Counter(t.matched_by or t.status for t in comparison.tables)))
    print("Cells compared:", sum(len(table.pairs) for table in comparison.tables))
    print("Repeated figures:", len(comparison.repeated), "restated:", len(comparison.restated))
    for found in comparison.arithmetic:
        print("Totals checked:", found.checked, "that do not add:", len(found.faults))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
