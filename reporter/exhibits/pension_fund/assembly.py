"""A pension fund's review: its chapters, and the exhibits that they draw on."""

from reporter.analysis.valuation import Progress, Valuations, as_results
from reporter.exhibits.pension_fund import (
    assumptions,
    data_checks,
    experience,
    liabilities,
    membership,
    membership_tables,
    offset,
    projection,
    provisions,
)
from reporter.exhibits.pension_fund.population import population_of
from reporter.exhibits.pension_fund.privacy import withheld_checks
from reporter.exhibits.report import Chapter, Report
from reporter.exhibits.scheme import (
    accounts,
    agreements,
    funding,
    headline,
    scale,
    scenarios,
    settings,
    uncertainty,
)
from reporter.exhibits.scheme import projection as fund_projection
from reporter.exhibits.scheme.reconciliation import chapter as reconciliation
from reporter.inputs.review import BEST_ESTIMATE
from reporter.pension_fund import discrepancies
from reporter.pension_fund.data import FundReview, read_membership


def outline(review: FundReview) -> list[Chapter]:
    groups = {scenario.group for scenario in review.scenarios.scenarios.values()}
    has_offset = review.scheme.offset is not None
    return [
        Chapter("summary", "front"),
        Chapter("purpose"),
        Chapter("data"),
        Chapter("experience"),
        Chapter("method"),
        Chapter("projection"),
        Chapter("reconciliation", applies=review.about.previous is not None),
        Chapter("liabilities", default=False),
        Chapter("sensitivities", applies=bool(groups & {"sensitivity", "outlook", "reform"})),
        Chapter("offset", applies=has_offset),
        Chapter("funding-policy"),
        uncertainty.chapter(review),
        Chapter("risks"),
        Chapter("recommendations"),
        Chapter("opinion"),
        Chapter("provisions-appendix", "appendix"),
        Chapter("assumptions-appendix", "appendix"),
        Chapter("membership-appendix", "appendix"),
        Chapter("social-security-appendix", "appendix", applies=has_offset),
        Chapter("disclosures", "appendix"),
        Chapter("glossary", "appendix"),
    ]


def assemble(review: FundReview, valuations: Valuations, progress: Progress) -> Report:
    progress("Drawing up the tables")
    report = Report(review, outline(review), as_results(review, valuations))
    best, people = valuations[BEST_ESTIMATE], population_of(review)
    headline.add(report, valuations)
    settings.add(report)
    provisions.add(report)
    assumptions.add(report)
    membership.add(report, people)
    membership_tables.add(report, people)
    if census := read_membership(review).census:
        data_checks.add(report, census)
    agreements.add(report, discrepancies.agreements(review), withheld_checks(people))
    accounts.add(report)
    experience.add(report, best)
    fund_projection.add(report, best, "Active members")
    projection.add(report, best, people)
    reconciliation.add(report, best, progress)
    liabilities.add(report, best)
    scenarios.add(report, valuations)
    provisions.add_reforms(report, valuations)
    offset.add(report, funding.add(report, valuations, progress))
    scale.fit(report, best)
    return report
