"""Deaths in one file and exposures in another, as the Human Mortality Database issues them."""

import re
from pathlib import PurePosixPath

import numpy as np

from reporter.arrays import Floats
from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.source import TableSource
from reporter.mortality_study.inputs.age_tables import Cells, read_cells

_COLUMNS = (Column("year", "year", optional=True), Column("exposure"))


def require_counts_of_deaths(table: DataTable) -> None:
    """In these files only the title says what the figures are."""
    said = re.search(r"(?i), (exposure to risk|death rates|population size)", table.titles)
    if said and not table.present & {"exposure", "mx"}:
        remedy = "Name the file of deaths, and keep the file of exposures beside it."
        raise InputError(Problem(f"The title says '{said[1]}', not deaths.", remedy, table.file))


def exposures_beside(
    folder: Folder, source: TableSource, deaths: Cells
) -> tuple[Floats, Floats] | None:
    """Each row's deaths and exposure, where `Deaths_1x1.txt` has `Exposures_1x1.txt` beside it."""
    table, path = deaths.table, PurePosixPath(source.file.replace("\\", "/"))
    name = path.name.replace("Deaths", "Exposures").replace("deaths", "exposures")
    file = str(path.with_name(name))
    if table.present & {"exposure", "mx"} or name == path.name or not folder.exists(file):
        return None
    beside = read_cells(folder, TableSource(file=file), *_COLUMNS)
    by_cell = dict(zip(_cells(beside), beside.table["exposure"].tolist(), strict=True))
    exposure = np.array([by_cell.get(cell, np.nan) for cell in _cells(deaths)])
    if beside.groups != deaths.groups or np.isnan(exposure).any():
        message = f"This does not have the same years, ages and sexes as {table.file}."
        raise InputError(Problem(message, "Download the two files together.", file))
    folder.note(Problem(f"The exposures are taken from {file}.", file=table.file))
    # Both are estimates, rounded, and at the oldest ages a part of a death may have no exposure.
    unexposed = np.flatnonzero((exposure == 0) & (table["deaths"] > 0) & (deaths.ages >= 100))
    counted = table["deaths"].copy()
    if len(unexposed):
        message = f"Deaths over age 100 with no exposure are left out: {table.where(unexposed)}."
        folder.warn(Problem(message, file=table.file))
        counted[unexposed] = 0
    return counted, exposure


def _cells(cells: Cells) -> list[tuple[int, int, int]]:
    keys = (cells.table["sex"], cells.ages, cells.table["year"])
    return list(zip(*(key.tolist() for key in keys), strict=True))
