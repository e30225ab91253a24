"""Running the templates in `layout/`, which a review may override."""

from html.parser import HTMLParser
from typing import Any

from reporter.errors import InputError, Problem
from reporter.render.document import Document
from reporter.render.images import OUTSIDE_IN_CSS
from reporter.render.look import SIDE_MARGIN, colours_of
from reporter.render.wording.faults import Faults
from reporter.render.wording.sandbox import Sandbox
from reporter.report import formats

_TAGS_THAT_FETCH = ("script", "link", "base", "iframe", "frame", "object", "embed", "form", "meta")


def layout_names(document: Document) -> dict[str, Any]:
    """What the templates in `layout/` can use."""
    look = document.look
    texts = (
        "title",
        "client",
        "prepared_by",
        "notice",
        "currency",
        "is_draft",
        "name",
    )
    dates = {name: getattr(document, name) for name in ("valuation_date", "report_date")}
    return {
        **{name: getattr(document, name) for name in texts},
        **{name: formats.long_date(day) if day else "" for name, day in dates.items()},
        **colours_of(look),
        "font": look.font.family,
        "paper": look.paper,
        "text_width": look.text_width,
        "page_height": look.page[1],
        "margin": SIDE_MARGIN,
    }


def run_layout(document: Document, name: str, names: dict[str, Any]) -> str:
    faults, sandbox, text = Faults(), Sandbox(document.templates), ""
    sandbox.globals.update(names)
    with faults.gather():
        source = document.templates.find(f"layout/{name}")
        assert source
        text = sandbox.run(source)
    faults.raise_any()
    return text


def refuse_fetching(html: str, overrides: list[str]) -> None:
    """The browser and the PDF engine would block these too, but would not say why."""

    def refuse(what: str) -> None:
        message = f"The layout uses {what}, but a review fetches nothing and runs no scripts."
        remedy = "Remove it. Pictures and fonts are named in review.yaml, or in the text."
        raise InputError(Problem(message, remedy, ", ".join(f"templates/{n}" for n in overrides)))

    class Checker(HTMLParser):
        def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
            if tag in _TAGS_THAT_FETCH:
                refuse(f"<{tag}>")
            for key, value in attrs:
                pages = ("http://", "https://", "mailto:") if tag == "a" else ()
                is_inside = (value or "").startswith(("#", "data:image/", *pages))
                is_address = key.endswith(("src", "srcset", "href", "background", "poster"))
                if key.startswith("on") or (is_address and not is_inside) or key == "rel":
                    refuse(f"{key}='{value}'")

    Checker().feed(html)
    if found := OUTSIDE_IN_CSS.search(html):
        refuse(f"'{html[found.start() : found.end() + 40].splitlines()[0]}'")
