"""Earnings, past records and pensions before the minimum, from the opening data alone."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from reporter.arrays import SEXES
from reporter.social_insurance.inputs.classes import read_classes
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.earnings import mean_before_limit, tiers
from reporter.social_insurance.projection.pension_formulas import class_pension
from scripts.reconstruct_trinidad.files import source, write_settings, write_table

_CEILING = 8300
_YEARS_SINCE_2008 = 2.5  # when the ceiling nearly doubled
_MEAN_GRANT, _GRANT_MULTIPLE, _GRANT_YEARS = 52e6 / 3392, 3, 9  # 2009-10; the years are a guess
_MINIMUMS = {"spouse": 400, "child": 408, "parent": 200}  # a child's allows for orphans
# Employment injury pensions in 2009-10: their number, and their cost in the year.
_DISABLED, _BEREAVED = (3170, 31e6), (528, 6e6)


def reconstruct(folder: Path, review: InsuranceReview) -> None:
    spreads = {f"basis.earnings_spread.{sex}": f"{_spread(folder, sex):.2f}" for sex in SEXES}
    write_settings(folder, spreads)
    write_table(folder, "insured", _insured(folder, review))
    write_table(folder, "pensions", _pensions(review))


def _spread(folder: Path, sex: str) -> float:
    """The spread within each age at which the ceiling takes the published share of all pay."""
    row = source("average_earnings_2009").set_index("sex").loc[sex]
    insured = row["insured_monthly_insurable_earnings"] / row["insured_monthly_total_earnings"]
    people = source("insured_by_age").query("sex == @sex")["active"].to_numpy()
    pay = pd.read_csv(folder / "data" / "earnings.csv").query("sex == @sex")["monthly_earnings"]

    def miss(spread: float) -> float:
        full = mean_before_limit(pay.to_numpy(dtype=float), tiers(spread), 0, _CEILING)
        return float(people @ pay / (people @ full) - insured)

    return brentq(miss, 0.1, 2)


def _insured(folder: Path, review: InsuranceReview) -> pd.DataFrame:
    """Invalidity pensions show the class of careers before 2008; later weeks are at today's pay."""
    table, rule = source("insured_by_age").reset_index(drop=True), review.scheme.classes
    assert rule is not None
    classes = read_classes(review.folder, rule.table)
    table["years"] = source("past_contribution_years")["active_years"].to_numpy()
    pay = pd.read_csv(folder / "data" / "earnings.csv")["monthly_earnings"]
    pensions = table.merge(source("invalidity_pensions_in_payment"), "left", ["age", "sex"])
    pensions = pensions.groupby("sex")["average_monthly_pension"].transform(
        lambda p: p.bfill().ffill()
    )
    weeks = np.maximum(table["years"] * review.scheme.weeks_a_year, rule.basic_weeks)
    earlier = [
        np.interp(
            pension,
            class_pension(rule, classes, classes.assumed_monthly, n),
            classes.assumed_monthly,
        )
        for pension, n in zip(pensions, weeks, strict=True)
    ]
    recent = np.minimum(_YEARS_SINCE_2008 / table["years"], 1)
    table["career_average"] = (recent * pay + (1 - recent) * np.minimum(earlier, pay)).round()
    # A year's contributions run from today's, for the newest, down to those behind recent grants.
    rates, day = review.scheme.contributions, review.about.valuation_date
    today = 12 * pay * (rates.employer.on(day) + rates.member.on(day))
    oldest = _MEAN_GRANT / _GRANT_MULTIPLE / _GRANT_YEARS
    middle = table["age"].str[:2].astype(int) + 2
    weight = (62 - middle) / (62 - 17)
    table["contributions_paid"] = (table["years"] * today**weight * oldest ** (1 - weight)).round()
    return table.astype({"career_average": int, "contributions_paid": int})


def _pensions(review: InsuranceReview) -> pd.DataFrame:
    def read(name: str) -> pd.DataFrame:
        table = source(f"{name}_pensions_in_payment").query("pensioners > 0")
        return table.rename(columns={"average_monthly_pension": "monthly_pension"})

    invalidity = read("invalidity").assign(benefit="invalidity")
    spouses = read("spouse").assign(benefit="spouse")
    spouses["sex"] = spouses.pop("sex_of_deceased").map(dict(zip(SEXES, SEXES[::-1], strict=True)))
    others = read("child_and_parent")
    others["benefit"] = np.where(
        others["age"].str.split("-").str[0].astype(int) < 20, "child", "parent"
    )
    survivors = pd.concat([spouses, others], ignore_index=True)
    # A mean at the minimum says only that the pensions are far below it: take it as just over.
    minimum = survivors["benefit"].map(_MINIMUMS).to_numpy(dtype=float)
    paid = np.maximum(survivors["monthly_pension"].to_numpy(), minimum * 1.002)
    shape = tiers(review.basis.pension_spread)
    survivors["before_minimum"] = [
        float(mean_before_limit(np.array(p), shape, m, np.inf))
        for p, m in zip(paid, minimum, strict=True)
    ]
    # The newest retirement pensions are like the invalidity pensions of those aged 55 to 59, and
    # older ones fall away as widows' pensions do.
    retirement = read("retirement").assign(benefit="retirement")
    widows = survivors.query("benefit == 'spouse' and sex == 'female'").set_index("age")[
        "before_minimum"
    ]
    newest = invalidity.query("age == '55-59'").set_index("sex")["monthly_pension"]
    fall = retirement["age"].map(widows) / widows["60-64"]
    retirement["before_minimum"] = retirement["sex"].map(newest) * fall
    table = pd.concat([retirement, invalidity, survivors, *_injuries(survivors)])
    table = table[["benefit", "age", "sex", "pensioners", "monthly_pension", "before_minimum"]]
    whole = dict.fromkeys(table.columns[3:], "Int64")
    return table.round().astype(whole).query("pensioners > 0")


def _injuries(survivors: pd.DataFrame) -> list[pd.DataFrame]:
    """Disablement pensioners are mostly men of middle age. Death pensions are spread like the
    long-term branch's survivors under 75."""
    ages = np.arange(20, 90, 5)
    weights = np.exp(-0.5 * ((ages + 2.5 - 54) / 13) ** 2)
    disabled = [
        pd.DataFrame({"age": [f"{a}-{a + 4}" for a in ages], "sex": sex}).assign(
            benefit="disablement",
            pensioners=_DISABLED[0] * share * weights / weights.sum(),
            monthly_pension=_DISABLED[1] / _DISABLED[0] / 12,
        )
        for sex, share in zip(SEXES, (0.8, 0.2), strict=True)
    ]
    young = survivors[survivors["age"].str.split("-").str[0].astype(int) < 75]
    young = young.query("benefit != 'parent' and sex != 'male'").drop(columns="before_minimum")
    share = young["benefit"].map({"spouse": 0.6, "child": 0.3})
    people = _BEREAVED[0] * young["pensioners"] / young["pensioners"].sum()
    monthly = _BEREAVED[1] / 12 * share / (share @ people)
    bereaved = young.assign(
        benefit="injury-" + young["benefit"], pensioners=people, monthly_pension=monthly
    )
    return [*disabled, bereaved]
