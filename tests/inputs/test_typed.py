"""Tables as people type them from print."""

import openpyxl
import pytest

from reporter.inputs.folder import Folder
from reporter.inputs.names import plain_name
from reporter.inputs.typed.printed_numbers import read_cell
from reporter.inputs.typed.reading import read_typed
from reporter.inputs.units import split_unit


def read(tmp_path, text):
    (tmp_path / "Cash flow.csv").write_text(text, encoding="utf-8")
    return read_typed(Folder(tmp_path))


@pytest.mark.parametrize(
    ("heading", "name", "factor"),
    [
        ("Benefits ($m)", "Benefits", 1e6),
        ("Benefits ($M)", "Benefits", 1e6),
        ("Benefits (m)", "Benefits", 1e6),
        ("benefits_millions", "benefits", 1e6),
        ("qx_m", "qx_m", None),
        ("Benefits, EC$ million", "Benefits", 1e6),
        ("Benefits in millions of dollars", "Benefits", 1e6),
        ("Benefits (XCD m)", "Benefits", 1e6),
        ("Benefits ($’000)", "Benefits", 1e3),
        ("Members (000s)", "Members", 1e3),
        ("Assets [£bn]", "Assets", 1e9),
        ("Salary ($)", "Salary", 1),
        ("Cost (% of pay)", "Cost", 0.01),
        ("Cost %", "Cost", 0.01),
        ("rate_pct", "rate", 0.01),
        ("Total (b)", "Total (b)", None),
        ("deaths_per_thousand", "deaths_per_thousand", None),
        ("Shortfall (surplus)", "Shortfall (surplus)", None),
        ("Joined in 2020", "Joined in 2020", None),
    ],
)
def test_units_in_headings(heading, name, factor):
    assert split_unit(heading) == (name, factor)


@pytest.mark.parametrize(
    ("text", "factor", "value", "precision"),
    [
        ("7.8", 1e6, 7_800_000, 50_000),
        ("7.80", 1e6, 7_800_000, 5_000),
        ("(1.5)", 1e6, -1_500_000, 50_000),
        ("−1.5*", None, -1.5, 0.05),
        ("13.4%", 1e6, 0.134, 0.0005),
        ("(0.3%)", None, -0.003, 0.0005),
        ("$38.7 million", None, 38_700_000, 50_000),
        ("EC$ 70 208", None, 70_208, 0.5),
        ("1.2E-03", None, 0.0012, 0.00005),
        ("2027-28", 1e6, 2028, 0.5),
        ("1999/00", None, 2000, 0.5),
        ("–", None, None, 0),
        ("Throughout", None, "Throughout", 0),
        ("20-24", None, "20-24", 0),
    ],
)
def test_cells(text, factor, value, precision):
    cell = read_cell(text, factor=factor)
    assert (cell.value, cell.precision) == (value, pytest.approx(precision))


def test_names_that_are_alike_and_unlike():
    for alike in (["20-24", "20 to 24", "20–24"], ["65+", "65 and over"], ["2027-28", "FY2028"]):
        assert len(set(map(plain_name, alike))) == 1
    assert len(set(map(plain_name, ["Return +1%", "Return −1%", "65", "65+", "1.5", "15"]))) == 6


@pytest.mark.parametrize(
    "text",
    [
        "Year,Benefits ($m),Net assets ($m)\n2021,7.8,(1.5)\n",
        "year;benefits_millions;net_assets_millions\n2020-21;7,8;-1,5\n",
        "Table 3.2: Flows,,\n,,\nYear,Benefits,Net assets\n,$m,$m\n2021,7.8,-1.5\nSource: x,,\n",
        "Year,Benefits（$m）,Net assets\n(ending),,($m)\n---,---,---\n2021,7.8,-1.5\n",
        ",Year,Benefits ($m),Net assets ($m)\n,Projected,,\n,2021*,7.8,-1.5\n",
    ],
)
def test_layouts(tmp_path, text):
    table = read(tmp_path, text).tables["cash-flow"]
    assert [column.key for column in table.columns] == ["year", "benefits", "net_assets"]
    assert [[cell.value for cell in row] for row in table.rows] == [[2021, 7.8e6, -1.5e6]]


def test_a_heading_over_several_columns(tmp_path):
    table = read(tmp_path, ",Pay ($m),,Count\nAge,Men,Women,\n20,1.5,2.5,30\n").tables["cash-flow"]
    assert [column.key for column in table.columns] == ["age", "pay_men", "pay_women", "count"]
    assert [cell.value for cell in table.rows[0]] == [20, 1.5e6, 2.5e6, 30]


def test_a_label_printed_once_carries_down(tmp_path):
    table = read(tmp_path, "Sex,Age,q\nMen,60,1\n,65,2\nWomen,60,3\n,65,4\n").tables["cash-flow"]
    assert table.key_columns == 2
    assert [row[0].text for row in table.rows] == ["Men", "Men", "Women", "Women"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "empty|no table"),
        ("Year,Benefits\n", "no rows"),
        ("2021,7.8\n2022,9.4\n", "first row holds figures"),
        ("Year,Benefits\n2021,#DIV/0!\n", "line 2, benefits: '#DIV/0!' is a spreadsheet error"),
        ("Year;Benefits\n2021;7,8\n2022;9.4\n", "decimal comma"),
        ("Year;Members\n2021;1.333\n", "decimals or thousands"),
    ],
)
def test_what_cannot_be_read_is_listed(tmp_path, text, reason):
    ((table_id, problem),) = read(tmp_path, text).unreadable
    assert table_id == "cash-flow"
    assert any(part in str(problem) for part in reason.split("|"))


def test_a_workbook_gets_back_the_zeros_that_it_dropped(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Cash flow"
    for row in (["Year", "Benefits ($m)"], [2021, 7.8], [2022, 8.0], [2023, 8.6]):
        book.active.append(row)
    book.save(tmp_path / "typed.xlsx")
    table = read_typed(Folder(tmp_path), "typed.xlsx").tables["cash-flow"]
    assert [row[1].precision for row in table.rows] == pytest.approx([50_000] * 3)
