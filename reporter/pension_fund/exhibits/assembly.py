"""A pension fund's review: its chapters, and the exhibits that they draw on."""

from reporter.inputs.review import BEST_ESTIMATE
from reporter.pension_fund.exhibits import (
    assumptions,
    data_checks,
    experience,
    liabilities,
    membership,
    membership_tables,
    offset,
    provisions,
)
from reporter.pension_fund.exhibits import outgo as projection
from reporter.pension_fund.exhibits.population import population_of
from reporter.pension_fund.exhibits.privacy import withheld_checks
from reporter.pension_fund.exhibits.reconciliation import members
from reporter.pension_fund.inputs import discrepancies
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.progress import Progress
from reporter.report.report import Chapter, Report
from reporter.scheme.analysis.valuation import Valuations, as_results
from reporter.scheme.exhibits import (
    accounts,
    agreements,
    funding,
    headline,
    scale,
    scenarios,
    settings,
    uncertainty,
)
from reporter.scheme.exhibits import cash_flows as fund_projection
from reporter.scheme.exhibits.reconciliation import chapter as reconciliation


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
    reconciliation.add(report, best, progress, members.add)
    liabilities.add(report, best)
    scenarios.add(report, valuations)
    provisions.add_reforms(report, valuations)
    offset.add(report, funding.add(report, valuations, progress))
    scale.fit(report, best)
    return report
