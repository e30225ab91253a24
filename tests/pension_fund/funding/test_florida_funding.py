"""Smoothing and amortisation against the Florida Retirement System's valuation at 1 July 2022."""

import csv

import numpy as np
from pytest import approx

from reporter.pension_fund.analysis.funding.layers import amortisation_factor
from tests.pension_fund.funding.plans import plan
from tests.pension_fund.small_fund import ACCOUNTS, former

AMORTISATION = {"years": 20, "payments": "share-of-pay", "payroll_growth": "3.25%"}


def rows(public, name):
    with (public / "florida-frs-2022" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def florida(folder, policy, carried_in, files):
    """The liability plays no part here, so one pensioner stands for the members."""
    review = {"valuation_date": "2022-06-30", "carried_in": carried_in | {"assumed_return": "6.8%"}}
    basis = {"investment_return": "6.7%"}
    return plan(folder, [former("retired", 70)], policy, basis, review=review, files=files)


def test_smoothed_assets_agree_to_the_dollar(public, tmp_path):
    known = {
        row["quantity"]: float(row["value"])
        for row in rows(public, "asset_smoothing")
        if row["scope"] == "all_classes"
    }
    paid, market = -known["net_cash_flow"], known["closing_market_value"]
    earned = market - known["opening_market_value"] + paid
    assets = florida(
        tmp_path,
        {"smoothing": {"method": "expected-value", "years": 5, "corridor": "20%"}},
        {"smoothed_assets": {2021: known["opening_actuarial_value"]}},
        {"accounts.csv": f"{ACCOUNTS}2022,0,{earned},{paid},0,{market}\n"},
    ).assets
    assert sum(assets.roll_forward) == approx(known["expected_actuarial_value"], abs=1)
    assert assets.value == approx(known["closing_actuarial_value"], abs=1)


def test_every_layer_agrees(public, tmp_path):
    """In thousands. The 2019 change of method has its own schedule, so its payments are given."""
    bases, lines = rows(public, "amortisation_bases"), []
    for base in bases:
        years, stated = base["years_2022"], ["", ""]
        if base["cause"] == "cost_method":
            years, stated = "28", [base[f"payment_{y}_thousands"] for y in ("2022_23", "2023_24")]
        lines.append(
            ",".join([base["established"], base["balance_2022_thousands"], years, *stated])
        )
    table = "\n".join(["established,balance,years_left,payment,next_payment", *lines])
    found = florida(
        tmp_path, {"amortisation": AMORTISATION, "lag": 1}, {"layers": "a.csv"}, {"a.csv": table}
    )
    layers, rates = found.layers[:-1], found.flows.discount_rate
    for layer, base in zip(layers, bases, strict=True):
        assert layer.fixed[0] == approx(float(base["payment_2022_23_thousands"] or 0), abs=1)
        assert layer.fixed[1] == approx(float(base["payment_2023_24_thousands"]), abs=1)
        assert layer.balance_after(1, rates) == approx(float(base["balance_2023_thousands"]), abs=2)
        if base["years_2023"]:
            assert layer.factor_after(1, rates) == approx(float(base["factor_2023"]), abs=5e-5)
        if base["years_2022"]:
            factor = amortisation_factor(layer.years, 0.0325, np.array([0.068]))
            assert factor == approx(float(base["factor_2022"]), abs=5e-5)
    known = {row["quantity"]: float(row["value"]) for row in rows(public, "known_answers")}
    for name, total in {
        "amortisation_payment_2022_23": sum(layer.fixed[0] for layer in layers),
        "amortisation_payment_2023_24": sum(layer.fixed[1] for layer in layers),
        "unfunded_liability_projected_2023": sum(x.balance_after(1, rates) for x in layers),
    }.items():
        assert total == approx(known[name], abs=2)
