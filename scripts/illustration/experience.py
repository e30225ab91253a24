"""Three years of a fund's life, invented member by member with a seeded generator."""

from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from reporter.mortality.basis import load_mortality
from reporter.pension_fund.inputs.data import read_membership, read_profile
from reporter.pension_fund.inputs.members import STATUSES

SEED = 2023
# What "happens", by year: none of it is the real fund's experience.
PAY_AWARD = {2021: 0.0, 2022: 0.03, 2023: 0.05}
PENSION_INCREASE = {2023: 0.04}
WRITTEN_OFF, GRANT = {2021: 600_000}, {2022: 3_000_000}
WITHDRAWING, WITHDRAWS = "Water Corporation of Anguilla", date(2022, 12, 31)
RETURN = {2021: 0.021, 2022: 0.012, 2023: 0.034}
ADMINISTRATION = {2021: 880_000, 2022: 955_000, 2023: 1_030_000}
JOINERS = {2021: 48, 2022: 71, 2023: 84}
PROMOTION, LEAVING, EARLY, STAYING_ON = 0.008, 0.026, 0.07, 0.15
HIRING = "Government of Anguilla"
LOST_RECORDS = 3  # exits left off the list, to show how they are reported


@dataclass
class Person:
    member_id: str
    status: str
    sex: int
    born: date
    hired: date | None = None
    salary: float | None = None
    pension: float | None = None
    left: date | None = None
    employer: str = ""

    def age(self, day: date) -> float:
        return (day - self.born).days / 365.25

    @property
    def normal_age(self) -> int:
        return 60 if self.hired and self.hired.year < 2004 else 65


@dataclass
class Fund:
    review: object
    rng: np.random.Generator = field(default_factory=lambda: np.random.default_rng(SEED))
    people: list[Person] = field(default_factory=list)
    exits: list[tuple[str, date, str]] = field(default_factory=list)
    issued: int = 0

    def add(self, *details) -> Person:
        self.issued += 1
        self.people.append(Person(f"X{self.issued:04d}", *details))
        return self.people[-1]

    def draw_members(self) -> None:
        """Whole people from the grouped tables, with the same numbers and total amounts."""
        grouped = read_membership(self.review).members
        for code, status in enumerate(STATUSES):
            part = grouped.take(grouped.status == code)
            rows = np.searchsorted(np.cumsum(part.count), np.arange(0.5, part.count.sum()))
            given = part.salary if status == "active" else part.pension
            amounts = given[rows] * self.rng.lognormal(0, 0.12, len(rows))
            amounts *= given @ part.count / amounts.sum()
            for row, amount in zip(rows, amounts.round().tolist(), strict=True):
                born, hired = (self._near(days[row]) for days in (part.birth_date, part.hire_date))
                pay = (amount, None) if status == "active" else (None, amount)
                self.add(status, int(part.sex[row]), born, hired, *pay)
        counts = read_membership(self.review).head_counts
        employers = self.rng.permutation(np.repeat(list(counts), np.int_(list(counts.values()))))
        for person, employer in zip(self.people, employers.tolist(), strict=False):
            person.employer = employer  # active members come first

    def live(self, year: int) -> tuple[float, float]:
        """One year. Returns the pay on which contributions were due, and the benefits paid."""
        deaths = load_mortality(self.review, self.review.basis.mortality, "").rates(year)
        earned = paid = 0.0
        for person in list(self.people):
            day = self._day_in(year)
            part = day.timetuple().tm_yday / 365.25
            dies = self.rng.random() < deaths[person.sex, int(person.age(day))]
            if person.pension:
                person.pension *= 1 + PENSION_INCREASE.get(year, 0)
            if person.status == "active":
                if (person.employer, year) == (WITHDRAWING, WITHDRAWS.year):
                    day, part, dies = WITHDRAWS, 1.0, False
                person.salary *= 1 + PAY_AWARD[year] + self.rng.exponential(PROMOTION)
                salary = person.salary
                paid += self._serve(person, day, dies)
                earned += salary * (part if person.left else 1)
            if person.status == "deferred" and person.age(day) >= 65 and not dies:
                person.status, person.left = "retired", day
            if person.status in ("retired", "survivor"):
                is_new = person.left == day
                paid += person.pension * (part * (not is_new) + (1 - part) * (not dies))
            if dies:
                paid += self._die(person, day) * (1 - part)
        return earned + self._hire(year), paid

    def _serve(self, person: Person, day: date, dies: bool) -> float:
        """Perhaps leave service. Returns any lump sum."""
        service, age = (day - person.hired).days / 365.25, day.year - person.born.year
        wait, is_vested = person.normal_age - age, service >= 10
        chance = 1 - STAYING_ON if wait <= 0 else LEAVING * (age < 56)
        chance = EARLY if wait == 5 and is_vested else chance
        chance = 1 if (person.employer, day) == (WITHDRAWING, WITHDRAWS) else chance
        if not dies and self.rng.random() >= chance:
            return 0.0
        before_2004 = max((date(2004, 1, 1) - person.hired).days / 365.25, 0)
        full = person.salary * min(0.02 * before_2004 + 0.0125 * (service - before_2004), 2 / 3)
        refund = 0.03 * person.salary * service * 0.97
        person.left, person.salary = day, None
        if dies:
            person.pension = full * is_vested
            return refund * (not is_vested)
        if not is_vested:
            person.status = "gone"
            self._remove(person, day, "left")
            return refund
        person.status, person.pension = "retired" if wait <= 5 else "deferred", 0.75 * full
        return 0.25 * 12.5 * full / 1.03 ** (wait if person.status == "deferred" else 0)

    def _die(self, person: Person, day: date) -> float:
        """Returns the yearly pension of any spouse."""
        self._remove(person, day, "died")
        if person.status == "survivor" or not person.pension or self.rng.random() > 0.7:
            return 0.0
        born = person.born + timedelta(days=(-1) ** person.sex * 1000)
        return self.add("survivor", 1 - person.sex, born, None, None, person.pension / 2).pension

    def _hire(self, year: int) -> float:
        profile, earned = read_profile(self.review), 0.0
        level = np.prod([1 + award for y, award in PAY_AWARD.items() if y <= year])
        for row in self.rng.choice(len(profile.share), JOINERS[year], p=profile.share):
            day = self._day_in(year)
            born = day - timedelta(days=365.25 * (max(profile.age[row], 18) + self.rng.random()))
            salary = profile.salary[row] * level * self.rng.lognormal(-0.007, 0.12)
            self.add("active", int(profile.sex[row]), born, day, salary).employer = HIRING
            earned += salary * (1 - day.timetuple().tm_yday / 365.25)
        return earned

    def _remove(self, person: Person, day: date, cause: str) -> None:
        self.people.remove(person)
        self.exits.append((person.member_id, day, cause))

    def _day_in(self, year: int) -> date:
        return date(year, 1, 1) + timedelta(days=int(self.rng.integers(365)))

    def _near(self, day: np.datetime64) -> date | None:
        if np.isnat(day):
            return None
        return min(day.item() + timedelta(days=int(self.rng.integers(-40, 41))), date(2020, 12, 31))
