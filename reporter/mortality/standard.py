"""The standard tables and improvement scales that ship with the product."""

import csv
from functools import cache

import numpy as np
import yaml
from pydantic import BaseModel

from reporter.arrays import SEXES, Floats
from reporter.inputs.folder import Folder
from reporter.mortality.table import LAST_AGE, level_beyond, scaled
from reporter.resources import STANDARD_TABLES


class Extension(BaseModel):
    """The shape that a table follows outside its own ages."""

    table: str
    scale: str = ""  # first improves that shape to the table's base year


class Entry(BaseModel):
    title: str
    full_title: str
    credit: str

    @property
    def note(self) -> str:
        return f"{self.title} is the {self.full_title}. Source: {self.credit}."


class TableEntry(Entry):
    base_year: int
    extension: Extension | None = None


class Index(BaseModel):
    extension: Extension  # for any table that names none
    tables: dict[str, TableEntry]
    scales: dict[str, Entry]


@cache
def index() -> Index:
    text = (STANDARD_TABLES / "index.yaml").read_text(encoding="utf-8")
    return Index.model_validate(yaml.safe_load(text))


def published(folder: Folder, name: str) -> Floats:
    """A table or a scale by sex and age, with NaN at the ages that it does not cover."""
    lines = folder.read(folder.admit_shipped(f"{name}.csv")).decode("utf-8").splitlines()
    values = np.full((2, LAST_AGE + 1), np.nan)
    for sex, age, value in csv.reader(lines[1:]):
        values[SEXES.index(sex), int(age)] = float(value)
    return values


def extension(folder: Folder, name: str = "") -> tuple[Floats, str]:
    """The shape that a table follows outside its own ages, and that shape's title."""
    tables = index().tables
    rule = (tables[name].extension if name else None) or index().extension
    shape, title = level_beyond(published(folder, rule.table)), tables[rule.table].title
    if rule.scale:
        years = tables[name].base_year - tables[rule.table].base_year
        shape = scaled(shape, (1 - level_beyond(published(folder, rule.scale))) ** years)
        title += f" with {index().scales[rule.scale].title}"
    return shape, title
