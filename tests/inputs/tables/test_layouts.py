"""Tables laid out for people to read give the same records as tidy ones."""

import pytest

from reporter.inputs.tables.columns import SEX, Column
from reporter.scheme.inputs.accounts import COLUMNS

PEOPLE = (Column("age", "text"), SEX, Column("people", aliases=("population",)))
BY_SEX = [("20", 0, 5), ("20", 1, 6), ("21", 0, 7), ("21", 1, 8)]
BANDS = (Column("age_from", "integer"), Column("age_to", "integer"), Column("count"))
ITEMS = ("year", "contributions", "investment_income", "benefits", "administration", "net_assets")
YEARS = [[2025, 99_000, 118_000, 80_000, 11_000, 2_436_000]]


@pytest.mark.parametrize(
    "text",
    [
        "Age,Males,Females,Total\n20,5,6,11\n21,7,8,15\nTotal,12,14,26\n",
        "Age,M,F\n20,5,6\n21,7,8\n",
        "Age,Population (men),Population (women)\n20,5,6\n21,7,8\n",
        "Age,Population,\n,Male,Female\n20,5,6\n21,7,8\n",
        "Population in thousands\nAge,Male,Female\n20,0.005,0.006\n21,0.007,0.008\n",
        "Title, more\n\n Age   Female   Male\n  20     6.00   5.00\n  21     8.00   7.00\n",
        "age,people\nMen\n20,5\n21,7\nWomen\n20,6\n21,8\n",
        "<table><tr><th rowspan=2>Age<th colspan=2>Population<tr><th>Men<th>Women"
        "<tr><td>20<td>5<td>6<tr><td>21<td>7<td>8</table>",
    ],
)
def test_the_sexes_side_by_side_or_one_after_the_other(read, text):
    assert sorted(read.rows(text, PEOPLE)) == BY_SEX


def test_a_row_that_slips_between_spaces_is_refused(read):
    text = "age  sex  people\n20  male  5\n21  6\n"
    assert "line 3: The row has 2 cells" in read.refusal(text, PEOPLE)


def test_years_across_with_a_row_for_each_category(read):
    columns = (Column("year", "year"), Column("category", "text"), Column("amount", unit="money"))
    text = ",2024 ($000),2025 ($000)\nBonds,1,2\nShares,,3\n"
    expected = [(2024, "Bonds", 1000), (2025, "Bonds", 2000), (2025, "Shares", 3000)]
    assert read.rows(text, columns) == expected


STATEMENT = """Example Fund
Statement of changes in net assets
,Note,31 December 2025,Budget 2025
,,$'000,$'000
Contributions
Employers,4,66,1
Members,4,33,1

Net investment income,5,118,1
Pensions,,70,1
Refunds of contributions,,10,1
Administrative expenses,,11,1
Net assets at beginning of year,,"2,310",1
Net assets at end of year,,"2,436",1
"""


@pytest.mark.parametrize(
    "text",
    [
        STATEMENT,
        "Year,2025\nContributions,99000\nInvestment income,118000\nBenefits,80000\n"
        "Administration,11000\nNet assets,2436000\n",
        f"Thousands of dollars\n{','.join(ITEMS)}\n2025,99,118,80,11,2436\n",
        f"year,Contributions (employer),Contributions (member),{','.join(ITEMS[2:])}\n"
        "2025,66000,33000,118000,80000,11000,2436000\n",
        f"year,Employer contributions,Total contributions,{','.join(ITEMS[2:])}\n"
        "2025,66000,99000,118000,80000,11000,2436000\n",
    ],
)
def test_accounts_as_statements_print_them(read, text):
    table = read(text, COLUMNS)
    assert [[table[name][row] for name in ITEMS] for row in range(len(table))] == YEARS


def test_a_part_beside_what_may_not_be_its_total_is_named(read):
    read(f"{','.join(ITEMS)},Refunds\n2025,99,118,80,11,2436,2\n", COLUMNS)
    assert "Columns not read: 'Refunds'" in read.notes


def test_a_scale_that_a_folder_already_has_is_not_applied_twice(read):
    text = f"Thousands of dollars\n{','.join(ITEMS)}\n2025,99,118,80,11,2436\n"
    assert read(text, COLUMNS, scale="1000")["net_assets"][0] == 2_436_000


def test_a_title_that_could_be_any_columns_unit_is_refused(read):
    columns = (Column("deaths"), Column("exposure"))
    assert "scale: {deaths:" in read.refusal("In thousands\ndeaths,exposure\n1,2\n", columns)


@pytest.mark.parametrize(
    ("heading", "cells", "rates"),
    [
        ("Rate (%)", "0.5 4", [0.005, 0.04]),
        ("Rate (%)", "0.5% 4%", [0.005, 0.04]),
        ("Rate per 1000", "0.5 4", [0.0005, 0.004]),
        ("Rate (%)", "0.5 0.04", None),
    ],
)
def test_a_rate_in_the_unit_of_its_heading(read, heading, cells, rates):
    text, columns = "\n".join([heading, *cells.split()]), (Column("rate", "rate"),)
    if rates:
        assert read(text, columns)["rate"].tolist() == rates
    else:
        assert "scale: {rate:" in read.refusal(text, columns)


def test_bands_in_one_cell(read):
    text = "Age group,count\n20 to 25,1\n25 to 30,2\n30+,3\n"
    assert "band_ends: {age_to:" in read.refusal(text, BANDS)
    assert read.rows(text, BANDS, band_ends={"age_to": 39}) == [
        (20, 24, 1),
        (25, 29, 2),
        (30, 39, 3),
    ]


def test_a_near_heading_with_another_meaning_is_not_proposed(read):
    columns = (Column("age"), Column("hire_date", "date", optional=True, aliases=("date hired",)))
    read("age,date retired\n1,2020-01-01\n", columns)
    assert "not read: 'date retired'" in read.notes
    assert "hire_date" not in read.notes
