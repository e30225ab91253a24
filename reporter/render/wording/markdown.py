"""Markdown to blocks."""

import re
from dataclasses import replace
from functools import cache
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode as Node
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.footnote import footnote_plugin

from reporter.inputs.folder import Folder
from reporter.render import content as c
from reporter.render.content import Block, Span, Text
from reporter.render.equations import equation
from reporter.render.grid import typed_grid
from reporter.render.images import read_image
from reporter.render.wording.faults import Faults
from reporter.render.wording.markers import MARKER, TRAILING_ID, show
from reporter.render.wording.templates import Source

# What a marker stands for: blocks, a cross-reference, or the start or end (None) of a box.
Held = list[Block] | Span | c.Panel | None


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    # Without `code`, templates can indent freely.
    parser.enable(["table", "smartquotes"]).disable(["code", "lheading"])
    # Links are judged below, where a refusal can name the line.
    parser.validateLink = lambda url: True  # type: ignore[method-assign]
    parser.normalizeLink = lambda url: url  # type: ignore[method-assign]
    return parser.use(footnote_plugin).use(deflist_plugin)


class MarkdownReader:
    """Reads what one template produced."""

    def __init__(self, source: Source, held: list[Held], folder: Folder, faults: Faults) -> None:
        self.source, self.held, self.folder, self.faults = source, held, folder, faults
        self.footnotes: dict[int, Node] = {}

    def read(self, markdown: str) -> list[Block]:
        # Spaces that a template leaves at the end of a line are not meant as a line break.
        root = Node(_parser().parse("\n".join(line.rstrip(" ") for line in markdown.split("\n"))))
        self.footnotes = {n.meta["id"]: n for n in root.walk() if n.type == "footnote"}
        return self._blocks(root)

    def line(self, markdown: str) -> Text:
        return self._spans(Node(_parser().parseInline(" ".join(markdown.split()))), Span())

    def words(self, text: str, style: Span | None = None) -> Text:
        """Text that is not Markdown, but may hold cross-references."""
        style, spans = style or Span(), []
        for i, piece in enumerate(MARKER.split(text)):
            if i % 2 == 0 and piece:
                spans.append(replace(style, text=show(piece)))
            elif i % 2 and isinstance(held := self._held(piece), Span):
                spans.append(replace(style, reference=held.reference))
            elif i % 2:
                message = "A table, chart or box is inside a line of text."
                self._refuse("", message, "Give it a line of its own.")
        return spans

    def _held(self, index: str) -> Held:
        return self.held[int(index)] if int(index) < len(self.held) else Span()

    def _refuse(self, words: str, message: str, remedy: str) -> None:
        self.faults.add(self.source.place_of(words or "\0"), message, remedy)

    def _blocks(self, parent: Node) -> list[Block]:
        stack: list[list[Block]] = [[]]
        for node in parent.children:
            alone = node.type == "paragraph" and MARKER.fullmatch(node.children[0].content.strip())
            held = self._held(alone[1]) if alone else Span()
            if isinstance(held, c.Panel):
                stack[-1].append(held)
                stack.append(held.blocks)
            elif held is None:
                stack = stack[:-1] or stack
            elif isinstance(held, list):
                stack[-1] += held
            elif not self._caption(node, stack[-1]):
                stack[-1] += self._block(node)
        return stack[0]

    def _caption(self, node: Node, before: list[Block]) -> bool:
        """`Table: Title {#id}` and `Note:` or `Source:` lines belong to the exhibit beside them."""
        text = node.children[0].content if node.type == "paragraph" else ""
        previous, following = node.previous_sibling, node.next_sibling
        if text.startswith("Table:") and following and following.type == "table":
            return True
        last = before[-1] if before and previous else None
        is_own = isinstance(last, c.Exhibit) and last.place.file == self.source.file
        if is_own and re.match(r"(Note|Source)s?:", text) and not re.search(r"\[|\U000f0001", text):
            assert isinstance(last, c.Exhibit)
            last.note = f"{last.note} {c.plain(self.line(text))}".strip()
            return True
        return False

    def _block(self, node: Node) -> list[Block]:
        match node.type:
            case "paragraph":
                return self._paragraph(node.children[0])
            case "heading":
                text, name = self._titled(node.children[0].content)
                place = self.source.place_of(f"{{#{name}}}" if name else c.plain(text))
                return [c.Heading(min(int(node.tag[1]), 4), text, name, place)]
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                return [c.Bullets([self._blocks(item) for item in node.children], start)]
            case "dl":
                entries: list[tuple[Text, list[Block]]] = []
                for child in node.children:
                    if child.type == "dt":
                        entries.append((self._spans(child, Span()), []))
                    else:
                        entries[-1][1].extend(self._blocks(child))
                return [c.Definitions(entries)]
            case "blockquote":
                return [c.Panel("quote", [], self._blocks(node))]
            case "fence" if node.info.split()[:1] == ["math"]:
                return self._equation(node)
            case "fence":
                return [c.Paragraph(self.words(node.content.rstrip(), Span(code=True)))]
            case "table":
                return [self._table(node)]
        return []

    def _equation(self, fence: Node) -> list[Block]:
        spoken = show(fence.info).strip().removeprefix("math").strip()
        with self.faults.gather_at(self.source.place_of(fence.content.strip().split("\n")[0])):
            return [equation(" ".join(show(fence.content).split()), spoken)]
        return []

    def _titled(self, markdown: str) -> tuple[Text, str]:
        found = TRAILING_ID.search(markdown)
        name = show(found[1]).strip() if found else ""
        if found and not re.fullmatch(r"[A-Za-z0-9][\w.-]*", name):
            self._refuse(name, f"'{name}' cannot be an id.", "Use letters, digits and hyphens.")
        bare = TRAILING_ID.sub("", markdown)
        return self.line(bare), name

    def _paragraph(self, inline: Node) -> list[Block]:
        """Pictures come out of a paragraph, and follow it."""
        images = [node for node in inline.children if node.type == "image"]
        found = TRAILING_ID.search(inline.content) if images else None
        text = self._spans(inline, Span())
        if found:
            text[-1] = replace(text[-1], text=text[-1].text.rpartition("{#")[0])
        has_words = any(span.text.strip() or span.reference or span.footnote for span in text)
        blocks: list[Block] = [c.Paragraph(text)] if has_words else []
        for node in images:
            name, title = unquote(show(str(node.attrs["src"]))), c.plain(self._spans(node, Span()))
            place = self.source.place_of(name)
            with self.faults.gather_at(place):
                beside = self.source.file.rpartition("/")[0] + "/" + name
                is_beside = beside.startswith("text/") and self.folder.exists(beside)
                image = read_image(self.folder, beside if is_beside else name)
                alt = show(str(node.attrs.get("title", title)))
                label = show(found[1]) if found and node is images[-1] else ""
                blocks.append(c.Picture(id=label, title=title, place=place, image=image, alt=alt))
        return blocks

    def _table(self, node: Node) -> c.Grid:
        rows = [row.children for part in node.children for row in part.children]
        grid = typed_grid([[self._spans(cell, Span()) for cell in row] for row in rows])
        for column, cell in zip(grid.columns, rows[0], strict=True):
            align: Any = str(cell.attrs.get("style", "")).partition(":")[2]
            column.align = align or column.align
        above = node.previous_sibling
        line = above.children[0].content if above and above.type == "paragraph" else ""
        title, name = self._titled(line[6:]) if line.startswith("Table:") else ([], "")
        place = self.source.place_of(f"{{#{name}}}")
        return replace(grid, id=name, title=c.plain(title), place=place)

    def _spans(self, parent: Node, style: Span) -> Text:
        spans: Text = []
        for node in parent.children:
            match node.type:
                case "text":
                    if lost := re.search(r"\[\^[\w-]+\]", node.content):
                        remedy = f"Add a line '{lost[0]}: its words' to this file."
                        self._refuse(lost[0], f"The footnote {lost[0]} has no text.", remedy)
                    spans += self.words(node.content, style)
                case "code_inline":
                    spans += self.words(node.content, replace(style, code=True))
                case "softbreak" | "hardbreak":
                    spans.append(replace(style, text=" " if node.type == "softbreak" else "\n"))
                case "strong":
                    spans += self._spans(node, replace(style, bold=True))
                case "em":
                    spans += self._spans(node, replace(style, italic=True))
                case "link":
                    spans += self._spans(node, self._link(show(str(node.attrs["href"])), style))
                case "footnote_ref":
                    spans.append(Span(footnote=self._footnote(node)))
                case "inline":
                    spans += self._spans(node, style)
        return spans

    def _link(self, address: str, style: Span) -> Span:
        if address.startswith("#"):
            place = self.source.place_of(f"({address})")
            return replace(style, reference=c.Reference((address[1:],), place))
        if not re.match(r"https?://|mailto:", address, re.IGNORECASE):
            remedy = "Link to a web page, or to a part of the review as (#id)."
            self._refuse(address, f"A link cannot lead to '{address}'.", remedy)
        return replace(style, link=address)

    def _footnote(self, call: Node) -> Text:
        # Taken out while it is read, so that a footnote which cites itself comes to an end.
        notes, self.footnotes = self.footnotes, {}
        node = notes.get(call.meta["id"])
        if node is None:
            self._refuse(
                "[^", "A footnote here is inside a heading or another footnote.", "Move it."
            )
        parts = [self._spans(n, Span()) for n in node.walk() if n.type == "inline"] if node else []
        self.footnotes = notes
        return [span for part in parts for span in (Span(" "), *part)][1:]
