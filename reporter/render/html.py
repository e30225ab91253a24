"""A document as one HTML file that needs nothing else. The PDF is made from the same markup."""

import base64
import hashlib
from html import escape
from pathlib import Path

from markupsafe import Markup

from reporter.render import content as c
from reporter.render.document import Document
from reporter.render.html_blocks import HtmlBlocks, Medium
from reporter.render.images import data_uri
from reporter.render.layout import layout_names, refuse_fetching, run_layout
from reporter.render.look import Look
from reporter.render.outline import chapter_entry, contents_scale, description_of, exhibit_lists
from reporter.version import VERSION

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"


def write_html(document: Document, script: str = "") -> str:
    """For reading on a screen. `script` is the only one that the page will be allowed to run."""
    return page(document, "screen", script=script)


def page(document: Document, medium: Medium, brief_scale: float = 0, script: str = "") -> str:
    """The review or, given a scale for its type, the board brief."""
    markup, look = HtmlBlocks(document, medium), document.look
    parts = [document.brief] if brief_scale and document.brief else document.parts
    # The layout holds a slot for each chapter, so that its budget is not spent on their size.
    bodies = {f"<!--chapter {i}-->": markup.part(part) for i, part in enumerate(parts)}
    logo = document.logo and data_uri(document.logo.content, document.logo.media_type)
    names = layout_names(document) | {
        "medium": medium,
        "scale": brief_scale or 1,
        "logo": logo and Markup("<!--logo-->"),
        "chapters": [
            chapter_entry(part) | {"body": Markup(slot), "opens": document.opens_page(part, before)}
            for part, before, slot in zip(parts, [None, *parts], bodies, strict=False)
        ],
        "contents_scale": contents_scale(parts, look),
        "lists": exhibit_lists(parts),
    }
    sheets = ["base", medium, *["brief"] * bool(brief_scale), "house"]
    css = "\n".join(run_layout(document, f"{sheet}.css", names) for sheet in sheets)
    body = run_layout(document, "brief.html" if brief_scale else "review.html", names)
    if overrides := [name for name in document.templates.overrides if name.startswith("layout/")]:
        refuse_fetching(f"<style>{css}</style>{body}", overrides)
    body = body.replace("<!--logo-->", f'<img class="logo" src="{logo}" alt="Logo">', 2)
    for slot, html in bodies.items():
        body = body.replace(slot, html, 1)
    title = document.title + (f": {c.plain(parts[0].heading.text)}" if brief_scale else "")
    return (
        f'<!doctype html>\n<html lang="en-GB">\n<head>\n{_head(document, title, script)}\n'
        f"<style>\n{font_css(look, medium == 'screen')}\n{css}</style>\n</head>\n<body>\n{body}"
        f"{script and f'<script>{script}</script>'}</body>\n</html>\n"
    )


def font_files(look: Look) -> dict[str, Path]:
    """The look's typeface, by the addresses that a page for print gives its files."""
    return {f"font:{number}": path for number, path in enumerate(look.font.files)}


def font_css(look: Look, embedded: bool = True) -> str:
    """The PDF engine is slow to read an embedded font, so it is handed the `font_files`."""
    font = look.font
    sources = {
        path: data_uri(path.read_bytes(), f"font/{path.suffix[1:].lower()}") if embedded else name
        for name, path in font_files(look).items()
    }
    faces = {font.italic: "font-style:italic", font.bold: "font-weight:600", font.regular: ""}
    return "\n".join(
        f'@font-face{{font-family:"{font.family}";src:url({sources[path]});{style}}}'
        for path, style in faces.items()
    )


def _head(document: Document, title: str, script: str) -> str:
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = _POLICY + (script and f"; script-src 'sha256-{digest}'; connect-src 'self'")
    details = {
        "viewport": "width=device-width, initial-scale=1",
        "author": document.prepared_by,
        "description": description_of(document),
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
