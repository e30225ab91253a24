"""The standard tables and improvement scales that ship with the product."""

import csv
from functools import cache
from typing import Any

import numpy as np
import yaml

from reporter.arrays import SEXES, Floats
from reporter.inputs.folder import Folder
from reporter.mortality.table import LAST_AGE, level_beyond, scaled
from reporter.resources import STANDARD_TABLES


@cache
def index() -> dict[str, Any]:
    """Titles, credits, base years and extension rules, under `tables` and `scales`."""
    text = (STANDARD_TABLES / "index.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def published(folder: Folder, name: str) -> Floats:
    """A table or a scale by sex and age, with NaN at the ages that it does not cover."""
    lines = folder.read(folder.admit_shipped(f"{name}.csv")).decode("utf-8").splitlines()
    values = np.full((2, LAST_AGE + 1), np.nan)
    for sex, age, value in csv.reader(lines[1:]):
        values[SEXES.index(sex), int(age)] = float(value)
    return values


def extension(folder: Folder, name: str = "") -> tuple[Floats, str]:
    """The shape that a table follows outside its own ages, and that shape's title."""
    tables, scales = index()["tables"], index()["scales"]
    rule = tables.get(name, {}).get("extension", index()["extension"])
    shape, title = level_beyond(published(folder, rule["table"])), tables[rule["table"]]["title"]
    if "scale" in rule:
        years = tables[name]["base_year"] - tables[rule["table"]]["base_year"]
        shape = scaled(shape, (1 - level_beyond(published(folder, rule["scale"]))) ** years)
        title += f" with {scales[rule['scale']]['title']}"
    return shape, title
