"""Expected rates are typed from the published tables."""

import pytest
import xlsxwriter

from reporter.errors import InputError
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.mortality import standard
from reporter.mortality.basis import load_mortality

MALE_64, MALE_65, FEMALE_65, FEMALE_66 = 0.012940, 0.014535, 0.008636, 0.009694  # GAM94 Static
TABLE = "sex,age,qx\nmale,60,0.01\nmale,61,0.02\nfemale,60,0.005\nfemale,61,0.006\n"
OWN = "{table: own.csv}"


@pytest.fixture
def fund(example):
    return example("starters/pension-fund")


@pytest.fixture
def mortality(fund):
    def loaded(setting, **files):
        for name, text in files.items():
            (fund / name.replace("_", ".")).write_text(text, encoding="utf-8")
        changes = parse_assignments(["basis.mortality=null", f"basis.mortality={setting}"])
        review = load(fund, changes)
        loaded.folder = review.folder
        return load_mortality(review, review.basis.mortality, "basis.mortality")

    return loaded


def xtbml(values, content="Annuitant Mortality", axes=("Age",), before=""):
    definitions = "".join(f"<AxisDef><AxisName>{axis}</AxisName></AxisDef>" for axis in axes)
    return (
        '<?xml version="1.0" encoding="utf-8"?><XTbML><ContentClassification>'
        f"<TableName>Invented</TableName><ContentType>{content}</ContentType>"
        f"</ContentClassification>{before}<Table><MetaData><ScalingFactor>0</ScalingFactor>"
        f"{definitions}</MetaData><Values>{values}</Values></Table></XTbML>"
    )


def axis(*pairs):
    return "<Axis>" + "".join(f'<Y t="{t}">{value}</Y>' for t, value in pairs) + "</Axis>"


@pytest.mark.parametrize("name", standard.index().tables)
def test_each_shipped_table_is_whole_closed_and_credited(mortality, name):
    table = mortality(name)
    q = table.rates(2030)
    assert q.shape == (2, 121) and (q > 0).all() and (q <= 1).all() and (q[:, 120] == 1).all()
    assert "Source:" in table.notes[0]
    assert f"(shipped) {name}.csv" in mortality.folder.hashes


def test_an_open_table_continues_its_own_rule(mortality):
    q = mortality("nistt2012").rates(2012)
    assert q[0, 110] == pytest.approx(1.05 * 0.486745, rel=1e-4)


def test_improvement_by_scale_and_by_flat_rate(mortality):
    table = mortality("{table: gam94-static, improvement: scale-aa}")
    assert table.rates(2012)[:, 65] == pytest.approx([MALE_65 * 0.986**18, FEMALE_65 * 0.995**18])
    assert table.cohort(65, 2017)[1, 1] == pytest.approx(FEMALE_66 * 0.995**24)
    assert table.title == "GAM94 Static with Scale AA"
    flat = mortality("{table: nistt2012, improvement: 0.5%}").rates(2020)
    assert flat[0, 70] == pytest.approx(0.030694, abs=5e-7)  # the published worked example
    assert flat[0, 120] == 1


def test_settings_by_sex(mortality):
    table = mortality(
        "{table: gam94-static, multiplier: {male: 127%}, age_shift: {male: -1, female: 1},"
        " improvement: {female: 1%}, base_year: 2000, fixed_year: 2010}"
    )
    assert table.rates(2050)[:, 65] == pytest.approx([1.27 * MALE_64, FEMALE_66 * 0.99**10])
    assert table.rates(2004.5)[1, 65] == pytest.approx(FEMALE_66 * 0.99**4.5)
    assert (table.rates(2050)[:, 120] == 1).all()
    assert table.title.startswith("127% of GAM94 Static rated down 1 year for men")


def test_each_sex_improves_from_its_own_base_year(mortality):
    table = mortality("{table: {male: nistt2012, female: gam94-static}, improvement: 1%}")
    assert table.rates(2020)[:, 65] == pytest.approx([0.0215 * 0.99**8, FEMALE_65 * 0.99**26])


def test_a_multiplier_neither_passes_1_nor_opens_the_table(mortality):
    assert mortality("{table: gam94-static, multiplier: 300%}").rates(2020).max() == 1
    assert mortality("{table: uwi-nibtt14, multiplier: 50%}").rates(2020)[0, 110] == 1


@pytest.mark.parametrize(
    ("setting", "text"),
    [
        (OWN, TABLE),
        (OWN, "Age;Men;Women\n60;1,0%;0,5%\n61;2,0%;0,6%\n"),
        ("{table: {file: own.csv, scale: 1/1000}}", "age,male,female\n60,10,5\n61,20,6\n"),
    ],
)
def test_a_file_that_ends_below_1_is_closed_by_a_stated_rule(mortality, setting, text):
    table = mortality(setting, own_csv=text)
    q = table.rates(2020)
    assert q[:, 60:62].ravel() == pytest.approx([0.01, 0.02, 0.005, 0.006])
    assert q[0, 65] == pytest.approx(0.02 * MALE_65 / 0.008986)
    assert "above age 61" in table.notes[-1] and "GAM94" in table.notes[-1]
    assert any("above age 61" in warning.message for warning in mortality.folder.warnings)


def test_a_workbook(mortality, fund):
    with xlsxwriter.Workbook(fund / "own.xlsx") as book:
        sheet = book.add_worksheet()
        for i, row in enumerate([("Age", "qx"), (60, 0.25), (61, 1)]):
            sheet.write_row(i, 0, row)
    assert mortality("own.xlsx").rates(2020)[1, 60:63].tolist() == [0.25, 1, 1]


def test_xtbml_for_each_sex_uses_the_ultimate_rates(mortality):
    select = (
        "<Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef><AxisDef><AxisName>Duration"
        f'</AxisName></AxisDef></MetaData><Values><Axis t="60">{axis((1, 0.9))}</Axis></Values>'
        "</Table>"
    )
    table = mortality(
        "{table: {male: m.xml, female: f.xml}}",
        m_xml=xtbml(axis((60, 0.01), (61, 1)), before=select),
        f_xml=xtbml(axis((60, "5E-3"), (61, 1), (62, ""))),
    )
    assert table.rates(2020)[:, 60].tolist() == [0.01, 0.005]
    assert "Only the ultimate rates of Invented are used." in table.notes


def test_a_scale_by_age_and_year_holds_its_last_rates(mortality):
    values = f'<Axis t="65">{axis((1995, 0.01), (1996, 0.02), (1997, 0.03))}</Axis>'
    scale = xtbml(values, "Projection Scale", ("Age", "Year"))
    table = mortality("{table: gam94-static, improvement: s.xml}", s_xml=scale)
    assert table.rates(1999)[0, 65] == pytest.approx(MALE_65 * 0.99 * 0.98 * 0.97**3)
    assert table.rates(1993)[0, 64] == pytest.approx(MALE_64 / 0.99)


@pytest.mark.parametrize(
    ("setting", "files", "words"),
    [
        ("gam94-statik", {}, "Did you mean 'gam94-static'"),
        ("{table: nistt2012, improvement: scale-ab}", {}, "Did you mean 'scale-aa'"),
        ("{table: nistt2012, improvement: 1.5}", {}, "Write 1.5%"),
        ("{table: {male: nistt2012}}", {}, "No table is named for women"),
        ("../nowhere", {}, "no study in"),
        ("../outside.csv", {}, "outside the review folder"),
        (OWN, {"own_csv": "age,qx\n60,0.1\n63,0.2\n"}, "no male rate for age 61–62"),
        (OWN, {"own_csv": "age,qx\n60,10.5\n61,12.1\n"}, "per 1,000"),
        (OWN, {"own_csv": "age,qx\n60,0.1\n60,0.2\n"}, "line 3: Age 60 is given twice"),
        (OWN, {"own_csv": "age,qx\n60,-0.1\n61,0.2\n"}, "negative"),
        (OWN, {"own_csv": "age,qx\n60,1\n61,0.2\n"}, "Only the end"),
        (OWN, {"own_csv": "age,qx\n60,0.1\n61,0\n"}, "cannot close"),
        (OWN, {"own_csv": "sex,age,qx\nmale,60,0.1\n"}, "no rates for women"),
        ("{table: own.csv, improvement: 1%}", {"own_csv": TABLE}, "base_year"),
        ("{table: nistt2012, improvement: s.csv}", {"s_csv": "age,improvement\n60,0.9\n"}, "90%"),
        ("t.xml", {"t_xml": "<XTbML>"}, "not valid XML"),
        ("t.xml", {"t_xml": "<!DOCTYPE XTbML><XTbML/>"}, "document type"),
        ("t.xml", {"t_xml": xtbml(axis((60, "x")))}, "'x' at age '60'"),
        ("t.xml", {"t_xml": xtbml(axis((60, 0.01)), "Projection Scale")}, "Projection Scale"),
    ],
)
def test_refusals(mortality, setting, files, words):
    with pytest.raises(InputError) as error:
        mortality(setting, **files)
    assert words in str(error.value)
