"""Bands written in one cell, such as `20 to 24`, where a caller wants both ends."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from reporter.errors import Problem, Problems
from reporter.inputs.parsing import parse_age_band
from reporter.inputs.tables.header import Header, missing
from reporter.inputs.tables.layouts import rebuilt
from reporter.inputs.tables.meanings import Meanings, words_of
from reporter.inputs.tables.source import setting
from reporter.inputs.tables.tidying import quoted, tidy

Band = tuple[int, int | None]

_OTHER_WORDS = {"band", "group", "range", "year", "of", "attained", "completed", "credited"}


def bands_of(labels: Iterable[str]) -> tuple[dict[str, Band], bool]:
    """Those that are bands, and whether they touch: `5 to 10` before `10 to 15` ends at 9."""
    bands: dict[str, Band] = {}
    for label in labels:
        with suppress(ValueError):
            bands[label] = parse_age_band(label)
    starts = {first for first, _ in bands.values()}
    wide = {label: (a, b) for label, (a, b) in bands.items() if b is not None and b > a}
    written = {label: band for label, band in wide.items() if label[:1].isdigit()}
    if not any(b in starts for _, b in written.values()):
        return bands, False
    return bands | {label: (a, b - 1) for label, (a, b) in written.items()}, True


def with_band_ends(header: Header, meanings: Meanings) -> Header:
    lacking = missing(header, meanings)
    for stem in (name.removesuffix("_from") for name in lacking if name.endswith("_from")):
        named = [set(words_of(heading).split()) - _OTHER_WORDS for heading in header.headings]
        if f"{stem}_to" in lacking and {stem} in named:
            header = _split(header, meanings, stem, named.index({stem}))
    return header


def _split(header: Header, meanings: Meanings, stem: str, at: int) -> Header:
    grid, rows, ends = header.grid, header.body(), meanings.source.band_ends
    labels = [tidy(cell) for cell in grid.column_filled_down(at, rows)]
    bands, touch = bands_of(dict.fromkeys(labels))
    problems, written = Problems(), {}
    for label, (first, last) in bands.items():
        is_open_below = first == 0 and stem == "age" and not label.startswith("0")
        sides = {f"{stem}_from": None if is_open_below else first, f"{stem}_to": last}
        known = [ends.get(name) if end is None else end for name, end in sides.items()]
        written[label] = list(map(str, known))
        for name in (name for name, end in zip(sides, known, strict=True) if end is None):
            which = "lowest" if name.endswith("_from") else "highest"
            remedy = (
                f"Choose the {which} {stem} that its members have, in whole years, and "
                f"{setting(f'band_ends: {{{name}: <years>}}')}."
            )
            message = f"The band {quoted(label)} is open, and its members are spread over it."
            problems.append(header.problem(message, remedy, stem))
    problems.raise_any()
    if touch:
        message = f"The bands of {stem} touch, so each is read as stopping short of its last year."
        header = replace(header, notes=(*header.notes, Problem(message, file=header.file)))
    width = len(header.headings)
    headings = [header.label_at(i) for i in range(width)]
    headings[at : at + 1] = [f"{stem}_from", f"{stem}_to"]
    records = [
        (int(grid.lines[row]), [*cells[:at], *written.get(label, [label, ""]), *cells[at + 1 :]])
        for row, label in zip(rows, labels, strict=True)
        for cells in [grid.cells[row, : grid.widths[row]]]
    ]
    return rebuilt(header, meanings, headings, records)
