"""Tints and shades, chosen by lightness so that neighbours still differ on a grey printer."""

import numpy as np
from matplotlib.colors import to_hex, to_rgb

from reporter.render.look import Look, tint

INK, MUTED, RULE, PAPER = Look.ink, Look.muted, "#7d868e", "#ffffff"


def lightness(colour: str) -> float:
    """The grey that a colour prints as, from 0 for black to 1 for white."""
    return float(np.dot(to_rgb(colour), (0.299, 0.587, 0.114)))


def at_lightness(colour: str, wanted: float) -> str:
    now = lightness(colour)
    if wanted >= now:
        return tint(colour, (1 - wanted) / max(1 - now, 1e-9))
    return to_hex(tuple(np.multiply(to_rgb(colour), wanted / now)))


def fill(look: Look, index: int) -> str:
    """The palette's colours in order, paler each time that they run out."""
    turn, place = divmod(index, len(look.palette))
    return tint(look.palette[place], 0.55**turn)


def stroke(look: Look, index: int) -> str:
    """Dark enough for a thin line on white. Pale colours suit fills, so come last here."""
    colour = sorted(look.palette, key=lambda c: lightness(c) > 0.7)[index % len(look.palette)]
    return at_lightness(colour, min(lightness(colour), 0.62))


def legible(colour: str) -> str:
    """Dark enough for small text on white."""
    return at_lightness(colour, min(lightness(colour), 0.42))


def ink_on(colour: str) -> str:
    return PAPER if lightness(colour) < 0.52 else INK
