"""A document as a tagged PDF. The engine is handed the fonts, and can fetch nothing else."""

import io
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any

from reporter.errors import InputError, Problem
from reporter.render.document import Document
from reporter.render.html import font_files, page
from reporter.render.look import Look

BRIEF_PAGES = 2
_BRIEF_SCALES = (1.0, 0.94, 0.88, 0.82)
_INSTALL = {
    "win32": "install MSYS2 from msys2.org, and in its shell run: pacman -S mingw-w64-x86_64-pango",
    "darwin": "run: brew install pango",
    "linux": "run: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
}


class PangoMissing(Exception):
    """Its text is the one line that says how to install Pango."""


def write_pdf(document: Document, attachments: Mapping[str, bytes] | None = None) -> bytes:
    """`attachments` are files to carry inside the PDF, by name."""
    engine = _engine()
    files = [
        engine.Attachment(
            file_obj=io.BytesIO(content),
            name=name,
            created=document.timestamp,
            modified=document.timestamp,
            relationship="Data",
        )
        for name, content in (attachments or {}).items()
    ]
    with _engine_running():
        pages = _lay_out(page(document, "print"), document.look)
        return bytes(pages.write_pdf(pdf_tags=True, attachments=files))


def write_brief(document: Document) -> bytes:
    """The board brief. Its type shrinks a little if that is what it takes to fit two pages."""
    with _engine_running():
        for scale in _BRIEF_SCALES:
            pages = _lay_out(page(document, "print", brief_scale=scale), document.look)
            if len(pages.pages) <= BRIEF_PAGES:
                break
        else:
            if folder := document.templates.folder:
                message = f"The board brief runs to {len(pages.pages)} pages, not {BRIEF_PAGES}."
                folder.warn(Problem(message, "Shorten it in text/brief.md."))
        return bytes(pages.write_pdf(pdf_tags=True))


def html_to_pdf(html: str) -> bytes:
    """Any self-contained page."""
    with _engine_running():
        return bytes(_lay_out(html).write_pdf(pdf_tags=True))


def _engine() -> Any:
    try:
        # Without Pango the import prints a page of advice of its own.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        install = _INSTALL.get(sys.platform, _INSTALL["linux"])
        raise PangoMissing(f"Writing a PDF needs the Pango library. To get it, {install}") from None
    return weasyprint


def _lay_out(html: str, look: Look | None = None) -> Any:
    engine, files = _engine(), font_files(look) if look else {}

    class Fetcher(engine.urls.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in files:
                return engine.urls.URLFetcherResponse(url, files[url].read_bytes())
            return super().fetch(url, headers)

    fetcher = Fetcher(allowed_protocols={"data"}, fail_on_errors=True)
    fonts = engine.text.fonts.FontConfiguration()
    return engine.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts, pdf_tags=True)


@contextmanager
def _engine_running() -> Iterator[None]:
    engine = _engine()
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except engine.urls.FatalURLFetchingError as error:
        message = f"The layout asks for something outside the review ({str(error)[:200]})."
        raise InputError(Problem(message, "Remove it.", "templates/layout")) from None
