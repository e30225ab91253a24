"""The cover and contents of the Word draft."""

from reporter.render import content as c
from reporter.render.document import Document
from reporter.render.images import size_within
from reporter.render.layout import layout_names
from reporter.render.word import runs
from reporter.render.word.package import Package
from reporter.render.word.runs import TAB, paragraph, run

_DETAILS = {
    "client": "Prepared for",
    "prepared_by": "Prepared by",
    "report_date": "Date",
    "currency": "Amounts in",
}


def cover(document: Document, package: Package) -> str:
    names, logo = layout_names(document), document.logo
    xml = paragraph(package.picture(logo, *size_within(logo, 48, 26), "Logo")) if logo else ""
    xml += paragraph(run(document.subject), "CoverName")
    xml += paragraph(run(document.title), "Title")
    is_unsaid = names["valuation_date"] not in document.title
    xml += paragraph(run(f"as at {names['valuation_date']}" * is_unsaid), "Subtitle")
    if document.is_draft:
        words = "Not signed, and not to be relied on."
        xml += paragraph(run("DRAFT", "<w:b/>") + TAB + run(words), "CoverDetail")
    for key, label in _DETAILS.items():
        if names[key] and (key != "client" or document.name):
            xml += paragraph(run(label) + TAB + run(names[key]), "CoverDetail")
    return xml + paragraph(
        run(document.notice.strip()), "CoverNotice", package.section(is_cover=True)
    )


def contents(document: Document, pages: dict[str, int]) -> str:
    """`pages` are shown until Word, which breaks pages in its own way, updates the fields."""
    entries = [
        (f"TOC{block.level}", block.id, block.number, c.plain(block.text))
        for part in document.parts
        for block in part.blocks
        if isinstance(block, c.Heading) and block.level <= 2
    ]
    xml = _listing("Contents", r'TOC \o "1-2" \h \z', entries, pages)
    for title, exhibits in c.listed_exhibits(document.parts).items():
        entries = [("TableofFigures", e.anchor, e.label, e.title) for e in exhibits]
        xml += _listing(title, rf'TOC \h \z \c "{title.removesuffix("s")}"', entries, pages)
    return xml


def _listing(
    title: str, instruction: str, entries: list[tuple[str, str, str, str]], pages: dict[str, int]
) -> str:
    xml = paragraph(run(title), "TOCHeading") if entries else ""
    for i, (style, anchor, number, words) in enumerate(entries):
        page = runs.field(
            rf"PAGEREF {runs.bookmark_name(anchor)} \h", run(str(pages.get(anchor, " ")))
        )
        line = runs.link(anchor, (number and run(number) + TAB) + run(words) + TAB + page)
        start = _for_word_alone(runs.field_start(instruction)) * (i == 0)
        end = _for_word_alone(runs.FIELD_END) * (i == len(entries) - 1)
        xml += paragraph(start + line + end, style)
    return xml


def _for_word_alone(xml: str) -> str:
    """LibreOffice leaves the page numbers blank inside a contents field, but not outside one."""
    return (
        '<mc:AlternateContent xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" '
        'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">'
        f'<mc:Choice Requires="w15">{xml}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
    )
