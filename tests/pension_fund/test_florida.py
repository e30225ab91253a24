"""The Florida Retirement System's Regular Class at 1 July 2022, described in assumption files only.

Expected values are the plan actuary's published results. Nothing is calibrated to them. The mix of
sexes and occupations was not published, so it is a round guess.
"""

import shutil
from datetime import date, timedelta
from itertools import product

import pytest
import yaml

from reporter.jobs.loading import load
from tests.pension_fund.published_plans import read, results, write

WOMEN, TEACHERS = 0.67, 0.35
TODAY = date(2022, 6, 30)

REVIEW = """
format: 1
kind: pension-fund
title: Validation
name: Florida Retirement System, Regular Class
client: Nobody
valuation_date: 2022-06-30
data: {as_at: 2022-06-30, accounts: accounts.csv, census: census.csv}
liabilities: {method: entry-age-normal, entry_age_rules: own-history}
"""
SCHEME = """
contributions: {employer: 12.23%, member: {earlier: 0%, 2011-07-01: 3%}}
accrual: 1.6%
maximum_pension: 100%
salary_averaging: 8
vesting_years: 8
normal_retirement_age: 65
unreduced_retirement: [{service: 33}]
early_retirement: {conditions: [{age: 45}], reduction: 5%}
ill_health: {service: 8, least_service_counted: 15.625}  # a quarter of pay
pension_increase: {fixed: 0%, for_service_before: {2011-07-01: {fixed: 3%}}, blended: yes}
closed_from: 2022-07-01
tiers:
  tier-1:
    members: {joined_before: 2011-07-01}
    salary_averaging: 5
    vesting_years: 6
    normal_retirement_age: 62
    unreduced_retirement: [{service: 30}]
  tier-2:
    members: {joined_from: 2011-07-01}
"""
BASIS = """
horizon: 30
investment_return: 6.7%
salary_increase: 3.25%
merit: {by_service: {file: salary_increases.csv, less: 3.25%, shift: 1}}
pension_increase: 0%
administration: 0
retirement:
  ill_health_by_age: {file: disability.csv, where: {type: [duty, non_duty]}}
  final_salary_loading: 1.382%  # 230 hours of leave, in eight years of 2,080
subgroups:
  tier-1:
    members: {tiers: [tier-1]}
    retirement: {final_salary_loading: 2.212%}  # in five years
"""


def census(source, women, teachers):
    """Each cell is spread evenly over its bands."""
    for cell in read(source / "actives.csv"):
        youngest, least = int(cell["age_from"] or 18), int(cell["service_from"])
        ages = range(youngest, int(cell["age_to"] or 69) + 1)
        careers = [
            (age + 0.25 + (age + years) % 2 / 2, years + half)
            for age, years, half in product(ages, range(least, least + 5), (0.25, 0.75))
            if age - years >= 16
        ] or [(ages[-1] + 0.75, least + 0.25)]
        for (age, service), (sex, of_sex), (group, of_group) in product(
            careers,
            (("male", 1 - women), ("female", women)),
            (("k12", teachers), ("other", 1 - teachers)),
        ):
            born, hired = (TODAY - timedelta(round(years * 365.25)) for years in (age, service))
            count = float(cell["count"]) * of_sex * of_group / len(careers)
            yield "active", sex, born, hired, count, cell["average_salary"], group


def mortality(source, folder):
    """The settings for each group and status. Each table goes to a file of its own."""
    rates, found = read(source / "mortality.csv"), {}
    for row in read(source / "mortality_basis.csv"):
        sex, name = row["sex"], f"{row['table']}-{row['sex']}.csv"
        own = [r for r in rates if (r["table"], r["sex"]) == (row["table"], sex)]
        write(folder / name, "age sex qx", [(r["age"], sex, r["qx_2010"]) for r in own])
        key = {"active": "active_", "inactive": "", "disabled": "ill_health_"}[row["status"]]
        tables = found.setdefault(row["group"], {})
        table = tables.setdefault(f"{key}mortality", {"table": {}, "age_shift": {}})
        table["table"][sex], table["age_shift"][sex] = name, row["age_shift"]
        if row["improvement"] != "none":
            table |= {"improvement": "mp2018.csv", "base_year": 2010}
    return found


def retirement(source, tier, group, sex):
    """Entry to the deferred retirement option (DROP) counts as retirement.

    It is open in the first year of eligibility, until 58 or 61, and to teachers at any time.
    """
    where = {"tier": tier, "group": group, "sex": sex}
    kinds = ["drop_entry", "retire_drop_eligible"]
    while_open = {"file": "retirement.csv", "where": where | {"type": kinds}}
    if group == "k12":
        return {"normal_by_age": while_open}
    later, closes = {}, {"1": 58, "2": 61}[tier]
    for row in read(source / "retirement.csv"):
        is_open = int(row["age_from"]) < closes
        if where.items() <= row.items() and (row["type"] in kinds) == is_open:
            for age in {row["age_from"], row["age_to"]}:
                later[age] = later.get(age, 0) + float(row["rate"])
    return {"normal_at_first_chance": while_open, "normal_by_age": later}


def describe(source, folder, women=WOMEN, teachers=TEACHERS):
    """Write the review folder. The tables of rates are used as they come."""
    scheme, basis, deaths = yaml.safe_load(SCHEME), yaml.safe_load(BASIS), mortality(source, folder)
    for row in read(source / "accrual.csv"):
        scheme["tiers"][f"tier-{row['tier']}"].setdefault("accrual_at_retirement", []).extend(
            {name: row[heading], "accrual": row["rate"]}
            for name, heading in (("age", "age_at_least"), ("service", "or_service_at_least"))
        )
    basis |= deaths["other"] | deaths["all"]
    subgroups = basis["subgroups"]
    subgroups["teachers"] = {"members": {"groups": ["k12"]}, **deaths["k12"]}
    for sex in ("male", "female"):
        leaving = {"by_age_and_service": {"file": "termination.csv", "where": {"sex": sex}}}
        subgroups[sex] = {"members": {"sex": sex}, "termination": leaving}
        for tier, group in product("12", ("k12", "other")):
            subgroups[f"{group}-{sex}-{tier}"] = {
                "members": {"sex": sex, "groups": [group], "tiers": [f"tier-{tier}"]},
                "retirement": retirement(source, tier, group, sex),
            }
    (folder / "review.yaml").write_text(REVIEW, encoding="utf-8")
    for name, settings in (("scheme", scheme), ("basis", basis)):
        text = yaml.dump(settings, Dumper=Unshared, sort_keys=False)
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    for name in ("termination", "retirement", "disability", "salary_increases", "mp2018"):
        shutil.copyfile(source / f"{name}.csv", folder / f"{name}.csv")
    headings = "year contributions investment_income benefits administration net_assets"
    write(folder / "accounts.csv", headings, [(2022, 0, 0, 0, 0, 123965876000)])
    headings = "member_id status sex birth_date hire_date count salary group"
    people = census(source, women, teachers)
    write(folder / "census.csv", headings, [(i, *row) for i, row in enumerate(people)])
    return load(folder)


class Unshared(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


@pytest.fixture(scope="module")
def found(public, tmp_path_factory):
    return results(describe(public / "florida-frs-2022", tmp_path_factory.mktemp("florida")))


@pytest.fixture(scope="module")
def published(public):
    rows = read(public / "florida-frs-2022" / "known_answers.csv")
    return {
        r["quantity"]: float(r["value"]) * (1000 if "thousands" in r["unit"] else 1) for r in rows
    }


def test_every_active_member_is_valued(found, published):
    assert found["active_members"] == pytest.approx(published["active_members"])


@pytest.mark.parametrize("name", ["pv_benefits_active", "accrued_liability_active"])
def test_the_liability_is_within_3_percent(found, published, name):
    assert found[name] == pytest.approx(published[name], rel=0.03)


def test_the_normal_cost_is_within_three_tenths_of_a_point(found, published):
    assert found["normal_cost_rate"] == pytest.approx(published["normal_cost_rate"], abs=0.003)
