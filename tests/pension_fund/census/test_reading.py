"""The checks and rules, on invented members."""

from datetime import date

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.pension_fund.inputs.census.reading import examine_census, read_census
from reporter.pension_fund.inputs.members import RETIRED
from reporter.scheme.inputs.census.source import CensusSource

TODAY = date(2020, 12, 31)
COLUMNS = "member_id status sex birth_date hire_date salary pension".split()  # noqa: SIM905
# Ten women aged 41 to 50, whose salaries average 49,000.
SOUND = [
    dict(
        zip(
            COLUMNS,
            (f"S{i}", "active", "F", f"197{i}-06-15", f"200{i}-03-01", 40_000 + 2000 * i, ""),
            strict=True,
        )
    )
    for i in range(10)
]
ACTIVE = dict(
    zip(COLUMNS, ("X1", "active", "M", "1985-04-20", "2010-09-14", 50_000, ""), strict=True)
)
PENSIONER = ACTIVE | {
    "status": "retired",
    "birth_date": "1950-04-20",
    "hire_date": "",
    "salary": "",
    "pension": 9000,
}


@pytest.fixture
def census(tmp_path):
    """The sound records, then those given, from line 12. Keywords are the census's settings."""

    def read(*records, reader=examine_census, **settings):
        rows = [*SOUND, *records]
        names = list(dict.fromkeys(name for row in rows for name in row))
        lines = [names, *([str(row.get(name, "")) for name in names] for row in rows)]
        (tmp_path / "c.csv").write_text("\n".join(map(",".join, lines)), encoding="utf-8")
        read.folder = Folder(tmp_path)
        return reader(read.folder, CensusSource(file="c.csv", **settings), TODAY)

    return read


def found(census):
    return [(f.check.id, f.outcome, f.rows.tolist()) for f in census.findings]


@pytest.mark.parametrize(
    "record",
    [
        ACTIVE,
        ACTIVE | {"birth_date": "1952-02-29"},  # past retirement age
        ACTIVE | {"pension": 0, "exit_date": "9999-12-31"},
        PENSIONER,
        PENSIONER | {"status": "Widow", "birth_date": "2015-01-13", "hire_date": "1990-01-13"},
    ],
)
def test_a_sound_record_raises_nothing(census, record):
    assert found(census(record)) == []
    assert census.folder.warnings == []


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (ACTIVE | {"member_id": ""}, "member-id-missing"),
        (ACTIVE | {"status": "gone"}, "status-unreadable"),
        (ACTIVE | {"status": ""}, "status-missing"),
        (ACTIVE | {"sex": ""}, "sex-missing"),
        (ACTIVE | {"birth_date": ""}, "birth-date-missing"),
        (ACTIVE | {"birth_date": "1900-01-01"}, "birth-date-stand-in"),
        (ACTIVE | {"birth_date": "2058-01-01"}, "birth-date-future"),
        (ACTIVE | {"birth_date": "1885-04-20"}, "birth-date-too-old"),
        (PENSIONER | {"birth_date": "2012-04-20"}, "birth-date-too-young"),
        (ACTIVE | {"hire_date": ""}, "hire-date-missing"),
        (ACTIVE | {"hire_date": "1900-01-01"}, "hire-date-stand-in"),
        (ACTIVE | {"hire_date": "2021-01-01"}, "hire-date-future"),
        (ACTIVE | {"hire_date": "1980-01-01"}, "hire-date-before-birth"),
        (ACTIVE | {"hire_date": "1990-01-01"}, "hire-date-too-young"),
        (ACTIVE | {"salary": ""}, "salary-missing"),
        (ACTIVE | {"salary": 0}, "salary-not-positive"),
        (ACTIVE | {"salary": "#REF!"}, "salary-unreadable"),
        (ACTIVE | {"count": -1}, "count-negative"),
        (ACTIVE | {"credited_service": 120}, "credited-service-too-long"),
        (ACTIVE | {"exit_date": "2019-05-05"}, "exit-date-active"),
        (ACTIVE | {"refund_balance": -5}, "refund-balance-negative"),
        (PENSIONER | {"pension": ""}, "pension-missing"),
        (PENSIONER | {"pension": "(5)"}, "pension-not-positive"),
        (PENSIONER | {"exit_date": "2021-05-05"}, "exit-date-future"),
        (PENSIONER | {"exit_date": "1940-05-05"}, "exit-date-before-birth"),
        (
            PENSIONER | {"hire_date": "1990-05-05", "exit_date": "1980-05-05"},
            "exit-date-before-hire",
        ),
    ],
)
def test_an_impossible_value_stops_the_run(census, record, check):
    assert found(census(record)) == [(check, "stops", [10])]
    with pytest.raises(InputError, match=r"c\.csv, line 12"):
        census(record, reader=read_census)


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (ACTIVE | {"salary": 4321}, "salary-monthly"),
        (ACTIVE | {"salary": 4_321_000}, "salary-outlier"),
        (ACTIVE | {"salary": 43}, "salary-outlier"),
        (ACTIVE | {"birth_date": "1970-01-01"}, "birth-date-heaped"),
        (ACTIVE | {"birth_date": "1935-04-20"}, "birth-date-old-active"),
        (ACTIVE | {"pension": 4321}, "pension-active"),
        (ACTIVE | {"hire_date": "", "credited_service": 5}, "credited-service-no-hire-date"),
        (PENSIONER | {"birth_date": "1990-04-20"}, "birth-date-young-pensioner"),
        (PENSIONER | {"pension_end_date": "2019-04-20"}, "pension-end-date-passed"),
    ],
)
def test_a_doubtful_value_is_valued_with_a_warning_that_names_nobody(census, record, check):
    result = census(record, reader=read_census)
    assert found(result) == [(check, "doubtful", [10])]
    assert len(result.members) == 11
    (warning,) = map(str, census.folder.warnings)
    assert "line 12" in warning
    assert not any(detail in warning for detail in ("X1", "43", "04-20"))


def test_doubts_that_need_several_records(census):
    assert found(census(ACTIVE, ACTIVE | {"member_id": "X2"})) == [
        ("member-id-twin", "doubtful", [10, 11])
    ]
    heap = [ACTIVE | {"member_id": f"X{i}", "salary": 50_000 + i} for i in range(6)]
    assert found(census(*heap)) == [("birth-date-heaped", "doubtful", list(range(10, 16)))]
    staff = [heap[i] | {"employer": name} for i, name in enumerate(["Port", "Port", "PORT"])]
    assert found(census(*staff)) == [("employer-spelling", "doubtful", [12])]


def test_every_fault_is_reported_at_once_by_line(census):
    records = [ACTIVE | {"salary": 0, "sex": "?"}, PENSIONER | {"birth_date": "1900-01-01"}]
    assert [(p.line, p.key) for p in census(*records).errors] == [
        (12, "sex"),
        (12, "salary"),
        (12, "member_id"),
        (13, "birth_date"),
    ]


def test_the_funds_own_stand_in_date(census):
    assert found(census(ACTIVE, stand_in_dates=["1985-04-20"]))[0][0] == "birth-date-stand-in"


def test_the_status_settles_a_century(census):
    records = [
        PENSIONER | {"birth_date": "20/04/18"},
        ACTIVE | {"member_id": "X2", "birth_date": "20/04/05", "hire_date": "2020-06-01"},
    ]
    assert census(*records).members.birth_date[10:].tolist() == [
        date(1918, 4, 20),
        date(2005, 4, 20),
    ]
    unclear = census(PENSIONER | {"status": "survivor", "birth_date": "20/04/18"})
    assert "century" in unclear.errors[0].message


@pytest.mark.parametrize(
    ("change", "rules", "column", "value"),
    [
        ({"salary": ""}, {"salary": "average"}, "salary", 49_000),
        ({"salary": 0}, {"salary": "$30,000"}, "salary", 30_000),
        ({"salary": 4000}, {"monthly_amounts": "multiply"}, "salary", 48_000),
        ({"salary": 9e6}, {"outliers": "average"}, "salary", 49_000),
        ({"salary": 9e6}, {"outliers": "keep"}, "salary", 9e6),
        ({"sex": ""}, {"sex": "female"}, "sex", 1),
        ({"member_id": ""}, {"member_id": "keep"}, "member_id", ""),
        (PENSIONER | {"status": ""}, {"status": "retired"}, "status", RETIRED),
        (PENSIONER | {"pension": ""}, {"pension": "5000"}, "pension", 5000),
        ({"count": -3}, {"other_columns": "blank"}, "count", 1),
        (
            {"birth_date": ""},
            {"birth_date": "1975-07-01"},
            "birth_date",
            np.datetime64("1975-07-01"),
        ),
        # Midway between the fifth and the sixth of the sound records, to the day.
        ({"birth_date": ""}, {"birth_date": "average"}, "birth_date", np.datetime64("1974-12-15")),
        ({"hire_date": ""}, {"hire_date": "average"}, "hire_date", np.datetime64("2004-08-31")),
        ({"hire_date": "", "credited_service": 4}, {}, "hire_date", np.datetime64("2017-01-01")),
    ],
)
def test_a_rule_fills_in_a_value(census, change, rules, column, value):
    members = census(ACTIVE | change, rules=rules, reader=read_census).members
    assert getattr(members, column)[10] == value


def test_an_average_date_still_fits_the_members_other_date(census):
    young = census(
        ACTIVE | {"birth_date": "2000-04-20", "hire_date": ""}, rules={"hire_date": "average"}
    )
    assert young.members.hire_date[10] == np.datetime64("2018-04-20")
    long = census(
        ACTIVE | {"birth_date": "", "hire_date": "1980-09-14"}, rules={"birth_date": "average"}
    )
    assert long.members.birth_date[10] == np.datetime64("1962-09-15")


@pytest.mark.parametrize(
    ("record", "rules"),
    [
        (ACTIVE | {"hire_date": ""}, {"hire_date": "1980-01-01"}),
        (PENSIONER | {"pension": ""}, {"pension": "average"}),  # there is no other pensioner
    ],
)
def test_a_rule_that_gives_no_possible_value_stops_the_run(census, record, rules):
    with pytest.raises(InputError, match="gives no possible value"):
        census(record, rules=rules, reader=read_census)


@pytest.mark.parametrize(
    ("rule", "salaries"),
    [
        ("keep-first", [50_000]),
        ("keep-last", [51_000]),
        ("keep", [50_000, 51_000]),
        ("exclude", []),
    ],
)
def test_rules_for_a_repeated_id(census, rule, salaries):
    result = census(
        ACTIVE, ACTIVE | {"salary": 51_000}, rules={"duplicates": rule}, reader=read_census
    )
    assert result.members.salary[10:].tolist() == salaries


def test_an_excluded_record_is_counted_once_and_raises_nothing_else(census):
    broken = ACTIVE | {"sex": "", "birth_date": "", "hire_date": "", "salary": 0}
    rules = {"birth_date": "average", "hire_date": "exclude", "salary": "exclude"}
    result = census(broken, rules=rules, reader=read_census)
    assert found(result) == [("hire-date-missing", "excluded", [10])]
    assert len(result.members) == 10


def test_zeros_that_mean_nothing_and_causes_of_exit_are_tidied(census):
    members = census(
        PENSIONER | {"salary": 0, "final_salary": 0, "exit_cause": "Ill health"}
    ).members
    assert np.isnan([members.salary[10], members.final_salary[10]]).all()
    assert members.exit_cause[10] == "ill-health"


def test_a_needed_column_that_is_absent_is_reported_once(tmp_path):
    text = "id,status,sex,dob,hired,stipend\n1,active,m,1970-05-05,2000-05-05,5\n"
    (tmp_path / "c.csv").write_text(text, encoding="utf-8")
    (problem,) = examine_census(Folder(tmp_path), CensusSource(file="c.csv"), TODAY).errors
    assert "(stipend), add 'columns: {salary:" in str(problem)


def test_an_unknown_code_on_many_lines_is_reported_once(census):
    coded = [ACTIVE | {"member_id": f"X{i}", "status": "AB"[i % 2]} for i in range(40)]
    errors = census(*coded).errors
    assert [(error.line, error.message.split(" (")[0]) for error in errors] == [
        (12, "20 records"),
        (13, "20 records"),
    ]
    assert "codes: {status: {B:" in errors[1].message
