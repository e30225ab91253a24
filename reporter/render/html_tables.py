"""Tables as HTML, with the caption and note that every exhibit has."""

from collections.abc import Callable
from html import escape

from reporter.render import content as c
from reporter.render.column_widths import Fit, follows_figures

_ALIGN = {"right": "", "left": ' class="l"', "center": ' class="c"'}
_HANGING = ' class="n"'  # a negative's bracket stands outside the column of digits


class HtmlTables:
    def __init__(self, text: Callable[[c.Text], str]) -> None:
        self.text = text

    def fitted(self, fitted: Fit) -> str:
        grid, total = fitted.grid, sum(fitted.widths)
        columns = "".join(f'<col style="width:{100 * w / total:.2f}%">' for w in fitted.widths)
        table = f'<table style="font-size:{fitted.size}pt"><colgroup>{columns}</colgroup>'
        kind = " short" * fitted.is_short + " landscape" * fitted.landscape
        # From its first row until its last, a new page says that the table continues.
        first = f'<tbody><tr data-continued="{escape(grid.continued)}"'
        rows = self._rows(grid).replace("<tbody><tr", first, 1)
        return self._captioned(grid, f"{table}{rows}</table>", kind)

    def scrolling(self, grid: c.Grid) -> str:
        """A browser finds the widths itself, and a table too wide for a phone scrolls."""
        wordy = [
            any(len(c.plain(row.cells[i])) > 24 for row in grid.rows if row.role != "heading")
            for i in range(len(grid.columns))
        ]
        columns = "".join('<col class="wordy">' if is_wordy else "<col>" for is_wordy in wordy)
        table = f"<table><colgroup>{columns}</colgroup>{self._rows(grid)}</table>"
        return self._captioned(grid, f'<div class="scroll">{table}</div>')

    def _captioned(self, grid: c.Grid, table: str, kind: str = "") -> str:
        words = caption(grid, "p")
        return f'<div class="table{kind}"{anchor(grid)}>{words}{table}{note(grid)}</div>'

    def _rows(self, grid: c.Grid) -> str:
        body = "\n".join(self._row(grid, row) for row in grid.rows)
        return f"{self._head(grid)}<tbody>{body}</tbody>"

    def _head(self, grid: c.Grid) -> str:
        groups = "".join(
            f'<th colspan="{at.stop - at.start}" scope="colgroup">'
            f"{group and f'<div>{escape(group)}</div>'}</th>"
            for group, at in grid.groups
        )
        groups = groups and f'<tr class="groups">{groups}</tr>'
        cells = "".join(
            f'<th scope="col"{_align(grid, i)}>{self.text(column.heading)}'
            + (column.unit and f' <span class="unit">({escape(column.unit)})</span>')
            + "</th>"
            for i, column in enumerate(grid.columns)
        )
        return f"<thead>{groups}<tr>{cells}</tr></thead>"

    def _row(self, grid: c.Grid, row: c.GridRow) -> str:
        if row.role == "heading":
            cells = f'<td colspan="{len(grid.columns)}">{self.text(row.cells[0])}</td>'
        else:
            cells = ""
            for i, (column, cell) in enumerate(zip(grid.columns, row.cells, strict=True)):
                html = self.text(cell)
                hangs = column.align == "right" and html.startswith("(") and html.endswith(")")
                cells += f"<td{_HANGING if hangs else _align(grid, i)}>{html}</td>"
        return f"<tr>{cells}</tr>" if row.role == "body" else f'<tr class="{row.role}">{cells}</tr>'


def _align(grid: c.Grid, i: int) -> str:
    return ' class="l gap"' if follows_figures(grid, i) else _ALIGN[grid.columns[i].align]


def anchor(exhibit: c.Exhibit) -> str:
    return exhibit.anchor and f' id="{exhibit.anchor}"'


def note(exhibit: c.Exhibit) -> str:
    return exhibit.note and f'<p class="note">{escape(exhibit.note)}</p>'


def caption(exhibit: c.Exhibit, tag: str) -> str:
    label = exhibit.label and f'<span class="number">{exhibit.label}</span> '
    words = f'<{tag} class="caption">{label}{escape(exhibit.title)}</{tag}>'
    return words if exhibit.title else ""
