"""A table's printed text, and how it is fitted to the page."""

import pytest

from reporter.render.column_widths import fit
from reporter.render.content import plain
from reporter.render.grid import ROUNDING_NOTE, grid_of
from reporter.render.look import Look
from reporter.report.table import COUNT, MILLIONS, MONEY, RATE, YEAR, Column, Row, Table

LOOK = Look()


def grid(columns, rows, **more):
    return grid_of(Table("t", "Title", [Column("name", "Name"), *columns], rows, **more), LOOK)


def cells(made):
    return [[plain(cell) for cell in row.cells] for row in made.rows]


def test_cells_round_away_from_zero_and_negatives_are_in_brackets():
    columns = [Column("a", "A", RATE), Column("b", "B", COUNT), Column("c", "C", MONEY)]
    made = grid(columns, [Row(["x", -0.0004, 2.5, -1532]), Row(["y", None, 0, 0])])
    assert cells(made) == [["x", "0.0", "3", "(1,532)"], ["y", "–", "0", "0"]]
    assert [column.unit for column in made.columns] == ["", "%", "", "$"]


def test_units_move_to_the_rows_when_a_column_mixes_them():
    rows = [Row(["Assets", 2e6]), Row(["Rate", 0.1], unit=RATE), Row(["End", 2028], unit=YEAR)]
    made = grid([Column("a", "Now", MILLIONS)], rows)
    assert cells(made) == [["Assets ($m)", "2.0"], ["Rate (%)", "10.0"], ["End", "2028"]]
    assert made.columns[1].unit == ""


@pytest.mark.parametrize(("part", "note"), [(1.4, ROUNDING_NOTE), (1.1, "")])
def test_a_note_appears_only_where_rounding_stops_the_figures_adding_up(part, note):
    rows = [Row(["a", part]), Row(["b", part]), Row(["Total", 2 * part], "total")]
    assert grid([Column("n", "N", COUNT, adds=True)], rows).note == note
    columns = [Column(key, key, COUNT) for key in "ab"]
    columns.append(Column("c", "C", COUNT, sum_of=("a", "-b")))
    assert grid(columns, [Row(["x", part, -part, 2 * part])]).note == note


def test_only_the_listed_rows_are_printed():
    rows = [Row([name, 1]) for name in "abc"]
    assert cells(grid([Column("n", "N", COUNT)], rows, printed=["c"])) == [["c", "1"]]


@pytest.mark.parametrize(("count", "turned"), [(9, [False]), (14, [True]), (28, [True, True])])
def test_a_table_turns_and_then_splits_only_when_it_must(count, turned):
    columns = [Column(str(i), "Amount", MONEY) for i in range(count)]
    fits = fit(grid(columns, [Row(["Row", *[123456789] * count])]), LOOK)
    assert [fitted.landscape for fitted in fits] == turned
    assert sum(len(fitted.widths) - 1 for fitted in fits) == count


def test_the_wordiest_column_gets_the_most_room():
    row = Row(["An input", "5%", "A long reason that goes on for some time. " * 5])
    (fitted,) = fit(grid([Column("v", "Value"), Column("w", "Why")], [row]), LOOK)
    assert not fitted.landscape
    assert fitted.widths[2] > 0.7 * LOOK.text_width
