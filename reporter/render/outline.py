"""What the contents list, and the details of the file, for every engine that sets pages."""

import math
from typing import Any

from reporter.render import content as c
from reporter.render.document import Document
from reporter.render.look import Look
from reporter.report import formats


def description_of(document: Document) -> str:
    day = f"as at {formats.long_date(document.valuation_date)}" if document.valuation_date else ""
    return ", ".join(filter(None, [document.subject, day, "draft" * document.is_draft]))


def chapter_entry(part: c.Part) -> dict[str, Any]:
    def entry(heading: c.Heading) -> dict[str, Any]:
        return {"id": heading.id, "number": heading.number, "title": c.plain(heading.text)}

    sections = [b for b in part.blocks[1:] if isinstance(b, c.Heading) and b.level == 2]
    details = {"role": part.role, "label": part.label, "sections": list(map(entry, sections))}
    return entry(part.heading) | details


def contents_scale(parts: list[c.Part], look: Look) -> float:
    """The contents are set a little smaller if that saves a page. Heights are in mm."""
    sections = [
        b for p in parts if p.role == "chapter" for b in p.blocks if isinstance(b, c.Heading)
    ]
    lists = c.listed_exhibits(parts).values()
    height = 6.8 * len(parts) + 4.4 * sum(heading.level == 2 for heading in sections)
    height += sum(14 + sum(5.4 + 4.2 * (len(e.title) > 95) for e in found) for found in lists)
    return min(
        (1.0, 0.95, 0.9, 0.85),
        key=lambda scale: math.ceil((30 + scale * height) / (look.page[1] - 50)),
    )


def exhibit_lists(parts: list[c.Part]) -> list[dict[str, Any]]:
    def entry(exhibit: c.Exhibit) -> dict[str, str]:
        return {"id": exhibit.anchor, "number": exhibit.label, "title": exhibit.title}

    lists = c.listed_exhibits(parts).items()
    return [{"title": title, "entries": list(map(entry, found))} for title, found in lists]
