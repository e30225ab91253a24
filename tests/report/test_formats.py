from datetime import date

import pytest

from reporter.errors import TieOutError
from reporter.report import formats


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (formats.percent(-0.0004), "0.0%"),
        (formats.number(2.5), "3"),
        (formats.number(-2.5), "−3"),
        (formats.number(0.125, 2), "0.13"),
        (formats.percent(0.145, 0), "15%"),
        (formats.percent(0.0125, None), "1.25%"),
        (formats.percent(2 / 3, None), "66⅔%"),
        (formats.money(70_208, "$"), "$70,208"),
        (formats.money(532_851, "$"), "$533,000"),
        (formats.money(532_851, "$", 0), "$532,851"),
        (formats.money(-38_705_302, "$"), "−$38.7\u00a0million"),
        (formats.money(999_999.6, "$"), "$1.0\u00a0million"),
        (formats.money(999_960_000, "$"), "$1.0\u00a0billion"),
        (formats.money(-0.2, "$"), "$0"),
        (formats.scheme_year(2000, date(1990, 6, 30)), "1999-00"),
        (formats.listed(["a", "b", "c"]), "a, b and c"),
    ],
)
def test_format(text, expected):
    assert text == expected


def test_a_figure_that_is_not_finite_is_never_printed():
    with pytest.raises(TieOutError):
        formats.number(float("nan"))
