"""The last review as its report printed it, from the report itself or from typed tables."""

from dataclasses import dataclass, field
from pathlib import PurePath

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.names import key_of
from reporter.inputs.parsing import year_of
from reporter.inputs.typed.reading import read_typed
from reporter.inputs.typed.table import TypedCell, TypedTable
from reporter.inputs.units import split_unit
from reporter.report.formats import long_date, number, percent
from reporter.scheme.analysis.reconciliation.found_figures import LASTS, Found, find_figures
from reporter.scheme.analysis.reconciliation.last_report import last_report
from reporter.scheme.analysis.reconciliation.link import link_of, previous_date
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


@dataclass
class Printed:
    """`depletion_year` is None among the results if the fund was to last, and absent if untyped."""

    results: dict[str, float | None] = field(default_factory=dict)
    years: dict[str, dict[int, float]] = field(default_factory=dict)  # by item, then year
    settings: dict[str, list[tuple[str, str]]] = field(default_factory=dict)  # by table


def printed_review(review: SchemeReview) -> Printed | None:
    link = review.about.previous
    if link is None or not (link.tables or link.report):
        return None
    key = ("printed", link.tables, link.report, link.leave_out, link.confirmed, link.valuation_date)
    return review.folder.once(key, lambda: _read(review))


def _read(review: SchemeReview) -> Printed:
    """What the author has typed stands over what was found in the report."""
    link, printed = link_of(review), Printed()
    if link.tables:
        _read_typed(review, link.tables, printed)
    if link.report:
        _read_report(review, link.report, printed)
    _check_scale(printed, review)
    opening = printed.years.get("net_assets", {}).get(previous_date(review).year)
    if opening is not None:
        printed.results.setdefault("net_assets", opening)
    return printed


def _read_report(review: SchemeReview, file: str, into: Printed) -> None:
    link, report, day = link_of(review), last_report(review, file), previous_date(review)
    items = dict.fromkeys((*RESULTS, *AMOUNTS, *COUNTS))
    for name in (name for name in link.leave_out if name not in items):
        message = f"'{name}' is not a figure that is taken from a report."
        raise InputError(review.problem("review.previous.leave_out", message, suggest(name, items)))
    stated = report.valuation_date or day
    is_same_day = abs((stated - day).days) <= 1
    if not (is_same_day or link.confirmed):
        message = f"'{file}' seems to be at {long_date(stated)}, and not at {long_date(day)}."
        review.folder.warn(review.problem("review.previous.report", message, "Check the date."))
    findings = find_figures(report.tables, day, stated.year if is_same_day else day.year)
    taken = []
    for name, found in findings.results.items():
        if name not in (*into.results, *link.leave_out):
            (cell,) = found.cells.values()
            into.results[name] = cell.figure
            taken.append(_told(name, found))
    for name, found in findings.years.items():
        if name not in (*into.years, *link.leave_out):
            figures = {year: cell.figure or 0 for year, cell in found.cells.items()}
            into.years[name] = {year: _unsigned(name, figure) for year, figure in figures.items()}
            taken.append(_told(name, found))
    key = "review.previous.report"
    if not (into.results or into.years):
        message = f"No key result, cash flow or head count was recognised in '{file}'."
        remedy = "Run `reporter extract` on it, and give the tables that hold them as 'tables:'."
        raise InputError(review.problem(key, message, remedy))
    if link.confirmed:
        return
    missing = [n for n in items if n not in (*into.results, *into.years, *link.leave_out)]
    doubts = [
        f"{name}: not taken, since these disagree: {'; '.join(map(_place, rivals))}"
        for name, rivals in findings.undecided.items()
        if name in missing
    ]
    absent = [name for name in missing if name not in findings.undecided]
    lines = [*taken, *doubts, *[f"Not found: {', '.join(absent)}"] * bool(absent), *report.notes]
    listed = "".join(f"\n  {line}" for line in lines)
    message = f"These were taken from '{file}', as the review at {long_date(day)}:{listed}\n"
    remedy = (
        "Check each against its page, then add 'confirmed: true' under 'previous:'. "
        "To correct one, type it in 'tables:'; to drop one, name it in 'leave_out:'."
    )
    review.folder.warn(review.problem(key, message, remedy))


def _told(name: str, found: Found) -> str:
    """The figure as it was read, so that a wrong scale shows."""
    first, last = min(found.cells), max(found.cells)
    cell = found.cells[first]
    figure = cell.text
    if cell.figure is not None and name != "depletion_year":
        figure = percent(cell.figure, None) if cell.factor == 0.01 else number(cell.figure)
    years = f" in {first}, and {len(found.cells) - 1} more years to {last}" * (last > first)
    return f"{name}: {figure}{years}, from {_place(found)}"


def _place(found: Found) -> str:
    page = f"page {found.table.page}, " if found.table.page else ""
    return f"{page}'{found.table.title}', '{found.label}'"


def _unsigned(name: str, figure: float) -> float:
    """Print often puts expenditure in brackets."""
    return abs(figure) if name in ("benefits", "administration") else figure


def _read_typed(review: SchemeReview, name: str, printed: Printed) -> None:
    typed = read_typed(review.folder, name)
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
    if not (printed.results or printed.years or link_of(review).report):
        message = f"'{PurePath(name)}' has no figures from the last review."
        remedy = "Type them into tables named key-results and cash-flow."
        raise InputError(review.problem("review.previous.tables", message, remedy))


def _check_scale(printed: Printed, review: SchemeReview) -> None:
    """Millions typed without saying so would make nonsense of every comparison."""
    accounts = read_accounts(review.folder, review.about)
    typed = {name: list(printed.years.get(name, {}).values())[:5] for name in AMOUNTS}
    typed["net_assets"] += filter(None, [printed.results.get("net_assets")])
    for name in ("contributions", "benefits", "net_assets"):
        ours, theirs = float(abs(accounts[name]).max()), max(map(abs, typed[name]), default=0)
        if ours and theirs and not 1 / 200 < theirs / ours < 200:
            key, which = "tables", "typed"
            remedy = "Give their unit in the heading, as in 'Benefits ($m)'."
            if link_of(review).report:
                key, which = "report", "last report's"
                remedy = "Type them in 'tables:' with their unit, or name them in 'leave_out:'."
            message = f"The {which} {name} seem to be in a different unit from the accounts."
            raise InputError(review.problem(f"review.previous.{key}", message, remedy))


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
        elif name == "depletion_year" and LASTS.fullmatch(cell.text):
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
                into.years.setdefault(name, {})[int(year)] = _unsigned(name, figure)


def _position(table: TypedTable, *keys: str) -> int:
    found = (i for i, heading in enumerate(table.columns) if heading.key in keys)
    return next(found, min(1, len(table.columns) - 1))


def _figure(cell: TypedCell, name: str, table: TypedTable) -> float | None:
    if cell.number is None or name in (*COUNTS, "depletion_year"):
        return cell.number
    is_amount = name in (*AMOUNTS, "shortfall")
    return cell.number * (cell.factor or (table.factor if is_amount else None) or 1)
