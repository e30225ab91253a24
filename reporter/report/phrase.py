"""Words that an exhibit asks for by name, to be filled in from the captions files."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Self

# What a caption can use by name, beside the named figures: values of the same sorts as those.
Facts = Mapping[str, object]

# Marks the stand-in text, so that one that was cut or joined to other text is never printed.
UNWORDED = "\U000f0004"


class Phrase(str):
    """`Phrase("liquid-assets.mark", short=Year(2031))` stands wherever text does.

    It names an entry of the captions files and one of its keys. It has no words until the report
    is worded, so it cannot be joined to other text: give it to another phrase as a fact instead.
    """

    name: str
    facts: Facts

    def __new__(cls, name: str, /, **facts: object) -> Self:
        phrase = super().__new__(cls, f"{UNWORDED}{name}{facts or ''}{UNWORDED}")
        phrase.name, phrase.facts = name, facts
        return phrase

    def __reduce__(self) -> tuple[Callable[[], Self], tuple[()]]:
        """For copying, and for sending to another process."""
        return partial(type(self), self.name, **self.facts), ()
