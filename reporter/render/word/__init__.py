"""A document as an editable Word draft, with real styles, tables, footnotes and fields."""

from dataclasses import replace
from io import BytesIO

from PIL import Image

from reporter.render.content import Heading, walk
from reporter.render.document import Document
from reporter.render.drawings import Drawings, FileType
from reporter.render.look import Look
from reporter.render.typst import page_numbers
from reporter.render.word.body import Body
from reporter.render.word.front import contents, cover
from reporter.render.word.package import Package
from reporter.render.word.passages import Passage, passages_of
from reporter.render.word.runs import bookmark_name
from reporter.render.wording.edits import is_named
from reporter.report.chart import Chart


def write_docx(document: Document) -> bytes:
    package = _filled(document, page_numbers(document, "png"))
    return package.save(passages_of(package.file, sections_of(document)), identity_of(document))


def passages_in(document: Document) -> list[Passage]:
    """As its draft would have them. No chart is drawn."""
    return passages_of(_filled(replace(document, drawn=_Blanks()), {}).file, sections_of(document))


def sections_of(document: Document) -> dict[str, str]:
    """The ids of the chapters and sections, by their bookmarks."""
    blocks = (block for part in document.parts for block in walk(part.blocks))
    return {bookmark_name(b.id): b.id for b in blocks if isinstance(b, Heading) and is_named(b.id)}


def identity_of(document: Document) -> str:
    return f"{document.subject}, at {document.valuation_date}"


def _filled(document: Document, pages: dict[str, int]) -> Package:
    package = Package(document)
    body = Body(document, package)
    chapters = "".join(map(body.part, document.parts, [None, *document.parts]))
    package.fill(cover(document, package) + contents(document, pages) + chapters)
    return package


class _Blanks(Drawings):
    def of(self, chart: Chart, look: Look, file_type: FileType) -> bytes:
        Image.new("L", (2, 1)).save(picture := BytesIO(), "PNG")
        return picture.getvalue()
