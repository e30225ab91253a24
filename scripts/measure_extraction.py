"""Scores `reporter extract` on published reports whose cells have been labelled.

    python scripts/measure_extraction.py FOLDER

FOLDER holds the reports and `cells.csv`. docs/validation-extraction.md gives the results.
"""

import csv
import re
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from reporter.comparison.extraction.printed import PARENT, PrintedTable
from reporter.comparison.extraction.reader import read_report

MEASURES = ("cell", "parent", "own heading", "whole heading", "title")


def letters(text: str) -> str:
    return re.sub(r"[^a-z0-9<+%]", "", text.lower())


def judge(label: dict[str, str], tables: Iterable[PrintedTable]) -> dict[str, bool]:
    """A cell is right if it is as printed, on its page, in a row with the whole of its label."""
    *parents, name = map(letters, label["row"].split(PARENT))
    heading = [letters(level) for level in label["column"].split(PARENT)]
    verdicts = [dict.fromkeys(MEASURES, False)]
    for table in tables:
        for row in table.rows:
            if row.page != int(label["pdf_page"]) or letters(row.label) != name:
                continue
            for cell, levels in zip(row.cells[1:], table.headings[1:], strict=True):
                if cell.replace(" ", "") == label["printed"].replace(" ", ""):
                    found = (
                        True,
                        set(parents) <= set(map(letters, row.parents)),
                        letters("".join(levels)).endswith(heading[-1]),
                        letters("".join(levels)) == "".join(heading),
                        all(
                            letters(word) in letters(table.number + table.title)
                            for word in label["table_title"].split()
                        ),
                    )
                    verdicts.append(dict(zip(MEASURES, found, strict=True)))
    return max(verdicts, key=lambda verdict: sum(verdict.values()))


def main(folder: Path) -> None:
    with (folder / "cells.csv").open(encoding="utf-8") as file:
        labels = list(csv.DictReader(file))
    for name in dict.fromkeys(label["file"] for label in labels):
        tables = read_report(folder / name)
        verdicts = [judge(label, tables) for label in labels if label["file"] == name]
        right = Counter(measure for v in verdicts for measure in MEASURES if v[measure])
        print(name, f"of {len(verdicts)}:", ", ".join(f"{m} {right[m]}" for m in MEASURES))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
