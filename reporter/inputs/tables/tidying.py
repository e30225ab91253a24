"""One column's cells as bytes, and the means to convert each distinct one only once."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Flags, Ints

# Put before a workbook's own numbers, whose decimal mark is a point whatever its text cells use.
NATIVE = "\x01"
# Cells up to this many bytes are handled together as a matrix; longer ones are rare.
WIDEST = 48
NOT_CALCULATED = "#UNCALCULATED!"

_FIRST_BYTES = np.array([(1 << 8 * n) - 1 for n in range(9)], dtype="<u8")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d[^']*)""")
_ERROR = re.compile(r"#[A-Z/0_]{3,}[!?]|#N/A|#{3,}|Err:\d{3}")


@dataclass(frozen=True)
class Cells:
    data: bytes  # UTF-8, with WIDEST spare bytes at the end
    starts: Ints
    lengths: Ints

    def __len__(self) -> int:
        return len(self.starts)

    def take(self, rows: Flags | Ints) -> "Cells":
        return Cells(self.data, self.starts[rows], self.lengths[rows])

    def texts(self) -> list[str]:
        spans = zip(self.starts.tolist(), (self.starts + self.lengths).tolist(), strict=True)
        return [self.data[start:end].decode() for start, end in spans]

    def matrix(self) -> NDArray[np.uint8]:
        """A row of bytes for each cell, padded with zeros and cut off at WIDEST."""
        width = min(int(self.lengths.max(initial=1)), WIDEST)
        eights = np.ndarray(len(self.data) - 7, dtype="<u8", buffer=self.data, strides=(1,))
        words = np.empty((len(self), max(-(-width // 8), 1)), dtype="<u8")
        for i in range(words.shape[1]):
            kept = _FIRST_BYTES.take(self.lengths - 8 * i, mode="clip")
            words[:, i] = eights[self.starts + 8 * i] & kept
        return words.view(np.uint8)

    def distinct(self) -> tuple[list[str], Ints]:
        """The different texts, and each cell's position among them."""
        examples, codes = group_rows(self.matrix())
        long = np.flatnonzero(self.lengths > WIDEST)
        if long.size:
            codes[long] = len(examples) + np.arange(long.size)
            used, codes = np.unique(codes, return_inverse=True)
            examples = np.concatenate([examples, long])[used]
            examples[codes] = np.arange(len(codes))
        return self.take(examples).texts(), codes


def group_rows(matrix: NDArray[np.uint8]) -> tuple[Ints, Ints]:
    """One row to stand for each set of equal rows, and the set that each row is in."""
    words = matrix.view("<u8")
    keys = words[:, 0].copy()
    for i in range(1, words.shape[1]):
        keys = (keys ^ (keys >> np.uint64(29))) * np.uint64(0x9E3779B97F4A7C15) + words[:, i]
    ordered = np.sort(keys)
    different = np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])
    codes = np.searchsorted(different, keys)
    examples = np.empty(len(different), dtype=np.int64)
    examples[codes] = np.arange(len(codes))
    if words.shape[1] > 1 and not np.array_equal(words[examples].take(codes, axis=0), words):
        # Two different rows share a key, so compare the rows themselves, which is slower.
        _, examples, codes = np.unique(words, axis=0, return_index=True, return_inverse=True)
    return examples, codes.reshape(-1)


@dataclass(frozen=True)
class Converted:
    values: NDArray[Any]
    empty: Flags  # blank or unreadable
    bad_rows: Ints
    reasons: NDArray[Any]  # a ValueError for each of `bad_rows`


def convert(
    distinct: Sequence[Any], codes: Ints, parse: Callable[[Any], Any], blank: NDArray[Any]
) -> Converted:
    """`parse` gives a value or None, or raises ValueError. `blank` stands in for no value."""
    parsed, reasons = [], np.full(len(distinct), None)
    for i, item in enumerate(distinct):
        try:
            parsed.append(parse(item))
        except ValueError as error:
            parsed.append(None)
            reasons[i] = error.with_traceback(None)
    empty = np.array([value is None for value in parsed], dtype=bool)
    values = np.full(len(parsed), blank)
    values[~empty] = [value for value in parsed if value is not None]
    bad_rows = np.flatnonzero(reasons.astype(bool)[codes])
    return Converted(values[codes], empty[codes], bad_rows, reasons[codes[bad_rows]])


def merge(values: NDArray[Any], rest: Ints, converted: Converted) -> Converted:
    """Values found the quick way, with the rows in `rest` filled in from the careful way."""
    empty = np.zeros(len(values), dtype=bool)
    values[rest], empty[rest] = converted.values, converted.empty
    return Converted(values, empty, rest[converted.bad_rows], converted.reasons)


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
