"""The two programs that can set a PDF, and what either hands back."""

import os
from dataclasses import dataclass
from typing import Literal

from reporter.errors import InputError, Problem, suggest

Engine = Literal["weasyprint", "typst"]
ENGINES: tuple[Engine, ...] = ("weasyprint", "typst")


@dataclass(frozen=True)
class Pages:
    pdf: bytes
    count: int
    missing: frozenset[str]  # characters that no font has


def parse_engine(name: str | None) -> Engine | None:
    """None leaves the choice until it is known whether Pango can be loaded."""
    given = (name or os.environ.get("REPORTER_ENGINE", "")).strip().lower()
    for engine in ENGINES:
        if given == engine:
            return engine
    if given:
        place = "--engine" if name else "REPORTER_ENGINE"
        raise InputError(Problem(f"'{given}' is not a PDF engine.", suggest(given, ENGINES), place))
    return None
