"""How the accrued liability has moved since the last review."""

from reporter.pension_fund.analysis.liabilities.obligation import roll_forward
from reporter.pension_fund.engine import FundValuation
from reporter.report import formats
from reporter.report.chart import Waterfall
from reporter.report.figures import Amount
from reporter.report.report import Report
from reporter.report.table import MILLIONS, Column, Row, Table
from reporter.scheme.analysis.reconciliation.bridge import bridge_of

_Line = tuple[str, str, float]  # key, label and amount


def add(report: Report, best: FundValuation, closing: float) -> dict[str, object] | None:
    """None unless the last review's folder is to hand."""
    bridge = bridge_of(best.engine, best.review)
    if bridge is None:
        return None
    moved = roll_forward(best.review, bridge)
    then, now = (review.about.valuation_date for review in (bridge.previous, best.review))
    expected: list[_Line] = [
        ("service_cost", "Service cost", moved.service_cost),
        ("interest", "Interest", moved.interest),
        ("benefits_paid", "Benefits paid", -moved.benefits_paid),
    ]
    experience: list[_Line] = [("pay", "Pay", moved.pay)]
    if moved.pensions is not None:
        experience.append(("pension_increases", "Pension increases", moved.pensions))
    experience.append(("other_experience", "Membership and other experience", moved.other))
    # Many changes, such as one in the employer's rate, leave the liability as it was.
    moving = [(step, a) for step, a in moved.changes if abs(a) > 1e-11 * closing]
    changes: list[_Line] = [(step.id, step.title, amount) for step, amount in moving]
    real = [(step, amount) for step, amount in moving if step.kind != "update"]
    report.tie_out("The last change leads to today's accrued liability", moved.closing, closing)
    ends = [
        (f"At {formats.long_date(then)}", moved.opening),
        (f"At {formats.long_date(now)}", closing),
    ]
    steps = [("Experience", _sum(experience)), ("Rules and assumptions", _sum(changes))]
    report.add(
        _table(ends, expected, experience, changes),
        Waterfall(
            id="obligation-steps",
            start=ends[0],
            steps=[(label, amount) for _, label, amount in expected] + steps[: 1 + bool(changes)],
            end=ends[1],
            unit=MILLIONS,
            value_label="Accrued liability",
        ),
    )
    largest = max(real, key=lambda change: abs(change[1]), default=None)
    return {
        "date": then,
        "opening": Amount(moved.opening),
        "expected": Amount(moved.expected),
        **{key: Amount(abs(amount)) for key, _, amount in expected[::2]},
        "interest": Amount(moved.interest),
        "experience": Amount(_sum(experience)),
        "pay": Amount(moved.pay),
        "pensions": None if moved.pensions is None else Amount(moved.pensions),
        "other": Amount(moved.other),
        "is_matched": moved.is_matched,
        "changes": Amount(_sum(changes)),
        "change_count": len(real),
        "largest": largest and {"title": largest[0].title, "amount": Amount(largest[1])},
    }


def _sum(lines: list[_Line]) -> float:
    return sum(amount for _, _, amount in lines)


def _table(
    ends: list[tuple[str, float]],
    expected: list[_Line],
    experience: list[_Line],
    changes: list[_Line],
) -> Table:
    def rows(lines: list[_Line]) -> list[Row]:
        return [Row([label, amount], key=key) for key, label, amount in lines]

    return Table(
        id="obligation-movement",
        columns=[Column("item", ""), Column("amount", "Accrued liability", MILLIONS, adds=True)],
        rows=[
            Row(ends[0], key="opening"),
            *rows(expected),
            Row(["Expected today", ends[0][1] + _sum(expected)], "subtotal", key="expected"),
            Row(["Losses (gains) from experience"], "heading"),
            *rows(experience),
            *([Row(["Changes in rules and assumptions"], "heading")] if changes else []),
            *rows(changes),
            Row(ends[1], "total", key="closing"),
        ],
    )
