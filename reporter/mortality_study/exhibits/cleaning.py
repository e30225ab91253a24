"""What cleaning removed, and the ages on the register before and after it."""

from typing import Any

import numpy as np

from reporter.mortality.ages import Groups
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import WHOLE
from reporter.mortality_study.records.cleaning import RULES, Cleaning
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, Column, Row, Table


def add(report: Report, study: Study, log: Cleaning) -> dict[str, Any]:
    counts = {rule: len(log.removed[rule]) for rule in RULES if rule in log.removed}
    rows = [Row(["Records read", log.read, 1.0], "strong", key="read")]
    rows += [Row([RULES[rule], -n, -n / log.read], key=rule) for rule, n in counts.items()]
    rows.append(Row(["Lives studied", log.lives, log.lives / log.read], "strong", key="lives"))
    columns = [
        Column("rule", "Step"),
        Column("records", "Records", COUNT),
        Column("share", "Share", RATE),
    ]
    note = (
        "The rules are applied in this order, and a record is counted under the first that it "
        "meets."
    )
    report.add(Table("cleaning", "From records to lives", columns, rows, note))
    report.tie_out(
        "Records read, less those removed, are the lives studied",
        log.read - sum(counts.values()),
        log.lives,
    )

    before, after = np.flatnonzero(log.ages_before), np.flatnonzero(log.ages_after)
    if len(before):
        bands = Groups.of_width(int(before[0]) // 5 * 5, int(before[-1]), 5)
        was, now = bands.total(log.ages_before), bands.total(log.ages_after)
        report.add(
            BarChart(
                id="ages-after-cleaning",
                title=f"The largest group on the register is aged {bands.labels[now.argmax()]}",
                alt=(
                    "Bars of the number shown as alive in each age band, before and after cleaning."
                ),
                categories=bands.labels,
                series=[Series("Before cleaning", was), Series("After cleaning", now)],
                unit=COUNT,
                value_label="Shown as alive",
                category_label="Age at the end of the study",
            )
        )
        old = [
            Row([b, w, n])
            for b, a, w, n in zip(bands.labels, bands.starts, was, now, strict=True)
            if a >= 80
        ]
        if old:
            columns = [
                Column("ages", "Age at the end of the study"),
                Column("before", "Before cleaning", WHOLE),
                Column("after", "After cleaning", WHOLE),
            ]
            report.add(Table("oldest-ages", "The oldest people shown as alive", columns, old))
    rules = study.review.basis.cleaning
    faulty = {r: n for r, n in counts.items() if r not in ("merged", "outside-period")}
    return {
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
