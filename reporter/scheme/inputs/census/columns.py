"""The columns of a census, with the headings and spellings that payroll offices use."""

from datetime import date

from reporter.inputs.tables.columns import SEX, Column, Kind

STATUSES = ("active", "retired", "deferred", "survivor")
ACTIVE, RETIRED, DEFERRED, SURVIVOR = range(4)
OLDEST = 115  # an older member is taken for a mistake
YOUNGEST_WORKER = 14

_STATUSES = {
    "active": ("actives", "active member", "contributor", "contributing", "in service", "serving"),
    "retired": ("pensioner", "pensioners", "retiree", "retirees"),
    "deferred": ("deferreds", "deferred member", "deferred pensioner", "preserved", "vested"),
    "survivor": ("survivors", "widow", "widower", "spouse", "orphan", "child", "dependant"),
}
_HEADINGS = {
    "member_id": "id, member, member no, member number, membership no, membership number, "
    "employee id, employee no, employee number, emp id, emp no, staff id, staff no, staff number",
    "status": "member status, membership status",
    "birth_date": "dob, date of birth, born, birthday",
    "hire_date": "doh, date of hire, hired, date hired, date joined, date of joining, join date, "
    "date of entry, entry date, start date, date of employment, employment date, "
    "date employed, date of appointment, appointment date, date appointed",
    "salary": "annual salary, yearly salary, annual pay, pensionable salary, pensionable pay",
    "pension": "annual pension, yearly pension, pension amount",
    "count": "headcount",
    "credited_service": "service, years of service, service years, pensionable service",
    "exit_date": "date of exit, date left, date of leaving, leaving date, termination date",
    "exit_cause": "cause of exit, exit reason, reason for leaving",
    "final_salary": "salary at exit",
    "refund_balance": "accumulated contributions",
}
AMOUNTS = ("pension_before_commutation", "final_salary", "refund_balance", "offset")


def census_columns(valuation_date: date) -> list[Column]:
    def column(name: str, kind: Kind, years_ago: tuple[int, int] | None = None) -> Column:
        between = None
        if years_ago:  # where a two-digit year must fall
            first, last = (valuation_date.year - years for years in years_ago)
            between = (date(first, 1, 1), date(last, 12, 31))
        aliases = tuple(_HEADINGS[name].split(", ")) if name in _HEADINGS else ()
        optional = name not in ("member_id", "status", "birth_date")
        choices = _STATUSES if name == "status" else {}
        return Column(name, kind, optional, aliases=aliases, choices=choices, between=between)

    return [
        column("member_id", "text"),
        column("status", "choice"),
        SEX,
        column("birth_date", "date", (OLDEST, 0)),
        column("hire_date", "date", (94, -5)),
        *(column(name, "number") for name in ("salary", "pension", "count", "credited_service")),
        column("exit_date", "date", (94, -5)),
        column("exit_cause", "text"),
        *(column(name, "number") for name in AMOUNTS),
        column("pension_end_date", "date", (20, -79)),
        column("employer", "text"),
        column("group", "text"),
    ]
