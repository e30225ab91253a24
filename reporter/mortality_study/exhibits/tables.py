"""Units, columns and table shapes that the chapters share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, repeat

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.table import Mortality
from reporter.mortality_study.analysis.run import Study
from reporter.report.formats import scheme_year, sentence
from reporter.report.table import YEAR, Cell, Column, Row, Table, Unit

QX = Unit("number", 5)
WHOLE = Unit("number", 0)
WHOLE_RATE = Unit("rate", 0)
TWO = Unit("number", 2)
THREE = Unit("number", 3)
AGE = Column("age", "Age", WHOLE)
BAND = Column("ages", "Ages")
YEARS = Column("year", "Year", YEAR)
HEADINGS = tuple(map(sentence, PEOPLE))
FITTED = {"male": "men", "female": "women", "total": "both sexes"}  # by a forecast's fits
TOTAL = "Total"  # the label of a row that sums those above it
OWN = "study"  # the key of the study's own table, beside the standards' ids

Figures = dict[str, object]  # a group of named figures
Measure = tuple[Column, Floats]  # a column and its values


def rows_of(
    labels: Iterable[Cell], values: Iterable[Floats], keys: Iterable[str] = ()
) -> list[Row]:
    """A row for each label, from values that are given column by column. NaN is an empty cell."""
    cells = [[None if np.isnan(v) else float(v) for v in row] for row in zip(*values, strict=True)]
    keys = chain(keys, repeat(""))
    return [
        Row([label, *row], "total" if label == TOTAL else "body", key=next(keys))
        for label, row in zip(labels, cells, strict=True)
    ]


def tabulate(
    table_id: str,
    first: Column,
    labels: Iterable[Cell],
    measures: Sequence[Measure],
    *,
    keys: Iterable[str] = (),
    caption: str = "",
    printed: Sequence[Cell] | None = None,
    **facts: object,
) -> Table:
    """A column of labels, then a column for each measure."""
    columns, rows = (
        [first, *(m[0] for m in measures)],
        rows_of(labels, (m[1] for m in measures), keys),
    )
    return Table(
        table_id, columns=columns, rows=rows, printed=printed, caption=caption, facts=facts
    )


def each_sex(
    sexes: Sequence[int], *measures: tuple[Column, Floats | Mapping[int, Floats]]
) -> list[Measure]:
    """The measures for one sex and then for the other. Their values are indexed by sex."""
    return [
        (replace(column, key=f"{SEXES[sex]}_{column.key}", group=HEADINGS[sex]), values[sex])
        for sex in sexes
        for column, values in measures
    ]


def with_total(values: Floats) -> Floats:
    return np.concatenate([values, values.sum(axis=-1, keepdims=True)], axis=-1)


def year_label(study: Study, year: int) -> str:
    return scheme_year(int(year), study.review.about.valuation_date)


def sample_years(years: list[int]) -> list[int] | None:
    """The years of a projection that are printed, where there are too many to print them all."""
    return sorted({*years[::5], years[-1]}) if len(years) > 16 else None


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
        for age in ages[i::depth]:
            cells += [age, *(float(table.base[s, age]) for s in sexes)]
        rows.append(Row(cells + [""] * (len(columns) - len(cells))))
    facts = {"name": table.title}
    return Table(table_id, columns=columns, rows=rows, caption="rates-by-age", facts=facts)
