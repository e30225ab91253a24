"""The registry of kinds: the only shared file that names one."""

from collections.abc import Callable
from typing import Any

from reporter.inputs.review import Review
from reporter.kind import Kind


def _pension_fund() -> Kind[Any]:
    from reporter.pension_fund.kind import PensionFund

    return PensionFund()


def _social_insurance() -> Kind[Any]:
    from reporter.social_insurance.kind import SocialInsurance

    return SocialInsurance()


def _mortality_study() -> Kind[Any]:
    from reporter.mortality_study.kind import MortalityStudy

    return MortalityStudy()


# By the name in `review.kind`. A kind is imported only when a review needs it.
KINDS: dict[str, Callable[[], Kind[Any]]] = {
    "pension-fund": _pension_fund,
    "social-insurance": _social_insurance,
    "mortality-study": _mortality_study,
}


def kind_named(name: str) -> Kind:
    return KINDS[name]()


def kind_of(review: Review) -> Kind:
    """A review is read with its kind's schemas, so it is always the type that its kind takes."""
    return kind_named(review.about.kind)
