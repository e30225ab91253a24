"""Displayed equations. matplotlib sets them from TeX's notation, and runs no TeX to do so."""

import re
import struct
import warnings
from io import BytesIO

from reporter.cache import store
from reporter.errors import InputError, Problem
from reporter.render.content import Equation, Image
from reporter.render.drawings import FileType
from reporter.render.images import SVG

_LONGEST = 400  # characters
_DPI = 600
_SIZE = 12  # points, at which this typeface looks as large as the text


def equation(tex: str, spoken: str = "") -> Equation:
    """`spoken` is what a screen reader says. It is the notation itself unless given."""
    if len(tex) > _LONGEST:
        message = f"This equation has more than {_LONGEST} characters."
        raise InputError(Problem(message, "Give each part of it a block of its own."))
    png = _kept(tex, "png")
    width, height = (pixels * 25.4 / _DPI for pixels in struct.unpack(">II", png[16:24]))
    return Equation(
        image=Image(_kept(tex, "svg"), SVG, width, height),
        bitmap=Image(png, "image/png", width, height),
        alt=spoken or tex,
    )


def _kept(tex: str, file_type: FileType) -> bytes:
    key = store.key_of("equation", file_type, tex)
    if not (picture := store.fetch(key)):
        store.keep(key, picture := _draw(tex, file_type))
    return picture


def _draw(tex: str, file_type: FileType) -> bytes:
    import matplotlib.style
    from matplotlib.figure import Figure

    # To TeX these start a formula and a comment. Here they are only ever money and a rate.
    formula = re.sub(r"(?<!\\)([$%])", r"\\\1", tex)
    # TeX puts a thin space before the name of a function, and matplotlib does not.
    formula = re.sub(r"(?<=[\w})])\s*(?=\\(exp|ln|log|max|min)(?![a-z]))", r"\\,", formula)
    settings = {"mathtext.fontset": "stix", "svg.hashsalt": "equation", "savefig.pad_inches": 0.02}
    picture = BytesIO()
    with matplotlib.style.context(["default", settings]), warnings.catch_warnings(action="ignore"):
        figure = Figure(figsize=(0.01, 0.01))
        figure.text(0, 0, f"${formula}$", size=_SIZE)
        try:
            figure.savefig(
                picture, format=file_type, dpi=_DPI, bbox_inches="tight", transparent=True
            )
        except (ValueError, RecursionError) as error:
            unknown = re.search(r"Unknown symbol: (\\\w+)", str(error))
            why = f": {unknown[1]} is not known" if unknown else ""
            remedy = r"Write it as in TeX, such as \dfrac{q_x}{1 - q_x}, and match every brace."
            raise InputError(Problem(f"This equation cannot be set{why}.", remedy)) from None
    if file_type == "png":
        return picture.getvalue()
    svg = picture.getvalue()[picture.getvalue().index(b"<svg") :]
    return re.sub(rb"(?s)<metadata>.*?</metadata>|<!--.*?-->", b"", svg)  # the date, and the source
