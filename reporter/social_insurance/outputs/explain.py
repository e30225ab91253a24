"""What `explain --member` prints for someone in a national scheme's records."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import date

import numpy as np

from reporter.arrays import SEXES
from reporter.errors import InputError, Problem
from reporter.inputs.parsing import age_in_words
from reporter.inputs.review_file import FORMAT
from reporter.inputs.timeline import instant
from reporter.kind import Json
from reporter.render.plain_text import aligned
from reporter.render.wording.captions import in_words
from reporter.report import formats
from reporter.report.phrase import Phrase
from reporter.scheme.analysis.valuation import check_dates
from reporter.scheme.inputs.census.records import Records
from reporter.social_insurance.analysis.one_person import Career, Claim, Person
from reporter.social_insurance.analysis.reading import read_inputs
from reporter.social_insurance.analysis.surprises import surprises
from reporter.social_insurance.engine import InsuranceEngine
from reporter.social_insurance.exhibits.explanation import StepLine, money, step, steps_to
from reporter.social_insurance.inputs.data import BENEFITS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.records import reading
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.indexation import Indices

Parts = dict[str, list[StepLine]]


def explain(review: InsuranceReview, member_id: str, scenario: str) -> tuple[Json, Iterator[str]]:
    review, member_id = review.under(scenario), member_id.strip()
    given, folder, day = review.about.data, review.folder, review.about.valuation_date
    if not (given.contributors or given.pensioners):
        message = "This review has tables by age, and no record of any one person."
        raise InputError(
            review.problem("review.data", message, "Give 'contributors:' in their place.")
        )
    check_dates(InsuranceEngine(), review)
    inputs = read_inputs(review)
    for problem in surprises(review):
        folder.warn(problem)
    indices = Indices(inputs.rules, inputs.basis, inputs.timeline)
    insured = (
        reading.examine_contributors(folder, given.contributors, day).records
        if given.contributors
        else None
    )
    retired = (
        reading.examine_pensioners(folder, given.pensioners, day).records
        if given.pensioners
        else None
    )
    facts: Json = {"accrued_pension": None, "pension": None}
    parts: Parts = {}
    if retired and (rows := _rows(retired, member_id)):
        facts |= _pensioner(retired, rows, parts)
    if insured and (rows := _rows(insured, member_id)) and not facts.get("has_own_pension"):
        if len(rows) > 1:
            message = f"The id '{member_id}' is on {len(rows)} records."
            raise InputError(Problem(message, "Give each its own.", insured.table.file))
        facts |= _insured(
            Career(Person.at(insured, rows[0], inputs, indices), inputs), inputs, parts
        )
    if not parts:
        is_excluded = any(member_id in each["member_id"] for each in (insured, retired) if each)
        message = (
            f"The record of '{member_id}' is excluded by rule."
            if is_excluded
            else f"Nobody has the id '{member_id}'."
        )
        raise InputError(Problem(message, "Check it against the records.", "--member"))
    who = {"id": member_id, "status": facts["status"], "sex": facts["sex"]}
    heading, parts = in_words(
        (Phrase("explain-headings.person", **who, day=day, scenario=scenario), parts), review
    )
    results = {
        "format": FORMAT,
        "valuation_date": day.isoformat(),
        "scenario": scenario,
        "member_id": member_id,
        **facts,
        "steps": [
            {"heading": title, **asdict(each)} for title, lines in parts.items() for each in lines
        ],
    }
    return results, _as_text(heading, parts)


def _rows(records: Records, member_id: str) -> list[int]:
    return list(map(int, np.flatnonzero((records["member_id"] == member_id) & ~records.excluded)))


def _pensioner(records: Records, rows: list[int], parts: Parts) -> Json:
    """A pension in payment is what is paid, so there is nothing to work out."""
    paid = [
        (BENEFITS[records["benefit"][row]], reading.monthly_pensions(records)[row]) for row in rows
    ]
    parts[Phrase("explain-headings.in_payment")] = [
        step("in_payment", money(x), benefit=name) for name, x in paid
    ]
    return {
        "status": "pensioner",
        "sex": SEXES[records["sex"][rows[0]]],
        "pension": 12 * float(sum(amount for _, amount in paid)),
        "has_own_pension": any(name in ("retirement", "invalidity") for name, _ in paid),
    }


def _insured(career: Career, inputs: Inputs, parts: Parts) -> Json:
    person, rules, day = career.person, inputs.rules, inputs.timeline.valuation_date
    parts[Phrase("explain-headings.record")] = [
        step("age", str(person.age), born=person.born),
        step("last_year", money(person.monthly_rate), part=formats.percent(person.part_of_year)),
    ]
    so_far = career.claim(instant(day), is_adjusted=False)
    parts[Phrase("explain-headings.earned")] = list(steps_to(so_far, rules))
    due = person.reaches(rules.retirement.age, inputs.timeline.start)
    claims = {"pension_age": career.claim(due)}
    if (early := rules.retirement.early) and (
        first := person.reaches(early.age, inputs.timeline.start)
    ) < due:
        claims["earliest"] = career.claim(first)
    claims = {name: c for name, c in claims.items() if c.pension or name == "pension_age"}
    for name, claim in claims.items():
        title = Phrase(
            f"explain-headings.{name}",
            age=age_in_words(claim.age),
            month=f"{_month(claim):%B %Y}",
            late=claim.age > claim.pension_age,
        )
        parts[title] = list(steps_to(claim, rules))
    return {
        "status": "active" if person.part_of_year else "inactive",
        "sex": SEXES[person.sex],
        "age": person.age,
        "weeks": so_far.weeks,
        "accrued_pension": 12 * so_far.pension,
        "earned": _figures(so_far),
        "claims": {name: _figures(claim) for name, claim in claims.items()},
    }


def _month(claim: Claim) -> date:
    year, month = divmod(int(claim.when * 12 + 1e-6), 12)
    return date(year, month + 1, 1)


def _figures(claim: Claim) -> Json:
    return {
        "month": f"{_month(claim):%Y-%m}",
        "age": claim.age,
        "weeks": claim.weeks,
        "monthly_earnings": claim.best.value if claim.best else claim.career_average,
        "percentage": claim.percentage if claim.pension else None,
        "factor": claim.factor,
        "monthly_pension": claim.pension,
        "grant": claim.grant,
    }


def _as_text(heading: str, parts: Parts) -> Iterator[str]:
    yield heading
    for title, lines in parts.items():
        yield f"\n{title}"
        yield from aligned(
            [(s.label.ljust(28), s.result.rjust(12), s.working) for s in lines], "<><"
        )
