"""Tints and shades, chosen by lightness so that neighbours still differ on a grey printer."""

from reporter.render.charts.canvas import INK, PAPER
from reporter.render.look import Look


def mix(first: str, second: str, share: float) -> str:
    """`share` of the way from the first colour to the second."""
    pairs = zip(_channels(first), _channels(second), strict=True)
    return "#" + "".join(f"{round(a + (b - a) * share):02x}" for a, b in pairs)


def lightness(colour: str) -> float:
    """The grey that a colour prints as, from 0 for black to 1 for white."""
    red, green, blue = _channels(colour)
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def at_lightness(colour: str, wanted: float) -> str:
    now = lightness(colour)
    if wanted >= now:
        return mix(colour, PAPER, (wanted - now) / max(1 - now, 1e-9))
    return mix(colour, "#000000", 1 - wanted / now)


def fill(look: Look, index: int) -> str:
    """The palette's colours in order, paler each time that they run out."""
    turn, place = divmod(index, len(look.palette))
    return mix(look.palette[place], PAPER, 1 - 0.55**turn)


def stroke(look: Look, index: int) -> str:
    """Dark enough for a thin line on white. Pale colours suit fills, so come last here."""
    colour = sorted(look.palette, key=lambda c: lightness(c) > 0.7)[index % len(look.palette)]
    return at_lightness(colour, min(lightness(colour), 0.62))


def legible(colour: str) -> str:
    """Dark enough for small text on white."""
    return at_lightness(colour, min(lightness(colour), 0.42))


def ink_on(colour: str) -> str:
    return PAPER if lightness(colour) < 0.52 else INK


def _channels(colour: str) -> list[int]:
    return [int(colour[i : i + 2], 16) for i in (1, 3, 5)]
