"""The shipped example, valued once for all the tests, and the tables typed from its source."""

import csv
from functools import cache

from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from tests.valuing import value

NAME = "trinidad-nis-2010"
EXAMPLE = EXAMPLES / NAME


@cache
def review():
    return load(EXAMPLE)


@cache
def valued(scenario="best-estimate"):
    return value(review().under(scenario))


def change(scenario):
    """In the general average premium."""
    ours, best = (valued(s).indicators.general_average_premium for s in (scenario, "best-estimate"))
    return ours - best


def rows(path):
    """A table's rows, under what is in their first column."""
    with path.open(encoding="utf-8") as file:
        return {next(iter(row.values())): row for row in csv.DictReader(file)}


def published(table, *columns):
    found = rows(EXAMPLE / "published" / f"{table}.csv")
    return {
        int(key) if key.isdecimal() else key: sum(float(row[c]) for c in columns)
        for key, row in found.items()
    }
