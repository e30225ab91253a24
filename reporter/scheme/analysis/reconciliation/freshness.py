"""Refusing last time's data under a new date."""

from reporter.errors import InputError, Problems, suggest
from reporter.inputs.folder import Folder
from reporter.inputs.tables.files import read_cells
from reporter.inputs.tables.source import TableSource
from reporter.scheme.analysis.reconciliation.files import data_tables
from reporter.scheme.analysis.reconciliation.link import (
    link_of,
    previous_date,
    previous_review,
    reading,
    years_between,
)
from reporter.scheme.engine import Engine, Reviewed
from reporter.scheme.inputs.accounts import read_accounts
from reporter.scheme.inputs.schema import SchemeReview


def check_link(engine: Engine[Reviewed], review: Reviewed) -> None:
    """The last review can be opened, the data is not its data, and no year lacks accounts."""
    link = review.about.previous
    previous_date(review)
    key = ("link checked", repr(review.about.data), repr(link))
    review.folder.once(key, lambda: _check(engine, review, previous_review(review)))


def _check(engine: Engine[Reviewed], review: Reviewed, last: SchemeReview | None) -> None:
    problems, tables = Problems(), data_tables(review)
    excused = link_of(review).unchanged_data
    for name in excused:
        if name not in tables:
            message = f"There is no table '{name}' under review.data."
            key = "review.previous.unchanged_data"
            problems.append(review.problem(key, message, suggest(name, tables)))
    for name in engine.membership_tables:
        with problems.gather():
            if (
                name in tables
                and name not in excused
                and _is_last_times(engine, review, last, name)
            ):
                message = f"'{tables[name].file}' holds the data of {previous_date(review)}."
                remedy = (
                    f"Supply the data at {review.about.valuation_date}. If nothing in it has "
                    f"changed, add 'unchanged_data: [{name}]' under 'previous'."
                )
                problems.append(review.problem(f"review.data.{name}", message, remedy))
    with problems.gather():
        if last:
            _check_accounts(review)
    problems.raise_any()


def _is_last_times(
    engine: Engine[Reviewed], review: Reviewed, last: SchemeReview | None, name: str
) -> bool:
    """Judged by content, so renaming, sorting or saving a file again does not make it new."""
    if (verdict := engine.holds_last_members(review, name)) is not None:
        return verdict
    if last is None or (old := data_tables(last).get(name)) is None:
        return False
    with reading(review, last.folder):
        before = _rows(last.folder, old)
    return before == _rows(review.folder, data_tables(review)[name])


def _rows(folder: Folder, source: TableSource) -> list[list[str]]:
    sheets = read_cells(folder, source)
    chosen = [sheets[source.sheet]] if source.sheet in sheets else sheets.values()
    rows = ([cell.strip() for cell in row if cell.strip()] for sheet in chosen for row in sheet)
    return sorted(filter(None, rows))


def _check_accounts(review: SchemeReview) -> None:
    accounts = read_accounts(review.folder, review.about)
    first = review.about.valuation_date.year - years_between(review) + 1
    if missing := list(range(first, accounts["year"][0])):
        message = "The reconciliation needs accounts for every year since the last review."
        remedy = f"Add {', '.join(map(str, missing))} to {accounts.file}."
        raise InputError(review.problem("review.data.accounts", message, remedy))
