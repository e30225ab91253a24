"""The smallest pieces of Word's XML. Word refuses a file whose elements are out of order."""

import hashlib
import re
from html import escape as _escape


def printable(text: str) -> str:
    """XML cannot hold control characters at all."""
    return re.sub("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", "", text)


def escape(text: str) -> str:
    return _escape(printable(text))


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def run(text: str, properties: str = "") -> str:
    start = '<w:t xml:space="preserve">'
    words = escape(text).replace("\n", f"</w:t><w:br/>{start}")
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{start}{words}</w:t></w:r>"


def paragraph(runs: str, style: str = "BodyText", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
TAB = "<w:r><w:tab/></w:r>"
KEEP = "<w:keepNext/>"
NEW_PAGE = "<w:pageBreakBefore/>"


def field(instruction: str, shown: str) -> str:
    """Something that Word keeps up to date, and what it shows until then."""
    return field_start(instruction) + shown + FIELD_END


def bookmark_name(anchor: str) -> str:
    """Word allows 40 letters and digits, and hides names that start with an underscore."""
    return "_Ref" + hashlib.sha256(anchor.encode()).hexdigest()[:16]


def link(anchor: str, runs: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark_name(anchor)}">{runs}</w:hyperlink>'
