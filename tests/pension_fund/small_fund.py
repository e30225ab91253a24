"""An invented fund simple enough to work out: nothing happens unless a test says so.

Nobody dies before 100, nobody leaves before 65, and pay, prices and interest stand still.
"""

import csv
from pathlib import Path

import yaml

from reporter.jobs.loading import load
from reporter.pension_fund.engine import FundEngine

SCHEME = {
    "contributions": {"employer": "6%", "member": "4%"},
    "accrual": "2%",
    "vesting_years": 5,
    "normal_retirement_age": 65,
    "closed_from": "2000-01-01",
}
BASIS = {
    "horizon": 12,
    "investment_return": "0%",
    "salary_increase": "0%",
    "pension_increase": "0%",
    "administration": 0,
    "mortality": "immortal.csv",
}
ACCOUNTS = "year,contributions,investment_income,benefits,administration,net_assets\n"


def mortality(rate, last=100):
    """One rate for both sexes until `last`, when all die."""
    return "age,qx\n" + "".join(f"{age},{rate}\n" for age in range(last)) + f"{last},1\n"


def active(age, service, salary=1000, **more):
    """`age` on the birthday three months before the end of 2020."""
    dates = {"birth_date": f"{2020 - age}-09-30", "hire_date": f"{2021 - service}-01-01"}
    if not service:
        dates |= {"hire_date": "2020-12-31", "credited_service": 0}
    return {"status": "active", "sex": "male", **dates, "salary": salary, **more}


def former(status, age, pension=1000, **more):
    born = f"{2020 - age}-09-30"
    return {"status": status, "sex": "male", "birth_date": born, "pension": pension, **more}


def write_fund(folder: Path, members, scheme=(), basis=(), review=(), files=(), assets=0):
    """A value of None removes one of the settings above."""
    folder.mkdir(parents=True, exist_ok=True)
    day = dict(review).get("valuation_date", "2020-12-31")
    about = {"format": 1, "kind": "pension-fund", "title": "Test", "name": "Test Fund"}
    about |= {"client": "Nobody", "valuation_date": day}
    about["data"] = {"as_at": day, "accounts": "accounts.csv", "census": "census.csv"}
    texts = {
        "immortal.csv": mortality(0),
        "accounts.csv": f"{ACCOUNTS}{day[:4]},0,0,0,0,{assets}\n",
    }
    for stem, usual, given in (
        ("review", about, review),
        ("scheme", SCHEME, scheme),
        ("basis", BASIS, basis),
    ):
        settings = {key: v for key, v in (usual | dict(given)).items() if v is not None}
        texts[f"{stem}.yaml"] = yaml.safe_dump(settings, sort_keys=False)
    for name, text in (texts | dict(files)).items():
        (folder / name).write_text(text, encoding="utf-8")
    rows = [{"member_id": f"M{i}", **member} for i, member in enumerate(members, 1)]
    with (folder / "census.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return folder


def fund(folder, members, **settings):
    return load(write_fund(folder, members, **settings))


def totals(review):
    """A function from an item of the ledger to its yearly totals."""
    return FundEngine().project(review).ledger.total
