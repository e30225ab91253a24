"""The public Python API: `load`, `value`, `build` and `diff`. Every other module is private."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from reporter.comparison.as_json import as_json
from reporter.comparison.compare import compare
from reporter.comparison.matches import read_matches
from reporter.comparison.tolerance import parse_tolerance
from reporter.inputs.overlay import changes_from
from reporter.inputs.review import Review as Loaded
from reporter.jobs import build as building
from reporter.jobs import diff as diffing
from reporter.jobs import loading
from reporter.kinds import kind_of
from reporter.progress import quiet
from reporter.render.engines import parse_engine
from reporter.report.records import describe, records
from reporter.report.table import Table

Location = str | PathLike[str]


class Review:
    """A review folder, read and validated. Make one with `load`."""

    def __init__(self, review: Loaded) -> None:
        self._review = review
        self.folder = review.folder.root
        self.kind: str = review.about.kind
        self.title: str = review.about.title
        self.valuation_date = review.about.valuation_date
        self.scenarios = tuple(dict.fromkeys(["best-estimate", *review.scenarios.scenarios]))

    def __repr__(self) -> str:
        return f"<Review {self.title!r} at {self.valuation_date}>"


@dataclass(frozen=True)
class Results:
    """Money is in whole currency units, and rates are fractions."""

    indicators: pd.DataFrame  # by scenario
    years: pd.DataFrame  # by scenario and year
    targets: pd.DataFrame  # by scenario and funding target
    data: dict[str, Any]  # what `value --json` prints
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Output:
    folder: Path
    files: tuple[Path, ...]
    tables: dict[str, pd.DataFrame]  # by id, each indexed by its key
    results: Results
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Differences:
    equal: bool
    changes: pd.DataFrame  # a row for each changed cell, the largest movement first
    tables: pd.DataFrame  # by id
    inputs: pd.DataFrame  # by setting or file
    data: dict[str, Any]  # what `diff --json` prints
    warnings: tuple[str, ...]


def load(
    folder: Location,
    overrides: Mapping[str, object] | None = None,
    *,
    members: Location | None = None,
) -> Review:
    """Read and validate a review folder, without valuing it.

    Args:
        folder: The folder that holds `review.yaml`.
        overrides: Settings to change, by key, as `--set` does. Scenarios apply on top of them.
        members: A census file that replaces a pension fund's whole membership.

    Returns:
        The review, for `value`, `build` or `diff`.

    Raises:
        InputError: With every fault in the settings, each with its file, line and remedy.

    Example:
        >>> review = reporter.load("my-fund", {"basis.investment_return": "3%"})
        >>> review.scenarios[0]
        'best-estimate'
    """
    changes = changes_from(overrides or {}, "overrides")
    return Review(loading.load(Path(folder), changes, None if members is None else Path(members)))


def value(review: Review | Location, scenarios: Sequence[str] | str = ()) -> Results:
    """Run the valuation, and write nothing.

    Args:
        review: A review from `load`, or its folder.
        scenarios: The id of a scenario, or several. All are valued unless some are named.

    Returns:
        The indicators, yearly cash flows and funding targets as frames, and in `data` what
        `value --json` prints. A mortality study has its figures in `data` alone.

    Raises:
        InputError: If a setting or a data file is at fault, or a scenario does not exist.

    Example:
        >>> results = reporter.value("my-fund", "best-estimate")
        >>> level_rate = results.indicators.loc["best-estimate", "level_rate"]
        >>> net_assets = results.years.loc["best-estimate", "net_assets"]
        >>> net_assets.index.name
        'year'
    """
    inner = _loaded(review)
    return _results(kind_of(inner).results(inner, _many(scenarios), quiet), inner)


def build(
    review: Review | Location,
    out: Location | None = None,
    formats: Sequence[str] | str = (),
    *,
    engine: str | None = None,
) -> Output:
    """Value the review and write it. A failure leaves the last output whole.

    Args:
        review: A review from `load`, or its folder.
        out: The folder to write to. `output/<the review's folder name>` unless given.
        formats: Any of "pdf", "html", "xlsx" and "docx". The first three unless given. The CSV
            tables, `results.json` and `manifest.json` are always written.
        engine: What sets the PDF: "weasyprint" or "typst". Unless given, WeasyPrint, or Typst if
            the Pango library cannot be loaded.

    Returns:
        The files written, every table as a frame, and the results as `value` gives them.

    Raises:
        InputError: If the inputs or the wording are at fault, or the folder cannot be written.
        TieOutError: If two routes to one figure disagree. Nothing is written.

    Example:
        >>> output = reporter.build("my-fund", "output/draft", formats="xlsx")
        >>> "key-results" in output.tables
        True
    """
    inner, chosen = _loaded(review), building.parse_formats(_many(formats))
    folder = None if out is None else Path(out)
    built = building.build(inner, folder, chosen, engine=parse_engine(engine))
    results = _results(built.report.results, inner)
    return Output(
        built.folder,
        tuple(built.folder / name for name in built.files),
        {name: _frame(table) for name, table in built.report.tables.items()},
        results,
        (*results.warnings, *built.notes),
    )


def diff(
    old: Review | Location,
    new: Review | Location,
    *,
    tables: Sequence[str] | str = (),
    tolerance: float | str = 0,
    tolerance_amount: float = 0,
    tolerance_points: float = 0,
    strict: bool = False,
    matches: Location | None = None,
    as_printed: bool = False,
    out: Location | None = None,
    engine: str | None = None,
) -> Differences:
    """Compare the tables of two reviews, cell by cell.

    Args:
        old: A review from `load`, a review folder, a built output, a PDF, Word or HTML report,
            or a folder or workbook of tables typed from one.
        new: The same, for the other side.
        tables: The ids of the tables to compare. All of them unless given.
        tolerance: A relative change to ignore, such as 0.001 or "0.1%".
        tolerance_amount: A change in an amount to ignore, in whole currency units.
        tolerance_points: A change in a rate to ignore, in percentage points.
        strict: Whether a table, row or column that typed tables leave out is a difference.
        matches: A file that says which tables, rows and columns meet. `out` gets one to correct.
        as_printed: Whether to read a report's file itself, even if it lies in its output folder.
        out: A folder to write the comparison to.
        engine: What sets its PDF, as for `build`.

    Returns:
        Whether the two are equal, each changed cell, and the settings and files that differ.

    Raises:
        InputError: If a side cannot be read.

    Example:
        >>> changed = reporter.load("my-fund", {"basis.investment_return": "3%"})
        >>> reporter.diff("my-fund", changed, tables="key-results").equal
        False
    """
    allowed = parse_tolerance(tolerance, tolerance_amount, tolerance_points)
    chosen = parse_engine(engine)
    first, second = (s._review if isinstance(s, Review) else Path(s) for s in (old, new))
    if out is not None:
        diffing.check_out(Path(out), first, second)
    given = None if matches is None else read_matches(Path(matches))
    sides = diffing.open_sides(first, second, as_printed=as_printed)
    comparison = compare(*sides, allowed, _many(tables), strict, given)
    notes = [] if out is None else diffing.write_comparison(comparison, Path(out), engine=chosen)[1]
    data = as_json(comparison)
    columns = ["table", "row", "column", "unit", "old", "new", "change", "relative", "points"]
    return Differences(
        comparison.equal,
        pd.DataFrame(data["changes"], columns=columns),
        _indexed(data["tables"], "id"),
        _indexed(data["inputs"], "name"),
        data,
        (*comparison.notes, *notes),
    )


def _loaded(review: Review | Location) -> Loaded:
    return (review if isinstance(review, Review) else load(review))._review


def _many(names: Sequence[str] | str) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _results(data: dict[str, Any], review: Loaded) -> Results:
    indicators, years, targets = [], [], []
    for name, found in data.get("scenarios", {}).items():
        indicators.append({"scenario": name, **found["indicators"]})
        years += [{"scenario": name, **year} for year in found["years"]]
        targets += [{"scenario": name, "target": t, **v} for t, v in found["targets"].items()]
    by_scenario = _indexed(indicators, "scenario")
    return Results(
        # A year stays a whole number, although some scenarios have none.
        by_scenario.astype({c: "Int64" for c in by_scenario.columns if c.endswith("_year")}),
        _indexed(years, "scenario", "year"),
        _indexed(targets, "scenario", "target"),
        data,
        tuple(map(str, review.folder.warnings)),
    )


def _indexed(rows: list[dict[str, Any]], *index: str) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=None if rows else list(index)).set_index(list(index))


def _frame(table: Table) -> pd.DataFrame:
    (columns, rows), key = records(table), describe(table)["key"]
    frame = pd.DataFrame([row.cells for row in rows], columns=[column.key for column in columns])
    return frame.set_index(key) if key else frame
