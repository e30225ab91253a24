"""The members at the valuation date."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES, Flags, Floats
from reporter.pension_fund.exhibits.population import Population, band_labels
from reporter.pension_fund.exhibits.privacy import is_small, too_few, withheld_note
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, STATUSES, SURVIVOR
from reporter.report import formats
from reporter.report.chart import Pyramid, PyramidPanel
from reporter.report.figures import Amount, Count, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, MONEY, RATE, Cell, Column, Row, Table
from reporter.scheme.exhibits.wording import largest

LABELS = ("Active members", "Retired members", "Deferred members", "Survivors")


def add(report: Report, people: Population) -> None:
    groups = {name: _figures(people, people.of(i)) for i, name in enumerate(STATUSES)}
    grouped = report.review.about.data.grouped
    paid = people.of(RETIRED) | people.of(SURVIVOR)
    near = people.of(ACTIVE) & (people.normal_age - people.age <= 10)
    # Less the other group's total, the two together would give a small group's away.
    withheld = {"total": None, "average": None} if is_small(people, RETIRED, SURVIVOR) else {}
    report.name(
        members={
            **groups,
            "pensioner": _figures(people, paid) | withheld,
            "total": Count(people.count.sum()),
            "near_retirement": Count(people.count[near].sum()),
        },
        data_is_grouped=people.is_grouped,
        deferred_ages_moved=bool(grouped and grouped.deferred_ages == "summary"),
    )
    report.add(_summary(people), _pyramid(people))
    _add_employers(report, people)


def _figures(people: Population, rows: Flags) -> dict[str, Any]:
    count = float(people.count[rows].sum())
    shown = count >= people.smallest_cell - 1e-9
    total = float(people.count[rows] @ people.amount[rows])
    service = people.mean(people.service, rows)
    return {
        "count": Count(count),
        "total": Amount(total) if shown else None,
        "average": Amount(total / count) if shown else None,
        "age": Ratio(people.mean(people.age, rows) or 0) if shown else None,
        "service": Ratio(service) if shown and service is not None else None,
        "women": Percent(people.count[rows] @ people.sex[rows] / count) if count else None,
    }


def _summary(people: Population) -> Table:
    rows, withheld = [], False
    for status, label in enumerate(LABELS):
        group = people.of(status)
        if not group.any():
            continue
        shown = people.count[group].sum() >= people.smallest_cell - 1e-9
        withheld |= not shown
        rows.append(Row(_cells(people, label, group, shown), "strong", key=STATUSES[status]))
        sexes = [group & (people.sex == sex) for sex in range(2)]
        if not too_few(
            np.array([people.count[s].sum() for s in sexes]), people.smallest_cell
        ).any():
            for sex, name, part in zip(SEXES, ("Men", "Women"), sexes, strict=True):
                cells = _cells(people, name, part, shown)
                if people.is_grouped:
                    cells[2:4] = [None, None]  # the bands are not split by sex
                rows += [Row(cells, key=f"{STATUSES[status]}-{sex}")] if part.any() else []
    notes = [
        "Amounts are yearly salaries for active members, and yearly pensions for the others.",
        "Ages and service are those valued, from the bands." if people.is_grouped else "",
        withheld_note(people.smallest_cell) if withheld else "",
    ]
    return Table(
        id="membership-summary",
        title="Members at the valuation date",
        columns=[
            Column("group", "Group"),
            Column("count", "Number", COUNT),
            Column("average_age", "Age", DECIMAL, "Average"),
            Column("average_service", "Service", DECIMAL, "Average"),
            Column("average_amount", "Amount", MONEY, "Average"),
            Column("total_amount", "Total amount", MONEY),
        ],
        rows=rows,
        note=" ".join(filter(None, notes)),
    )


def _cells(people: Population, label: str, rows: Flags, shown: bool) -> list[Cell]:
    count = float(people.count[rows].sum())
    if not shown:
        return [label, count, "*", None, "*", "*"]
    means = (people.mean(values, rows) for values in (people.age, people.service, people.amount))
    return [label, count, *means, float(people.count[rows] @ people.amount[rows])]


def _pyramid(people: Population) -> Pyramid:
    band = (people.age // 5).astype(int)
    bands = np.arange(band.min(), band.max() + 1) if len(band) else np.arange(4, 13)

    def panel(label: str, rows: Flags) -> PyramidPanel:
        male, female = (
            np.bincount(band, people.count * (rows & (people.sex == sex)), bands[-1] + 1)[bands]
            for sex in range(2)
        )
        return PyramidPanel(label, male, female)

    active, labels = people.of(ACTIVE), band_labels(bands)
    panels = [panel("Active members", active), panel("All other members", ~active)]
    sizes: Floats = np.add(panels[0].male, panels[0].female)
    top = largest(sizes.tolist(), labels)
    title = f"The largest group of active members is aged {top[0]}"
    if len(top) > 3:
        title = "No one age group of active members stands out"
    elif len(top) > 1:
        title = f"The largest groups of active members are aged {formats.listed(top)}"
    return Pyramid(
        id="members-by-age",
        title=title if active.any() else "No members are in service",
        alt="Pyramids of active and other members by five-year age band and sex.",
        bands=labels,
        panels=panels,
        unit=COUNT,
        note="Each band is split between the sexes in the proportions of its whole group."
        if people.is_grouped
        else "",
    )


def _add_employers(report: Report, people: Population) -> None:
    counts = people.employers
    total = sum(counts.values())
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    report.name(
        employers=[
            {"name": name, "count": Count(count), "share": Percent(count / total)}
            for name, count in ranked
        ]
    )
    if ranked:
        report.add(
            Table(
                id="members-by-employer",
                title=f"Active members at each of {formats.number(len(ranked))} employers"
                if len(ranked) > 1
                else "Active members by employer",
                columns=[
                    Column("employer", "Employer"),
                    Column("count", "Members", COUNT, adds=True),
                    Column("share", "Share", RATE, adds=True),
                ],
                rows=[
                    *(Row([name, count, count / total]) for name, count in ranked),
                    Row(["Total", total, 1.0], "total"),
                ],
            )
        )
