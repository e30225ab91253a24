"""The house style, as everything that draws or lays out needs it."""

from dataclasses import dataclass, field, replace
from datetime import date

from reporter.inputs.review import ReviewSource
from reporter.render.fonts import Typeface, shipped_typeface, typeface_of
from reporter.report.table import Unit

# Neighbours differ in lightness as well as hue, so they stay apart in grey and without red-green.
_PALETTE = ("#17365d", "#d9822b", "#2f7f8f", "#b8c4d0", "#7a3b69", "#e8c468", "#5b6570", "#7fb6dd")
_PAPERS = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}
_SCALES = {"units": 1, "thousands": 10**3, "millions": 10**6, "billions": 10**9}
_DIGITS = {1: 0, 10**3: 0, 10**6: 1, 10**9: 2}
SIDE_MARGIN = 22.0  # mm


@dataclass(frozen=True)
class Look:
    """`Look()` suits a document with no review behind it. Equal looks draw equal charts."""

    primary: str = _PALETTE[0]
    accent: str = _PALETTE[1]
    palette: tuple[str, ...] = _PALETTE  # for a chart's series, in order
    ink: str = "#1f2933"  # text
    muted: str = "#5b6570"  # notes and axis labels
    rule: str = "#d5dae0"  # hairlines and grids
    font: Typeface = field(default_factory=shipped_typeface)
    paper: str = "A4"
    symbol: str = "$"
    scale: int | None = None  # the author's choice for the scheme's totals; see `scaled`
    valuation_date: date = date(2000, 12, 31)  # decides between 2028 and 2027-28

    @property
    def page(self) -> tuple[float, float]:
        """Width and height, in mm."""
        return _PAPERS[self.paper]

    @property
    def text_width(self) -> float:
        """The width that a chart or a table fills, in mm."""
        return self.page[0] - 2 * SIDE_MARGIN

    @property
    def heading(self) -> str:
        """The primary colour, unless it is too pale to read on white."""
        red, green, blue = ((int(self.primary[i : i + 2], 16) / 255) ** 2.2 for i in (1, 3, 5))
        return self.primary if 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.25 else self.ink

    @property
    def wash(self) -> str:
        """The pale ground of boxes and table headings."""
        return tint(self.primary, 0.06)

    def scaled(self, unit: Unit) -> Unit:
        """A unit at the author's scale. Amounts in whole units, such as a salary, stay so."""
        if unit.kind != "money" or unit.scale == 1 or self.scale in (None, unit.scale):
            return unit
        return replace(unit, scale=self.scale, digits=_DIGITS[self.scale])


def look_of(review: ReviewSource) -> Look:
    about = review.about
    colours = about.style.colours
    return Look(
        primary=colours.primary,
        accent=colours.accent,
        palette=colours.series or (colours.primary, colours.accent, *_PALETTE[2:]),
        font=typeface_of(review),
        paper=about.style.paper,
        symbol=about.currency.symbol,
        scale=_SCALES.get(about.currency.scale or ""),
        valuation_date=about.valuation_date,
    )


def colours_of(look: Look) -> dict[str, str]:
    """By the names that the style sheets use."""
    return {
        "primary": look.primary,
        "accent": look.accent,
        "ink": look.ink,
        "muted": look.muted,
        "rule": look.rule,
        "wash": look.wash,
        "accent_wash": tint(look.accent, 0.14),
        "heading": look.heading,
        "on_primary": "#ffffff" if look.heading == look.primary else look.ink,
    }


def tint(colour: str, strength: float) -> str:
    """A colour mixed with white: 1 is the colour itself and 0 is white."""
    channels = (int(colour[i : i + 2], 16) for i in (1, 3, 5))
    return "#" + "".join(f"{round(255 - (255 - c) * strength):02x}" for c in channels)
