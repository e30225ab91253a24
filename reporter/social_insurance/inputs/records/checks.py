"""The checks on the records: those of a census, and those on their own columns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from reporter.arrays import Flags
from reporter.scheme.inputs.census import patterns
from reporter.scheme.inputs.census.checks import OTHER, STAGES, Check, Test, doubt, faults, label
from reporter.scheme.inputs.census.columns import OLDEST, RETIRED
from reporter.scheme.inputs.census.records import Records, years_between
from reporter.social_insurance.inputs.data import WORKING_AGES

OF_ANY_PERSON = ("member_id", "sex", "birth_date")
_FOR_FUNDS = ("birth-date-old-active", "birth-date-young-pensioner", "member-id-twin")
_FIRST_AGE = 12  # nobody has contributed before it


def of_contributors(
    on_record: tuple[str, int], in_year: tuple[str, int], others: Sequence[str]
) -> list[list[Check]]:
    """The first two are each a column, and the number of its periods in a year."""
    (total, a_year), (recent, periods) = on_record, in_year

    def at_a_yearly_rate(r: Records) -> Records:
        r.columns["salary"] = r["earnings"] * periods / np.where(r[recent] > 0, r[recent], np.nan)
        r.columns["pension"] = r[total]  # so that two people at the ceiling are told apart
        return r

    def too_long(r: Records) -> Flags:
        age = years_between(r["birth_date"], r.today)
        return np.asarray((r[total] / a_year > age - _FIRST_AGE) & (age > _FIRST_AGE))

    oldest = WORKING_AGES - 2
    return [
        *_of_any_person(stops=True),
        [
            Check(
                "birth-date-never-claimed",
                "birth_date",
                f"Date of birth gives an age over {oldest}, with no pension claimed",
                lambda r: (
                    (r["birth_date"] < r.ago(oldest + 1)) & (r["birth_date"] >= r.ago(OLDEST + 1))
                ),
                "dormant",
            )
        ],
        faults(
            total,
            "weeks",
            missing=("is missing", lambda r: np.isnan(r[total])),
            negative=_negative(total),
            too_long=("is more than the person's age allows", too_long),
        ),
        faults(
            recent,
            "weeks",
            missing=("is missing, beside earnings", lambda r: r.active & ~(r[recent] > 0)),
            negative=_negative(recent),
            too_long=(
                "is more than a year holds",
                lambda r: r[recent] > (53 if periods > 12 else 12),
            ),
        ),
        faults(
            "earnings",
            missing=("is missing, for someone who paid", lambda r: r.active & ~(r["earnings"] > 0)),
            negative=_negative("earnings"),
        ),
        *(faults(name, OTHER, negative=_negative(name)) for name in others if name != "last_year"),
        faults(
            "last_year",
            OTHER,
            impossible=(
                "is not a year of the person's working life",
                lambda r: (
                    (r["last_year"] > r.today.item().year)
                    | (
                        r["last_year"]
                        < r["birth_date"].astype("M8[Y]").astype(float) + 1970 + _FIRST_AGE
                    )
                ),
            ),
        ),
        *(
            [doubt("earnings", name, f"Earnings {words}", test, rule)]
            for name, words, test, rule in (
                (
                    "monthly",
                    "look like a month's",
                    lambda r: patterns.monthly(at_a_yearly_rate(r), "salary"),
                    "monthly_amounts",
                ),
                (
                    "outlier",
                    "are far from the rest",
                    lambda r: patterns.outliers(at_a_yearly_rate(r), "salary"),
                    "outliers",
                ),
            )
        ),
        [_repeated(patterns.repeated_ids)],
        [
            doubt(
                "member_id",
                "twin",
                "Record is the same as another but for its id",
                lambda r: r.active & patterns.twins(at_a_yearly_rate(r)),
            )
        ],
        [
            doubt(
                total,
                "short",
                f"{label(total)} on the record are fewer than those of last year",
                lambda r: r[total] / a_year < r[recent] / periods - 0.09,
            )
        ],
        [
            doubt(
                "birth_date",
                "dormant",
                "Person is over 75, and has never claimed",
                lambda r: r["birth_date"] < r.ago(76),
                "dormant",
            )
        ],
        *_of_any_person(stops=False),
    ]


def of_pensioners(amount: str) -> list[list[Check]]:
    def far_from_the_rest(r: Records) -> Flags:
        r.columns["pension"] = r[amount]
        return patterns.outliers(r, "pension")

    return [
        faults("benefit", missing=("is missing", lambda r: r["benefit"] < 0)),
        *_of_any_person(stops=True),
        faults(
            amount,
            "pension",
            missing=("is missing", lambda r: np.isnan(r[amount])),
            not_positive=("is zero or negative", lambda r: r[amount] <= 0),
        ),
        [doubt(amount, "outlier", "Pension is far from the rest", far_from_the_rest, "outliers")],
        [_repeated(_repeated_for_one_benefit)],
        [
            doubt(
                "birth_date",
                "young-pensioner",
                "Retirement pensioner is under 50",
                lambda r: r.are(RETIRED) & (r["birth_date"] > r.ago(50)),
            )
        ],
        *_of_any_person(stops=False),
    ]


def _of_any_person(stops: bool) -> list[list[Check]]:
    return [
        stage
        for stage in STAGES
        if (first := stage[0]).column in OF_ANY_PERSON and first.stops == stops
        if first.id not in _FOR_FUNDS and first.rule != "duplicates"
    ]


def _repeated(test: Test) -> Check:
    return replace(next(stage[0] for stage in STAGES if stage[0].rule == "duplicates"), test=test)


def _repeated_for_one_benefit(records: Records) -> Flags:
    """A widow may have a pension of her own too, and a family may share the deceased's number."""
    flags = patterns.repeated_ids(records)
    columns = (records[name][flags].tolist() for name in ("member_id", "benefit", "birth_date"))
    pensions = list(zip(*columns, strict=True))
    counts = Counter(pensions)
    flags[flags] = [counts[each] > 1 for each in pensions]
    return flags


def _negative(name: str) -> tuple[str, Test]:
    return "is negative", lambda r: r[name] < 0
