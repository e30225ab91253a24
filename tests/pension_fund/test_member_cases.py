"""Single members against the arithmetic in member_cases.yaml."""

import json
from pathlib import Path

import pytest
import yaml

CASES = yaml.load(
    Path(__file__).with_name("member_cases.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
)
QUIET = {
    "scheme.closed_from": "2020-01-01",
    "basis.mortality": "data/deaths.csv",
    "basis.salary_increase": {"earlier": "0%"},
    "basis.pension_increase": "0%",
    "basis.refund_interest": {"earlier": "0%"},
    "basis.termination.by_age": "0%",
    "basis.retirement.early": "0%",
    "basis.family": {"married": "0%", "children": "0", "remarriage": "0%", "in_education": "0%"},
}
COLUMNS = dict.fromkeys(["birth_date", "hire_date", "salary", "pension"], "")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_member(case, example, run, tmp_path):
    folder = example()
    # Only the member, a man, can die; his widow does not.
    rates = [
        f"{sex},{age},{int(age == 120 or (sex == 'male' and age >= int(case.get('dies_at', 120))))}"
        for sex in ("male", "female")
        for age in range(121)
    ]
    (folder / "data/deaths.csv").write_text("\n".join(["sex,age,qx", *rates]))
    member = {"member_id": "1", "status": "active", "sex": "male", **COLUMNS, **case["member"]}
    census = tmp_path / "member.csv"
    census.write_text(f"{','.join(member)}\n{','.join(member.values())}\n")
    settings = [
        f"--set={key}={value if isinstance(value, str) else json.dumps(value)}"
        for key, value in [*QUIET.items(), *case.get("set", {}).items()]
    ]
    scenario = case.get("scenario", "best-estimate")

    result = run("value", folder, "--json", "--members", census, "--scenario", scenario, *settings)

    assert result.exit_code == 0, result.stderr
    years = {y["year"]: y for y in json.loads(result.stdout)["scenarios"][scenario]["years"]}
    for year, figures in case["expect"].items():
        for name, arithmetic in figures.items():
            expected = eval(arithmetic, {"__builtins__": {}})
            assert years[int(year)][name] == pytest.approx(expected, abs=1e-6), (year, name)
