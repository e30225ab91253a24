"""Comparisons of small invented tables, whose differences are worked out here."""

from dataclasses import replace

import pytest

from reporter.comparison.as_json import as_json
from reporter.comparison.compare import compare
from reporter.comparison.computed import from_report_table
from reporter.comparison.input_changes import changed_inputs, flattened
from reporter.comparison.sides import Side
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.typed import side_of_typed
from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.render.comparison.page import write_page
from reporter.render.comparison.terminal import as_text
from reporter.report.table import COUNT, MILLIONS, RATE, YEAR, Column, Row, Table

COLUMNS = [
    Column("year", "Year", YEAR),
    Column("actives", "Active members", COUNT),
    Column("benefits", "Total", MILLIONS, "Benefits"),
    Column("payg_rate", "Cost", RATE),
]
YEARS = [
    [2027, 1385.4, 13_440_000.0, 0.1264],
    [2028, 1393.0, 14_560_000.0, 0.1341],
    [2029, 1400.2, -1_520_000.0, 0.1372],
    [2030, 1408.0, 20_000.0, None],
]
RESULTS = Table(
    "key-results",
    "Key results",
    [Column("result", "Result"), Column("value", "Value", MILLIONS)],
    [
        Row(["Net assets at the year's end", 38_705_302.0], key="net_assets"),
        Row(["Level rate", 0.1662], unit=RATE, key="level_rate"),
        Row(["Runs out", 2028], unit=YEAR, key="depletion_year"),
    ],
)


def flows(rows=YEARS, columns=COLUMNS):
    return Table("cash-flow", "Projected cash flow", columns, [Row(row) for row in rows])


def computed(*tables):
    return Side("ours", "output", [from_report_table(table) for table in tables], symbol="$")


OURS = computed(flows(), RESULTS)


@pytest.fixture
def typed(tmp_path_factory):
    def side(text, name="cash_flow.csv"):
        folder = tmp_path_factory.mktemp("typed")
        (folder / name).write_text(text, encoding="utf-8")
        return side_of_typed("typed", Folder(folder))

    return side


def test_typed_ids_need_no_names_beside_them(typed):
    side = typed("id,value\ndepletion_year,2027\nlevel_rate,16.6%\n", "key-results.csv")
    for found in (compare(side, OURS), compare(OURS, side)):
        assert [pair.row for pair in found.changes] == ["depletion_year"]


def test_order_does_not_matter():
    order = [0, 3, 2, 1]
    shuffled = flows([[r[i] for i in order] for r in YEARS[::-1]], [COLUMNS[i] for i in order])
    found = compare(OURS, computed(RESULTS, shuffled))
    assert found.equal
    assert sum(len(table.pairs) for table in found.tables) == 4 * 3 + 3


def test_a_year_meets_the_same_year_when_horizons_differ():
    later = [[2028, 1393.0, 16_016_000.0, 0.1391], *YEARS[2:], [2031, 1.0, 1.0, 0.1]]
    found = as_json(compare(OURS, computed(flows(later))))
    results, table = found["tables"]
    assert (table["rows_removed"], table["rows_added"]) == (["2027"], ["2031"])
    assert results["status"] == "removed"
    benefits, rate = found["changes"]
    assert (benefits["row"], benefits["change"]) == ("2028", 1_456_000)
    assert (benefits["relative"], rate["points"]) == pytest.approx((0.1, 0.5))


def test_a_large_movement_ranks_above_a_large_share_of_almost_nothing():
    rows = [[2027, 1385.4, 15_000_000.0, 0.1264], *YEARS[1:3], [2030, 1408.0, 60_000.0, None]]
    changes = compare(computed(flows()), computed(flows(rows))).changes
    assert [pair.row for pair in changes] == ["2027", "2030"]


@pytest.mark.parametrize(
    ("tolerance", "left"),
    [
        (Tolerance(), {"actives", "benefits", "payg_rate"}),
        (Tolerance(relative=0.01), {"payg_rate"}),
        (Tolerance(amount=10), {"benefits", "payg_rate"}),
        (Tolerance(points=0.2), {"actives", "benefits"}),
    ],
)
def test_tolerances(tolerance, left):
    new = computed(flows([[2027, 1390.0, 13_500_000.0, 0.1284], *YEARS[1:]]), RESULTS)
    assert {pair.column.key for pair in compare(OURS, new, tolerance).changes} == left


@pytest.mark.parametrize(
    "text",
    [
        "Year,Benefits ($m),Cost\n2028-29,(1.5),13.7%\n2027-28,14.6,13.4%\n2029-30,-,-\n",
        "year,benefits_millions,payg_rate\n2028,14.56,0.134\n2029,-2,0.14\n2030,0.0,\n",
        'Period,Active members,Benefits: Total ($000)\n2027,"1,385","13,440"\n2028,1393,14560\n',
        "Year,benefits_m,Cost\n2027,13.4,12.6\n2028,14.6,13.4\n",
        "year,benefits,cost (%)\n2027,13440000,12.6\n2028,14560000,13\n",
        "Cash flow ($ thousands),,\nYear,Actives,Benefits\n2027,1385,13440\n2028,1393,14560\n",
        ",2027,2028\nBenefits ($m),13.4,14.6\nCost,12.6%,13.4%\n",
    ],
)
def test_a_typed_table_agrees_with_figures_that_round_to_it(typed, text):
    for found in (compare(typed(text), OURS), compare(OURS, typed(text))):
        assert found.equal, as_text(found, None)
        assert len(found.having("equal")[0].pairs) >= 4
    assert not compare(typed(text), OURS, strict=True).equal


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Benefits ($m)", "14.5"),
        ("Benefits ($m)", "14.60"),
        ("Benefits ($)", "14.6"),
        ("Benefits ($m)", "14560000"),
        ("Benefits", "15.6"),
        ("Benefits ($m)", "l4.6"),
        ("Benefits ($m)", "-"),
        ("Cost", "13.5%"),
        ("Cost", "0.134%"),
    ],
)
def test_a_typed_figure_that_is_wrong(typed, heading, cell):
    assert len(compare(typed(f"Year,{heading}\n2028,{cell}\n"), OURS).changes) == 1


def test_rows_by_id_or_label_and_units_by_row(typed):
    text = "Item,Value ($m)\nNet assets,38.7\nlevel_rate,0.166\nRuns out,2027-28\n"
    found = compare(typed(text, "Key results.csv"), OURS)
    assert found.equal
    assert len(found.having("equal")[0].pairs) == 3


def test_a_lone_column_of_figures_is_the_value(typed):
    found = compare(typed("Item,At 2020\nNet assets,38.8\n", "key-results.csv"), OURS)
    assert [(pair.row, pair.old.value) for pair in found.changes] == [("net_assets", 38.8e6)]


def test_a_fund_that_now_lasts_ranks_first_and_new_wording_last():
    rows = [
        Row(["Assets", 50e6], key="net_assets"),
        RESULTS.rows[1],
        Row(["Runs out", "Never"], unit=YEAR, key="depletion_year"),
    ]
    found = compare(computed(RESULTS), computed(replace(RESULTS, rows=rows)))
    assert [pair.new.value for pair in found.changes] == ["Never", 50e6, "Assets"]
    assert "Assets" in write_page(found)


def test_two_typed_sides_meet_at_the_coarser_precision(typed):
    old = typed("Year,Benefits ($m)\n2027,13.4\n2028,14.6\n2029,1.0\n")
    found = compare(old, typed("Year,benefits\n2027,13440000\n2028,14700000\n"))
    assert [pair.row for pair in found.changes] == ["2028"]
    assert found.tables[0].rows_removed == ["2029"]


@pytest.mark.parametrize(
    ("name", "text", "status", "says"),
    [
        ("table 3.csv", "Year,Actives,Benefits\n1990,1,1\n", "unmatched", "those of 'cash-flow'"),
        ("cash-flow.csv", "Year,Outgo\n2028,1\n", "unmatched", "head its columns from"),
        ("cash-flow.csv", "Year,Actives,Outgo\n2028,1393,1\n", "changed", "only in the old: Outgo"),
        (
            "cash-flow.csv",
            "Year,Actives\n2027,1385\n2028,1393\n2028,1\n",
            "changed",
            "than one row",
        ),
        ("cash-flow.csv", "Year,Actives\n2027,1385\n2028,#REF!\n", "unreadable", "#REF!"),
        ("cash-flow.csv", "%PDF-1.7", "unreadable", "a PDF, not a table"),
    ],
)
def test_nothing_is_skipped(typed, name, text, status, says):
    found = compare(typed(text, name), OURS)
    assert not found.equal
    assert found.having(status)
    assert says in as_text(found, None, width=500)


def test_a_filter_by_table():
    new = computed(flows(YEARS[1:]), RESULTS)
    assert compare(OURS, new, only=["key-*"]).equal
    assert not compare(OURS, new, only=["cash_flow"]).equal
    with pytest.raises(InputError, match="Did you mean 'cash-flow'"):
        compare(OURS, new, only=["cashflows"])


def test_changed_inputs_are_compared_by_meaning():
    def side(rate, path, census):
        settings = flattened({"basis": {"return": rate, "increase": path}})
        hashes = {"basis.yaml": rate, "data/members.csv": census}
        return Side("", "review", settings=settings, hashes=hashes)

    old = side("2.5%", {"2022": "1%"}, "aa")
    assert changed_inputs(old, side("0.025", {"2022": "0.01"}, "aa")) == []
    changes = changed_inputs(old, side("2.5%", {"2023": "1%"}, "bb"))
    assert [change.name for change in changes] == ["basis.increase", "data/members.csv"]


def test_a_group_of_settings_on_one_side_only_is_one_change():
    old, new = (
        Side("", "review", settings=flattened({"basis": {"mortality": value}}))
        for value in ("a", {"table": "a", "improvement": "1%"})
    )
    assert [(c.name, c.old, c.new) for c in changed_inputs(old, new)] == [
        ("basis.mortality", "a", "{table: a, improvement: 1%}")
    ]


def test_views_show_a_small_change_and_keep_markup_as_text():
    rows = [[2027, 1385.4, 13_440_400.0, 0.1264], *YEARS[1:]]
    new = replace(flows(rows), title="<b>{{ 7*7 }}")
    found = compare(computed(flows()), computed(new))
    assert "$13.4400m  $13.4404m  +$0.0004m" in as_text(found, 5)
    page = write_page(found)
    assert "&lt;b&gt;{{ 7*7 }}" in page
    assert (page.count('<td class="up">'), page.count("<svg")) == (1, 1)
