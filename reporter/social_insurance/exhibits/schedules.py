"""The proposed schedules of contributions and benefits by earnings class, drawn from the rules."""

from collections.abc import Sequence
from datetime import date
from typing import cast

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.timeline import instant
from reporter.report import formats
from reporter.report.figures import Amount, SetRate
from reporter.report.report import Report
from reporter.report.table import MONEY, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuations
from reporter.social_insurance.analysis.class_schedule import classes_on
from reporter.social_insurance.exhibits.common import CENTS, projection_of
from reporter.social_insurance.inputs.classes import Classes
from reporter.social_insurance.inputs.data import read_tariff
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH
from reporter.social_insurance.inputs.review_file import InsuranceScenarios
from reporter.social_insurance.inputs.rules import Rules

Monthly = dict[str, tuple[str, Floats]]  # by key: a heading, and the monthly rate for each class


def add(report: Report, valuations: Valuations) -> None:
    """Adds today's classes too. Names `proposal`, which is None unless scenarios.yaml has one."""
    today = projection_of(valuations[BEST_ESTIMATE])
    if (rule := today.inputs.rules.classes) and (table := today.inputs.classes):
        day = today.inputs.timeline.valuation_date
        report.add(_present(classes_on(day, rule, table, today.indices), today.inputs.rules, day))
    proposal = cast(InsuranceScenarios, report.review.scenarios).proposal
    if proposal is None or proposal.scenario not in valuations:
        report.name(proposal=None)
        return
    found, day = projection_of(valuations[proposal.scenario]), proposal.takes_effect
    rules, indices = found.inputs.rules, found.indices
    assert rules.classes and found.inputs.classes  # the checks see to it
    classes = classes_on(day, rules.classes, found.inputs.classes, indices)
    tables = [
        _contributions(classes, rules, instant(day)),
        *_benefits(classes, rules, instant(day)),
    ]
    if (injury := rules.employment_injury) and injury.tariff:
        rise = indices.benefits.at([instant(day), indices.valuation]) / indices.benefits.at(
            instant(rules.amounts_at)
        )
        tariff = read_tariff(report.review.folder, injury.tariff)
        columns = [
            Column("item", "Item"),
            Column("present", "Now", CENTS),
            Column("proposed", "Proposed", CENTS),
        ]
        rows = [Row([item, amount * rise[1], amount * rise[0]]) for item, amount in tariff.items()]
        tables.append(Table("medical-tariff", "Medical tariff", columns, rows))
    report.add(*tables)
    report.name(
        proposal={
            "date": day,
            "rate": SetRate(
                rules.contributions.employer.on(day) + rules.contributions.member.on(day)
            ),
            "classes": len(classes.names),
            "top_class": Amount(classes.weekly_from[-1]),
            "rise": SetRate(
                indices.class_scale(instant(day)) / indices.class_scale(indices.valuation) - 1
            ),
            "minimum": Amount(indices.amount(rules.retirement.minimum, instant(day))),
            "tables": [table.id for table in tables],
        }
    )


def _table(
    table_id: str,
    title: str,
    classes: Classes,
    series: Sequence[tuple[Column, Floats]],
    note: str = "",
) -> Table:
    lines = np.array([values for _, values in series]).T.tolist()
    rows = [
        Row([name, *(None if x != x else x for x in line)])
        for name, line in zip(classes.names, lines, strict=True)
    ]
    return Table(
        table_id, title, [Column("class", "Class"), *(column for column, _ in series)], rows, note
    )


def _present(classes: Classes, rules: Rules, day: date) -> Table:
    rate = rules.contributions.employer.on(day) + rules.contributions.member.on(day)
    series = [
        (Column("weekly_from", "Earnings from", MONEY, "Weekly"), classes.weekly_from),
        (Column("assumed", "Assumed earnings", CENTS, "Weekly"), classes.assumed_weekly),
        (Column("contribution", "Contribution", CENTS, "Weekly"), classes.assumed_weekly * rate),
        (Column("basic", "Basic rate", MONEY, "Monthly pension"), classes.basic),
        (Column("increment", "Each increment", CENTS, "Monthly pension"), classes.increment),
    ]
    note = "The contribution is the member's and the employer's together."
    return _table("classes", "The earnings classes at the valuation date", classes, series, note)


def _contributions(classes: Classes, rules: Rules, when: float) -> Table:
    assumed, upper = classes.assumed_weekly, np.append(classes.weekly_from[1:], np.nan)
    series = [
        (Column(f"{period}_{end}", heading, MONEY, f"{period.title()} earnings"), limits * weeks)
        for period, weeks in (("weekly", 1), ("monthly", WEEKS_A_MONTH))
        for end, heading, limits in (("from", "From", classes.weekly_from), ("to", "Below", upper))
    ]
    series.append((Column("assumed", "Assumed weekly earnings", MONEY), assumed))
    rates = {
        "member": ("Member", float(rules.contributions.member.at(when))),
        "employer": ("Employer", float(rules.contributions.employer.at(when))),
    }
    if rules.classes and rules.classes.injury_only_rate:
        rates["injury_only"] = ("Injury cover only", rules.classes.injury_only_rate)
    series += [
        (Column(key, heading, CENTS, "Weekly contribution"), assumed * rate)
        for key, (heading, rate) in rates.items()
    ]
    note = " ".join(
        f"{heading}: {formats.trimmed(100 * rate)}%." for heading, rate in rates.values()
    )
    return _table(
        "class-contributions", "Earnings classes and contributions", classes, series, note
    )


def _benefits(classes: Classes, rules: Rules, when: float) -> list[Table]:
    pay, short, injury = classes.assumed_monthly, rules.short_term, rules.employment_injury
    allowances = {
        "sickness": short.sickness,
        "maternity": short.maternity,
        "injury": injury and injury.allowance,
    }
    shares = {
        name: float(rule.share.at(when))
        for name in ("spouse", "child", "orphan", "parent")
        if (rule := rules.survivors and getattr(rules.survivors, name))
    }

    def for_survivors(amounts: Floats) -> Monthly:
        return {
            n: ("Parents" if n == "parent" else n.title(), amounts * s) for n, s in shares.items()
        }

    schedules: dict[str, tuple[str, Monthly]] = {
        "class-pensions": (
            "Retirement and invalidity pensions, before any minimum",
            {
                "basic": ("Basic pension", classes.basic),
                "increment": ("Each increment", classes.increment),
            },
        ),
        "class-survivors-basic": (
            "Survivors' basic pensions, before any minimum",
            for_survivors(classes.basic),
        ),
        "class-survivors-increment": (
            "Increments to survivors' pensions",
            for_survivors(classes.increment),
        ),
        "class-allowances": (
            "Benefits in place of earnings",
            {n: (n.title(), pay * rule.share.at(when)) for n, rule in allowances.items() if rule},
        ),
        "class-injury-deaths": (
            "Pensions after a death at work, before any minimum",
            for_survivors(pay * injury.allowance.share.at(when)) if injury else {},
        ),
    }
    return [
        _table(
            table_id,
            title,
            classes,
            [
                (Column(f"{key}_{period}", period.title(), CENTS, group), values / weeks)
                for key, (group, values) in monthly.items()
                for period, weeks in (("weekly", WEEKS_A_MONTH), ("monthly", 1))
            ],
        )
        for table_id, (title, monthly) in schedules.items()
        if monthly
    ]
