"""Units, names and table shapes that the chapters share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.table import Mortality
from reporter.mortality_study.analysis.run import Study
from reporter.report import formats
from reporter.report.table import Cell, Column, Row, Table, Unit
from reporter.scheme.exhibits.wording import moves, sentence

QX = Unit("number", 5)
WHOLE = Unit("number", 0)
WHOLE_RATE = Unit("rate", 0)
TWO = Unit("number", 2)
THREE = Unit("number", 3)
AGE = Column("age", "Age", WHOLE)
PER_THOUSAND = "Deaths per 1,000"
HEADINGS = tuple(sentence(people) for people in PEOPLE)
OWN = "study"  # the key of the study's own table, beside the standards' ids


@dataclass(frozen=True)
class Measure:
    """A column that is repeated for each sex. `values` is indexed by sex, then by row."""

    column: Column
    values: Mapping[int, Floats] | Floats


def cell(value: float) -> float | None:
    return None if np.isnan(value) else float(value)


def side_by_side(
    table_id: str,
    title: str,
    first: Column,
    labels: Iterable[Cell],
    sexes: Sequence[int],
    measures: Sequence[Measure],
    note: str = "",
    total: bool = False,
) -> Table:
    """The sexes in neighbouring columns. With `total`, the last row is the sum of the others."""
    pairs = [(sex, measure) for sex in sexes for measure in measures]
    columns = [
        replace(m.column, key=f"{SEXES[sex]}_{m.column.key}", group=HEADINGS[sex])
        for sex, m in pairs
    ]
    rows = [
        Row([label, *(cell(m.values[sex][i]) for sex, m in pairs)])
        for i, label in enumerate(labels)
    ]
    if total:
        rows[-1] = replace(rows[-1], role="total")
    return Table(table_id, title, [first, *columns], rows, note)


def with_total(values: Floats) -> Floats:
    return np.concatenate([values, values.sum(axis=-1, keepdims=True)], axis=-1)


def per_thousand(rates: Floats) -> Floats:
    """For a log scale, on which a rate of 0 has no place."""
    return np.where(rates > 0, 1000 * rates, np.nan)


def for_each(study: Study, texts: Iterable[str]) -> str:
    """153% for men and 119% for women."""
    return formats.listed([f"{t} for {PEOPLE[s]}" for s, t in zip(study.sexes, texts, strict=True)])


def rate_moves(rates: Floats, digits: int = 1) -> str:
    """Such as "rises from 8.0% to 9.5%", from the first rate to the last."""
    first, last = (formats.percent(rate, digits) for rate in (rates[0], rates[-1]))
    return moves(first, last, rates[-1] > rates[0])


def compared(study: Study) -> dict[str, tuple[str, Floats]]:
    """Each standard's title, and its rates in the year of the study's table."""
    return {
        name: (sentence(table.title), table.rates(study.year))
        for name, table in study.standards.items()
    }


def simulated(study: Study, note: str) -> str:
    """A note for an exhibit that might be copied out of the report."""
    return f"{note} Simulated data.".strip() if study.review.about.data.is_simulated else note


def in_blocks(table_id: str, table: Mortality, sexes: Sequence[int]) -> Table:
    """A table's own ages as they are printed, in blocks side by side."""
    ages = range(table.ages[0], table.ages[1] + 1)
    depth = -(-len(ages) // (4 if len(ages) > 90 else 3 if len(ages) > 30 else 1))
    blocks = [ages[i : i + depth] for i in range(0, len(ages), depth)]
    columns = []
    for n, block in enumerate(blocks, 1):
        group = f"Ages {block[0]} to {block[-1]}"
        columns.append(Column(f"age_{n}", "Age", WHOLE, group))
        columns += [Column(f"{SEXES[s]}_{n}", HEADINGS[s], QX, group) for s in sexes]
    rows = []
    for i in range(depth):
        cells: list[Cell] = []
        for block in blocks:
            if i < len(block):
                cells += [block[i], *(float(table.base[s, block[i]]) for s in sexes)]
        rows.append(Row(cells + [""] * (len(columns) - len(cells))))
    title = f"{sentence(table.title)}: probability of dying within a year"
    return Table(table_id, title, columns, rows)
