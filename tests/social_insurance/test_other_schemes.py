"""Seven schemes' rules, in settings alone. The pensions are worked out in scheme_cases.yaml."""

from pathlib import Path

import pytest
import yaml

from reporter.social_insurance.outputs import explain
from tests.social_insurance.small_scheme import small_scheme
from tests.valuing import value

CASES = yaml.safe_load(Path(__file__).with_name("scheme_cases.yaml").read_text(encoding="utf-8"))


def records(people):
    unit, in_year = ("months", 12) if "months" in people[0] else ("weeks", 52)
    years = ",".join(f"earnings_{2024 - back}" for back in range(19))
    lines = [f"member_id,sex,birth_date,{unit},{unit}_in_year,contributions_paid,earnings,{years}"]
    for number, each in enumerate(people):
        earned = [*each["earned"], *[""] * (20 - len(each["earned"]))]
        cells = (number, "F", each["born"], each[unit], in_year, each.get("paid", ""), *earned)
        lines.append(",".join(map(str, cells)))
    return "\n".join(lines)


@pytest.mark.parametrize("name", CASES)
def test_each_person_has_the_pension_worked_by_hand(name, tmp_path, monkeypatch):
    monkeypatch.setattr(explain, "in_words", lambda phrases, _: phrases)  # only the figures
    case = CASES[name]
    basis = {"earnings_spread": {"male": 0, "female": 0}, **case.get("basis", {})}
    for number, person in enumerate(case["people"]):
        # Alone in the file, so that the person's pay stays level whatever the others earn.
        review = small_scheme(tmp_path, records([person]), case["rules"], basis)
        claims = explain.explain(review, "0", "best-estimate")[0]["claims"].values()
        (claim,) = (each for each in claims if each["month"] == person.get("claims", "2026-01"))
        expected = (person.get("pension", 0), person.get("grant", 0))
        assert (claim["monthly_pension"], claim["grant"]) == pytest.approx(expected, abs=0.005), (
            number
        )
        if "staff" in person:
            pay, years = person["earned"][0] / 12, person["weeks"] / 50
            staff = min(0.0125 * years * pay, 0.8 * pay - claim["monthly_pension"])
            assert staff == pytest.approx(person["staff"])
    flows = value(small_scheme(tmp_path, records(case["people"]), case["rules"], basis)).flows
    assert flows.benefits_by_type["retirement_pensions"][-1] > 0
