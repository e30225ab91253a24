"""The members at the valuation date."""

import numpy as np

from reporter.arrays import SEXES, Flags, Floats
from reporter.pension_fund.exhibits.population import LABELS, Population, band_labels
from reporter.pension_fund.exhibits.privacy import withheld_facts
from reporter.pension_fund.inputs.grouped.tables import GroupedSource
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, STATUSES, SURVIVOR
from reporter.report.chart import Pyramid, PyramidPanel
from reporter.report.figures import Amount, Count, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, MONEY, RATE, Cell, Column, Row, Table
from reporter.scheme.exhibits.wording import largest
from reporter.scheme.inputs.small_groups import is_few, too_few


def add(report: Report, people: Population, grouped: GroupedSource | None) -> None:
    groups = {name: _figures(people, people.of(i)) for i, name in enumerate(STATUSES)}
    paid = people.of(RETIRED) | people.of(SURVIVOR)
    near = people.of(ACTIVE) & (people.normal_age - people.age <= 10)
    report.name(
        members={
            **groups,
            "pensioner": _figures(people, paid),
            "total": Count(people.count.sum()),
            "near_retirement": Count(people.number(near)),
        },
        data_is_grouped=people.is_grouped,
        deferred_ages_moved=bool(grouped and grouped.deferred_ages == "summary"),
    )
    report.add(_summary(people), _pyramid(people))
    _add_employers(report, people.employers)


def _figures(people: Population, rows: Flags) -> dict[str, object]:
    count, total, shown = people.number(rows), people.total(rows), people.can_show(rows)
    service = people.mean(people.service, rows)
    return {
        "count": Count(count),
        "is_few": is_few(count, people.smallest_cell),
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
        shown = status not in people.withheld
        withheld |= not shown
        rows.append(Row(_cells(people, label, group, shown), "strong", key=STATUSES[status]))
        sexes = [group & (people.sex == sex) for sex in range(2)]
        if (
            shown
            and not too_few(np.array([*map(people.number, sexes)]), people.smallest_cell).any()
        ):
            for sex, name, part in zip(SEXES, ("Men", "Women"), sexes, strict=True):
                cells = _cells(people, name, part, shown)
                if people.is_grouped:
                    cells[2:4] = [None, None]  # the bands are not split by sex
                rows += [Row(cells, key=f"{STATUSES[status]}-{sex}")] if part.any() else []
    paid = people.of(RETIRED) | people.of(SURVIVOR)
    if {RETIRED, SURVIVOR} <= people.withheld and people.can_show(paid):
        cells = _cells(people, "Retired members and survivors together", paid, shown=True)
        rows.append(Row(cells, key="pensioner"))
    return Table(
        id="membership-summary",
        columns=[
            Column("group", "Group"),
            Column("count", "Number", COUNT),
            Column("average_age", "Age", DECIMAL, "Average"),
            Column("average_service", "Service", DECIMAL, "Average"),
            Column("average_amount", "Amount", MONEY, "Average"),
            Column("total_amount", "Total amount", MONEY),
        ],
        rows=rows,
        facts=withheld_facts(withheld),
    )


def _cells(people: Population, label: str, rows: Flags, shown: bool) -> list[Cell]:
    if not shown:
        return [label, people.number(rows), "*", None, "*", "*"]
    means = (people.mean(values, rows) for values in (people.age, people.service, people.amount))
    return [label, people.number(rows), *means, people.total(rows)]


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
    facts = {"largest": largest(sizes.tolist(), labels) if active.any() else []}
    return Pyramid(id="members-by-age", facts=facts, bands=labels, panels=panels, unit=COUNT)


def _add_employers(report: Report, counts: dict[str, float]) -> None:
    total = sum(counts.values())
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    report.name(
        employers=[{"name": e, "count": Count(n), "share": Percent(n / total)} for e, n in ranked]
    )
    if ranked:
        columns = [
            Column("employer", "Employer"),
            Column("count", "Members", COUNT, adds=True),
            Column("share", "Share", RATE, adds=True),
        ]
        rows = [Row([name, count, count / total]) for name, count in ranked]
        rows.append(Row(["Total", total, 1.0], "total"))
        report.add(Table(id="members-by-employer", columns=columns, rows=rows))
