"""A document as a tagged PDF, by either engine."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Protocol

from reporter.errors import Problem
from reporter.parallel import FreshProcess
from reporter.render import content as c
from reporter.render import weasy
from reporter.render.document import Document
from reporter.render.engines import Engine, Pages, parse_engine
from reporter.render.weasy import PangoMissing

__all__ = ["PangoMissing", "choose_engine", "html_to_pdf", "write_brief", "write_pdf"]

BRIEF_PAGES = 2
_BRIEF_SCALES = (1.0, 0.94, 0.88, 0.82)
_ONE_PAGE = 3400  # characters; a brief with more is well into its second page
_ONE_PAGE_SCALE = 0.9
_MOST_NAMED = 12  # missing characters
_NOT_FOR_PRINT = ("layout/word-", "layout/screen.css", "layout/navigation.html")


class _Setter(Protocol):
    def review_job(
        self, document: Document, attachments: Mapping[str, bytes]
    ) -> Callable[[], Pages]:
        """The laying out, in a form that can be sent to another process."""

    def set_brief(self, document: Document, scale: float) -> Pages: ...
    def set_comparison(self, page: str, /) -> Pages: ...


def choose_engine(name: str | None, notes: list[str]) -> Engine:
    """The one asked for or, failing that, WeasyPrint if it can run. If not, `notes` says so."""
    if (asked := parse_engine(name)) == "typst":
        return "typst"
    try:
        weasy.load()
    except PangoMissing as missing:
        if asked:
            raise
        notes.append(
            "Pango cannot be loaded, so the PDF was set by Typst. "
            f"Use --engine typst to skip this notice. {missing}"
        )
        return "typst"
    return "weasyprint"


def write_pdf(
    document: Document,
    attachments: Mapping[str, bytes] | None = None,
    engine: Engine = "weasyprint",
) -> bytes:
    """`attachments` are files to carry inside the PDF, by name."""
    return start_pdf(document, attachments or {}, engine)()


def process_for(asked: Engine | None) -> FreshProcess:
    """One that loads the engine while the chapters are written."""
    return FreshProcess(partial(_load, asked), is_large=asked != "typst")


def start_pdf(
    document: Document,
    attachments: Mapping[str, bytes],
    engine: Engine,
    process: FreshProcess | None = None,
) -> Callable[[], bytes]:
    """As `write_pdf`. Any `process` starts on the pages at once. The function waits for them."""
    if engine == "typst":
        _warn_of_own_layout(document)
    job = _setter(engine).review_job(document, attachments)
    finish = process.start(job) if process else job

    def finished() -> bytes:
        pages = finish()
        _warn_of_missing(document, pages, "review.pdf")
        return pages.pdf

    return finished


def write_brief(document: Document, engine: Engine = "weasyprint") -> bytes:
    """The board brief. Its type shrinks a little if that is what it takes to fit two pages."""
    for scale in _BRIEF_SCALES:
        pages = _setter(engine).set_brief(document, scale)
        if pages.count <= BRIEF_PAGES:
            break
    else:
        message = f"The board brief runs to {pages.count} pages, not {BRIEF_PAGES}."
        _warn(document, Problem(message, "Shorten it in text/brief.md."))
    texts = c.texts(document.brief.blocks if document.brief else [])
    if pages.count == 2 and scale == 1 and sum(len(c.plain(text)) for text in texts) < _ONE_PAGE:
        # A second page is not worth having for a line or two.
        smaller = _setter(engine).set_brief(document, _ONE_PAGE_SCALE)
        pages = smaller if smaller.count == 1 else pages
    _warn_of_missing(document, pages, "brief.pdf")
    return pages.pdf


def html_to_pdf(html: str, engine: str | None = None, notes: list[str] | None = None) -> bytes:
    """The comparison's page."""
    notes = [] if notes is None else notes
    pages = _setter(choose_engine(engine, notes)).set_comparison(html)
    if pages.missing:
        notes.append(f"{_missing(pages, 'comparison.pdf')} Read comparison.html instead.")
    return pages.pdf


def _load(engine: Engine | None) -> None:
    _setter(choose_engine(engine, []))


def _setter(engine: Engine) -> _Setter:
    if engine == "weasyprint":
        return weasy
    from reporter.render import typst

    return typst


def _warn(document: Document, problem: Problem) -> None:
    if folder := document.templates.folder:
        folder.warn(problem)


def _warn_of_own_layout(document: Document) -> None:
    for name in document.templates.overrides:
        if name.startswith("layout/") and not name.startswith(_NOT_FOR_PRINT):
            message = "Typst reads no CSS or HTML, so this file does not apply to the PDF."
            remedy = "The settings under `style` do. For the rest, use --engine weasyprint."
            _warn(document, Problem(message, remedy, f"templates/{name}"))


def _warn_of_missing(document: Document, pages: Pages, file: str) -> None:
    if pages.missing:
        remedy = "Name a font that has them under style.font in review.yaml."
        _warn(document, Problem(_missing(pages, file), remedy))


def _missing(pages: Pages, file: str) -> str:
    found = sorted(pages.missing)
    named = ", ".join(f"{c} (U+{ord(c):04X})" for c in found[:_MOST_NAMED])
    more = f" and {len(found) - _MOST_NAMED} more" if found[_MOST_NAMED:] else ""
    return f"No font has these characters, so {file} shows boxes for them: {named}{more}."
