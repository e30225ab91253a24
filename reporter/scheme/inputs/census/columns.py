"""The columns of a census, with the headings and spellings that payroll offices use."""

import re
from dataclasses import replace
from datetime import date

from reporter.inputs.tables.columns import SEX, Column, Kind, Unit
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.meanings import Meanings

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
_STATUSES["deferred"] += ("vested terminated", "terminated vested", "deferred vested")
_STATUSES["survivor"] += ("survivor pensioner", "children", "dependent")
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
# Tried where no heading is one of those. They match a heading's words, singular and without units.
_NOT_AN_ID = "phone|tel|telephone|mobile|account|bank|post|box|row|line|serial|seq|item|spouse"
_LIKE = {
    "member_id": rf"(?!.*\b(?:{_NOT_AN_ID})\b)(?:\w+ ){{1,2}}(?:no|num|number|id|ref|#)|pensioner",
    "status": r"(?:member(?:ship)?|record|benefit) (?:type|category|class)|employment status",
    "birth_date": r"birthdate|birth dt|dt of birth|member (?:dob|date of birth)",
    "hire_date": r"doj|(?:date (?:of )?)?(?:first appointment|first appointed|engaged|engagement|"
    r"commencement|commenced|enrol?lment|enrolled)(?: date)?|date joined (?:fund|scheme|plan)",
    "salary": r"(?:(?:basic|base|current|pensionable) )?(?:salary|pay|wage|earning)(?: rate)?",
    "pension": r"(?:(?:current|gross|deferred|preserved|survivor|retirement) )?"
    r"(?:pension|benefit)(?: amount| amt| payable| in payment| rate)?",
    "credited_service": r"(?:(?:year|yr|month|length) (?:of )?)?(?:total )?"
    r"(?:(?:credited|creditable|pensionable|reckonable|qualifying) )?(?:service|svc)"
    r"(?: credit)?(?: (?:in )?(?:year|yr|month|day))?",
    "exit_date": r"date (?:of )?(?:retired|retirement|terminated|separation)|separation date",
    "exit_cause": r"reason|cause|(?:reason|cause|type) (?:of|for) (?:exit|leaving|retirement)",
    "employer": r"agency|(?:employer|agency) name|name of employer|employing \w+|organi[sz]ation",
    "age": r"(?:current |attained )?age(?: last birthday| (?:in )?(?:year|yr)| at valuation.*)?",
    "salary_or_pension": r"amount|(?:salary|pay) (?:or )?pension|pension (?:or )?(?:salary|pay)",
    "birth_year": r"yob|year born",
}
AMOUNTS = (
    "pension_before_commutation",
    "final_salary",
    "refund_balance",
    "offset",
    "career_average_pension",
)
_UNITS: dict[str, Unit] = {
    **dict.fromkeys(("salary", "pension", *AMOUNTS), "yearly"),
    "refund_balance": "money",
    "credited_service": "years",
}
# The names of a workbook's sheets that list those who have gone, and not members.
EXIT_SHEETS = re.compile(
    r"(?i)^(?!.*(defer|vested|preserved))"
    r".*\b(leavers?|exits?|exited|deaths?|deceased|died|terminations?|terminated|separations?"
    r"|withdrawals?|refunds?|resignations?|resigned|left|cessations?)\b"
)


def census_columns(valuation_date: date) -> list[Column]:
    def column(name: str, kind: Kind, years_ago: tuple[int, int] | None = None) -> Column:
        between = None
        if years_ago:  # where a two-digit year must fall
            first, last = (valuation_date.year - years for years in years_ago)
            between = (date(first, 1, 1), date(last, 12, 31))
        aliases = tuple(_HEADINGS[name].split(", ")) if name in _HEADINGS else ()
        optional = name not in ("member_id", "status", "birth_date")
        choices = _STATUSES if name == "status" else {}
        return Column(
            name,
            kind,
            optional,
            aliases=aliases,
            choices=choices,
            between=between,
            unit=_UNITS.get(name, ""),
            like=_LIKE.get(name, ""),
            stands_for="birth_date" if name in ("age", "birth_year") else "",
            by_section=name == "employer",
        )

    return [
        column("member_id", "text"),
        column("status", "choice"),
        SEX,
        column("birth_date", "date", (OLDEST, 0)),
        column("age", "number"),
        column("birth_year", "year"),
        column("hire_date", "date", (94, -5)),
        *(column(name, "number") for name in ("salary", "pension", "count", "credited_service")),
        column("salary_or_pension", "text"),
        column("exit_date", "date", (94, -5)),
        column("exit_cause", "text"),
        *(column(name, "number") for name in AMOUNTS),
        column("pension_end_date", "date", (20, -79)),
        column("employer", "text"),
        column("group", "text"),
    ]


def with_shared_amounts(header: Header, _: Meanings) -> Header:
    """One column may hold active members' salaries and the others' pensions."""
    positions = dict(header.positions)
    if (at := positions.get("salary_or_pension")) is None:
        return header
    if header.has("salary") or header.has("pension"):
        del positions["salary_or_pension"]
        return replace(header, positions=positions, unread=[*header.unread, at])
    return replace(header, positions=positions | {"salary": at, "pension": at})
