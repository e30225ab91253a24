"""What `value` and `solve` print for a plan that is funded by its accrued liability."""

from collections.abc import Iterator, Mapping

from reporter.inputs.timeline import first_day_of
from reporter.kind import Json
from reporter.pension_fund.analysis.funding.solver import FundingPlan, TargetOutcome
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.inputs.data import FundReview
from reporter.report import formats
from reporter.scheme.exhibits.wording import Words

_HEADINGS = ("Scenario", "Liability", "Unfunded", "Funded", "Normal cost", "Required", "Employer")
_YEARS_LISTED = 5


def summary_rows(review: FundReview, results: Json) -> list[tuple[str, ...]]:
    words, rows = Words.of(review), list[tuple[str, ...]]([_HEADINGS])
    for name, result in results["scenarios"].items():
        found = result["indicators"]
        amounts = (words.money(found[k]) for k in ("accrued_liability", "unfunded_liability"))
        rates = ("normal_cost_rate", "required_rate", "required_employer_rate")
        funded = _percent(found["accrued_funded_ratio"], 1)
        rows.append((name, *amounts, funded, *(_percent(found[key]) for key in rates)))
    return rows


def plans_as_text(plans: Mapping[str, FundingPlan]) -> Iterator[str]:
    yield "\n".join("".join(f"{line}\n" for line in _lines(*named)) for named in plans.items())


def unfunded_caveats(review: FundReview, results: Json) -> Iterator[str]:
    """For a fund that is solved by its cash flows, which may last while it is far from funded."""
    words, years = Words.of(review), review.about.liabilities.amortisation_years
    for name, result in results["scenarios"].items():
        found, first = result["indicators"], result["years"][0]
        if found["unfunded_liability"] <= 0:
            continue
        yield (
            f"\nThese rates pay benefits as they fall due. In {name}, benefits already earned "
            f"exceed the assets by {words.money(found['unfunded_liability'])}.\n"
        )
        if found["required_rate"] is not None:
            needed, paid = found["required_rate"], first["contributions"] / first["earnings"]
            yield (
                f"  To fund them in {years} years would take {_percent(needed, 1)} of pay, against "
                f"{_percent(paid, 1)} now. Give basis.funding to set rates that way.\n"
            )


def _lines(name: str, plan: FundingPlan) -> Iterator[str]:
    found = plan.valuation
    words, required, lag = Words.of(found.review), found.required, found.policy.lag
    years, path = found.flows.years.tolist(), plan.recommended

    def cost(amount: float, year: int = lag) -> str:
        return (
            _percent(amount / found.flows.earnings[year]) if plan.by_rate else words.money(amount)
        )

    yield f"Scenario {name}, by the {METHODS[found.policy.method]} method"
    assets = "smoothed assets" if found.policy.smoothing else "assets"
    liability, held = words.money(found.liability), words.money(found.smoothed)
    yield f"  Accrued liability {liability}; {assets} {held}."
    gap = "Unfunded liability" if found.unfunded > 0 else "Surplus"
    funded = _percent(found.funded_ratio, 1)
    yield f"  {gap} {words.money(abs(found.unfunded))}; funded ratio {funded}."
    yield f"\nRequired from {first_day_of(years[lag], words.valuation_date)}"
    for label, amount in (
        ("Normal cost", required.normal_cost),
        ("Expenses", required.expenses),
        ("Amortisation", required.amortisation[0]),
        ("Total", required.total[0]),
        ("Less members", required.members),
        ("Employer", required.employer[0]),
        ("Employer, in force", found.employer_in_force[lag]),
    ):
        yield f"  {label:<20}{cost(amount):>16}"
    if found.special.any():
        yield "  The employer's figures include the special contributions promised."
    if plan.outcome:
        yield from _target(plan, plan.outcome, words)
    yield "\nRecommended for the employer, if the assumptions hold"
    for t in range(lag, min(lag + _YEARS_LISTED, len(years))):
        funded = _percent(path.funded_ratio[0, t + 1], 1)
        yield f"  {words.year(years[t])}: {cost(path.employer[0, t], t)}, ending {funded} funded"
    if plan.runs_out:
        yield f"  Even so, the assets run out in {words.year(plan.runs_out)}. Amortise faster."
    if plan.rise_year:
        yield f"  A rise is needed from {words.year(plan.rise_year)}."
    elif found.unfunded > 0:
        yield "  The contributions in force cover this, and are needed for the unfunded liability."
    else:
        yield "  The contributions in force cover this."


def _target(plan: FundingPlan, outcome: TargetOutcome, words: Words) -> Iterator[str]:
    def level(value: float) -> str:
        return _percent(value) if plan.by_rate else f"{words.money(value)} a year"

    wanted = formats.percent(outcome.target.funded_ratio, None)
    yield f"\nTarget: {wanted} funded by the end of {words.year(outcome.target.by)}"
    for label, reached, is_met in (
        ("in force", outcome.in_force, outcome.is_met_in_force),
        ("required", outcome.required, outcome.is_met),
    ):
        verdict = "met" if is_met else "missed"
        yield f"  At the contributions {label}: {_percent(reached, 1)}, {verdict}."
    if outcome.level is None:
        yield "  No level contribution from the employer would reach it."
    else:
        yield f"  A level {level(outcome.level)} from the employer would reach it."
    if outcome.floor:
        yield f"  So would the required contributions, if never below {level(outcome.floor)}."


def _percent(rate: float | None, digits: int = 2) -> str:
    return "-" if rate is None or rate != rate else formats.percent(rate, digits)
