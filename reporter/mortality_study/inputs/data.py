"""A study's deaths and exposure, from member records or from a table of them."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from reporter.arrays import SEXES, Ints
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.tables.columns import SEX, Column, DataTable, list_lines
from reporter.inputs.tables.reader import cell_problems, read_table
from reporter.inputs.tables.source import TableSource, setting
from reporter.inputs.timeline import first_day_of, instant
from reporter.mortality.ages import Groups, in_runs
from reporter.mortality.basis import Mortality, load_mortality
from reporter.mortality.experience import Experience
from reporter.mortality_study.inputs.age_tables import read_cells
from reporter.mortality_study.inputs.paired_files import exposures_beside, require_counts_of_deaths
from reporter.mortality_study.inputs.schema import StudyReview
from reporter.mortality_study.records.cleaning import RULES, Cleaning, Limits, clean
from reporter.mortality_study.records.exposure import expose, years_between
from reporter.mortality_study.records.lives import Records
from reporter.mortality_study.records.simulation import simulate

_TABULATED = (
    Column("year", "year", optional=True),
    Column("deaths", aliases=("death count", "number of deaths", "actual deaths")),
    Column("exposure", optional=True, aliases=("exposed to risk", "life years", "person years")),
    Column("mx", "rate", optional=True, aliases=("central death rate", "death rate")),
)
_DATES = {
    "birth_date": ("dob", "date of birth", "born"),
    "entry_date": ("date of entry", "start date", "hire date", "date joined"),
    "exit_date": ("date of exit", "end date", "date left"),
    "death_date": ("dod", "date of death", "died"),
    "last_seen": ("last contribution", "last payment", "proof of life"),
}


@dataclass(frozen=True)
class Data:
    start: date
    experience: Experience
    by_year: Experience | None = None  # the experience itself, if that has years
    cleaning: Cleaning | None = None
    truth: Mortality | None = None  # the rates that simulated lives were drawn from


def middle_year(start: date, end: date) -> int:
    """The calendar year that holds the middle of the study."""
    return int((instant(start) + instant(end)) / 2 + 0.01)


def read_data(review: StudyReview) -> Data | None:
    """None where the study has only abridged tables."""
    data, start = review.about.data, review.basis.start
    if start and not 0 < (review.about.valuation_date - start).days < 200 * 365:
        message = f"The study would run from {start} to {review.about.valuation_date}."
        raise InputError(review.problem("basis.start", message, "Correct one of the dates."))
    if data.records or data.generator:
        return _from_records(review)
    if data.experience is None:
        return None
    experience = _tabulated(review, data.experience)
    if experience.years is not None:
        if data.experience_by_year:
            key, message = "review.data.experience_by_year", "'experience' already has the years."
            raise InputError(review.problem(key, message, "Remove this."))
        first = first_day_of(int(experience.years[0]), review.about.valuation_date)
        return Data(first, experience, experience)
    by_year = _tabulated(review, data.experience_by_year) if data.experience_by_year else None
    if by_year:
        _compare(review, experience, by_year)
    return Data(_start(review), experience, by_year)


def _start(review: StudyReview) -> date:
    if review.basis.start is None:
        message, remedy = "The study has no first day.", "Add 'start:' and the date."
        raise InputError(review.problem("basis.start", message, remedy))
    return review.basis.start


def _from_records(review: StudyReview) -> Data:
    data, rules = review.about.data, review.basis.cleaning
    start, end, truth = _start(review), review.about.valuation_date, None
    file, unreadable = "simulated records", np.zeros(0, np.int64)
    if data.records:
        file = data.records.file
        records, unreadable = _read_records(review, data.records)
    elif made := data.generator:
        table = load_mortality(review, made.table, "review.data.generator.table")
        q = table.rates(review.basis.table.year or middle_year(start, end))
        truth = replace(table, base=q, trend=None)
        records = simulate(q, made.lives, start, end, made.seed, made.faults)
    censor = rules.unreported_deaths == "censor"
    limits = Limits(rules.oldest_age, rules.silent_years, rules.silent_from_age, censor)
    records, log = clean(records, start, end, limits)
    log.read, log.removed = log.read + len(unreadable), {"unreadable": unreadable, **log.removed}
    for rule, lines in log.removed.items():
        if data.records and len(lines) and rule not in ("merged", "outside-period"):
            message = f"{RULES[rule]}: {list_lines(np.sort(lines))} left out of the study."
            review.folder.warn(Problem(message, "", file))
    if not len(records):
        message = f"No record that passed the checks has any cover from {start} to {end}."
        raise InputError(Problem(message, "Check the study's dates, and the warnings.", file))
    experience = expose(records, start, end)
    return Data(start, experience, experience, log, truth)


def _read_records(review: StudyReview, source: TableSource) -> tuple[Records, Ints]:
    """The records that can be read, and the lines of those that cannot."""
    end, rules = review.about.valuation_date, review.basis.cleaning
    born, since = (
        (date(end.year - 130, 1, 1), end),
        (date(end.year - 80, 1, 1), date(end.year + 10, 1, 1)),
    )
    needed = {"birth_date", "death_date"}
    if rules.silent_years or rules.unreported_deaths == "censor":
        needed.add("last_seen")
    columns = [
        Column("member_id", "text", optional=True, aliases=("id", "member", "member number")),
        replace(SEX, blanks=True),
        *(
            Column(
                name,
                "date",
                name not in needed,
                True,
                names,
                between=born if name == "birth_date" else since,
            )
            for name, names in _DATES.items()
        ),
    ]
    table = read_table(review.folder, source, columns, keep_faults=True)
    bad = np.any([table.is_unreadable(column.name) for column in columns], axis=0)
    # Dropping the rows of a column that is misread as a whole would bias the rates unseen.
    for column in columns:
        count = int(table.is_unreadable(column.name).sum())
        if count > max(5, 0.1 * (count + np.sum(~table.empty[column.name]))):
            raise InputError(*cell_problems(table, [column]))
    if "member_id" not in table.present:
        message = "There is no member_id column, so duplicates cannot be found."
        review.folder.warn(
            Problem(message, "Each row is taken to be a different life.", table.file)
        )
    records = Records(table.lines, _people(table), table["sex"], *(table[name] for name in _DATES))
    return records.take(~bad) if bad.any() else records, table.lines[bad]


def _people(table: DataTable) -> Ints:
    """A number for each member. A row without an id is a member of its own."""
    ids, count = table["member_id"], len(table)
    if count < 50_000:
        numbers = np.unique(ids, return_inverse=True)[1]
    else:
        from pandas import factorize

        numbers = factorize(ids)[0]
    return np.where(table.empty["member_id"], count + np.arange(count), numbers).astype(np.int64)


def _tabulated(review: StudyReview, source: TableSource) -> Experience:
    cells = read_cells(review.folder, source, *_TABULATED)
    table, problems, described = cells.table, Problems(), review.about.data.experience
    deaths, exposure, kind = table["deaths"], table["exposure"], described and described.exposure
    require_counts_of_deaths(table)
    if (beside := exposures_beside(review.folder, source, cells)) is not None:
        deaths, exposure = beside
    elif "exposure" not in table.present:
        if "mx" not in table.present:
            remedy = "Add one, or a column 'mx' of central death rates."
            raise InputError(Problem("There is no column 'exposure'.", remedy, table.file))
        exposure, kind = deaths / np.where(table["mx"] * deaths > 0, table["mx"], np.nan), "central"
    if kind is None:
        message = "The study needs to know whether the exposure is central or initial."
        remedy = f"For the years lived, {setting('exposure: central')}; otherwise 'initial'."
        problems.append(review.problem("review.data.experience", message, remedy))
    for rows, column, text in (
        (deaths < 0, "deaths", "The deaths are negative. Correct them."),
        (exposure < 0, "exposure", "The exposure is negative. Correct it."),
        (np.isnan(exposure), "exposure", "There is no exposure. Give it, or 0 for an empty cell."),
        ((exposure == 0) & (deaths > 0), "exposure", "There are deaths but no exposure. Add it."),
    ):
        problems += cells.refuse(rows, column, text)
    problems.raise_any()
    years = _years(review, table) if "year" in table.present else None
    d, e = cells.grid(deaths, years), cells.grid(exposure, years)
    if not e.any() or d.sum() > e.sum():
        message = f"There are {d.sum():,.0f} deaths in {e.sum():,.0f} years of exposure."
        raise InputError(Problem(message, "Check the two columns and their scale.", table.file))
    if len(over := np.flatnonzero(deaths > exposure * (1 if kind == "initial" else 2))):
        message = f"The crude rate is above 1 on {list_lines(table.lines[over])}."
        review.folder.warn(Problem(message, "It is used as it stands.", table.file))
    # Deaths fall in mid-year on average; the floor is for a cell with only part of a year.
    central, initial = (e, e + d / 2) if kind == "central" else (np.maximum(e - d / 2, e / 2), e)
    return Experience(d, central, initial, years, cells.groups)


def _years(review: StudyReview, table: DataTable) -> Ints:
    end, given = review.about.valuation_date, table["year"]
    if end.year not in given:
        message = f"There are no rows for {end.year}, the year in which the study ends."
        raise InputError(Problem(message, "Add them, or change the valuation date.", table.file))
    if given.max() > end.year:
        message = f"The years after {end.year} are outside the study, and are left out."
        review.folder.warn(Problem(message, "", table.file))
    start = review.basis.start
    years = years_between(start, end) if start else np.arange(given.min(), end.year + 1)
    if start and years[0] < given.min():
        years = years[years >= given.min()]
        message = f"The data starts in {years[0]}, so the study leaves out the years before."
        review.folder.warn(review.problem("basis.start", message, "Add them, or start later."))
    elif start and start != (first := first_day_of(int(years[0]), end)):
        message = f"The data is in whole years, so the study runs from {first}."
        review.folder.warn(review.problem("basis.start", message))
    if len(missing := np.setdiff1d(years, given)):
        remedy = "Add them, or set a later 'start' in basis.yaml."
        raise InputError(Problem(f"There are no rows for {in_runs(missing)}.", remedy, table.file))
    return years


def _compare(review: StudyReview, pooled: Experience, by_year: Experience) -> None:
    """Warn where the years do not add up to the totals by more than their rounding."""
    key = "review.data.experience_by_year"
    if by_year.years is None:
        raise InputError(review.problem(key, "The table has no column 'year'.", "Add one."))
    for sex in (0, 1):
        (d, e, _), (yearly_d, yearly_e, _) = pooled.pooled(sex), by_year.pooled(sex)
        differs = (np.abs(d - yearly_d) > 1e-6) | (
            np.abs(e - yearly_e) > (len(by_year.years) + 1) / 2
        )
        if differs.any():
            ages = in_runs(np.flatnonzero(differs))
            message = f"The years do not add up to the {SEXES[sex]} totals at age {ages}."
            review.folder.warn(review.problem(key, message, "The totals are used."))


def single_ages(review: StudyReview, experience: Experience) -> Experience:
    """The experience without an open last group, for the methods that need single ages."""
    groups = experience.groups
    if not groups.is_single:
        message = "The deaths are in age groups, and graduation needs single ages."
        remedy = "Supply single ages; or make only a forecast, or expand an abridged table."
        raise InputError(review.problem("review.data.experience", message, remedy))
    if groups.widths[-1] == 1 or len(groups) == 1:
        return experience
    message = f"The open group {groups.labels[-1]} is left out of the graduation."
    review.folder.warn(review.problem("review.data.experience", message))
    kept = (np.arange(experience.deaths.shape[1]) < groups.starts[-1])[:, None]
    return Experience(
        experience.deaths * kept,
        experience.central * kept,
        experience.initial * kept,
        experience.years,
        Groups(groups.starts[:-1], groups.starts[-1] - 1),
    )
