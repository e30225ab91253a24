"""What cleaning removed, and the ages on the register before and after it."""

import numpy as np

from reporter.mortality.ages import Groups
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.tables import WHOLE, tabulate
from reporter.mortality_study.records.cleaning import RULES, Cleaning
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, Column, Row, Table


def add(report: Report, study: Study) -> None:
    log, rules = study.data.cleaning if study.data else None, study.review.basis.cleaning
    if log is None:
        report.name(cleaning=None)
        return
    counts = {rule: len(log.removed[rule]) for rule in RULES if rule in log.removed}
    rows = [Row(["Records read", log.read, 1.0], "strong", key="read")]
    rows += [Row([RULES[rule], -n, -n / log.read], key=rule) for rule, n in counts.items()]
    rows.append(Row(["Lives studied", log.lives, log.lives / log.read], "strong", key="lives"))
    columns = [
        Column("rule", "Step"),
        Column("records", "Records", COUNT),
        Column("share", "Share", RATE),
    ]
    report.add(Table("cleaning", columns=columns, rows=rows))
    left = log.read - sum(counts.values())
    report.tie_out("Records read, less those removed, are the lives studied", left, log.lives)
    if log.ages_before.any():
        _add_ages(report, log)
    faulty = {r: n for r, n in counts.items() if r not in ("merged", "outside-period")}
    after = np.flatnonzero(log.ages_after)
    report.name(
        cleaning={
            "read": Count(log.read),
            "lives": Count(log.lives),
            "faulty": Count(sum(faulty.values())),
            "faulty_share": Percent(sum(faulty.values()) / log.read),
            "commonest": RULES[max(faulty, key=faulty.__getitem__)],
            "suspected": Count(counts["too-old"] + counts.get("silent", 0)),
            "censored": Count(log.censored),
            "oldest_age": rules.oldest_age,
            "silent_years": rules.silent_years,
            "silent_from_age": rules.silent_from_age,
            "oldest_after": int(after[-1]) if len(after) else None,
        }
    )


def _add_ages(report: Report, log: Cleaning) -> None:
    ages, heading = np.flatnonzero(log.ages_before), "Age at the end of the study"
    bands = Groups.of_width(int(ages[0]) // 5 * 5, int(ages[-1]), 5)
    was, now = bands.total(log.ages_before), bands.total(log.ages_after)
    report.add(
        BarChart(
            id="ages-after-cleaning",
            facts={"largest": bands.labels[now.argmax()]},
            categories=bands.labels,
            series=[Series("Before cleaning", was), Series("After cleaning", now)],
            unit=COUNT,
            value_label="Shown as alive",
            category_label=heading,
        )
    )
    if old := sum(age >= 80 for age in bands.starts):
        measures = [
            (Column("before", "Before cleaning", WHOLE), was[-old:]),
            (Column("after", "After cleaning", WHOLE), now[-old:]),
        ]
        report.add(tabulate("oldest-ages", Column("ages", heading), bands.labels[-old:], measures))
