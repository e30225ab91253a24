"""Scores `reporter extract` on invented tables, set in random styles by three programs.

    python scripts/measure_extraction_styles.py [SEED]

Needs WeasyPrint, Typst and LibreOffice. docs/validation-extraction.md gives the results.
"""

import io
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from html import escape
from itertools import groupby
from pathlib import Path
from random import Random

from measure_extraction import letters

from reporter.comparison.extraction.printed import PrintedTable
from reporter.comparison.extraction.reader import parse_report

LABELS = (
    "Old-age pensions", "Invalidity pensions", "Refunds", "Funeral grants", "Administration",
    "Contributions from employers", "Investment income", "Transfers to other schemes",
    "Present value of benefits expected to be paid to members who have not yet retired",
    "Interest on contributions that were received after the end of the Financial Year",
)  # fmt: skip
HEADINGS = ("Number", "Average salary", "Total cost", "Reserve at end of year", "Rate", "Income")
GROUPS = ("Men", "Women", "Public sector", "Base scenario", "Previous review")
NBSP = "\u00a0"
PROSE = "The figures in this section are invented, and serve only to test how tables are read. " * 3


@dataclass
class Sample:
    title: str
    headings: list[tuple[str, str]]
    rows: list[list[str]]
    size: float
    rules: str
    is_bold: bool
    is_serif: bool
    align: str
    valign: str
    indented: set[int]

    @property
    def groups(self) -> list[tuple[str, int]]:
        found = [(name, len(list(same))) for name, same in groupby(g for g, _ in self.headings)]
        return found if len(found) > 1 else []


def invent(number: int, random: Random) -> Sample:
    pick = random.choice
    if random.random() < 0.5:
        leaves = random.sample(HEADINGS, pick([2, 3]))
        headings = [(group, leaf) for group in random.sample(GROUPS, 2) for leaf in leaves]
    else:
        names = pick([HEADINGS, ("2021", "2022", "2023", "2024", "2025")])
        headings = [("", name) for name in names[: pick([2, 3, 5])]]
    mark, sign, negative = pick(",, "), pick(["", "$", "£"]), pick(["({})", "-{}"])

    def figure(column: int) -> str:
        if random.random() < 0.06:
            return "–"
        if column % 3 == 2:
            return f"{random.uniform(0, 99):.1f}%"
        text = sign + f"{random.randrange(10 ** pick([3, 5, 6])):,}".replace(",", mark)
        return negative.format(text) if random.random() < 0.15 else text

    is_yearly, is_numbered = random.random() < 0.35, random.random() < 0.3
    labels = (
        [str(2025 + n) for n in range(pick([8, 70]))] if is_yearly else random.sample(LABELS, 7)
    )
    if is_numbered and not is_yearly:
        labels = [f"({n}) {label}" for n, label in enumerate(labels, 1)]
    rows = [[label, *map(figure, range(len(headings)))] for label in labels]
    indented = set()
    if not is_yearly and random.random() < 0.5:
        rows.insert(2, ["Other items", *[""] * len(headings)])
        indented = {3, 4, 5}
    return Sample(
        title=f"Table {number}. Invented results, set {number}",
        headings=[("", "Year" if is_yearly else pick(["", "Item"])), *headings],
        rows=rows,
        size=pick([8, 9, 10]),
        rules=pick(["none", "across", "grid"]),
        is_bold=pick([True, True, False]),
        is_serif=pick([True, False]),
        align=pick(["right", "center"]),
        valign=pick(["top", "middle", "bottom"]),
        indented=indented,
    )


def as_html(samples: list[Sample]) -> str:
    page = "<meta charset=utf-8><style>@page{@bottom-center{content:counter(page)}}</style>"
    for s in samples:
        border = {"none": "", "across": "border-bottom", "grid": "border"}[s.rules]
        style = f"padding:1pt 5pt;{border and border + ':0.5pt solid'};font-size:{s.size}pt;"
        style += f"font-family:{'serif' if s.is_serif else 'sans-serif'};"
        head = f"{style}font-weight:{'bold' if s.is_bold else 'normal'};"
        head += "vertical-align:bottom;text-align:"
        groups = "".join(f'<th colspan={n} style="{head}center">{name}' for name, n in s.groups)
        names = "".join(
            f'<th style="{head}{s.align if i else "left"}">{name}'
            for i, (_, name) in enumerate(s.headings)
        )
        page += f'<p>{PROSE}<p style="break-after:avoid"><b>{s.title}</b></p>'
        page += '<table style="border-collapse:collapse;width:100%">'
        page += f"<thead>{groups and '<tr>' + groups}<tr>{names}<tbody>"
        for n, (label, *cells) in enumerate(s.rows):
            page += '<tr style="break-inside:avoid">'
            page += f'<td style="{style}padding-left:{5 + 12 * (n in s.indented)}pt">{label}'
            figure = f"{style}text-align:right;white-space:nowrap;vertical-align:{s.valign}"
            page += "".join(f'<td style="{figure}">{escape(cell)}' for cell in cells)
        page += "</table>"
    return page


def as_typst(samples: list[Sample]) -> str:
    source = '#set page(numbering: "1")\n'
    for s in samples:
        stroke = {"none": "none", "across": "(y: 0.5pt, x: none)", "grid": "0.5pt"}[s.rules]
        weight = f'weight: "{"bold" if s.is_bold else "regular"}"'
        head = [
            f'table.cell(colspan: {n}, align: center, text({weight}, "{name}"))'
            for name, n in s.groups
        ]
        head += [
            f'table.cell(align: bottom + {s.align if i else "left"}, text({weight}, "{name}"))'
            for i, (_, name) in enumerate(s.headings)
        ]
        valign = s.valign.replace("middle", "horizon")
        cells = [
            f'table.cell(breakable: false, align: right + {valign}, "{cell.replace(" ", NBSP)}")'
            if i
            else f'pad(left: {12 * (n in s.indented)}pt, "{cell}")'
            for n, row in enumerate(s.rows)
            for i, cell in enumerate(row)
        ]
        widths = "2.5fr" + ", 1fr" * (len(s.headings) - 1)
        source += f"{PROSE}\n\n#block(sticky: true)[*{s.title}*]\n"
        source += f"#text({s.size}pt, table(columns: ({widths}), stroke: {stroke}, "
        source += f"table.header({', '.join(head)}), {', '.join(cells)}))\n\n"
    return source


def as_word(samples: list[Sample]) -> bytes:
    import docx
    from docx.enum.text import WD_ALIGN_PARAGRAPH
    from docx.shared import Pt

    document = docx.Document()
    document.sections[0].left_margin = document.sections[0].right_margin = Pt(45)
    for s in samples:
        document.add_paragraph(PROSE)
        document.add_paragraph(s.title, "Caption").paragraph_format.keep_with_next = True
        head = [[name for _, name in s.headings]]
        table = document.add_table(0, len(s.headings), None if s.rules == "none" else "Table Grid")
        for i, column in enumerate(table.columns):
            column.width = Pt(62 if i else 145)
        if s.groups:
            cells, at = table.add_row().cells, 0
            for name, n in s.groups:
                paragraph = cells[at].merge(cells[at + n - 1]).paragraphs[0]
                paragraph.add_run(name).bold, paragraph.alignment = (
                    s.is_bold,
                    WD_ALIGN_PARAGRAPH.CENTER,
                )
                paragraph.runs[0].font.size, at = Pt(s.size), at + n
        for n, row in enumerate(head + s.rows, -1):
            for i, (cell, text) in enumerate(zip(table.add_row().cells, row, strict=True)):
                paragraph = cell.paragraphs[0]
                run = paragraph.add_run(text)
                run.bold, run.font.size = s.is_bold and n < 0, Pt(s.size)
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if i else WD_ALIGN_PARAGRAPH.LEFT
                paragraph.paragraph_format.left_indent = Pt(12 * (n in s.indented and not i))
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def score(samples: list[Sample], tables: list[PrintedTable]) -> Counter[str]:
    """A cell must be in the right table, row and column. A heading must be whole."""
    count: Counter[str] = Counter()
    for s in samples:
        table = next((t for t in tables if f"{t.number}. {t.title}" == s.title), None)
        rows = {letters(row.label): row.cells for row in table.rows} if table else {}
        before = count.copy()
        for label, *cells in s.rows:
            found = dict(enumerate(rows.get(letters(label), ())[1:]))
            count["cells"] += sum(map(bool, cells))
            count["cells right"] += sum(
                found.get(i) == cell for i, cell in enumerate(cells) if cell
            )
        headings = dict(enumerate(table.headings if table else ()))
        for i, heading in list(enumerate(s.headings))[1:]:
            count["headings"] += 1
            count["headings right"] += headings.get(i) == tuple(filter(None, heading))
        own = count - before
        is_wrong = any(own[name] != own[f"{name} right"] for name in ("cells", "headings"))
        count["tables with a fault"] += is_wrong
        count["of which not flagged"] += is_wrong and bool(table and not table.flags)
    return count


def files_of(samples: list[Sample]) -> dict[str, bytes]:
    import typst
    import weasyprint
    from pypdf import PdfReader, PdfWriter

    files = {"page.html": as_html(samples).encode(), "word.docx": as_word(samples)}
    files["weasyprint.pdf"] = weasyprint.HTML(string=as_html(samples)).write_pdf()
    # Without its tags, so that it too is read from the layout.
    tagged = PdfReader(io.BytesIO(typst.compile(as_typst(samples).encode())))
    plain, content = PdfWriter(), io.BytesIO()
    plain.append(tagged)
    plain.write(content)
    files["typst.pdf"] = content.getvalue()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "word.docx").write_bytes(files["word.docx"])
        profile = f"-env:UserInstallation={folder.as_uri()}/profile"
        command = ["soffice", profile, "--headless", "--convert-to", "pdf", "word.docx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        files["libreoffice.pdf"] = (folder / "word.pdf").read_bytes()
    return files


def samples_of(seed: int) -> list[Sample]:
    random = Random(seed)
    return [invent(n, random) for n in range(1, 21)]


if __name__ == "__main__":
    invented = samples_of(int(sys.argv[1]) if sys.argv[1:] else 1)
    for file, content in files_of(invented).items():
        print(file, dict(score(invented, parse_report(content, file).tables)))
