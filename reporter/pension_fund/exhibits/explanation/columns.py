"""The columns of the member workbook, and what each means."""

from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.report.phrase import Phrase
from reporter.report.table import TEXT, Column, Unit

_MONEY, _YEARS = Unit("money", 2), Unit("number", 2)
_RECORD = {
    **dict.fromkeys(("member_id", "status", "sex", "employer"), TEXT),
    "count": _YEARS,
    "tiers": TEXT,
    "age": _YEARS,
    "service": _YEARS,
    "vested": TEXT,
    "normal_retirement_age": _YEARS,
    **dict.fromkeys(("final_salary", "accrued_pension", "pension"), _MONEY),
}
_OFFSET = {
    **dict.fromkeys(("social_security", "offset", "pension_after_offset"), _MONEY),
    **dict.fromkeys(("offset_from", "offset_basis"), TEXT),
}
_ESTIMATES = ("salary_estimated", "service_estimated", "full_pension_estimated", "filled_in")
_VALUES = ("refund_balance", "pv_benefits", "accrued_liability", "normal_cost")


def member_columns(inputs: FundInputs) -> list[Column]:
    """A column's key heads it in the file; its `heading` is the definition."""
    method, rule = METHODS[inputs.cost_method], inputs.rules.offset
    units = _RECORD | (_OFFSET if rule else {})
    units |= dict.fromkeys(_ESTIMATES, TEXT) | dict.fromkeys(_VALUES, _MONEY)
    applied = bool(rule and rule.applied)
    return [
        Column(key, Phrase(f"explain-columns.{key}", method=method, applied=applied), unit)
        for key, unit in units.items()
    ]
