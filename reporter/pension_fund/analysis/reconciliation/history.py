"""A fund's own history between the reviews: employers who left, and pension increases."""

from reporter.errors import InputError, suggest
from reporter.inputs.names import key_of
from reporter.inputs.overlay import Change
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.employer_names import name_in_data
from reporter.pension_fund.inputs.events import PENSIONS
from reporter.pension_fund.inputs.rules import Withdrawal
from reporter.scheme.analysis.reconciliation.history import joined, rises_history, shared_history
from reporter.scheme.analysis.reconciliation.link import previous_date, previous_review, reading
from reporter.scheme.engine import Happening, History


def fund_history(review: FundReview, last: FundReview) -> History:
    was, now, put_off = last.scheme.offset, review.scheme.offset, History()
    if was and now and not (was.applied or now.applied):
        # Until it is applied, the offset's date is only that of the scenarios.
        put_off = History(settled=(Change("scheme.offset.start", str(now.start)),))
    increases = rises_history(review, last, "pensions", PENSIONS)
    return joined(_withdrawals(review, last), increases, put_off)


def as_it_turned_out(review: FundReview, last: FundReview) -> FundReview:
    """The last review, with the awards, increases and withdrawals that are now known."""
    steps = joined(fund_history(review, last), shared_history(review, last)).steps
    return last.changed([c for step in steps if not step.cash_only for c in step.overlay])


def past_withdrawals(review: FundReview) -> list[Withdrawal]:
    """Those since the last review, among the events or the rules, by the last review's names."""
    since, today = previous_date(review), review.about.valuation_date
    found = {w.employer: w for w in review.scheme.withdrawals.values() if since < w.date <= today}
    for number, event in enumerate(review.about.events):
        if event.employer_left and since < event.last_day(today) <= today:
            stated = event.withdrawal(today)
            stated["employer"] = _as_last_named(review, stated["employer"], number)
            found[stated["employer"]] = Withdrawal.model_validate(stated)
    return sorted(found.values(), key=lambda withdrawal: withdrawal.date)


def last_head_counts(review: FundReview) -> dict[str, float]:
    """Active members by employer at the last review; empty if that is not known."""
    if (last := previous_review(review)) is None:
        return {}
    with reading(review, last.folder):
        return read_membership(last).head_counts


def _as_last_named(review: FundReview, name: str, number: int) -> str:
    """A name may be an alias, initials, or cut short so that only one employer has it."""
    known = last_head_counts(review)
    census = review.about.data.census
    spelt = name_in_data(name, frozenset(known), census.employers if census else {})
    if spelt in known or not known:
        return spelt
    alike = [full for full in known if f"_{key_of(name)}_" in f"_{key_of(full)}_"]
    if len(alike) == 1:
        return alike[0]
    message = f"The last review's data has no employer '{name}'."
    key = f"review.events.{number}.employer_left"
    raise InputError(review.problem(key, message, suggest(name, known)))


def _withdrawals(review: FundReview, last: FundReview) -> History:
    """One that the last review foresaw is no step, and one in today's rules is no change."""
    today, known, steps = review.about.valuation_date, last_head_counts(review), []
    names = {w.employer: name for name, w in last.scheme.withdrawals.items()}
    for gone in past_withdrawals(review):
        if stayed := read_membership(review).head_counts.get(gone.employer):
            message = f"'{gone.employer}' has left, yet has {stayed:,.0f} active members."
            remedy = "They are valued as active. Show them as deferred, or correct the event."
            if gone not in review.scheme.withdrawals.values():  # the rules' own check says so
                review.folder.warn(review.problem("review.events", message, remedy))
        if gone.employer not in known:
            message = (
                f"The last review's data does not say who worked for '{gone.employer}', so its "
                "leaving has no step of its own."
            )
            remedy = "It is in the step for membership."
            review.folder.warn(review.problem("review.previous", message, remedy))
        elif gone not in last.scheme.withdrawals.values():
            name = names.get(gone.employer, gone.employer)
            entry = {name: {key: str(value) for key, value in gone}}
            facts = {
                "subject": "withdrawal",
                "employer": gone.employer,
                "members": known[gone.employer],
            }
            overlay = (Change("scheme.withdrawals", entry),)
            steps.append(
                Happening(f"withdrawal.{name}", f"Withdrawal of {gone.employer}", overlay, facts)
            )
    entries = {
        name: side.settings.get(("scheme", "withdrawals", name))
        for side, is_past in ((last, False), (review, True))
        for name, withdrawal in side.scheme.withdrawals.items()
        if (withdrawal.date <= today) == is_past
    }
    return History(tuple(steps), (Change("scheme.withdrawals", entries or None, whole=True),))
