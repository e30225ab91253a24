"""The last review as its report printed it, from tables that the author has typed in."""

from dataclasses import dataclass, field
from pathlib import PurePath

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.names import key_of
from reporter.inputs.parsing import year_of
from reporter.inputs.typed.reading import read_typed
from reporter.inputs.typed.table import TypedCell, TypedTable
from reporter.inputs.units import split_unit
from reporter.scheme.analysis.reconciliation.link import previous_date
from reporter.scheme.inputs.accounts import read_accounts
from reporter.scheme.inputs.schema import SchemeReview

AMOUNTS = ("contributions", "investment_income", "benefits", "administration", "net_assets")
COUNTS = ("contributors", "pensioners")
RATES = ("level_rate", "general_average_premium", "payg_rate_early", "payg_rate_late")
RESULTS = ("net_assets", "contribution_rate", *RATES, "depletion_year", "shortfall")
_TABLES = ("key-results", "cash-flow", "head-counts", "assumptions", "provisions")
_ALSO = {
    "headline": "key-results",
    "members-and-benefits": "head-counts",
    "contributors-and-pensioners": "head-counts",
    "contribution_income": "contributions",
    "benefit_expenditure": "benefits",
    "expenses": "administration",
    "administrative_expenses": "administration",
    "assets": "net_assets",
    "reserve": "net_assets",
    "actives": "contributors",
    "active_members": "contributors",
    "year_in_which_the_assets_run_out": "depletion_year",
    "assets_last": "depletion_year",
}
_LASTS = ("throughout", "never", "none", "lasts")


@dataclass
class Printed:
    """`depletion_year` is None among the results if the fund was to last, and absent if untyped."""

    results: dict[str, float | None] = field(default_factory=dict)
    years: dict[str, dict[int, float]] = field(default_factory=dict)  # by item, then year
    settings: dict[str, list[tuple[str, str]]] = field(default_factory=dict)  # by table


def printed_review(review: SchemeReview) -> Printed | None:
    name = review.about.previous.tables if review.about.previous else None
    if name is None:
        return None
    return review.folder.once(("printed", name), lambda: _read(review, name))


def _read(review: SchemeReview, name: str) -> Printed:
    typed, printed = read_typed(review.folder, name), Printed()
    problems = Problems(problem for _, problem in typed.unreadable)
    for table in typed.tables.values():
        table_id = _ALSO.get(table.id, table.id)
        if table_id == "key-results":
            _read_results(table, printed, problems, review)
        elif table_id in ("cash-flow", "head-counts"):
            _read_years(table, printed, problems)
        elif table_id in _TABLES:
            at = _position(table, "value")
            printed.settings[table_id] = [(row[0].text, row[at].text) for row in table.rows]
        else:
            message = "The reconciliation does not use this table."
            review.folder.warn(Problem(message, suggest(table.id, _TABLES), table.file))
    problems.raise_any()
    if not (printed.results or printed.years):
        message = f"'{PurePath(name)}' has no figures from the last review."
        remedy = "Type them into tables named key-results and cash-flow."
        raise InputError(review.problem("review.previous.tables", message, remedy))
    _check_scale(printed, review)
    opening = printed.years.get("net_assets", {}).get(previous_date(review).year)
    if opening is not None:
        printed.results.setdefault("net_assets", opening)
    return printed


def _check_scale(printed: Printed, review: SchemeReview) -> None:
    """Millions typed without saying so would make nonsense of every comparison."""
    accounts = read_accounts(review.folder, review.about)
    typed = {name: list(printed.years.get(name, {}).values())[:5] for name in AMOUNTS}
    typed["net_assets"] += filter(None, [printed.results.get("net_assets")])
    for name in ("contributions", "benefits", "net_assets"):
        ours, theirs = float(abs(accounts[name]).max()), max(map(abs, typed[name]), default=0)
        if ours and theirs and not 1 / 200 < theirs / ours < 200:
            message = f"The typed {name} seem to be in a different unit from the accounts."
            remedy = "Give their unit in the heading, as in 'Benefits ($m)'."
            raise InputError(review.problem("review.previous.tables", message, remedy))


def _read_results(
    table: TypedTable, into: Printed, problems: Problems, review: SchemeReview
) -> None:
    at = _position(table, "value", "this_review")
    for row, line in zip(table.rows, table.lines, strict=True):
        name, cell = key_of(split_unit(row[0].text)[0]), row[at]
        name = _ALSO.get(name, name)
        if name not in RESULTS:
            message = f"'{row[0].text}' is not a result that is compared."
            review.folder.warn(Problem(message, suggest(name, RESULTS), table.file, line))
        elif name == "depletion_year" and cell.text.lower() in _LASTS:
            into.results[name] = None
        elif (figure := _figure(cell, name, table)) is not None:
            if name.endswith(("rate", "premium", "early", "late")) and abs(figure) > 1:
                message = f"'{cell.text}' would be {figure:.0%}."
                remedy = "Add a per cent sign."
                if cell.factor is None:
                    problems.append(Problem(message, remedy, table.file, line, name))
            into.results[name] = figure
        elif isinstance(cell.value, str):
            remedy = "Type the figure. For a fund that was to last, write 'never'."
            problems.append(Problem(f"'{cell.text}' is not a figure.", remedy, table.file, line))


def _read_years(table: TypedTable, into: Printed, problems: Problems) -> None:
    """Years may run down the side, or along the top."""
    names = [heading.key for heading in table.columns[1:]]
    years = [row[0].number for row in table.rows]
    cells = [list(row[1:]) for row in table.rows]
    if not any(years):
        names = [key_of(split_unit(row[0].text)[0]) for row in table.rows]
        years = [year_of(heading.label) for heading in table.columns[1:]]
        cells = [list(column) for column in zip(*cells, strict=True)]
    known = {
        i: n for i, name in enumerate(names) if (n := _ALSO.get(name, name)) in AMOUNTS + COUNTS
    }
    if not known or not any(years):
        remedy = f"Give a year in each row, and columns from: {', '.join(AMOUNTS + COUNTS)}."
        problems.append(Problem("No yearly figures were found.", remedy, table.file))
    for year, row in zip(years, cells, strict=True):
        for index, name in known.items():
            if isinstance(row[index].value, str) and year:
                message = f"'{row[index].text}', for {year:g}, is not a figure."
                problems.append(Problem(message, "Correct it.", table.file, key=name))
            elif year and (figure := _figure(row[index], name, table)) is not None:
                # Print often puts expenditure in brackets.
                is_spent = name in ("benefits", "administration")
                into.years.setdefault(name, {})[int(year)] = abs(figure) if is_spent else figure


def _position(table: TypedTable, *keys: str) -> int:
    found = (i for i, heading in enumerate(table.columns) if heading.key in keys)
    return next(found, min(1, len(table.columns) - 1))


def _figure(cell: TypedCell, name: str, table: TypedTable) -> float | None:
    if cell.number is None or name in (*COUNTS, "depletion_year"):
        return cell.number
    is_amount = name in (*AMOUNTS, "shortfall")
    return cell.number * (cell.factor or (table.factor if is_amount else None) or 1)
