"""A cell's text without what a spreadsheet or a typist adds to it."""

import re
import unicodedata

# Put before a workbook's own numbers, whose decimal mark is a point whatever its text cells use.
NATIVE = "\x01"
NOT_CALCULATED = "#UNCALCULATED!"

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d[^']*)""")
_ERROR = re.compile(r"#[A-Z/0_]{3,}[!?]|#N/A|#{3,}|Err:\d{3}")


def tidy(text: str) -> str:
    """Without stray spaces, invisible characters, or the marks that keep digits as text."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = " ".join(text.split())
    kept = _KEPT_AS_TEXT.fullmatch(text) if text[:1] in ("=", "'") else None
    return (kept[1] or kept[2] or "") if kept else text


def quoted(text: str) -> str:
    """A cell as a message shows it."""
    text = tidy(text)
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


def refuse_error(text: str) -> None:
    """A spreadsheet's error is never a value, and never an empty cell."""
    if text == NOT_CALCULATED:
        raise ValueError(
            "The formula has no saved result. Open the workbook, recalculate it and save it."
        )
    if _ERROR.fullmatch(text):
        raise ValueError(f"'{text}' is a spreadsheet error. Mend the formula, or type the value.")


_NOTHING = {"n/a", "na", "n.a.", "n.a", "n/a.", "null", "none", "nan", "nat", "not applicable"}


def figure(text: str) -> str:
    """A cell that is not free text, in plain characters; "" if it says that there is no value."""
    text = tidy(text)
    if not text.isascii():
        # Only full-width forms are folded: a footnote's raised 2 must not become a digit.
        text = text.translate(_PLAIN_FORMS)
    refuse_error(text)
    return "" if text.lower() in _NOTHING or not text.strip("-. ") else text


_PLAIN_FORMS = {
    **{code + 0xFEE0: code for code in range(0x21, 0x7F)},
    **dict.fromkeys(map(ord, "−–—‐‑"), ord("-")),
    ord("’"): ord("'"),
}
