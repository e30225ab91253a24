"""Opening a PDF, and choosing between its own tags and the layout of its pages."""

import io
import logging
from collections import defaultdict
from collections.abc import Iterator

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError

from reporter.comparison.extraction import limits
from reporter.comparison.extraction.draft import Draft, Paragraph
from reporter.comparison.extraction.grids import Block, GridCell, Note, drafts_of
from reporter.comparison.extraction.pdf_layout import drafts_by_layout
from reporter.comparison.extraction.pdf_lines import text_of
from reporter.comparison.extraction.pdf_page import Page, Word, read_page
from reporter.comparison.extraction.pdf_tags import Element, read_structure
from reporter.errors import InputError, Problem
from reporter.progress import Progress

_HEADINGS = ("H", "H1", "H2", "H3", "H4", "H5", "H6", "Caption")
_TAG_WELL = ("reporter ", "Typst")
_NOTE_SIZE = 9  # points; notes are smaller
_RECOGNISE = (
    "Ask its author for the original, or run text recognition (OCR) on it and check the result."
)


def read_pdf(content: bytes, progress: Progress) -> tuple[list[Draft], list[str]]:
    """The tables, and warnings about pages that could not be read."""
    pages, structure = _open(content, progress)
    scanned = [page for page in pages if _is_picture(page)]
    if all(page in scanned or not page.words for page in pages):
        message = "This PDF has no text that can be read: it is scanned, or its pages are pictures."
        raise InputError(Problem(message, _RECOGNISE))
    drafts = drafts_by_tags(pages, structure) if structure else []
    drafts = drafts or drafts_by_layout(pages)
    recognised = {page.number for page in pages if _pictured(page) > 0.9}
    for draft in drafts:
        if draft.rows[0].page in recognised:
            draft.doubts.append(
                "Its page is a picture, so its text may have come from text recognition."
            )
    numbers = ", ".join(str(page.number) for page in scanned)
    warning = f"Pages that are scanned or are pictures were not read: {numbers}."
    return drafts, [warning] * bool(scanned)


def _open(content: bytes, progress: Progress) -> tuple[list[Page], Element | None]:
    logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it remarks on every odd font
    try:
        with pdfplumber.open(io.BytesIO(content)) as pdf:
            if len(pdf.pages) > limits.PAGES:
                message = f"It has {len(pdf.pages):,} pages, and the limit is {limits.PAGES:,}."
                raise InputError(Problem(message, limits.SPLIT))
            pages = []
            for page in pdf.pages:
                progress(f"Reading page {page.page_number} of {len(pdf.pages)}")
                pages.append(read_page(page))
                page.close()
            # Other programs' tags often miss merged cells, and tables set out with tabs.
            is_trusted = str(pdf.metadata.get("Creator")).startswith(_TAG_WELL)
            return pages, read_structure(pdf) if is_trusted else None
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise anything within pdfminer
        if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
            remedy = "Open it with the password, and save or print a copy that has none."
            raise InputError(Problem("This PDF is locked with a password.", remedy)) from None
        remedy = "Check that it opens in a PDF reader, and save it again from there."
        raise InputError(Problem("This is not a PDF, or it is damaged.", remedy)) from error


def _pictured(page: Page) -> float:
    area = sum((box.right - box.left) * (box.bottom - box.top) for box in page.pictures)
    return area / max(page.width * page.height, 1)


def _is_picture(page: Page) -> bool:
    readable = sum("\ufffd" not in word.text for word in page.words)
    return readable * 2 < len(page.words) or (readable < 15 and _pictured(page) > 0.5)


def drafts_by_tags(pages: list[Page], structure: Element) -> list[Draft]:
    tagged: dict[tuple[int, int | None], list[Word]] = defaultdict(list)
    for page in pages:
        for word in page.words:
            tagged[page.number, word.tag].append(word)

    def words_of(element: Element) -> dict[int, list[Word]]:
        by_page: dict[int, list[Word]] = defaultdict(list)
        for page, tag in sorted(set(element.all_content())):
            by_page[page] += tagged[page, tag]
        return {page: words for page, words in by_page.items() if words}

    def cell(element: Element) -> GridCell:
        found = words_of(element)
        text = " ".join(map(text_of, found.values()))
        is_bold = all(word.is_bold for words in found.values() for word in words)
        page = min(found, default=None)
        return GridCell(
            text, element.across, element.down, element.role == "TH", is_bold, page=page
        )

    def blocks(parent: Element) -> Iterator[Block]:
        for element in _parts(parent):
            if element.role == "Table":
                yield from (Paragraph(cell(c).text, True) for c in element.outermost("Caption"))
                yield [
                    list(map(cell, row.outermost("TH", "TD"))) for row in element.outermost("TR")
                ]
                continue
            words = [word for found in words_of(element).values() for word in found]
            if words and element.role != "Figure":
                text = cell(element).text
                is_heading = element.role in _HEADINGS or words[-1].is_bold
                yield (
                    Note(text)
                    if words[0].size < _NOTE_SIZE and not is_heading
                    else Paragraph(text, is_heading)
                )

    return drafts_of(blocks(structure))


def _parts(parent: Element) -> Iterator[Element]:
    """Tables, figures and paragraphs, in reading order."""
    for child in parent.children:
        is_chart = child.role == "Figure" and not any(child.outermost("Table"))
        is_whole = is_chart or child.role in ("Table", *_HEADINGS)
        holds_more = next(child.outermost("Table", "Figure", "P", *_HEADINGS), None)
        if holds_more and not is_whole:
            yield from _parts(child)
        else:
            yield child
