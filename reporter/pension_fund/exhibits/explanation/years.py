"""One member's projection as tables, a row for each year, with the arithmetic beneath."""

from collections.abc import Sequence

import numpy as np

from reporter.pension_fund.analysis.explanation.trace import Line, Trace
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, SURVIVOR
from reporter.pension_fund.projection import pension_formula as benefits
from reporter.pension_fund.projection.ledger import BENEFITS
from reporter.report import formats
from reporter.report.table import COUNT, YEAR, Column, Row, Table, Unit

_MONEY, _CHANCE, _SHARE = Unit("money", 2), Unit("number", 6), Unit("rate", 4)
_NEGLIGIBLE = 0.005


def cash_flows(trace: Trace, count: float = 1) -> list[Line]:
    """Under the names that `value --json` uses, to the last payment or the review's horizon."""
    items = {name: values[0] * count for name, values in trace.ledger.items.items()}
    paid = trace.ledger.benefits[0] * count
    series = {
        "earnings": items["earnings"],
        "contributions": items["employer_contributions"] + items["member_contributions"],
        "benefits": paid,
        **{name: items[name] for name in (*BENEFITS, "offset_deductions", "salaries")},
        **{name: items[name] for name in ("employer_contributions", "member_contributions")},
        "discount_factor": trace.discount,
        "present_value": paid * trace.discount,
    }
    years = max(int(np.flatnonzero(paid).max(initial=0)) + 1, trace.assumed.basis.horizon)
    return [{name: float(values[t]) for name, values in series.items()} for t in range(years)]


def tables_of(trace: Trace) -> list[Table]:
    flows, status = cash_flows(trace), trace.member.status[0]
    matters = [max(f["benefits"], f["earnings"]) >= _NEGLIGIBLE for f in flows]
    shown = int(np.flatnonzero(matters).max(initial=0)) + 1
    tables = [_awards(trace), _exits(trace)] if status == ACTIVE else []
    own = _survivor if status == SURVIVOR else _pensions
    return [*tables, own(trace, trace.pensions[:shown]), _flows(trace, flows[:shown])]


def _table(
    trace: Trace, title: str, lines: Sequence[Line], columns: list[Column], notes: list[str]
) -> Table:
    """Columns that are nil throughout are left out."""
    columns = [c for c in columns if any(line.get(c.key) for line in lines)]
    years = trace.assumed.timeline.years.tolist()
    rows = [Row([years[t], *(line[c.key] for c in columns)]) for t, line in enumerate(lines)]
    note = "\n".join(filter(None, notes))
    return Table("member", title, [Column("year", "Year", YEAR), *columns], rows, note)


def _awards(trace: Trace) -> Table:
    lines, rules = trace.in_service, trace.rules
    is_reduced = any(line["early_factor"] != 1 for line in lines)
    columns = [
        Column("age_reached", "Age reached", COUNT),
        Column("service", "Service", Unit("number", 4)),
        Column("vested", "Vested"),
        Column("salary", "Salary", _MONEY),
        *[Column("final_salary", "Final salary", _MONEY)] * bool(rules.salary_averaging),
        Column("accrual", "Accrual", _SHARE),
        *[Column("early_factor", "Early factor", _SHARE)] * is_reduced,
        Column("pension", "Pension", _MONEY),
        Column("ill_health_pension", "If ill", _MONEY),
        Column("offset", "Offset", _MONEY),
        Column("refund", "Refund balance", _MONEY),
    ]
    formula = f"Pension = accrual × {'final ' * bool(rules.salary_averaging)}salary"
    formula += " × early factor" * is_reduced + ", at least the minimum" * bool(
        rules.minimum_pension
    )
    notes = [
        "Pay rises when each year opens. Members leave in its middle, with half a year's service.",
        f"{formula}, before commutation. Accrual is after any maximum.",
    ]
    return _table(trace, "What would be due on leaving in each year", lines, columns, notes)


def _exits(trace: Trace) -> Table:
    names = ("in_service", "death", "ill_health", "retirement", "leaving", "staying")
    headings = ("In service", "Dies", "Ill health", "Retires", "Leaves", "Stays")
    columns = [Column(name, text, _CHANCE) for name, text in zip(names, headings, strict=True)]
    notes = [
        "In service is the chance of being so when the year opens. The rest suppose it.",
        "Next year's in service = in service × stays"
        + (", less any who withdraw with their employer." if trace.assumed.withdrawals else "."),
    ]
    columns.insert(0, Column("table_age", "Age for rates", COUNT))
    return _table(trace, "The chance of each way of leaving", trace.in_service, columns, notes)


def _pensions(trace: Trace, lines: list[Line]) -> Table:
    basis, status = trace.assumed.basis, trace.member.status[0]
    ever = {name: any(line[name] for line in lines) for name in lines[0]}
    apart = bool(basis.active_mortality and (ever["deferred"] or status != RETIRED))
    columns = [
        Column("table_age", "Age for rates", COUNT),
        Column("death", "Death rate", _CHANCE),
        *[Column("deferred_death", "If deferred", _CHANCE)] * apart,
        *[Column("ill_health_death", "If ill", _CHANCE)] * ever["ill_health_pension"],
        Column("increase", "Increase", Unit("rate", 2)),
        Column("deferred_pension", "Deferred pension", _MONEY),
        Column("pension", "In payment", _MONEY),
        Column("ill_health_pension", "Ill-health pension", _MONEY),
        Column("offset_deducted", "Offset", _MONEY),
        Column("paid", "Paid", _MONEY),
    ]
    kept = formats.percent(1 - benefits.commuted_share(trace.rules, basis), None)
    new = f"New pensions = in service × retires × pension × {kept} kept, and any deferred pension "
    notes = [
        "Pensions are yearly amounts at the end of the year, times the chance that they are due.",
        "In payment = last year's × (1 + increase) × (1 − death rate) + new pensions.",
        f"{new}that starts." * bool(status == ACTIVE),
        "Paid = (last year's × (1 + increase) + this year's) ÷ 2 − offset.",
        f"A deferred pension gets {formats.percent(basis.deferred_indexation, None)} of each "
        f"increase, and starts in mid-year at age {trace.rules.normal_retirement_age}."
        * ever["deferred"],
    ]
    return _table(trace, "The member's expected pension", lines, columns, notes)


def _survivor(trace: Trace, lines: list[Line]) -> Table:
    is_spouse = not any(line["children"] for line in lines)
    columns = [
        Column("table_age", "Age for rates", COUNT),
        *[Column("death", "Death rate", _CHANCE)] * is_spouse,
        Column("increase", "Increase", Unit("rate", 2)),
        Column("spouses" if is_spouse else "children", "Still paid at the end", _CHANCE),
    ]
    remarries = is_spouse and trace.assumed.basis.family.remarriage
    notes = [
        "Paid = pension with increases × the mean of the chances at the year's start and end.",
        "The chance also falls by the assumed rate of remarriage." * bool(remarries),
        "A child is assumed to live." * (not is_spouse),
    ]
    return _table(trace, "The chance that the pension is still paid", lines, columns, notes)


def _flows(trace: Trace, lines: list[Line]) -> Table:
    headings = {
        "earnings": "Earnings",
        "contributions": "Contributions",
        "retirement_pensions": "Pension",
        "survivor_pensions": "Survivors",
        "retirement_gratuities": "Gratuity",
        "leaving_gratuities": "On leaving",
        "refunds": "Refund",
        "death_lump_sums": "On death",
        "benefits": "Benefits",
    }
    columns = [Column(name, heading, _MONEY) for name, heading in headings.items()]
    columns += [
        Column("discount_factor", "Discount", _CHANCE),
        Column("present_value", "Value", _MONEY),
    ]
    ever = {name: any(line[name] for line in lines) for name in headings}
    basis, age = trace.assumed.basis, trace.rules.normal_retirement_age
    multiple = formats.trimmed(benefits.gratuity_multiple(trace.rules, basis))
    share = formats.percent(basis.survivor_share, None)
    notes = {
        "earnings": "Earnings = salary, up to any ceiling, × in service × (1 + stays) ÷ 2.",
        "retirement_gratuities": f"Gratuity = {multiple} × each pension that starts, before "
        "commutation, and net of any offset that bites at once.",
        "leaving_gratuities": f"On leaving = in service × leaves × {multiple} × pension, "
        f"discounted from age {age} to the age reached.",
        "refunds": "Refund = in service × (dies + leaves) × refund balance, where one is due.",
        "survivor_pensions": f"Survivors: a death in mid-year starts {share} of the pension for a "
        "spouse, times the share married at that age, and any children's pensions."
        * bool(trace.member.status[0] != SURVIVOR),
        "benefits": "Value = benefits × discount, from the middle of the year.",
    }
    told = [note for name, note in notes.items() if ever[name]]
    return _table(trace, "Expected cash flows", lines, columns, told)
