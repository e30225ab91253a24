"""The engine for each kind of scheme. It is imported only when a review needs it."""

from importlib import import_module
from typing import Protocol, cast

from reporter.inputs.review import AnyReview, Schemas
from reporter.scheme.cash_flows import CashFlows

_MODULES = {
    "pension-fund": "reporter.pension_fund.engine",
    "social-insurance": "reporter.social_insurance.engine",
}


class Engine(Protocol):
    SCHEMAS: Schemas

    def check(self, review: AnyReview) -> None:
        """Read all the data and test the settings against each other; raise every fault at once."""

    def project(self, review: AnyReview) -> CashFlows:
        """Read the data, once for all scenarios, and run the projection."""


def engine_for(kind: str) -> Engine:
    return cast(Engine, import_module(_MODULES[kind]))
