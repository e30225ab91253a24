"""The ages, or the years of service, that each row of a table of rates covers."""

from dataclasses import dataclass

from reporter.errors import Problem, Problems
from reporter.inputs.parsing import parse_age_band, parse_number
from reporter.inputs.tables.columns import Column, DataTable

Span = tuple[float, float]  # the first and the last, which an open band makes the same

AGES = ("age", "ages", "age_band")
SERVICE = ("service", "years", "years_of_service", "duration")


@dataclass(frozen=True)
class Axis:
    """One column of labels such as `20-24`, or two such as `age_from` and `age_to`."""

    names: tuple[str, ...]

    @property
    def columns(self) -> list[Column]:
        name, *others = self.names
        ends = (
            Column(f"{name}_{end}", "text", True, aliases=tuple(f"{o}_{end}" for o in others))
            for end in ("from", "to")
        )
        return [Column(name, "text", optional=True, aliases=tuple(others)), *ends]

    def is_in(self, table: DataTable) -> bool:
        return any(column.name in table.present for column in self.columns[:2])

    def label(self, table: DataTable, row: int) -> str:
        whole, first, last = (str(table[column.name][row]) for column in self.columns)
        if whole or not (first or last):
            return whole
        return f"{first}-{last}" if first and last else f"{first}+" if first else f"up to {last}"

    def spans(self, table: DataTable, rows: list[int]) -> tuple[list[Span], Problem | None]:
        """For these rows, with a note of how any bands that touch were read."""
        spans, problems = [], Problems()
        for row in rows:
            try:
                spans.append(span_of(self.label(table, row)))
            except ValueError as error:
                problems.append(table.problem(row, self.names[0], str(error)))
        problems.raise_any()
        labels = [self.label(table, row) for row in rows]
        short = touching(labels)
        apart = [short.get(label, span) for label, span in zip(labels, spans, strict=True)]
        for row, span, kept in zip(rows, spans, apart, strict=True):
            if span != kept:
                message = (
                    f"The bands touch, so '{self.label(table, row)}' is read as {kept[0]:g} to "
                    f"{kept[1]:g} completed years, and the others likewise."
                )
                remedy = "If the upper ends are included, write bands that do not touch."
                return apart, Problem(message, remedy, table.file)
        return spans, None


def span_of(label: str) -> Span:
    """A band such as `20-24` has one rate throughout."""
    try:
        point = parse_number(label)
    except ValueError:
        first, last = parse_age_band(label)
        return first, first if last is None else last
    return point, point


def touching(labels: list[str]) -> dict[str, Span]:
    """Where bands such as `5 to 10` end as the next starts, each without its last year."""
    from reporter.inputs.tables.bands import bands_of  # late, since it brings in pandas

    bands, touch = bands_of(labels)
    return {label: (a, b) for label, (a, b) in bands.items() if touch and b is not None}
