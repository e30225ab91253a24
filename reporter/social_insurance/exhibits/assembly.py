"""A national insurance scheme's review: its chapters, and the exhibits that they draw on."""

from reporter.errors import Problems
from reporter.inputs.review import BEST_ESTIMATE
from reporter.progress import Progress
from reporter.report.report import Chapter, Report
from reporter.scheme.analysis.valuation import Valuations, as_results
from reporter.scheme.exhibits import (
    uncertainty,
)
from reporter.scheme.exhibits.assembly import SchemeExhibits
from reporter.scheme.inputs.accounts import read_accounts
from reporter.social_insurance.analysis import discrepancies
from reporter.social_insurance.exhibits import (
    branches,
    costs,
    demography,
    experience,
    formulas,
    indexation,
    liabilities,
    membership,
    operations,
    options,
    people,
    provisions,
    schedules,
)
from reporter.social_insurance.exhibits import last_review as quoted
from reporter.social_insurance.exhibits import scaled_premium as scaled
from reporter.social_insurance.inputs.checks import exhibit_faults
from reporter.social_insurance.inputs.history import read_history
from reporter.social_insurance.inputs.schema import InsuranceReview


def outline(review: InsuranceReview, valuations: Valuations) -> list[Chapter]:
    groups = {scenario.group for scenario in review.scenarios.scenarios.values()}
    history = read_history(review.folder, review.about)
    compares_formulas = review.scheme.classes and formulas.distinct_formulas(valuations)
    proposal = getattr(review.scenarios, "proposal", None)
    return [
        Chapter("summary", "front"),
        Chapter("purpose"),
        Chapter("data"),
        Chapter("experience"),
        Chapter("demography"),
        Chapter("method"),
        Chapter("projection"),
        Chapter("liabilities", applies=review.scheme.new_scheme is None),
        Chapter("reconciliation", applies=review.about.previous is not None),
        Chapter("last-review", applies=len(history.quoted_changes or ()) > 1),
        Chapter("sensitivities", applies=bool(groups & {"sensitivity", "outlook", "reform"})),
        Chapter("options", applies=bool(groups & options.GROUPS.keys())),
        Chapter("self-employed", applies="self-employed" in groups),
        Chapter("funding-policy"),
        uncertainty.chapter(review),
        Chapter("operations"),
        Chapter("risks"),
        Chapter("recommendations"),
        Chapter("opinion"),
        Chapter("provisions-appendix", "appendix"),
        Chapter("assumptions-appendix", "appendix"),
        Chapter("data-appendix", "appendix", applies=review.scheme.new_scheme is None),
        Chapter("formula-appendix", "appendix", applies=bool(compares_formulas)),
        Chapter("schedules-appendix", "appendix", applies=proposal is not None),
        Chapter("disclosures", "appendix"),
        Chapter("glossary", "appendix"),
    ]


def assemble(review: InsuranceReview, valuations: Valuations, progress: Progress) -> Report:
    Problems(exhibit_faults(review)).raise_any()
    progress("Drawing up the tables")
    report = Report(review, outline(review, valuations), as_results(review, valuations))
    best = valuations[BEST_ESTIMATE]
    shared = SchemeExhibits(report, valuations, progress)
    shared.add_headline()
    provisions.add(report, best)
    membership.add(report, best)
    past, history = (
        read_accounts(review.folder, review.about),
        read_history(review.folder, review.about),
    )
    shared.add_data(
        discrepancies.agreements(review.about.data, best.flows.projection.inputs, past, history),
    )
    experience.add(report)
    demography.add(report, best)
    shared.add_projection()
    people.add(report, best)
    costs.add(report, best)
    indexation.add(report, best)
    branches.add(report, best)
    scaled.add(report, best)
    liabilities.add(report, best)
    quoted.add(report, best)
    shared.add_reconciliation()
    shared.add_scenarios()
    options.add(report, valuations)
    formulas.add(report, valuations)
    schedules.add(report, valuations)
    operations.add(report, best)
    shared.add_funding()
    return shared.finished()
