"""The one typeface of a review: a shipped one, or the author's own files."""

import io
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reporter.errors import InputError
from reporter.inputs import limits
from reporter.inputs.review import ReviewSource


@dataclass(frozen=True)
class Typeface:
    """Static font files. Variable fonts come out of the PDF engine with colliding letters."""

    family: str
    regular: Path
    bold: Path
    italic: Path

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys((self.regular, self.bold, self.italic)))


# The family, the package that holds it, and its regular, bold and italic files.
_SHIPPED = {
    "source-sans": (
        "Source Sans Pro",
        "font_source_sans_pro",
        "files/SourceSansPro-{}.ttf",
        ("Regular", "Semibold", "It"),
    ),
    "dejavu-sans": (
        "DejaVu Sans",
        "matplotlib",
        "mpl-data/fonts/ttf/DejaVuSans{}.ttf",
        ("", "-Bold", "-Oblique"),
    ),
    "dejavu-serif": (
        "DejaVu Serif",
        "matplotlib",
        "mpl-data/fonts/ttf/DejaVuSerif{}.ttf",
        ("", "-Bold", "-Italic"),
    ),
}


def shipped_typeface(name: str = "source-sans") -> Typeface:
    family, package, pattern, faces = _SHIPPED[name]
    spec = find_spec(package)  # finds the folder without the cost of importing it
    assert spec and spec.origin
    return Typeface(family, *(Path(spec.origin).parent / pattern.format(face) for face in faces))


def typeface_of(review: ReviewSource) -> Typeface:
    font = review.about.style.font
    if not font.regular:
        return shipped_typeface(font.name)
    names = {face: getattr(font, face) or font.regular for face in ("regular", "bold", "italic")}
    families = [_family(review, face, name) for face, name in names.items()]
    return Typeface(families[0], *map(review.folder.path, names.values()))


@lru_cache(maxsize=50_000)
def measure(text: str, font: Path) -> float:
    """The width of some text, in ems."""
    advances = _advances(font)
    return sum(advances.get(character, 1.0) for character in text)


def characters_in(font: Path) -> frozenset[str]:
    return frozenset(_advances(font))


@cache
def _advances(path: Path) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(path, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def _family(review: ReviewSource, face: str, name: str) -> str:
    from fontTools.ttLib import TTFont

    key, content = f"review.style.font.{face}", review.folder.read(name, limits.IMAGE_BYTES)
    try:
        font = TTFont(io.BytesIO(content))
        family = str(font["name"].getBestFamilyName() or "")
        is_usable = not font.flavor and ord("0") in font.getBestCmap() and font["hmtx"].metrics
    except Exception:  # a damaged font can fail anywhere in the parser
        is_usable = False
    if not is_usable:
        raise InputError(
            review.problem(key, f"'{name}' is not a font.", "Use a .ttf or .otf file.")
        )
    if "fvar" in font:
        remedy = "Use its static files, one for each weight."
        raise InputError(review.problem(key, f"'{name}' is a variable font.", remedy))
    # The name goes into style sheets, so it keeps only what a name needs.
    return "".join(c for c in family if c.isalnum() or c in " -").strip() or "House"
