"""The wanted columns of a grid to values, under one decimal mark and each column's date order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reporter.arrays import Ints
from reporter.errors import Problem, Problems
from reporter.inputs.tables import labels
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.converted import Ambiguous, Converted
from reporter.inputs.tables.dates import DateColumn
from reporter.inputs.tables.grid import Texts
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.numbers import NumberColumn, infer_mark
from reporter.inputs.tables.source import DateOrder, DecimalMark, TableSource, setting


@dataclass
class Conversion:
    header: Header
    source: TableSource
    rows: Ints  # of the grid
    problems: Problems = field(default_factory=Problems)  # with a whole column or file
    notes: list[Problem] = field(default_factory=list)
    orders: set[DateOrder] = field(default_factory=set)  # that the file's dates have shown

    def run(self, columns: Sequence[Column]) -> dict[str, Converted]:
        figures = {
            c.name: NumberColumn(self._cells(c), c.kind == "rate") for c in columns if c.is_figure
        }
        mark = self.source.decimal_mark or self._mark(figures)
        result = {name: self._figures(name, figures.pop(name), mark) for name in list(figures)}
        result |= self._dates([c for c in columns if c.kind == "date"])
        for column in columns:
            if column.kind == "text":
                result[column.name] = labels.read_text(self._cells(column))
            elif column.kind == "choice":
                codes = self.source.codes.get(column.name, {})
                result[column.name] = labels.read_choice(self._cells(column), column, codes)
            elif column.name not in result:
                result[column.name] = labels.read_whole(self._cells(column), column, mark)
        return result

    def _cells(self, column: Column) -> Texts:
        grid, given = self.header.grid, self.header.given
        if column.name in given:
            return given[column.name][self.rows]
        # An amount merged over several rows may be for each of them, or for all together.
        read = grid.column if column.kind == "number" else grid.column_filled_down
        return read(self.header.positions[column.name], self.rows)

    def _mark(self, figures: Mapping[str, NumberColumn]) -> DecimalMark:
        try:
            mark, by_custom = infer_mark(figures, self.header.grid.separator)
        except Ambiguous as unknown:
            self._refuse(unknown)
            return "point"
        if by_custom:
            remedy = f"If they are decimal commas, {setting('decimal_mark: comma')}."
            message = "Commas in numbers were read as marking thousands."
            self.notes.append(Problem(message, remedy, self.header.file))
        return mark

    def _figures(self, name: str, column: NumberColumn, mark: DecimalMark) -> Converted:
        if len(currencies := column.currencies(mark)) > 1:
            message = f"The amounts are in different currencies: {', '.join(sorted(currencies))}."
            self.problems.append(self.header.problem(message, "Convert them to one.", name))
        return column.convert(mark)

    def _dates(self, columns: list[Column]) -> dict[str, Converted]:
        from_1904 = self.header.grid.counts_from_1904
        dates = {
            c.name: DateColumn(c.name, self._cells(c), self.header.label(c.name), from_1904)
            for c in columns
        }
        orders: dict[str, DateOrder | None] = {}
        for name, column in dates.items():
            try:
                column.check_not_half_converted()
                orders[name] = self.source.date_order or column.own_order()
            except Ambiguous as unknown:
                self._refuse(unknown)
        shown = self.orders = {order for order in orders.values() if order} or self.orders
        for name in [n for n, order in orders.items() if not order and "either" in dates[n].shown]:
            if len(shown) == 1:
                (orders[name],) = shown
                message = (
                    f"These dates fit both orders, and were read {orders[name]} like the rest."
                )
                remedy = f"To confirm it, {setting(f'date_order: {orders[name]}')}."
                self.notes.append(Problem(message, remedy, self.header.file, key=name))
            else:
                self._refuse(dates[name].undecided())
        latest = self.source.latest_year
        return {
            c.name: dates[c.name].convert(orders.get(c.name), c.between, latest) for c in columns
        }

    def _refuse(self, fault: Ambiguous) -> None:
        file, line = self.header.file, int(self.header.grid.lines[self.rows[fault.row]])
        self.problems.append(Problem(fault.message, fault.remedy, file, line, fault.column))
