"""The Jinja step for Markdown: figures go in by name, as text and never as markup."""

import re
from collections.abc import Callable
from typing import Any

from jinja2 import StrictUndefined, pass_context
from markupsafe import Markup

from reporter.render.grid import curled
from reporter.render.look import Look
from reporter.render.wording import markers
from reporter.render.wording.faults import Faults, WordingError
from reporter.render.wording.filters import as_text, filters_for
from reporter.render.wording.sandbox import Sandbox
from reporter.render.wording.templates import Templates

_TEXT_FILTERS = "capitalize e escape lower safe title trim upper wordcount"


class Prose(Sandbox):
    def __init__(self, templates: Templates, look: Look, faults: Faults) -> None:
        super().__init__(templates, finalize=pass_context(lambda _, value: self._insert(value)))
        self.look, self.faults = look, faults
        self.add_filters(filters_for(look, self.charge))
        for name in _TEXT_FILTERS.split():
            self.filters[name] = self._on_text(self.filters[name])

    def _on_text(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """Jinja would hand these filters Python's own spelling of a figure or a list."""
        return lambda value, *args: function(self.weighed(as_text(value, self.look)), *args)

    def prepared(self, text: str) -> str:
        # A comment leaves its line ends inside a Jinja one, so that line numbers stay true.
        text = re.sub(r"(?s)<!--.*?-->", lambda m: "{# " + "\n" * m[0].count("\n") + " #}", text)
        return re.sub(r"\{#(?=[\w{])(?![^\n]*#\})", markers.ID_OPEN, text)

    def joined(self, parts: list[Any]) -> str:
        if any(isinstance(part, Markup) for part in parts):
            return Markup(self._concat(map(self._insert, parts)))
        return self._concat(as_text(part, self.look) for part in parts)

    def _insert(self, value: Any) -> Markup:
        """A wrong name is noted and passed over, so that the author hears of them all at once."""
        if isinstance(value, Markup):  # what a macro or a block of the template itself wrote
            return value
        try:
            if isinstance(value, StrictUndefined):
                raise self.unknown(value)
            text = as_text(value, self.look)
        except WordingError as error:
            self.faults.add(self.here(), error.message, error.remedy)
            text = ""
        self.charge(1, len(text))
        return Markup(markers.hide(self.typeset(text)))

    def typeset(self, text: str) -> str:
        """A value's text, as it goes into a sentence."""
        return curled(text)
