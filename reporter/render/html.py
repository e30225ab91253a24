"""A document as one HTML file that needs nothing else. The PDF is made from the same markup."""

import base64
import hashlib
from html import escape
from html.parser import HTMLParser
from typing import Any

from markupsafe import Markup as Safe

from reporter.errors import InputError, Problem
from reporter.exhibits import formats
from reporter.render import content as c
from reporter.render.document import Document
from reporter.render.images import OUTSIDE_IN_CSS, data_uri
from reporter.render.look import SIDE_MARGIN, Look, tint
from reporter.render.markup import Markup, Medium
from reporter.render.wording.faults import Faults
from reporter.render.wording.sandbox import Sandbox
from reporter.version import VERSION

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_TAGS_THAT_FETCH = ("script", "link", "base", "iframe", "frame", "object", "embed", "form")


def write_html(document: Document, script: str = "") -> str:
    """For reading on a screen. `script` is the only one that the page will be allowed to run."""
    return page(document, "screen", script=script)


def page(document: Document, medium: Medium, brief_scale: float = 0, script: str = "") -> str:
    """The review or, given a scale for its type, the board brief."""
    markup, look = Markup(document, medium), document.look
    parts = [document.brief] if brief_scale and document.brief else document.parts
    # The layout holds a slot for each chapter, so that its budget is not spent on their size.
    bodies = {f"<!--chapter {i}-->": markup.part(part) for i, part in enumerate(parts)}
    logo = document.logo and data_uri(document.logo.content, document.logo.media_type)
    names = _names(document) | {
        "medium": medium,
        "scale": brief_scale or 1,
        "logo": logo and Safe("<!--logo-->"),
        "chapters": [_chapter(part, slot) for part, slot in zip(parts, bodies, strict=True)],
        "lists": _lists(parts),
    }
    sheets = ["base", medium, *["brief"] * bool(brief_scale), "house"]
    css = "\n".join(_run(document, f"layout/{sheet}.css", names) for sheet in sheets)
    body = _run(document, "layout/brief.html" if brief_scale else "layout/review.html", names)
    if overrides := [name for name in document.templates.overrides if name.startswith("layout/")]:
        _refuse_fetching(f"<style>{css}</style>{body}", overrides)
    body = body.replace("<!--logo-->", f'<img class="logo" src="{logo}" alt="Logo">', 2)
    for slot, html in bodies.items():
        body = body.replace(slot, html, 1)
    title = document.title + (f": {c.plain(parts[0].heading.text)}" if brief_scale else "")
    return (
        f'<!doctype html>\n<html lang="en-GB">\n<head>\n{_head(document, title, script)}\n'
        f"<style>\n{font_css(look)}\n{css}</style>\n</head>\n<body>\n{body}"
        f"{script and f'<script>{script}</script>'}</body>\n</html>\n"
    )


def font_css(look: Look) -> str:
    """The look's typeface, embedded."""
    font = look.font
    faces = {font.italic: "font-style:italic", font.bold: "font-weight:600", font.regular: ""}
    return "\n".join(
        f'@font-face{{font-family:"{font.family}";'
        f"src:url({data_uri(path.read_bytes(), 'font/' + path.suffix[1:].lower())});{style}}}"
        for path, style in faces.items()
    )


def _head(document: Document, title: str, script: str) -> str:
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = _POLICY + (script and f"; script-src 'sha256-{digest}'; connect-src 'self'")
    day = document.valuation_date and f"as at {formats.long_date(document.valuation_date)}"
    details = {
        "viewport": "width=device-width, initial-scale=1",
        "author": document.prepared_by,
        "description": ", ".join(
            filter(None, [document.name or document.client, day, "draft" * document.is_draft])
        ),
        "generator": f"reporter {VERSION}",
        "dcterms.created": document.report_date and document.report_date.isoformat(),
    }
    return "\n".join(
        [
            '<meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
            *(f'<meta name="{k}" content="{escape(v)}">' for k, v in details.items() if v),
            f"<title>{escape(title)}</title>",
        ]
    )


def _names(document: Document) -> dict[str, Any]:
    """What the templates in `layout/` can use."""
    look = document.look
    texts = (
        "title",
        "client",
        "prepared_by",
        "notice",
        "currency",
        "is_draft",
        "chapter_breaks",
        "name",
    )
    dates = {name: getattr(document, name) for name in ("valuation_date", "report_date")}
    return {
        **{name: getattr(document, name) for name in texts},
        **{name: formats.long_date(day) if day else "" for name, day in dates.items()},
        **{name: getattr(look, name) for name in ("primary", "accent", "ink", "muted", "rule")},
        "wash": tint(look.primary, 0.06),
        "accent_wash": tint(look.accent, 0.14),
        "heading": look.heading,
        "on_primary": "#ffffff" if look.heading == look.primary else look.ink,
        "font": look.font.family,
        "paper": look.paper,
        "page_height": look.page[1],
        "margin": SIDE_MARGIN,
    }


def _chapter(part: c.Part, slot: str) -> dict[str, Any]:
    def entry(heading: c.Heading) -> dict[str, Any]:
        return {"id": heading.id, "number": heading.number, "title": c.plain(heading.text)}

    sections = [b for b in part.blocks[1:] if isinstance(b, c.Heading) and b.level == 2]
    details = {"role": part.role, "label": part.label, "sections": list(map(entry, sections))}
    return entry(part.heading) | details | {"body": Safe(slot)}


def _lists(parts: list[c.Part]) -> list[dict[str, Any]]:
    def entry(exhibit: c.Exhibit) -> dict[str, str]:
        return {"id": exhibit.anchor, "number": exhibit.label, "title": exhibit.title}

    lists = c.listed_exhibits(parts).items()
    return [{"title": title, "entries": list(map(entry, found))} for title, found in lists]


def _run(document: Document, name: str, names: dict[str, Any]) -> str:
    faults, sandbox, text = Faults(), Sandbox(document.templates), ""
    sandbox.globals.update(names)
    with faults.gather():
        source = document.templates.find(name)
        assert source
        text = sandbox.run(source)
    faults.raise_any()
    return text


def _refuse_fetching(html: str, overrides: list[str]) -> None:
    """The browser and the PDF engine would block these too, but would not say why."""

    def refuse(what: str) -> None:
        message = f"The layout uses {what}, but a review fetches nothing and runs no scripts."
        remedy = "Remove it. Pictures and fonts are named in review.yaml, or in the text."
        raise InputError(Problem(message, remedy, ", ".join(f"templates/{n}" for n in overrides)))

    class Checker(HTMLParser):
        def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
            if tag in (*_TAGS_THAT_FETCH, "meta"):
                refuse(f"<{tag}>")
            for key, value in attrs:
                pages = ("http://", "https://", "mailto:") if tag == "a" else ()
                is_inside = (value or "").startswith(("#", "data:image/", *pages))
                is_address = key.endswith(("src", "srcset", "href", "background", "poster"))
                if key.startswith("on") or (is_address and not is_inside) or key == "rel":
                    refuse(f"{key}='{value}'")

    Checker().feed(html)
    if found := OUTSIDE_IN_CSS.search(html):
        refuse(f"'{html[found.start() : found.end() + 40].splitlines()[0]}'")
