"""The paragraphs and tables of an HTML page. Nothing that the page links to is opened."""

import re
from collections.abc import Iterator

from lxml import etree, html
from lxml.html import HtmlElement

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.draft import Draft, Paragraph
from reporter.comparison.extraction.grids import Block, GridCell, Note, drafts_of

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "caption", "figcaption"}
_BLOCKS = {*_HEADINGS, "p", "div", "li", "dt", "dd", "br", "table", "tr", "td", "section"}
_UNSEEN = {"script", "style", "head", "svg", "template", "nav", "noscript"}
_EMS = {"em": 1, "rem": 1, "px": 1 / 16, "pt": 1 / 12, "in": 6, "cm": 2.4, "mm": 0.24}
_INDENT = re.compile(r"(?:padding-left|margin-left|text-indent)\s*:\s*(\d*\.?\d+)([a-z]+)")


def read_html(content: bytes) -> list[Draft]:
    try:
        content.decode("utf-8")
        encoding: str | None = "utf-8"
    except UnicodeDecodeError:
        is_declared = b"charset" in content[:4096].lower() or content[:1] in b"\xff\xfe"
        encoding = None if is_declared else "cp1252"
    parser = html.HTMLParser(
        encoding=encoding, remove_comments=True, remove_pis=True, huge_tree=True
    )
    try:
        page = html.document_fromstring(content, parser)
    except etree.ParserError:
        return []
    for element in [e for e in page.iterdescendants() if _is_unseen(e)]:
        element.drop_tree()
    return drafts_of(_blocks(page))


def _is_unseen(element: HtmlElement) -> bool:
    is_hidden = re.search(r"display\s*:\s*none", element.get("style", ""))
    return element.tag in _UNSEEN or "hidden" in element.attrib or bool(is_hidden)


def _blocks(element: HtmlElement) -> Iterator[Block]:
    # A table that holds another only lays out the page.
    if element.tag == "table" and element.find(".//table") is None:
        for caption in element.findall("caption"):
            yield Paragraph(wording.tidy(_text(caption)), is_heading=True)
        rows = sorted(element.iter("tr"), key=lambda row: _is_in(row, "tfoot"))
        yield [[_cell(cell) for cell in row if cell.tag in ("td", "th")] for row in rows]
    elif any(inner.tag in _BLOCKS - {"br"} for inner in element.iterdescendants()):
        for child in element:
            yield from _blocks(child)
    elif "note" in element.classes:
        yield Note(wording.tidy(_text(element)))
    else:
        is_heading = element.tag in _HEADINGS or "caption" in element.classes or _is_bold(element)
        yield Paragraph(wording.tidy(_text(element)), is_heading)


def _is_in(element: HtmlElement, tag: str) -> bool:
    return next(element.iterancestors(tag), None) is not None


def _text(element: HtmlElement) -> str:
    text = (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
    if element.tag == "sup":
        return wording.raised(text)
    return f" {text} " if element.tag in _BLOCKS else text


def _is_bold(element: HtmlElement) -> bool:
    bold = "".join(inner.text_content() for inner in element.iter("b", "strong"))
    is_styled = re.search(r"font-weight\s*:\s*(bold|[6-9]00)", element.get("style", ""))
    return bool(is_styled) or bold.split() == element.text_content().split()


def _cell(cell: HtmlElement) -> GridCell:
    text = _text(cell)
    styles = " ".join(inner.get("style", "") for inner in cell.iter())
    offset = sum(float(size) * _EMS.get(unit, 0) for size, unit in _INDENT.findall(styles))
    offset += 0.3 * text[: len(text) - len(text.lstrip())].count("\u00a0")
    across, down = (cell.get(name, "").strip() for name in ("colspan", "rowspan"))
    return GridCell(
        wording.tidy(text),
        across=min(max(int(across[:9]), 1), 1000) if across.isdecimal() else 1,
        down=max(int(down[:9]), 1) if down.isdecimal() else 1,
        is_heading=cell.tag == "th" or _is_in(cell, "thead"),
        is_bold=_is_bold(cell),
        offset=offset,
    )
