"""The chapter on accrued liabilities: their size, their cover, and the cost of funding them."""

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.analysis.liabilities.accrued import (
    NOT_VESTED,
    SHIFT,
    Liabilities,
    value_liabilities,
)
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.exhibits import liabilities_by_employer, liabilities_cost, obligation
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.pension_fund.projection.assumptions import assumptions_of
from reporter.report import formats
from reporter.report.chart import BarChart, LineChart, Series
from reporter.report.figures import Amount, Count, Percent, Ratio, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, RATE, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words, sentence
from reporter.scheme.financing.discounting import present_value

# Key, label and groups. All but the last have vested.
_GROUPS = (
    ("retired", "Pensioners and survivors", [RETIRED, SURVIVOR]),
    ("deferred", "Deferred members", [DEFERRED]),
    ("vested_actives", "Active members, vested", [ACTIVE]),
    ("non_vested", "Active members, not yet vested", [NOT_VESTED]),
)


def add(report: Report, best: Valuation) -> None:
    if not report.has("liabilities"):
        report.name(accrued=None)
        return
    found, assets = value_liabilities(report.review), best.flows.opening_assets
    words, parts = Words.of(report.review), _by_group(found.accrued[found.method])
    total, payments = float(parts.sum()), found.former_payments + found.active_payments
    report.add(_liabilities(found, words), _position(found, assets), _sensitivity(found, best))
    if total > 0:
        report.add(_cover(found, assets), _payments(found, words))
    report.name(
        accrued={
            "method": METHODS[found.method],
            "liability": Amount(total),
            "unfunded": Amount(total - assets),
            "funded_ratio": Percent(assets / total) if total > 0 else None,
            "by_method": {m: Amount(values.sum()) for m, values in found.accrued.items()},
            "all_benefits": Amount(found.benefits.sum()),
            **{key: Amount(part) for (key, _, _), part in zip(_GROUPS, parts, strict=True)},
            "vested": Amount(parts[:-1].sum()),
            "actives": Count(found.count[:, [ACTIVE, NOT_VESTED]].sum()),
            "non_vested_count": Count(found.count[:, NOT_VESTED].sum()),
            "non_vested_refunds": Amount(found.refunds_not_vested),
            "duration": {k: None if v is None else Ratio(v) for k, v in found.durations.items()},
            "peak_year": Year(words.valuation_date.year + 1 + payments.argmax()),
            "peak_payment": Amount(payments.max()),
            "lower_discount": Amount(found.shifted[-SHIFT][0]),
            "higher_discount": Amount(found.shifted[SHIFT][0]),
            "discount_rate": SetRate(best.flows.discount_rate[0]),
            "discount_varies": bool(np.ptp(best.flows.discount_rate) > 1e-12),
            "cost": liabilities_cost.add(report, best, found, total - assets),
            "employers": liabilities_by_employer.add(report, found),
            "movement": obligation.add(report, total),
        }
    )
    report.tie_out(
        "The accrued liability equals its discounted payments",
        found.accrued["projected-unit-credit"].sum(),
        present_value(payments, assumptions_of(report.review, len(payments)).discount_rate),
    )


def _by_group(values: Floats) -> Floats:
    return np.array([values[:, groups].sum() for _, _, groups in _GROUPS])


def _liabilities(found: Liabilities, words: Words) -> Table:
    values = np.array(
        [_by_group(v) for v in (found.count, *found.accrued.values(), found.benefits)]
    )
    body = [Row([label, *values[:, i]], key=key) for i, (key, label, _) in enumerate(_GROUPS)]
    return Table(
        id="accrued-liabilities",
        title=f"Accrued liabilities at {words.today}",
        columns=[
            Column("group", ""),
            Column("members", "Members", COUNT, adds=True),
            *(
                Column(key.replace("-", "_"), sentence(name), MILLIONS, "Past service", adds=True)
                for key, name in METHODS.items()
            ),
            Column("all_benefits", "Past and future service", MILLIONS, adds=True),
        ],
        rows=[
            *body[:-1],
            Row(["All vested members", *values[:, :-1].sum(axis=1)], "subtotal", key="vested"),
            body[-1],
            Row(["Total", *values.sum(axis=1)], "total", key="total"),
        ],
        note="Present values for today's members and their families, to the last payment. "
        "Administration is left out.",
    )


def _position(found: Liabilities, assets: float) -> Table:
    totals = {method: float(values.sum()) for method, values in found.accrued.items()}
    gap = "Unfunded liability" + (" (surplus)" if min(totals.values()) < assets else "")
    return Table(
        id="funded-position",
        title="The accrued liability against the assets",
        columns=[
            Column("method", "Method"),
            Column("liability", "Accrued liability", MILLIONS),
            Column("net_assets", "Net assets", MILLIONS),
            Column("unfunded", gap, MILLIONS, sum_of=("liability", "-net_assets")),
            Column("funded_ratio", "Covered by assets", RATE),
        ],
        rows=[
            Row([sentence(METHODS[m]), v, assets, v - assets, assets / v if v > 0 else None], key=m)
            for m, v in totals.items()
        ],
    )


def _sensitivity(found: Liabilities, best: Valuation) -> Table:
    method, assets, pay = found.method, best.flows.opening_assets, found.earnings.sum()
    central = float(found.accrued[method].sum()), float(found.normal_cost[method].sum())
    rows = [
        Row(
            [
                label,
                liability,
                liability / central[0] - 1 if central[0] and key != "central" else None,
                assets / liability if liability > 0 else None,
                cost / pay if pay else None,
            ],
            key=key,
        )
        for key, label, (liability, cost) in (
            ("lower", "One point lower", found.shifted[-SHIFT]),
            ("central", "As assumed", central),
            ("higher", "One point higher", found.shifted[SHIFT]),
        )
    ]
    return Table(
        id="liability-sensitivity",
        title="The accrued liability at other discount rates",
        columns=[
            Column("discount_rate", "Discount rate"),
            Column("liability", "Accrued liability", MILLIONS),
            Column("change", "Change", RATE),
            Column("funded_ratio", "Covered by assets", RATE),
            Column("normal_cost_rate", "Normal cost, share of pay", RATE),
        ],
        rows=rows,
        note=f"By the {METHODS[method]} method.",
    )


def _cover(found: Liabilities, assets: float) -> BarChart:
    values = np.array([_by_group(v) for v in found.accrued.values()])
    totals = values.sum(axis=1)
    low, high = (formats.percent(max(assets, 0) / t, 0) for t in (totals.max(), totals.min() or 1))
    cover = low if low == high or not totals.min() else f"between {low} and {high}"
    series = [
        Series(label, [*values[:, i], np.nan])
        for i, (_, label, _) in enumerate(_GROUPS)
        if values[:, i].any()
    ]
    return BarChart(
        id="asset-cover",
        title=f"Assets cover {cover} of the accrued liability",
        alt="Stacked bars showing the accrued liability by each method, against net assets.",
        categories=[*map(sentence, METHODS.values()), "Net assets"],
        series=[*series, Series("Net assets", [np.nan] * len(METHODS) + [assets])],
        unit=MILLIONS,
        value_label="Present value",
        stacked=True,
        horizontal=True,
    )


def _payments(found: Liabilities, words: Words) -> LineChart:
    total = found.former_payments + found.active_payments
    shown = slice(max(int(np.flatnonzero(total >= total.max() / 200)[-1]) + 1, 2))
    years = words.valuation_date.year + 1 + np.arange(len(total))
    series = [
        Series(label, amounts[shown])
        for label, amounts in (
            ("All", total),
            ("Active members", found.active_payments),
            ("Other members", found.former_payments),
        )
        if amounts.any()
    ]
    return LineChart(
        id="accrued-payments",
        title=f"Payments for past service are highest in {words.year(years[total.argmax()])}",
        alt="Lines showing each year's payments of the benefits already earned.",
        x=years[shown],
        series=series if len(series) > 2 else series[:1],
        unit=MILLIONS,
        y_label="Yearly payments",
        note="By status at the valuation date, allowing for future pay and pension increases.",
    )
