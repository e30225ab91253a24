"""What each kind of review does for the commands. Modules are imported as they are needed."""

from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, cast

from reporter.inputs.review import AnyReview, Schemas
from reporter.scheme.analysis import valuation
from reporter.scheme.analysis.valuation import Progress
from reporter.scheme.engine import engine_for

if TYPE_CHECKING:
    from reporter.report.report import Report


class Kind(Protocol):
    SCHEMAS: Schemas

    def check(self, review: AnyReview) -> None:
        """Raise every fault in the inputs at once. Warnings go to the review's folder."""

    def results(
        self, review: AnyReview, scenarios: Sequence[str], progress: Progress
    ) -> dict[str, Any]:
        """What `value --json` prints."""

    def report(self, review: AnyReview, progress: Progress) -> "Report":
        """Every table, chart and named figure."""


class _Scheme:
    def __init__(self, kind: str) -> None:
        self.SCHEMAS = engine_for(kind).SCHEMAS
        self._exhibits = f"reporter.{kind.replace('-', '_')}.exhibits.assembly"

    def check(self, review: AnyReview) -> None:
        valuation.check(review)

    def results(
        self, review: AnyReview, scenarios: Sequence[str], progress: Progress
    ) -> dict[str, Any]:
        return valuation.as_results(review, valuation.value_scenarios(review, scenarios, progress))

    def report(self, review: AnyReview, progress: Progress) -> "Report":
        valuations = valuation.value_scenarios(review, (), progress)
        return cast("Report", import_module(self._exhibits).assemble(review, valuations, progress))


def kind_named(name: str) -> Kind:
    if name == "mortality-study":
        return cast(Kind, import_module("reporter.mortality_study.kind"))
    return _Scheme(name)
