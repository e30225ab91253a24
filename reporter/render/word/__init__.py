"""A document as an editable Word draft, with real styles, tables, footnotes and fields."""

from reporter.render.document import Document
from reporter.render.word.body import Body
from reporter.render.word.front import contents, cover
from reporter.render.word.package import Package


def write_docx(document: Document) -> bytes:
    package = Package(document)
    body = Body(document, package)
    chapters = "".join(map(body.part, document.parts, [None, *document.parts]))
    return package.save(cover(document, package) + contents(document) + chapters)
