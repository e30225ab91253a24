"""Figures as text, for the titles and notes of exhibits."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from reporter.report import formats
from reporter.scheme.inputs.schema import SchemeReview


@dataclass(frozen=True)
class Words:
    symbol: str
    valuation_date: date

    @staticmethod
    def of(review: SchemeReview) -> "Words":
        return Words(review.about.currency.symbol, review.about.valuation_date)

    def money(self, amount: float, digits: int | None = None) -> str:
        return formats.money(amount, self.symbol, digits)

    def year(self, year: int) -> str:
        return formats.scheme_year(int(year), self.valuation_date)

    @property
    def today(self) -> str:
        return formats.long_date(self.valuation_date)


def moves(start: str, end: str, rising: bool, plural: bool = False) -> str:
    """'rises from 8% to 25%', 'falls from …' or 'stays at …', going by the figures as printed."""
    ending = "" if plural else "s"
    if start == end:
        return f"stay{ending} at about {start}"
    return f"{'rise' if rising else 'fall'}{ending} from {start} to {end}"


def largest(values: Sequence[float], labels: Sequence[str]) -> list[str]:
    """The label of the largest value, with those of any that it beats by too little to see."""
    top = max(values)
    return [label for label, v in zip(labels, values, strict=True) if v >= top - abs(top) / 1000]


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
