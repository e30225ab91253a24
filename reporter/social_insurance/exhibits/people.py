"""Projected contributors, pensioners and claims."""

import numpy as np

from reporter.arrays import SEXES, Floats, ratio
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, Column, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.social_insurance.exhibits.common import or_blank, projection_of, trend, yearly_table
from reporter.social_insurance.inputs.data import DEPENDANTS
from reporter.social_insurance.projection.scheme import Projection

_CLAIMS = {
    "sickness": "Sickness",
    "maternity": "Maternity",
    "special_grants": "Special maternity grants",
    "funeral_grants": "Funeral grants",
    "allowances": "Injury allowances",
    "grants": "Disablement grants",
    "medical": "Medical claims",
}


def add(report: Report, best: Valuation) -> None:
    """Names `people`."""
    found, years = projection_of(best), best.flows.years
    short = {name: each.claims for name, each in found.short_term.items() if name in _CLAIMS}
    injury = {name: each.claims for name, each in found.injury.claims.items()}
    series = {
        branch: [(Column(k, _CLAIMS[k], COUNT), v) for k, v in claims.items()]
        for branch, claims in (("short", short), ("injury", injury))
    }
    if pensions := found.injury.pensions:
        injury["disablement_pensions"] = pensions["disablement"].pensioners.sum(axis=1)
        injury["death_pensions"] = np.sum(
            [pensions[kind].pensioners for kind in DEPENDANTS], axis=(0, 2)
        )
        series["injury"] += [
            (
                Column(f"{key}_pensions", key.title(), COUNT, "Pensions in payment"),
                injury[f"{key}_pensions"],
            )
            for key in ("disablement", "death")
        ]
        report.add(
            yearly_table(
                "injury-claims",
                "Projected employment injury claims and pensions",
                years,
                series["injury"],
            )
        )
    if short:
        report.add(
            yearly_table(
                "short-term-claims",
                "Projected claims to short-term benefits",
                years,
                series["short"],
            )
        )
    retired, country = found.pensioners("retirement"), found.country.population.at_year_end
    age = int(found.inputs.rules.retirement.age.at(found.indices.valuation))
    counts = {"retirement": retired, "survivors": found.pensioners(*DEPENDANTS), **short, **injury}
    shares = {
        "at_minimum": ratio(found.long_term.at_minimum, retired),
        "of_older_people": ratio(retired, country[..., age:].sum(axis=(1, 2))),
        "unqualified": ratio(
            found.long_term.unqualified, found.insured.retirements.sum(axis=(1, 2, 3))
        ),
        "replacement": ratio(
            found.long_term.pensions["retirement"].paid.sum(axis=1) / 12,
            _exposed(found)
            * ratio(
                (found.mean_earnings * found.insured.active.sum(axis=2)).sum(axis=1),
                found.contributors,
            ),
        ),
    }
    report.name(
        people={
            when: {
                **{k: Count(v[t]) for k, v in counts.items()},
                **{k: Percent(v[t]) for k, v in shares.items()},
            }
            for when, t in (("first", 0), ("last", -1))
        }
    )
    report.add(head_counts(best), _replacement(found), _movements(report, found))
    support = or_blank(best.flows.contributors, best.flows.pensioners)
    if best.flows.pensioners.min() >= 1 and best.flows.contributors.any():
        report.add(
            LineChart(
                id="support-ratio",
                title=f"The number of contributors for each pensioner {trend(support)}",
                alt="A line showing contributors per pensioner in each year.",
                x=years,
                series=[Series("Contributors per pensioner", support)],
                unit=DECIMAL,
                y_label="Contributors per pensioner",
            )
        )


def head_counts(
    valuation: Valuation,
    table_id: str = "contributors-and-pensioners",
    title: str = "Projected contributors and long-term pensioners",
) -> Table:
    found, flows = projection_of(valuation), valuation.flows
    kinds = {"retirement": ("retirement",), "invalidity": ("invalidity",), "survivors": DEPENDANTS}
    kinds = {k: v for k, v in kinds.items() if k == "retirement" or found.pensioners(*v).any()}
    group = "Pensioners at the year's end"
    return yearly_table(
        table_id,
        title,
        flows.years,
        [
            (Column("contributors", "Contributors", COUNT), flows.contributors),
            *((Column(k, k.title(), COUNT, group), found.pensioners(*v)) for k, v in kinds.items()),
            (Column("pensioners", "All", COUNT, group, tuple(kinds)), flows.pensioners),
            (
                Column("support_ratio", "Contributors per pensioner", DECIMAL),
                or_blank(flows.contributors, np.where(flows.pensioners >= 1, flows.pensioners, 0)),
            ),
        ],
        "A contributor is anyone who pays for some part of the year.",
    )


def _exposed(found: Projection) -> Floats:
    each = found.long_term.pensions["retirement"]
    return np.asarray((each.pensioners + (each.endings - each.awards) / 2).sum(axis=1))


def _replacement(found: Projection) -> Table:
    pensions, series = found.long_term.pensions, []
    for kind, group in (
        ("retirement", "Retirement"),
        ("invalidity", "Invalidity"),
        ("spouse", "Spouses"),
    ):
        mean = pensions[kind].mean_monthly
        for sex, name in enumerate(SEXES if mean.any() or kind == "retirement" else ()):
            key, heading, paid = f"{kind}_{name}", ("Men", "Women")[sex], mean[:, sex]
            if kind == "spouse":
                key, paid = ("widows", "widowers")[sex], mean[:, 1 - sex]
                heading = key.title()
            shares = or_blank(paid, found.mean_earnings[:, sex] * (paid > 0))
            series.append((Column(key, heading, Unit("rate"), group), shares))
    years = found.inputs.timeline.years
    return yearly_table(
        "replacement-ratios",
        "Mean pensions as a share of contributors' mean insurable earnings",
        years,
        series,
        "Earnings are the monthly rate for contributors of the same sex as the insured person.",
        [*years[:5].tolist(), *years[9::10].tolist(), int(years[-1])],
    )


def _movements(report: Report, found: Projection) -> Table:
    insured = found.insured
    closing = (insured.active + insured.inactive).sum(axis=(1, 2))
    opening = np.append(sum(people.sum() for people in insured.opening), closing[:-1])
    retiring, short = insured.retirements.sum(axis=(1, 2, 3)), found.long_term.unqualified
    leaving = {
        "deaths": ("Die", insured.deaths.sum(axis=(1, 2, 3))),
        "invalidity": ("Become invalid", insured.invalidities.sum(axis=(1, 2, 3))),
        "pension": ("Retire on a pension", retiring - short),
        "no_pension": ("Retire without one", short),
    }
    for name, each in (
        found.long_term.pensions | {f"injury {k}": v for k, v in found.injury.pensions.items()}
    ).items():
        rolled = each.opening + np.cumsum((each.awards - each.endings).sum(axis=1))
        report.tie_out(f"Pensioners roll forward: {name}", each.pensioners.sum(axis=1), rolled)
    parts = ("opening", "entrants", *(f"-{key}" for key in leaving))
    return yearly_table(
        "insured-movements",
        "Projected movements of insured people, active and inactive",
        found.inputs.timeline.years,
        [
            (Column("opening", "At the start", COUNT), opening),
            (Column("entrants", "New entrants", COUNT), insured.entrants.sum(axis=(1, 2))),
            *((Column(key, label, COUNT, "Leaving"), v) for key, (label, v) in leaving.items()),
            (Column("closing", "At the end", COUNT, sum_of=parts), closing),
        ],
    )
