"""One member's projection as tables, a row for each year, with the arithmetic beneath."""

from collections.abc import Sequence

import numpy as np

from reporter.inputs.parsing import age_in_words
from reporter.pension_fund.analysis.explanation.trace import Line, Trace
from reporter.pension_fund.exhibits.explanation.steps import tie_out
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, SURVIVOR
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.ledger import BENEFITS
from reporter.report import formats
from reporter.report.figures import SetRate
from reporter.report.phrase import Phrase
from reporter.report.table import COUNT, YEAR, Column, Row, Table, Unit

_MONEY, _CHANCE, _SHARE = Unit("money", 2), Unit("number", 6), Unit("rate", 4)
_NEGLIGIBLE = 0.005

NotedTable = tuple[Table, list[str]]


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
    tie_out("Present value", float(paid @ trace.discount), trace.pv_benefits * count)
    years = max(int(np.flatnonzero(paid).max(initial=0)) + 1, trace.assumed.basis.horizon)
    return [{name: float(values[t]) for name, values in series.items()} for t in range(years)]


def tables_of(trace: Trace) -> list[NotedTable]:
    flows, status = cash_flows(trace), trace.member.status[0]
    matters = [max(f["benefits"], f["earnings"]) >= _NEGLIGIBLE for f in flows]
    shown = int(np.flatnonzero(matters).max(initial=0)) + 1
    tables = [_awards(trace), _exits(trace)] if status == ACTIVE else []
    own = _survivor if status == SURVIVOR else _pensions
    return [*tables, own(trace, trace.pensions[:shown]), _flows(trace, flows[:shown])]


def _table(
    trace: Trace,
    entry: str,
    lines: Sequence[Line],
    columns: list[Column],
    notes: dict[str, bool],
    **facts: object,
) -> NotedTable:
    """Columns that are nil throughout are left out. `notes` says which of the entry's apply."""
    columns = [c for c in columns if any(line.get(c.key) for line in lines)]
    years = trace.assumed.timeline.years.tolist()
    rows = [Row([years[t], *(line[c.key] for c in columns)]) for t, line in enumerate(lines)]
    table = Table(entry, Phrase(f"{entry}.title"), [Column("year", "Year", YEAR), *columns], rows)
    return table, [Phrase(f"{entry}.{key}", **facts) for key, applies in notes.items() if applies]


def _normal_age(trace: Trace) -> str:
    return age_in_words(np.nan_to_num(trace.accrued.normal_retirement_age[0]))


def tie_out_awards(trace: Trace) -> None:
    """A note states the formula in words, so it is held to each year's figures."""
    lines, least = trace.in_service, trace.rules.minimum_pension
    minimums = least.yearly(trace.assumed.timeline) if least else np.zeros(len(lines))
    for line, minimum in zip(lines, minimums, strict=False):
        earned = line["accrual"] * line["final_salary"] + line["career_average_pension"]
        if (most := trace.rules.maximum_pension) is not None:
            earned = min(earned, most * line["final_salary"])
        stated = max(earned * line["early_factor"], minimum)
        tie_out(f"Pension at age {line['age_reached']}", stated, line["pension"])


def _awards(trace: Trace) -> NotedTable:
    lines, rules = trace.in_service, trace.rules
    loading = trace.assumed.basis.retirement.final_salary_loading
    is_reduced = any(line["early_factor"] != 1 for line in lines)
    columns = [
        Column("age_reached", "Age reached", COUNT),
        Column("service", "Service", Unit("number", 4)),
        Column("vested", "Vested"),
        Column("salary", "Salary", _MONEY),
        *[Column("final_salary", "Final salary", _MONEY)] * bool(rules.salary_averaging or loading),
        Column("accrual", "Accrual", _SHARE),
        Column("career_average_pension", "Career average", _MONEY),
        *[Column("early_factor", "Early factor", _SHARE)] * is_reduced,
        Column("pension", "Pension", _MONEY),
        *[Column("deferred_pension", "If deferred", _MONEY)]
        * any(line["deferred_pension"] != line["pension"] for line in lines),
        Column("automatic_cash", "Automatic cash", _MONEY),
        Column("ill_health_pension", "If ill", _MONEY),
        Column("offset", "Offset", _MONEY),
        Column("refund", "Refund balance", _MONEY),
    ]
    tie_out_awards(trace)
    facts = {
        "averaged": bool(rules.salary_averaging or loading),
        "career_average": bool(rules.career_average),
        "loading": SetRate(loading),
        "reduced": is_reduced,
        "has_minimum": bool(rules.minimum_pension),
    }
    return _table(
        trace,
        "explain-awards",
        lines,
        columns,
        {
            "timing": True,
            "formula": True,
            "career_average": bool(rules.career_average),
            "loading": bool(loading),
        },
        **facts,
    )


def _exits(trace: Trace) -> NotedTable:
    names = ("in_service", "death", "ill_health", "retirement", "leaving", "staying")
    headings = ("In service", "Dies", "Ill health", "Retires", "Leaves", "Stays")
    columns = [Column(name, text, _CHANCE) for name, text in zip(names, headings, strict=True)]
    columns.insert(0, Column("table_age", "Age for rates", COUNT))
    notes, withdrawals = {"in_service": True, "next_year": True}, bool(trace.assumed.withdrawals)
    return _table(trace, "explain-exits", trace.in_service, columns, notes, withdrawals=withdrawals)


def _pensions(trace: Trace, lines: list[Line]) -> NotedTable:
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
    notes = {"amounts": True, "in_payment": True, "new": status == ACTIVE, "paid": True}
    facts = {
        "kept": SetRate(1 - pension_formula.commuted_share(trace.rules, basis)),
        "indexation": SetRate(basis.deferred_indexation),
        "age": _normal_age(trace),
    }
    notes["periods"] = len(trace.period_shares) > 1 and status == ACTIVE
    notes["deferred"] = ever["deferred"]
    return _table(trace, "explain-pension", lines, columns, notes, **facts)


def _survivor(trace: Trace, lines: list[Line]) -> NotedTable:
    is_spouse = not any(line["children"] for line in lines)
    columns = [
        Column("table_age", "Age for rates", COUNT),
        *[Column("death", "Death rate", _CHANCE)] * is_spouse,
        Column("increase", "Increase", Unit("rate", 2)),
        Column("spouses" if is_spouse else "children", "Still paid at the end", _CHANCE),
    ]
    remarries = is_spouse and bool(trace.assumed.basis.family.remarriage)
    notes = {"paid": True, "remarriage": remarries, "child": not is_spouse}
    return _table(trace, "explain-survivor", lines, columns, notes)


def _flows(trace: Trace, lines: list[Line]) -> NotedTable:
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
    noted = (
        "earnings",
        "retirement_gratuities",
        "leaving_gratuities",
        "refunds",
        "survivor_pensions",
        "benefits",
    )
    notes = {name: any(line[name] for line in lines) for name in noted}
    notes["automatic_cash"] = bool(trace.rules.automatic_cash and notes["retirement_gratuities"])
    notes["survivor_pensions"] &= bool(trace.member.status[0] != SURVIVOR)
    facts = {
        "multiple": formats.trimmed(
            pension_formula.gratuity_multiple(trace.rules, trace.assumed.basis)
        ),
        "age": _normal_age(trace),
        "share": SetRate(trace.assumed.basis.survivor_share),
    }
    return _table(trace, "explain-cash-flows", lines, columns, notes, **facts)
