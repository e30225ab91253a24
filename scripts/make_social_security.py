"""Writes the invented data of the starter `social-security`.

python -m scripts.make_social_security
"""

import csv
from collections.abc import Iterable, Sequence
from datetime import date, timedelta

import numpy as np

from reporter.resources import EXAMPLES

DATA = EXAMPLES / "starters" / "social-security" / "data"
END, FOUNDED, CEILING, MINIMUM = date(2025, 12, 31), 1988, 7000, 650
# Each sex, in five-year groups from birth.
PEOPLE = (150, 160, 165, 165, 170, 185, 195, 200, 200, 190, 180, 165, 140, 105, 75, 48, 28, 13, 5)
WORKING = {15: 0.0, 17: 0.1, 22: 0.72, 30: 0.82, 50: 0.82, 59: 0.74, 60: 0.62, 64: 0.42, 65: 0.0}
PAY = {17: 1700, 25: 2700, 40: 3700, 55: 3900, 64: 3700}
Row = Sequence[object]


def at(curve: dict[int, float] | dict[int, int], age: int) -> float:
    return float(np.interp(age, list(curve), list(curve.values())))


def write(name: str, headings: str, rows: Iterable[Row]) -> None:
    with (DATA / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([headings.split(), *rows])


def main() -> None:
    random = np.random.default_rng(1)
    contributors: list[Row] = []
    pensioners: list[Row] = []
    earned = paid = 0.0
    groups = {
        "M": [round(n * (1 - max(i - 11, 0) * 0.045)) for i, n in enumerate(PEOPLE)],
        "F": [round(n * (1 + max(i - 11, 0) * 0.045)) for i, n in enumerate(PEOPLE)],
    }
    people = [
        (sex, 5 * i + k % 5)
        for sex, ns in groups.items()
        for i, n in enumerate(ns)
        for k in range(n)
    ]
    for number, row in enumerate(random.permutation(len(people)), 10001):
        sex, age = people[row]
        born = date(END.year - age, 1, 1) + timedelta(days=int(random.integers(365)))
        luck, level = (
            random.random(),
            random.lognormal(-0.125, 0.5) * (1.05 if sex == "M" else 0.95),
        )
        possible = max(min(age - 19, END.year - FOUNDED - max(age - 65, 0)), 0)
        weeks = int(52 * possible * random.beta(4, 1.8))
        pay = min(max(at(PAY, age) * level, 1100), CEILING)
        pension, benefit = 0.0, ""
        if luck < at(WORKING, age):
            in_year = 52 if random.random() < 0.6 else int(random.integers(8, 52))
            earnings = round(pay * 12 * in_year / 52)
            earned += earnings
            contributors.append((number, sex, born, weeks + in_year, in_year, earnings))
        elif 24 <= age < 65 and luck < at(WORKING, age) + 0.12:
            contributors.append((number, sex, born, 1 + weeks // 2, "", ""))
        elif age >= 60 and weeks >= 500 and luck < (0.7 if age >= 65 else 0.86):
            rate = min(0.3 + 0.01 * ((weeks - 500) // 50), 0.6) * (1 if age >= 65 else 0.78)
            pension, benefit = max(pay * rate * 0.985 ** max(age - 64, 0), MINIMUM), "retirement"
        elif 45 <= age < 65 and luck > 0.975:
            pension, benefit = max(0.35 * pay, MINIMUM), "invalidity"
        elif age >= 55 and luck > (0.86 if sex == "F" else 0.96):
            pension, benefit = max(0.17 * pay, MINIMUM / 2), "spouse"
        elif age < 18 and luck > 0.975:
            pension, benefit = 200 * (1 + level / 4), "child"
        if benefit:
            paid += 12 * round(pension)
            pensioners.append((number, benefit, sex, born, round(pension)))
    DATA.mkdir(parents=True, exist_ok=True)
    write("contributors", "member_id sex birth_date weeks weeks_in_year earnings", contributors)
    write("pensioners", "member_id benefit sex birth_date monthly_pension", pensioners)
    bands = (f"{5 * i}-{5 * i + 4}" for i in range(len(PEOPLE)))
    write("population", "age male female", zip(bands, *groups.values(), strict=True))
    accounts, assets = [], 88_000_000
    for back in (2, 1, 0):
        amounts = (
            0.13 * earned / 1.035**back,
            0.045 * assets,
            paid / 1.07**back,
            1.2e6 / 1.03**back,
        )
        received, income, benefits, running = (int(round(each, -2)) for each in amounts)
        assets += received + income - benefits - running
        accounts.append((END.year - back, received, income, benefits, running, assets))
    write(
        "accounts",
        "year contributions investment_income benefits administration net_assets",
        accounts,
    )


if __name__ == "__main__":
    main()
