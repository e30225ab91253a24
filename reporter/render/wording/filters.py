"""How a value is printed in a sentence."""

from collections.abc import Callable, Iterable
from datetime import date
from numbers import Integral, Real
from typing import Any

from jinja2 import Undefined

from reporter.render.look import Look
from reporter.render.wording.faults import WordingError
from reporter.report import formats
from reporter.report.figures import Amount, Count, Percent, Points, Ratio, SetRate, Year

_WORDS = "no one two three four five six seven eight nine ten eleven twelve"
_LONGEST_LIST = 500
_NO_VALUE = ("This has no value in this review.", "Put the sentence inside {% if name %}.")


def as_text(value: Any, look: Look) -> str:
    """A value as it prints with no filter."""
    if isinstance(value, str | Undefined):
        return value if isinstance(value, str) else str(value)
    if value is None:
        raise WordingError(*_NO_VALUE)
    if isinstance(value, date):
        return formats.long_date(value)
    if isinstance(value, list | tuple):
        if len(value) > _LONGEST_LIST or any(isinstance(item, list | tuple) for item in value):
            raise WordingError("This list is too long or too deep to print.", "Pick from it.")
        return formats.listed([as_text(item, look) for item in value])
    if type(value).__name__ == "bool":  # NumPy's too
        return "yes" if value else "no"
    if isinstance(value, Real):
        return _number_text(value, look)
    if isinstance(value, dict):
        raise WordingError(
            "This is a group of values.", f"Add one of: .{', .'.join(map(str, value))}."
        )
    raise WordingError("This is not a value that can be printed.", "A function needs its brackets.")


def _number_text(value: Any, look: Look) -> str:
    if isinstance(value, Amount):
        return formats.money(value, look.symbol)
    if isinstance(value, Percent | SetRate):
        return formats.percent(value, 1 if isinstance(value, Percent) else None)
    if isinstance(value, Points):
        return formats.points(value)
    if isinstance(value, Count | Ratio):
        return formats.number(value, 1 if isinstance(value, Ratio) else 0)
    if isinstance(value, Year):
        return formats.scheme_year(value, look.valuation_date)
    if isinstance(value, Integral) and 0 <= int(value) < 10_000:
        return str(value)  # it may be a year
    if abs(value - round(value, 4)) > 1e-9:
        raise WordingError("This figure has no unit.", "Add a filter: money, percent or number(1).")
    return formats.trimmed(value)


def filters_for(look: Look, charge: Callable[[int, int], None]) -> dict[str, Callable[..., Any]]:
    def text(value: Any) -> str:
        return as_text(value, look)

    def join(items: Iterable[Any], separator: str = "", attribute: str | None = None) -> str:
        parts = [text(item[attribute] if attribute else item) for item in items]
        charge(0, len(parts) * len(separator) + sum(map(len, parts)))
        return separator.join(parts)

    def replace(value: Any, old: str, new: str) -> str:
        charge(0, text(value).count(old) * len(new))
        return text(value).replace(old, new)

    def words(value: Any) -> str:
        count = int(formats.rounded(_real(value)))
        return _WORDS.split()[count] if 0 <= count <= 12 else formats.number(count)

    def listed(items: Iterable[Any], last: str = "and") -> str:
        parts = [text(item) for item in items]
        return f" {last} ".join(filter(None, [join(parts[:-1], ", "), *parts[-1:]]))

    return {
        "money": lambda v, digits=None: formats.money(_real(v), look.symbol, _digits(digits)),
        "percent": lambda v, digits=1: formats.percent(_real(v), _digits(digits)),
        "rate": lambda v: formats.percent(_real(v), None),
        "points": lambda v, digits=1: formats.points(_real(v), _digits(digits)),
        "number": lambda v, digits=0: formats.number(_real(v), _digits(digits)),
        "round": lambda v, digits=0: float(formats.rounded(_real(v), _digits(digits))),
        "year": lambda v: formats.scheme_year(int(_real(v)), look.valuation_date),
        "date": lambda v: formats.long_date(v) if isinstance(v, date) else text(v),
        "abs": lambda v: type(v)(abs(_real(v))),
        "words": words,
        "listed": listed,
        "join": join,
        "replace": replace,
        "string": text,
        "sentence": lambda v: _recase(text(v), str.upper),
        "lower_first": lambda v: _lower_first(text(v)),
    }


def _recase(text: str, change: Callable[[str], str]) -> str:
    start = len(text) - len(text.lstrip())
    return type(text)(
        str(text)[:start] + change(str(text)[start : start + 1]) + str(text)[start + 1 :]
    )


def _lower_first(text: str) -> str:
    """An abbreviation such as PAYG keeps its capitals."""
    return text if text[1:2].isupper() else _recase(text, str.lower)


def _real(value: Any) -> float:
    if value is None:
        raise WordingError(*_NO_VALUE)
    if isinstance(value, str | list | dict | date):
        raise WordingError("This filter needs a number.", "Remove the filter.")
    return float(value)


def _digits(digits: Any) -> Any:
    if digits is not None and digits not in range(13):
        raise WordingError("The number of decimals must be from 0 to 12.")
    return digits
