"""The figures that sum up a valuation, by name."""

from collections.abc import Mapping

import numpy as np

from reporter.arrays import Floats
from reporter.report.figures import Amount, Count, Percent, Points, Ratio, SetRate, Year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import Cell
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.jumps import largest_jump
from reporter.scheme.exhibits.wording import Figures, Words, maybe
from reporter.scheme.financing.discounting import present_value
from reporter.scheme.financing.indicators import payg_periods


def add(report: Report, best: Valuation, scenarios: Mapping[str, Figures]) -> None:
    """Names the best estimate's figures, and each scenario's under `scenarios[id]`."""
    flows, review = best.flows, best.review
    rates, day = review.scheme.contributions, review.about.valuation_date
    early, late = (flows.years[period] for period in payg_periods(len(flows.years)))
    report.name(
        **outcome(best),
        scenarios=scenarios,
        jump=largest_jump(flows),
        valuation_date=day,
        valuation_year=Year(day.year),
        horizon=len(flows.years),
        first_year=Year(flows.years[0]),
        last_year=Year(flows.years[-1]),
        early_period=[Year(early[0]), Year(early[-1])],
        late_period=[Year(late[0]), Year(late[-1])],
        opening_assets=Amount(flows.opening_assets),
        rate_at_valuation=SetRate(rates.employer.on(day) + rates.member.on(day)),
        discount_rate=SetRate(flows.discount_rate[-1]),
        discount_varies=bool(np.ptp(flows.discount_rate) > 1e-12),
        investment_return=SetRate(flows.investment_return[-1]),
        return_varies=bool(np.ptp(flows.investment_return) > 1e-12),
    )


def outcome(valuation: Valuation) -> Figures:
    flows, fund, found = valuation.flows, valuation.fund, valuation.indicators
    on_pay = found.pv_contributions - found.pv_special_contributions
    average_rate = on_pay / found.pv_earnings if found.pv_earnings else None
    rates = contribution_rates(valuation)
    gap = None if found.level_rate is None else found.level_rate - (average_rate or 0)
    peak = int(np.argmax(fund.net_assets))
    return {
        "depletion_year": maybe(Year, found.depletion_year),
        "contribution_deficit_year": maybe(Year, found.contribution_deficit_year),
        "income_deficit_year": maybe(Year, found.income_deficit_year),
        "level_rate": maybe(Percent, found.level_rate),
        "general_average_premium": maybe(Percent, found.general_average_premium),
        "payg_rate_early": maybe(Percent, found.payg_rate_early),
        "payg_rate_late": maybe(Percent, found.payg_rate_late),
        # What is due to be paid over the horizon, averaged as the level rate is.
        "average_rate": maybe(Percent, average_rate),
        "rate_gap": maybe(Points, gap),
        "rate_changes": bool(len(rates) and np.ptp(rates) > 1e-9),
        "pv_earnings": Amount(found.pv_earnings),
        "pv_contributions": Amount(found.pv_contributions),
        "pv_special_contributions": Amount(found.pv_special_contributions),
        "pv_benefits": Amount(found.pv_benefits),
        "pv_administration": Amount(found.pv_administration),
        "shortfall": Amount(found.shortfall),
        "funded_ratio": maybe(Percent, found.funded_ratio),
        "peak_assets": Amount(fund.net_assets[peak]),
        "peak_year": Year(flows.years[peak]),
        "pv_top_up": Amount(present_value(fund.top_up, flows.discount_rate)),
        "meets_targets": all(verdict.met for verdict in valuation.verdicts.values()),
        "first": year_figures(valuation, 0),
        "last": year_figures(valuation, -1),
        "years": {int(year): year_figures(valuation, t) for t, year in enumerate(flows.years)},
    }


def scenario(name: str, valuation: Valuation, best: Valuation) -> Figures:
    """A scenario's figures, with how far each is from the best estimate."""
    ours, base = valuation.indicators.depletion_year, best.indicators.depletion_year
    spec = best.review.scenarios.scenarios.get(name)
    shared = min(len(valuation.flows.years), len(best.flows.years))
    return {
        **outcome(valuation),
        "id": name,
        "title": spec.title if spec else "Best estimate",
        "group": spec.group if spec else "",
        "varies": spec.varies if spec else "",
        "level_rate_change": maybe(Points, level_rate_change(valuation, best)),
        "years_gained": ours - base if ours and base else None,
        # A different return leaves the level rate alone where the discount rate is set apart.
        "only_return_differs": valuation.indicators.level_rate == best.indicators.level_rate
        and not np.array_equal(valuation.flows.investment_return, best.flows.investment_return),
        "horizon": len(valuation.flows.years),
        "same_horizon": same_horizon(valuation, best),
        # Over the years that both projections cover.
        "saving": Amount(_benefits_to(shared, best) - _benefits_to(shared, valuation)),
    }


def same_horizon(one: Valuation, other: Valuation) -> bool:
    """Level rates and present values over different horizons cannot be compared."""
    return len(one.flows.years) == len(other.flows.years)


def level_rate_change(valuation: Valuation, best: Valuation) -> float | None:
    ours, base = valuation.indicators.level_rate, best.indicators.level_rate
    if ours is None or base is None or not same_horizon(valuation, best):
        return None
    return ours - base


def _benefits_to(years: int, valuation: Valuation) -> float:
    return present_value(valuation.flows.benefits[:years], valuation.flows.discount_rate[:years])


def year_figures(valuation: Valuation, t: int) -> Figures:
    flows, fund = valuation.flows, valuation.fund
    earnings, pensioners = flows.earnings[t], flows.pensioners[t]
    return {
        "year": Year(flows.years[t]),
        "contributors": Count(flows.contributors[t]),
        "pensioners": Count(pensioners),
        "support_ratio": Ratio(flows.contributors[t] / pensioners) if pensioners >= 0.5 else None,
        "earnings": Amount(earnings),
        "contributions": Amount(flows.all_contributions[t]),
        "special_contributions": Amount(flows.special.yearly(len(flows.years))[t]),
        "contribution_rate": Percent(flows.contributions[t] / earnings) if earnings else None,
        "investment_income": Amount(fund.investment_income[t]),
        "benefits": Amount(flows.benefits[t]),
        "administration": Amount(flows.administration[t]),
        "expenditure": Amount(flows.expenditure[t]),
        "net_assets": Amount(fund.net_assets[t]),
        "reserve_ratio": Ratio(fund.reserve_ratio[t]),
        "payg_rate": Percent(fund.payg_rate[t]) if earnings else None,
        "top_up": Amount(fund.top_up[t]),
    }


def contribution_rates(valuation: Valuation) -> Floats:
    """Contributions / earnings, in each year that has earnings."""
    paid = valuation.flows.earnings > 0
    return valuation.flows.contributions[paid] / valuation.flows.earnings[paid]


def first_contribution_rate(valuation: Valuation) -> float | None:
    rates = contribution_rates(valuation)
    return float(rates[0]) if len(rates) else None


def depletion_heading(best: Valuation) -> str:
    """The phrase that the prose uses. A review of assets that last never speaks of running out."""
    return "Assets run out in" if best.indicators.depletion_year else "Assets last until"


def lasts_until(valuation: Valuation, best: Valuation | None = None) -> Cell:
    """A table's cell for the depletion year, to go under `depletion_heading(best)`."""
    return valuation.indicators.depletion_year or not_depleted(valuation, best)


def not_depleted(valuation: Valuation, best: Valuation | None) -> str:
    if best and best.indicators.depletion_year:
        return Phrase("lasts-until.not-by", year=Year(valuation.flows.years[-1]))
    return Phrase("lasts-until.throughout")


def period_names(valuation: Valuation) -> list[str]:
    """The early and the late period over which the PAYG rate is averaged."""
    years, words = valuation.flows.years, Words.of(valuation.review)
    periods = (years[period] for period in payg_periods(len(years)))
    return [f"{words.year(period[0])} to {words.year(period[-1])}" for period in periods]
