"""Sample rates, life expectancies and joiners, drawn from the basis that was valued."""

import numpy as np

from reporter.arrays import FEMALE, MALE, SEXES
from reporter.mortality.basis import load_mortality
from reporter.pension_fund.exhibits.population import band_labels
from reporter.pension_fund.inputs.data import FundReview, read_profile
from reporter.pension_fund.inputs.joiner_profile import Profile
from reporter.pension_fund.projection.assumptions import OLDEST, Assumptions, assumptions_of
from reporter.pension_fund.projection.joiners import is_open
from reporter.report import formats
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Amount, Count, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import MONEY, RATE, TEXT, Cell, Column, Row, Table, Unit
from reporter.scheme.exhibits.wording import largest

_SAMPLE_AGES = (*range(20, 61, 5), 70, 80, 90, 100)
_MAIN = (
    "investment_return",
    "discount_rate",
    "salary_increase",
    "pension_increase",
    "refund_interest",
    "administration",
    "active_growth",
    "mortality",
    "termination.by_age",
    "retirement.early",
    "commutation_take_up",
)


def add(report: Report) -> None:
    """Needs the `assumptions` table, from which it takes the main ones."""
    review: FundReview = report.review
    assumed, profile = assumptions_of(review), read_profile(review)
    mortality = load_mortality(review, review.basis.mortality, "basis.mortality")
    age, opens = review.scheme.normal_retirement_age, is_open(review.scheme, assumed)
    expectancy, start = {}, assumed.timeline.start
    for sex, name in enumerate(SEXES):
        deaths = [mortality.rates(start + k)[sex, age + k] for k in range(OLDEST + 1 - age)]
        expectancy[name] = Ratio(np.cumprod(1 - np.array(deaths)).sum() + 0.5)
    improves = not np.array_equal(mortality.rates(start), mortality.rates(start + 10))
    report.name(
        life_expectancy={"age": age, **expectancy},
        mortality={"title": mortality.title, "notes": list(mortality.notes), "improves": improves},
        is_open=opens,
        joiners=_joiners(report, profile) if profile and opens else None,
    )
    report.add(_main(report), _sample_rates(assumed))


def _main(report: Report) -> Table:
    full = report.tables["assumptions"]
    rows = {row.key.removeprefix("basis."): row for row in full.rows}
    labels = {"termination.by_age": "Leaving service, by age"}
    return Table(
        id="main-assumptions",
        title="The main assumptions",
        columns=full.columns[:2],
        rows=[
            Row([labels.get(key, rows[key].cells[0]), rows[key].cells[1]], key=rows[key].key)
            for key in _MAIN
            if key in rows
        ],
    )


def _sample_rates(assumed: Assumptions) -> Table:
    leaving, normal = assumed.basis.termination.by_age, 65
    fine = Unit("rate", 3)
    rows = []
    for age in _SAMPLE_AGES:
        table = assumed.active_mortality if age < normal else assumed.mortality
        cells: list[Cell] = [str(age), float(table[0, MALE, age]), float(table[0, FEMALE, age])]
        if leaving:
            cells.append(float(leaving.at(age)) if age < normal else None)
        rows.append(Row(cells))
    columns = [
        Column("age", "Age", TEXT),
        Column("male_mortality", "Men", fine, "Death"),
        Column("female_mortality", "Women", fine, "Death"),
        *([Column("termination", "Leaving service", Unit("rate", 2))] if leaving else []),
    ]
    differs = assumed.basis.active_mortality is not None
    return Table(
        id="sample-rates",
        title="Yearly rates at sample ages, in the first projected year",
        columns=columns,
        rows=rows,
        note=f"Death rates below {normal} are those before retirement." if differs else "",
    )


def _joiners(report: Report, profile: Profile) -> dict[str, object]:
    bands, band = np.unique(profile.age // 5, return_inverse=True)
    share = np.bincount(band, profile.share)
    pay, labels = np.bincount(band, profile.share * profile.salary) / share, band_labels(bands)
    usual, best_paid = largest(share.tolist(), labels), largest(pay.tolist(), labels)
    report.add(
        BarChart(
            id="joiner-ages",
            title=f"The commonest ages for joining are {formats.listed(usual)}"
            if len(usual) < len(labels)
            else f"Joiners are spread evenly over ages {5 * bands[0]} to {5 * bands[-1] + 4}"
            if len(labels) > 1
            else f"Members join at {labels[0]}",
            alt="Bars showing the share of joiners in each five-year age band.",
            categories=labels,
            series=[Series("Share of joiners", share)],
            unit=RATE,
            value_label="Share of joiners",
            category_label="Age on joining",
        ),
        BarChart(
            id="joiner-pay",
            title=f"Starting pay is highest for those who join at {formats.listed(best_paid)}"
            if len(best_paid) < len(labels)
            else "Starting pay is the same at every age",
            alt="Bars showing the average starting salary in each five-year age band.",
            categories=labels,
            series=[Series("Starting salary", pay)],
            unit=MONEY,
            value_label="Yearly salary",
            category_label="Age on joining",
            note="At the pay levels of "
            f"{formats.scheme_year(profile.pay_year, report.review.about.valuation_date)}.",
        ),
    )
    return {
        "age": Count(profile.share @ (profile.age + 0.5)),
        "salary": Amount(profile.share @ profile.salary),
        "women": Percent(profile.share @ profile.sex),
    }
