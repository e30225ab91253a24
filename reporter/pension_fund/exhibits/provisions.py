"""The rules as plain values, from which the description of the fund is worded."""

from reporter.inputs.timeline import Timeline
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.projection.offset import offset_tests
from reporter.report.figures import SetRate
from reporter.report.report import Report
from reporter.scheme.analysis.valuation import Valuations


def add(report: Report) -> None:
    review: FundReview = report.review
    rules, timeline = review.scheme, Timeline(review.about.valuation_date, 1)
    commutation, other_ages = (
        rules.commutation,
        {t.normal_retirement_age for t in rules.tiers.values()},
    )
    state = None
    if rules.offset:
        test, points = (
            offset_tests(rules.offset, timeline, 0)[0],
            rules.offset.social_security.pension_rate.points,
        )
        state = {
            "ceiling": test.ceiling,
            "minimum": test.minimum,
            "lowest": [points[0][0], SetRate(points[0][1])],
            "highest": [points[-1][0], SetRate(points[-1][1])],
        }
    report.name(
        fund={
            "employer_rate": SetRate(rules.contributions.employer.at(timeline.start)),
            "member_rate": SetRate(rules.contributions.member.at(timeline.start)),
            "accrual": SetRate(rules.accrual.at(timeline.start)),
            "accrual_varies": len({rules.accrual.first, *dict(rules.accrual.changes).values()}) > 1,
            "averaging": rules.salary_averaging,
            "maximum": rules.maximum_pension and SetRate(rules.maximum_pension),
            "vesting": rules.vesting_years,
            "normal_age": rules.normal_retirement_age,
            "other_normal_ages": sorted(a for a in other_ages - {rules.normal_retirement_age} if a),
            "has_tiers": bool(rules.tiers),
            "has_early_retirement": rules.early_retirement is not None,
            "reduces_early": bool((e := rules.early_retirement) and (e.reduction or e.factors)),
            "commutes": commutation is not None,
            "gratuity_on_leaving": bool(commutation and commutation.on_leaving == "discounted"),
            "has_survivors": bool(review.basis.survivor_share or review.basis.child_share),
            "pensions_increase": bool(review.basis.pension_increase.at(timeline.start + 200) > 0),
            "social_security": state,
        }
    )


def add_reforms(report: Report, valuations: Valuations) -> None:
    """Names the reforms that save money, other than the offset, which has its own chapter."""
    offset = report.review.scheme.offset
    report.name(
        benefit_reforms=[
            reform
            for reform in report.figures["reforms"]
            if reform["saving"] > 0.5 and valuations[reform["id"]].review.scheme.offset == offset
        ]
    )
