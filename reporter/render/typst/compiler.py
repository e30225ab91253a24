"""Running Typst on our style file, in a folder that holds all that it may read."""

import json
import mimetypes
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from reporter.errors import InputError, Problem
from reporter.render.engines import Pages
from reporter.render.fonts import Typeface, characters_in, shipped_typeface
from reporter.render.look import Look, colours_of
from reporter.resources import TEMPLATES

# Text, a list of nodes, or a dictionary whose `is` names one of the forms in the style file.
Node = object
_NO_GLYPH = "□"
_NOT_PRINTED = frozenset({"to", "id", "anchor", "alt", "attachments", "file_details", "faces"})
# These steer the breaking and joining of text, and need no shape of their own.
_UNSEEN = frozenset("\n\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff")


def form(name: str, **fields: Node) -> dict[str, Node]:
    return {"is": name, **fields}


@dataclass
class Job:
    """One PDF in the making."""

    look: Look
    files: dict[str, bytes] = field(default_factory=dict)

    def add(self, content: bytes, suffix: str) -> str:
        """Returns the name by which the style file can read it. No user chooses that name."""
        name = f"{len(self.files)}.{suffix}"
        self.files[name] = content
        return name

    def attachments(self, files: Mapping[str, bytes]) -> list[Node]:
        types = mimetypes.MimeTypes()  # without this computer's own list
        return [
            {
                "name": name.replace("\\", "-"),
                "file": self.add(content, "bin"),
                "type": types.guess_type(name)[0] or "text/plain",
            }
            for name, content in files.items()
        ]

    def run(self, content: Mapping[str, Node], day: datetime) -> Pages:
        missing: set[str] = set()
        with self._compiler(content, missing) as compiler:
            pdf = _compile(compiler, day.replace(tzinfo=UTC))
            return Pages(pdf, json.loads(_ask(compiler))["count"], frozenset(missing))

    def page_numbers(self, content: Mapping[str, Node]) -> dict[str, int]:
        """Of each heading and exhibit, by its anchor. No PDF is written."""
        with self._compiler(content, set()) as compiler:
            return dict(json.loads(_ask(compiler))["anchors"])

    @contextmanager
    def _compiler(self, content: Mapping[str, Node], missing: set[str]) -> Iterator[typst.Compiler]:
        """`missing` gains the characters that no font has."""
        spare = shipped_typeface("dejavu-sans")
        known = _UNSEEN.union(*map(characters_in, (self.look.font.regular, spare.regular)))

        def printable(text: str) -> str:
            unknown = set(text) - known
            missing.update(c for c in unknown if c.isprintable())
            return text.translate({ord(c): _NO_GLYPH if c in missing else " " for c in unknown})

        with TemporaryDirectory(prefix="reporter-") as name:
            root = Path(name)
            fonts, faces, family = _install_fonts(root / "fonts", self.look.font, spare)
            for file, held in self.files.items():
                if file.endswith(".chart.svg"):
                    ours = f'font-family="{self.look.font.family}, sans-serif"'
                    theirs = f"font-family=\"'{family}', '{spare.family}'\""
                    held = printable(held.decode().replace(ours, theirs, 1)).encode()
                (root / file).write_bytes(held)
            style = {"colours": colours_of(self.look), "page": self.look.page, "faces": faces}
            data = json.dumps(_with_text({**content, **style}, printable))
            (root / "content.json").write_text(data, encoding="utf-8")
            main = shutil.copyfile(TEMPLATES / "typst" / "style.typ", root / "style.typ")
            yield typst.Compiler(main, root, fonts, ignore_system_fonts=True)


def _ask(compiler: typst.Compiler) -> str:
    return compiler.query("<pages>", field="value", one=True)


def _compile(compiler: typst.Compiler, day: datetime) -> bytes:
    try:
        pdf = compiler.compile(format="pdf", pdf_standards="ua-1", timestamp=day)
    except typst.TypstError:
        # An author may skip a level of heading, say. The PDF is then tagged, but claims no more.
        try:
            pdf = compiler.compile(format="pdf", timestamp=day)
        except typst.TypstError as error:
            remedy = "Check the pictures in the text, or build with --engine weasyprint."
            problem = Problem(f"Typst cannot set these pages: {error.message}.", remedy)
            raise InputError(problem) from error
    assert isinstance(pdf, bytes)
    return pdf


def _install_fonts(folder: Path, own: Typeface, spare: Typeface) -> tuple[typst.Fonts, Node, str]:
    """The fonts, how to ask for each face, and Typst's name for the family."""
    folder.mkdir()
    names = {path: f"{i}.ttf" for i, path in enumerate(dict.fromkeys(own.files + spare.files))}
    for path, name in names.items():
        shutil.copyfile(path, folder / name)
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[folder])
    found = {Path(font.path).name: font for font in fonts.fonts() if font.path}
    if unread := [path.name for path in own.files if names[path] not in found]:
        remedy = "Name another under style.font, or build with --engine weasyprint."
        raise InputError(Problem("Typst cannot read this font.", remedy, unread[0]))
    regular, bold, italic = (found[names[path]] for path in (own.regular, own.bold, own.italic))
    families = [regular.family, spare.family]
    faces = {
        "regular": {"font": families, "weight": regular.weight},
        "bold": {"font": [bold.family, *families], "weight": bold.weight},
        "italic": {"font": [italic.family, *families], "style": italic.style},
    }
    return fonts, faces, "".join(c for c in regular.family if c not in "<>&'\"")


def _with_text(node: Node, change: Callable[[str], str]) -> Node:
    """Changes what is printed. Addresses and the names of files stay as they are."""
    if isinstance(node, str):
        return change(node)
    if isinstance(node, dict):
        return {k: v if k in _NOT_PRINTED else _with_text(v, change) for k, v in node.items()}
    return [_with_text(item, change) for item in node] if isinstance(node, list | tuple) else node
