"""The columns of a census, with the headings and spellings that payroll offices use."""

from reporter.inputs.tables.columns import SEX, Column

COLUMNS = (
    Column("member_id", "text"),
    Column(
        "status", "choice", choices={"active": (), "retired": (), "deferred": (), "survivor": ()}
    ),
    SEX,
    Column("birth_date", "date"),
    Column("hire_date", "date", optional=True),
    Column("salary", optional=True),
    Column("pension", optional=True),
    Column("count", optional=True),
    Column("credited_service", optional=True),
    Column("exit_date", "date", optional=True),
    Column("exit_cause", "text", optional=True),
    Column("pension_before_commutation", optional=True),
    Column("final_salary", optional=True),
    Column("refund_balance", optional=True),
    Column("offset", optional=True),
    Column("pension_end_date", "date", optional=True),
    Column("employer", "text", optional=True),
    Column("group", "text", optional=True),
)
