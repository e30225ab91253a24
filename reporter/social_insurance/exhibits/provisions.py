"""The rules and the rates by age, for the wording and the appendices."""

from reporter.arrays import SEXES, Floats
from reporter.inputs.schedule import Schedule
from reporter.mortality.basis import load_mortality
from reporter.report import formats
from reporter.report.chart import Box, FlowDiagram
from reporter.report.figures import Amount, Count, SetRate
from reporter.report.report import Report
from reporter.report.table import COUNT, Column, Row, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words
from reporter.social_insurance.exhibits.common import projection_of
from reporter.social_insurance.projection.scheme import Projection

_PEOPLE = ("Men", "Women")


def add(report: Report, best: Valuation) -> None:
    """Names `scheme`, the rules in force at the valuation date, and `mortality`."""
    found, review = projection_of(best), best.review
    table = load_mortality(review, review.basis.mortality, "basis.mortality")
    report.name(scheme=_rules(found), mortality={"title": table.title, "notes": list(table.notes)})
    report.add(_rates(found), _mortality(found, Words.of(review)), _chain())
    if families := found.inputs.families:
        measures = {
            "spouses": ("With a spouse", Unit("rate"), families.spouses),
            "spouse_age": ("Spouse's age", Unit("number"), families.spouse_age),
            "children": ("Children", Unit("number", 2), families.children),
        }
        report.add(
            _by_age("families", "The families left by those who die", range(22, 88, 5), measures)
        )


def _rules(found: Projection) -> dict[str, object]:
    rules, indices = found.inputs.rules, found.indices
    now, retirement, short = indices.valuation, rules.retirement, rules.short_term

    def amount(path: Schedule) -> Amount:
        return Amount(indices.amount(path, now))

    survivors = {
        name: {"share": SetRate(rule.share.at(now)), "minimum": amount(rule.minimum)}
        for name in ("spouse", "child", "orphan", "parent")
        if (rule := rules.survivors and getattr(rules.survivors, name))
    }
    injury = rules.employment_injury and rules.employment_injury.allowance
    allowances = {"sickness": short.sickness, "maternity": short.maternity, "injury": injury}
    classes, formula = found.inputs.classes, rules.career_average
    return {
        "member_rate": SetRate(rules.contributions.member.at(now)),
        "employer_rate": SetRate(rules.contributions.employer.at(now)),
        "ceiling": Amount(indices.ceiling(now)) if rules.ceiling else None,
        "pension_age": formats.trimmed(float(retirement.age.at(now)), 2),
        "qualifying_weeks": Count(retirement.qualifying_weeks.at(now)),
        "minimum": amount(retirement.minimum),
        "grant_multiple": retirement.grant and formats.trimmed(retirement.grant.multiple),
        "classes": len(classes.names) if classes else 0,
        "accrual": formula and SetRate(formula.accrual),
        "has_invalidity": rules.invalidity is not None,
        "survivors": survivors,
        "funeral_grant": short.funeral_grant and amount(short.funeral_grant),
        **{
            name: rule
            and {"share": SetRate(rule.share.at(now)), "weeks": Count(rule.weeks.at(now))}
            for name, rule in allowances.items()
        },
        "administration_by_benefits": SetRate(
            rules.funds.administration_by_benefits if rules.funds else 0
        ),
    }


def _by_age(
    table_id: str, title: str, ages: range, measures: dict[str, tuple[str, Unit, Floats]]
) -> Table:
    series = [
        (Column(f"{SEXES[sex]}_{key}", heading, unit, people), values[sex])
        for sex, people in enumerate(_PEOPLE)
        for key, (heading, unit, values) in measures.items()
    ]
    return Table(
        id=table_id,
        title=title,
        columns=[Column("age", "Age", COUNT), *(column for column, _ in series)],
        rows=[Row([age, *(values[age] for _, values in series)]) for age in ages],
    )


def _rates(found: Projection) -> Table:
    basis, share = found.inputs.basis, Unit("rate")
    measures = {
        "participation": ("Labour force", share, found.inputs.labour.participation),
        "coverage": ("Coverage", share, basis.insured.coverage.by_age()),
        "density": ("Density", share, basis.insured.density.by_age()),
    }
    if basis.invalidity and found.inputs.rules.invalidity:
        measures["invalidity"] = (
            "Invalidity",
            Unit("rate", 3),
            basis.invalidity.incidence.by_age(),
        )
    age = int(found.inputs.rules.retirement.age.at(found.indices.valuation))
    return _by_age(
        "sample-rates",
        "Participation, coverage and other rates at sample ages",
        range(17, age, 5),
        measures,
    )


def _mortality(found: Projection, words: Words) -> Table:
    years, q = found.inputs.timeline.years, found.inputs.mortality
    measures = {
        key: (words.year(years[t]), Unit("number", 2), 1000 * q[t])
        for key, t in (("first", 0), ("last", -1))
    }
    return _by_age(
        "sample-mortality", "Deaths in a year per thousand people", range(0, 100, 10), measures
    )


def _chain() -> FlowDiagram:
    steps = {
        "population": ("Population: births, deaths, migration", 0, 0),
        "labour": ("Labour force and employment", 0, 1),
        "insured": ("Insured people and their years paid", 0, 2),
        "economy": ("Wages, prices and increases", 1, 0),
        "earnings": ("Insurable earnings and contributions", 1, 1),
        "benefits": ("Claims, pensioners and benefits", 1, 2),
    }
    links = (
        ("population", "labour"),
        ("labour", "insured"),
        ("insured", "earnings"),
        ("insured", "benefits"),
        ("economy", "earnings"),
        ("earnings", "benefits"),
        ("earnings", "fund"),
        ("benefits", "fund"),
    )
    return FlowDiagram(
        id="model-chain",
        title="Each stage of the projection feeds the next",
        alt="A diagram leading from the population, through the insured, to benefits and the fund.",
        boxes=[
            *(Box(key, *place) for key, place in steps.items()),
            Box("fund", "The fund", 2, 1.5, "result"),
        ],
        arrows=[(start, end, "") for start, end in links],
    )
