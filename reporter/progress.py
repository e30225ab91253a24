"""Telling the user what is being worked on."""

from collections.abc import Callable

# Told each step, in a few words.
Progress = Callable[[str], None]


def quiet(_: str) -> None:
    """Progress that nobody watches."""
