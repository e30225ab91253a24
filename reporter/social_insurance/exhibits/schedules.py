"""The proposed schedules of contributions and benefits by earnings class, drawn from the rules."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.timeline import instant
from reporter.report.figures import Amount, SetRate
from reporter.report.report import Report
from reporter.report.table import MONEY, Column, Table
from reporter.social_insurance.analysis.class_schedule import classes_on
from reporter.social_insurance.engine import InsuranceValuations
from reporter.social_insurance.exhibits.common import (
    CENTS,
    table_by,
)
from reporter.social_insurance.inputs.classes import Classes
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH
from reporter.social_insurance.inputs.rules import Rules

_CLASS = Column("class", "Class")


def add(report: Report, valuations: InsuranceValuations) -> None:
    """Adds today's classes too. Names `proposal`, which is None unless scenarios.yaml has one."""
    today = valuations[BEST_ESTIMATE].flows.projection
    if (rule := today.inputs.rules.classes) and (table := today.inputs.classes):
        day = today.inputs.timeline.valuation_date
        report.add(_present(classes_on(day, rule, table, today.indices), today.inputs.rules, day))
    proposal = valuations[BEST_ESTIMATE].review.scenarios.proposal
    if proposal is None or proposal.scenario not in valuations:
        report.name(proposal=None)
        return
    found, day = valuations[proposal.scenario].flows.projection, proposal.takes_effect
    rules, indices = found.inputs.rules, found.indices
    assert rules.classes and found.inputs.classes  # the checks see to it
    classes = classes_on(day, rules.classes, found.inputs.classes, indices)
    when, rates = instant(day), rules.contributions
    tables = [_contributions(classes, rules, when), *_benefits(classes, rules, when)]
    if (tariff := found.inputs.tariff) is not None:
        given = indices.benefits.at(instant(rules.amounts_at))
        amounts = np.array(list(tariff.values()))
        series = [
            (Column(key, heading, CENTS), amounts * (indices.benefits.at(at) / given))
            for key, heading, at in (
                ("present", "Now", indices.valuation),
                ("proposed", "Proposed", when),
            )
        ]
        tables.append(table_by("medical-tariff", Column("item", "Item"), tariff, series))
    report.add(*tables)
    report.name(
        proposal={
            "date": day,
            "rate": SetRate(rates.employer.on(day) + rates.member.on(day)),
            "classes": len(classes.names),
            "top_class": Amount(classes.weekly_from[-1]),
            "rise": SetRate(indices.class_scale(when) / indices.class_scale(indices.valuation) - 1),
            "minimum": Amount(indices.amount(rules.retirement.minimum, when)),
            "tables": [table.id for table in tables],
        }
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
    return table_by("classes", _CLASS, classes.names, series)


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
    charged = [{"payer": heading, "rate": rate} for heading, rate in rates.values()]
    return table_by("class-contributions", _CLASS, classes.names, series, charged=charged)


def _benefits(classes: Classes, rules: Rules, when: float) -> Iterator[Table]:
    allowances = {
        name: classes.assumed_monthly * rule.share.at(when)
        for name, rule in rules.allowances().items()
        if rule
    }

    def for_survivors(amounts: Floats) -> dict[str, Floats]:
        return {name: amounts * rule.share.at(when) for name, rule in rules.dependants().items()}

    schedules = {
        "class-pensions": {"basic": classes.basic, "increment": classes.increment},
        "class-survivors-basic": for_survivors(classes.basic),
        "class-survivors-increment": for_survivors(classes.increment),
        "class-allowances": allowances,
        "class-injury-deaths": for_survivors(allowances["injury"])
        if "injury" in allowances
        else {},
    }
    headings = {"basic": "Basic pension", "increment": "Each increment", "parent": "Parents"}
    for table_id, monthly in schedules.items():
        series = [
            (Column(f"{k}_{period}", period.title(), CENTS, headings.get(k, k.title())), v / weeks)
            for k, v in monthly.items()
            for period, weeks in (("weekly", WEEKS_A_MONTH), ("monthly", 1))
        ]
        if series:
            yield table_by(table_id, _CLASS, classes.names, series)
