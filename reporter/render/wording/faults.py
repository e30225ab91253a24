"""Faults in the wording. The author's are bad input; the shipped templates' are our own."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from reporter.errors import InputError, Problem, Problems, TieOutError
from reporter.inputs.settings import Place
from reporter.resources import SHIPPED


def is_ours(place: Place | Problem) -> bool:
    return place.file.startswith(SHIPPED)


def nearest(name: str, known: Iterable[str]) -> str:
    """A remedy for a wrong name. There are too many names to list them all."""
    matches = get_close_matches(name, sorted(known), n=1, cutoff=0.5)
    return f"Did you mean '{matches[0]}'?" if matches else "'reporter names' lists what there is."


class WordingError(Exception):
    """Raised inside a template, which knows the file and line."""

    def __init__(self, message: str, remedy: str = "") -> None:
        super().__init__(message)
        self.message, self.remedy = message, remedy


class Faults(Problems):
    def add(self, place: Place, message: str, remedy: str = "") -> None:
        self.append(Problem(message, remedy, place.file, place.line))

    @contextmanager
    def gather_at(self, place: Place) -> Iterator[None]:
        """Report a fault in a file at the line that names the file."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.add(place, f"'{problem.file}': {problem.message}", problem.remedy)

    def raise_any(self) -> None:
        if authors := [problem for problem in self if not is_ours(problem)]:
            raise InputError(*sorted(authors, key=lambda p: (p.file, p.line or 0)))
        if self:
            raise TieOutError("\n".join(map(str, dict.fromkeys(self))))
