from datetime import date

import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.accounts import accounts_to

HEAD = "Year,Contributions,Investment income,Benefits paid,Administration,Net assets\n"


@pytest.fixture
def accounts(tmp_path):
    def read(rows):
        (tmp_path / "a.csv").write_text(HEAD + rows, encoding="utf-8")
        return accounts_to(Folder(tmp_path), TableSource(file="a.csv"), date(2020, 6, 30))

    return read


def test_years_are_put_in_order_and_end_at_the_valuation(accounts):
    table = accounts("2020-21,1,1,1,1,30\n2019-20,1,(2),1,1,20\n2018-19,1,1,1,1,10\n")
    assert table["year"].tolist() == [2019, 2020]
    assert table["investment_income"].tolist() == [1, -2]
    assert table["other_income"].tolist() == [0, 0]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("2019,1,1,1,1,1\n", "Add a row for 2020"),
        ("2018,1,1,1,1,1\n2020,1,1,1,1,1\n", "line 3, year: 2020 follows 2018"),
        ("2020,1,1,1,1,1\n2020,1,1,1,1,1\n", "2020 follows 2020"),
        ("2020,1,1,(1),1,1\n", "benefits: The amount is negative"),
    ],
)
def test_faulty_accounts_are_refused(accounts, rows, said):
    with pytest.raises(InputError, match=said):
        accounts(rows)
