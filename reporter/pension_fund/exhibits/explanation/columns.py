"""The columns of the member workbook, and what each means."""

from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.report.table import COUNT, TEXT, Column, Unit

_MONEY, _YEARS = Unit("money", 2), Unit("number", 2)


def member_columns(inputs: FundInputs) -> list[Column]:
    """A column's key heads it in the file; its `heading` is the definition."""
    method, rule = METHODS[inputs.about.liabilities.method], inputs.rules.offset
    columns = [
        ("member_id", TEXT, "As in the census."),
        ("status", TEXT, "Active, retired, deferred or survivor."),
        ("sex", TEXT, "As in the census."),
        ("employer", TEXT, "As in the census."),
        ("count", _YEARS, "People whom the row stands for. Amounts are for one of them."),
        ("tiers", TEXT, "The tiers of rules that apply."),
        ("age", _YEARS, "At the valuation date."),
        ("service", _YEARS, "To the valuation date, or to leaving."),
        ("vested", TEXT, "Whether the member would keep a pension on leaving today."),
        ("normal_retirement_age", COUNT, "Under the member's own rules."),
        ("final_salary", _MONEY, "As the formula counts it: today, or on leaving."),
        ("accrued_pension", _MONEY, "The yearly pension earned, before commutation."),
        ("pension", _MONEY, "In payment or deferred, as in the census."),
    ]
    if rule:
        state = "" if rule.applied else " It is not being applied, and the values leave it out."
        columns += [
            ("social_security", _MONEY, "The social security pension that service here earns."),
            ("offset", _MONEY, f"The yearly amount to come off a former member's pension.{state}"),
            ("pension_after_offset", _MONEY, "The pension less the offset."),
            ("offset_from", TEXT, "The first day on which the offset would come off."),
            ("offset_basis", TEXT, "What the offset rests on. Confirm an estimate before a cut."),
        ]
    columns += [
        ("salary_estimated", TEXT, "The final salary is not in the census, and was inferred."),
        ("service_estimated", TEXT, "The service is not in the census, and was inferred."),
        ("full_pension_estimated", TEXT, "The pension before commutation was inferred."),
        ("filled_in", TEXT, "Values in the record that the census rules supplied."),
        ("refund_balance", _MONEY, "Contributions with interest: the census's, or estimated."),
        ("pv_benefits", _MONEY, "The present value of benefits for past and future service."),
        ("accrued_liability", _MONEY, f"The part for past service, by the {method} method."),
        ("normal_cost", _MONEY, "The value of the next year's service, by the same method."),
    ]
    return [Column(key, meaning, unit) for key, unit, meaning in columns]
