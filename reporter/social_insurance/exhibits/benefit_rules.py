"""The best-years formula, the terms of a claim and the sectors, for the appendix on the rules."""

import numpy as np

from reporter.inputs.parsing import age_in_words
from reporter.inputs.schedule import Schedule
from reporter.report import formats
from reporter.report.figures import Amount, Count, Percent, SetRate
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, Column, Row, Table
from reporter.social_insurance.exhibits.common import FINE_RATE, SHARE, table_by
from reporter.social_insurance.inputs.basis import BestYearsBasis
from reporter.social_insurance.projection.accrual import accrued_by_band, pension_percentage
from reporter.social_insurance.projection.early_and_late import claim_factor
from reporter.social_insurance.projection.scheme import Projection


def add(report: Report, found: Projection) -> None:
    """Names `best_years`, `claims`, `spouse`, `non_contributory` and `sectors`, as they stand at
    the valuation date. Each is None where the scheme has no such rule."""
    rules, now = found.inputs.rules, found.indices.valuation
    flat, survivors = rules.non_contributory, rules.survivors
    spouse = survivors and survivors.spouse.model_dump(exclude={"share", "minimum"})
    report.name(
        best_years=_best_years(report, found),
        claims=_claims(found),
        spouse=spouse
        and {
            k: formats.trimmed(v) if k.endswith(("age", "years")) and isinstance(v, float) else v
            for k, v in spouse.items()
        },
        non_contributory=flat
        and {
            "age": age_in_words(float(flat.age.at(now))),
            "amount": Amount(found.indices.amount(flat.amount, now)),
        },
        sectors=_sectors(report, found),
    )


def _period(found: Projection, weeks: float, in_months: object) -> Phrase:
    count = 12 * weeks / found.inputs.rules.weeks_a_year if in_months else weeks
    return Phrase("period.months" if in_months else "period.weeks", count=Count(count))


def _best_years(report: Report, found: Projection) -> dict[str, object] | None:
    rules, now = found.inputs.rules, found.indices.valuation
    if (rule := rules.best_years) is None:
        return None
    needed = float(rules.weeks_needed(rules.retirement).at(now))
    years = np.arange(5 * max(np.ceil(needed / rules.weeks_a_year / 5), 1), 46, 5)
    weeks = np.asarray(years * rules.weeks_a_year, dtype=float)
    percentages = pension_percentage(rules, weeks, now)
    measures = [
        (Column("weeks", "Weeks", COUNT), weeks),
        (Column("pension", "At the pension age", SHARE), percentages),
    ]
    if early := rules.retirement.early:
        factor = claim_factor(rules.retirement, early.age.at(now), rules.retirement.age.at(now))
        measures.append((Column("earliest", "At the earliest age", SHARE), percentages * factor))
    report.add(
        table_by(
            "pension-percentages",
            Column("years", "Full years paid", COUNT),
            years.astype(int).tolist(),
            measures,
        )
    )
    assumed, data = found.inputs.basis.best_years or BestYearsBasis(), found.inputs.insured
    return {
        "years": int(rule.years.at(now)) if rule.years else None,
        "of_last": rule.of_last,
        "consecutive": rule.consecutive,
        "revaluation": rule.revaluation,
        "basic": SetRate(rule.basic.at(now)),
        "bands": [
            {
                "rate": SetRate(band.rate),
                "block": _period(found, band.block, given.per_months),
                "above": _period(found, band.above, given.per_months) if band.above else None,
            }
            for band, given in zip(accrued_by_band(rules, 0, now), rule.accrual, strict=True)
        ],
        "maximum": SetRate(rule.maximum.at(now)) if rule.maximum else None,
        "flat": Amount(found.indices.amount(rule.flat or Schedule(0), now)),
        "ratio": SetRate(assumed.ratio),
        "has_history": bool(data and data.past_earnings is not None),
        "years_away": None
        if data and data.years_away is not None
        else formats.trimmed(assumed.years_away),
    }


def _claims(found: Projection) -> dict[str, object]:
    rules, now = found.inputs.rules, found.indices.valuation
    rule, grant, age = rules.retirement, rules.retirement.grant, rules.retirement.age.at(now)
    least = float(rules.weeks_needed(grant).at(now)) if grant else 0
    return {
        "qualifying": _period(
            found, float(rules.weeks_needed(rule).at(now)), rule.qualifying_months
        ),
        "age_changes": any(
            day > found.inputs.timeline.valuation_date for day, _ in rule.age.changes
        ),
        "early": rule.early
        and {
            "age": age_in_words(float(rule.early.age.at(now))),
            "most": Percent(rule.early.over(age - rule.early.age.at(now))),
            "per_month": rule.early.per_month and SetRate(rule.early.per_month),
        },
        "late": rule.late
        and {
            "first_year": Percent(rule.late.over(1)),
            "until": rule.late.until and age_in_words(rule.late.until),
        },
        "grant": grant
        and {
            "weeks": grant.weeks_of_earnings and formats.trimmed(grant.weeks_of_earnings),
            "block": _period(found, grant.per_weeks or 0, None),
            "share": SetRate(grant.multiple) if grant.multiple and grant.multiple < 1 else None,
            "needs": _period(found, least, grant.qualifying_months) if least else None,
            "minimum": Amount(found.indices.amount(grant.minimum, now)),
        },
    }


def _sectors(report: Report, found: Projection) -> dict[str, object] | None:
    inputs, now = found.inputs, found.indices.valuation
    if not (sectors := inputs.rules.sectors):
        return None
    rates, shares = inputs.rules.contributions, inputs.sector_shares
    standard, mean = (
        rates.employer.at(now) + rates.member.at(now),
        float(inputs.contribution_rate(now)),
    )
    rows = [
        Row(
            [Phrase("sector-rates.standard"), 1 - sum(shares.values()), float(standard)],
            key="standard",
        ),
        *(
            Row(
                [
                    formats.sentence(name.replace("-", " ").replace("_", " ")),
                    shares[name],
                    float(each.rate(standard, now)),
                ],
                key=name,
            )
            for name, each in sectors.items()
        ),
        Row(["All", 1.0, mean], "total"),
    ]
    columns = [
        Column("sector", "Sector"),
        Column("share", "Share of insurable earnings", SHARE, adds=True),
        Column("rate", "Contribution rate", FINE_RATE),
    ]
    report.add(Table(id="sector-rates", columns=columns, rows=rows))
    return {
        "mean_rate": Percent(mean),
        "some_fixed": any(each.difference is None for each in sectors.values()),
        "some_follow": any(each.difference for each in sectors.values()),
    }
