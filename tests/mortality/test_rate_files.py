"""Rates in the forms that their publishers choose: small invented files, then the real ones."""

import csv

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.source import TableSource
from reporter.mortality.files import read_rates, read_scale
from reporter.mortality_study.analysis.abridged import expand
from reporter.mortality_study.inputs.about import AbridgedSource
from reporter.mortality_study.inputs.age_tables import read_cells
from reporter.mortality_study.inputs.paired_files import exposures_beside

BY_SEX = [[0.02, 0.03], [0.01, 0.015]]


def xtbml(*tables, content="Annuitant Mortality", title="Invented"):
    parts = (
        f"<Table><MetaData><TableDescription>{name}</TableDescription>"
        + "".join(f'<AxisDef id="{axis}"/>' for axis in axes.split())
        + "</MetaData><Values><Axis>"
        + "".join(f'<Y t="{age}">{rate}</Y>' for age, rate in enumerate(rates, 60))
        + "</Axis></Values></Table>"
        for name, axes, rates in tables
    )
    about = f"<TableName>{title}</TableName><ContentType>{content}</ContentType>"
    return f"<XTbML><ContentClassification>{about}</ContentClassification>{''.join(parts)}</XTbML>"


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def saved(folder, text, name="t", **settings):
    (folder.root / name).write_text(text, encoding="utf-8")
    return TableSource(file=name, **settings)


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("x,qx,qy\n60,0.02,0.01\n61,0.03,0.015\n", ""),
        ("Age,Males,,Females,\nx,mx,qx,mx,qx\n60,9,0.02,9,0.01\n61,9,0.03,9,0.015\n", ""),
        ("age,male,female\n60,0.02,0.01\n61,0.03,0.015\n62+,1,1\n", ""),
        (
            ",Staff; Females,,Staff; Males,\nAge,Employee,Retiree,Employee,Retiree\n"
            "60,0.5,0.01,0.5,0.02\n61,0.5,0.015,0.5,0.03\n",
            "Retiree",
        ),
        (xtbml(("Men", "Age", BY_SEX[0]), ("Women", "Age", BY_SEX[1])), ""),
    ],
)
def test_each_sex_gets_its_own_rates(folder, text, column):
    q, _ = read_rates(folder, saved(folder, text, columns={"qx": column} if column else {}))
    assert q[:, 60:62].tolist() == BY_SEX
    assert np.isnan(q[:, 62]).all()


@pytest.mark.parametrize(
    "text",
    [
        xtbml(("Select", "Age", [0.5, 0.5]), ("Ultimate", "Age", BY_SEX[0])),
        xtbml(("Ultimate", "Age Duration", BY_SEX[0])),
        'Table Name:,Invented\n\nTable # ,1\n"Row, Column (if applicable)->AxisName:",Age\n\n'
        "Row\\Column,1\n60,0.02\n61,0.03\n",
    ],
)
def test_the_ultimate_rates_are_found(folder, text):
    assert read_rates(folder, saved(folder, text))[0][0, 60:62].tolist() == BY_SEX[0]


def test_one_of_several_tables_is_chosen_by_name(folder):
    text = xtbml(("Plan-Employee", "Age", BY_SEX[1]), ("Plan-Annuitant", "Age", BY_SEX[0]))
    with pytest.raises(InputError, match=r"'Employee', 'Annuitant'.*columns: \{qx:"):
        read_rates(folder, saved(folder, text))
    assert read_rates(folder, saved(folder, text, columns={"qx": "Annuitant"}))[0][0, 60] == 0.02


def test_other_rates_are_not_taken_for_deaths(folder):
    text = xtbml(("", "Age", BY_SEX[0]), content="Termination Voluntary")
    with pytest.raises(InputError, match="not mortality"):
        read_rates(folder, saved(folder, text))


def test_a_table_of_the_other_sex_is_questioned(run, example):
    review = example("starters/pension-fund")
    rates = xtbml(("", "Age", np.linspace(0.01, 1, 50)), title="Invented - Female")
    (review / "t.xml").write_text(rates, encoding="utf-8")
    result = run(
        "check", review, "--quick", "--set", "basis.mortality={table: t.xml, base_year: 2020}"
    )
    assert "for female lives, but is used for male ones" in result.stderr


def test_a_scale_with_years_across_and_bands_of_age(folder):
    text = "Invented\n,2023,2024+\n≤ 20,0.01,0.02\n21,0.03,0.04\n"
    trend, _ = read_scale(folder, saved(folder, text))
    improved = trend(np.full((2, 121), 0.5), 2022, 2025)
    assert improved[0, [5, 21]] == pytest.approx([0.5 * 0.99 * 0.98**2, 0.5 * 0.97 * 0.96**2])


def test_improvement_written_as_a_negative_change(folder):
    source = saved(folder, xtbml(("", "Age", [-0.02, -0.02]), content="Projection Scale"))
    assert read_scale(folder, source, is_change=True)[1].values[0] == 0.02
    assert not folder.warnings
    read_scale(folder, source)
    assert "taken to worsen" in str(folder.warnings[0])


def test_ages_five_apart_are_groups_though_the_last_has_a_plus(folder):
    text = "sex,age,deaths\n" + "".join(f"male,{age},1\n" for age in (60, 65, 70, "75+"))
    groups = read_cells(folder, saved(folder, text), Column("deaths")).groups
    assert groups.labels == ["60–64", "65–69", "70–74", "75+"]


def test_exposures_are_found_beside_deaths(folder):
    text = "Land, {} (period 1x1)\n\n Year  Age  Female  Male  Total\n 2024   60  {}  {}  9.00\n"
    saved(folder, text.format("Exposure to risk", "100.00", "200.00"), "Exposures_1x1.txt")
    source = saved(folder, text.format("Deaths", "1.00", "3.00"), "Deaths_1x1.txt")
    cells = read_cells(folder, source, Column("year", "year"), Column("deaths"))
    deaths, exposure = exposures_beside(folder, source, cells)
    assert sorted(zip(cells.table["sex"], deaths, exposure, strict=True)) == [
        (0, 3, 200),
        (1, 1, 100),
    ]


# The rates at 65 are as each publisher prints them.
@pytest.mark.parametrize(
    ("file", "settings", "stated_sex", "men_at_65"),
    [
        ("soa-xtbml/t3123.xml", {"columns": {"qx": "Healthy Annuitant"}}, "male", 0.011013),
        ("soa-xtbml/t2360.xml", {}, "male", 0.014243),
        ("soa-xtbml/t811.xml", {}, "female", 0.01254),
        ("soa-xtbml/t2791.xml", {}, "female", 0.00562),
        ("soa-csv/t17.csv", {}, "female", 0.01145),
        ("soa-csv/t428.csv", {}, "male", 0.01749),
        (
            "soa-workbooks/pub-2010-amount-mort-rates.xlsx",
            {"sheet": "PubG-2010", "columns": {"qx": "Healthy Retiree"}},
            "",
            0.00913,
        ),
        ("ons/nationallifetables3yearuk.xlsx", {"sheet": "2017-2019"}, "", 0.012025),
    ],
)
def test_a_publishers_table(public, file, settings, stated_sex, men_at_65):
    q, rates = read_rates(Folder(public / "formats"), TableSource(file=file, **settings))
    assert (q[0, 65], rates.stated_sex) == (pytest.approx(men_at_65), stated_sex)


@pytest.mark.parametrize("number", [49, 1928, 3139])
def test_a_publishers_other_rates_are_refused(public, number):
    with pytest.raises(InputError, match="not mortality"):
        read_rates(Folder(public / "formats"), TableSource(file=f"soa-xtbml/t{number}.xml"))


def test_a_publishers_scale_with_a_sheet_for_each_sex(public):
    source = TableSource(file="soa-workbooks/mortality-improvement-scale-mp-2018-rates.xlsx")
    _, rates = read_scale(Folder(public / "formats"), source)
    assert rates.values[(rates.ages == 21) & (rates.years == 1951)].tolist() == [-0.0144, 0.0691]


def test_the_world_health_organizations_abridged_table(public):
    folder = Folder(public / "formats")
    with folder.path("who-life-table.csv").open(encoding="utf-8") as file:
        women_in_2015 = [float(row[7]) for row in csv.reader(file) if row[0].startswith("nqx")]
    found = expand(folder, "who", AbridgedSource(file="who-life-table.csv", year=2015))
    assert found.nqx[1].tolist() == women_in_2015[:-1]
