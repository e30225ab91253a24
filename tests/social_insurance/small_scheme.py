"""The starter `social-security` with a handful of records, no growth, and no death before 100."""

import shutil
from functools import partial

import yaml

from reporter.jobs.loading import load
from reporter.resources import EXAMPLES

STARTER = EXAMPLES / "starters" / "social-security"
CONTRIBUTORS = "member_id,sex,birth_date,weeks,weeks_in_year,earnings\n"
BASIS = {
    "horizon": 6,
    "investment_return": "4%",
    "inflation": "0%",
    "salary_increase": "0%",
    "administration": {"amount": 0, "year": 2025},
    "population": {"fertility": 0, "fertility_by_age": 1},
    "mortality": "data/deaths.csv",
    "retirement": "100%",
}
RULES = {
    "weeks_a_year": 52,
    "contributions": {"employer": "5%", "member": "5%"},
    "best_years": {
        "years": 3,
        "of_last": 15,
        "basic": "30%",
        "accrual": [{"rate": "1%", "per_weeks": 52, "above_weeks": 520}],
        "complete_blocks": False,
    },
    "retirement": {"age": 65, "qualifying_weeks": 520},
}
FILES = {
    "deaths": "age,sex,qx\n"
    + "".join(f"{x},{s},{int(x == 100)}\n" for s in ("male", "female") for x in range(101)),
    "population": "age,male,female\n0-99,100,100\n",
}


def small_scheme(folder, contributors, rules=RULES, basis=(), pensioners=None, **files):
    (folder / "data").mkdir(parents=True, exist_ok=True)
    for name in ("accounts", "family"):
        shutil.copyfile(STARTER / "data" / f"{name}.csv", folder / "data" / f"{name}.csv")
    about = (STARTER / "review.yaml").read_text(encoding="utf-8")
    dump = partial(yaml.safe_dump, sort_keys=False)
    texts = {
        "review.yaml": about if pensioners else about.rpartition("  pensioners:")[0],
        "scheme.yaml": dump({"amounts_at": "2025-12-31", **rules}),
        "basis.yaml": dump(BASIS | dict(basis)),
    }
    tables = FILES | {"contributors": contributors, "pensioners": pensioners or ""} | files
    for name, text in (texts | {f"data/{k}.csv": v for k, v in tables.items()}).items():
        (folder / name).write_text(text, encoding="utf-8")
    return load(folder)
