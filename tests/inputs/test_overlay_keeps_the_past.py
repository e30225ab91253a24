"""An overlay changes what it names, from tomorrow, and nothing else."""

from datetime import date

import pytest

from reporter.errors import InputError
from reporter.jobs.loading import load
from reporter.pension_fund.kind import PensionFund
from reporter.resources import EXAMPLES
from tests.pension_fund.small_fund import active, former, fund, totals

TIER = "scheme.tiers.joined-before-2004"
PAST, FUTURE = date(2000, 1, 1), date(2030, 1, 1)


@pytest.fixture(scope="module")
def pension_fund():
    return load(EXAMPLES / "anguilla-2020")


@pytest.fixture(scope="module")
def insurance():
    return load(EXAMPLES / "trinidad-nis-2010")


@pytest.mark.parametrize(
    "change",
    [
        {f"{TIER}.accrual": "1.25%"},
        {f"{TIER}.contributions.member": "3%"},
        {"scheme.tiers.new": {"members": {"born_from": "1900-01-01"}, "accrual": {2022: "1.25%"}}},
        {"basis.administration": 900_000},
    ],
)
def test_setting_the_value_in_force_changes_nothing(pension_fund, change):
    before, after = (
        PensionFund.engine.project(pension_fund),
        PensionFund.engine.project(pension_fund.changed(change)),
    )
    assert after.expenditure == pytest.approx(before.expenditure, rel=1e-12)


def test_a_setting_that_was_left_out_starts_from_the_one_in_force(tmp_path):
    review = fund(tmp_path, [active(40, 10)], basis={"investment_return": "5%"})
    basis = review.changed(
        {
            "basis.refund_interest": "8%",
            "basis.active_growth": {"add": "1%"},
            "basis.discount_rate": {"add": "-1%"},
        }
    ).basis
    paths = (basis.refund_interest, basis.active_growth, basis.discount_rate)
    assert [path.on(PAST) for path in paths] == [0, 0, 0.05]
    assert [path.on(FUTURE) for path in paths] == pytest.approx([0.08, 0.01, 0.04])


def test_an_indexed_amount_cannot_be_added_to(insurance):
    with pytest.raises(InputError, match="no one figure to add to"):
        insurance.changed({"scheme.retirement.minimum": {"add": 100, "from": "2020-01-01"}})


def test_an_amount_keeps_the_date_from_which_it_is_indexed(insurance):
    key = "scheme.retirement.minimum"
    dated = insurance.changed({})
    dated.settings.values["scheme"]["retirement"]["minimum"] = {"2008-01-07": "2000"}
    minimum = dated.changed({key: {"2020-01-01": 4000}}).scheme.retirement.minimum
    assert minimum.changes == ((date(2008, 1, 7), 2000), (date(2020, 1, 1), 4000))


def test_a_lone_figure_keeps_the_rest_of_its_group(insurance):
    scheme = insurance.changed({"scheme.ceiling": 20_000, "scheme.survivors.spouse": "70%"}).scheme
    assert scheme.ceiling.indexation == insurance.scheme.ceiling.indexation
    assert scheme.ceiling.amount.on(PAST) == insurance.scheme.ceiling.amount.on(PAST)
    assert scheme.ceiling.amount.on(FUTURE) == 20_000
    assert scheme.survivors.spouse.minimum == insurance.scheme.survivors.spouse.minimum
    assert scheme.survivors.spouse.share.on(FUTURE) == 0.7


def test_a_lone_name_or_a_figure_for_both_sexes_replaces_its_group(pension_fund):
    split = {"table": "gam94-static", "multiplier": {"male": "120%"}}
    review = pension_fund.changed({"basis.mortality": split})
    assert review.changed({"basis.mortality": "nistt2012"}).basis.mortality.multiplier is None
    multiplier = review.changed({"basis.mortality.multiplier": "90%"}).basis.mortality.multiplier
    assert (multiplier.both, multiplier.male) == (0.9, None)


def test_one_sex_can_be_changed_where_one_curve_stood_for_both(insurance):
    key = "basis.insured.coverage"
    review = insurance.changed({key: {20: "50%", 60: "70%"}}).changed({f"{key}.male": "90%"})
    coverage = review.basis.insured.coverage
    assert (coverage.male.at(40), coverage.female.at(40)) == pytest.approx((0.9, 0.6))


@pytest.mark.parametrize(
    "change",
    [
        {"basis.commutation_take_up": "50%"},
        {"scheme.commutation.share": "10%"},
        {"scheme.commutation.on_leaving": "at-retirement"},
    ],
)
def test_a_change_to_commutation_leaves_past_gratuities_as_they_were(tmp_path, change):
    state = {"age": 65, "qualifying_years": 10, "pension_rate": "50%", "ceiling": 100_000}
    scheme = {
        "commutation": {"share": "25%", "factor": 12, "on_leaving": "discounted"},
        "offset": {
            "applied": True,
            "start": "2021-01-01",
            "limit": "80%",
            "social_security": state,
        },
    }
    career = {"pension": 30_000, "final_salary": 80_000, "credited_service": 25}
    review = fund(
        tmp_path,
        [former("retired", 70, **career), former("deferred", 62, **career)],
        scheme=scheme,
        basis={"former_members": {"commuted": "25%", "gratuity_paid": True}},
    )
    total = totals(review.changed(change))
    deduction = (40_000 + 40_000 - 64_000) * 0.75
    assert total("retirement_pensions")[-1] == pytest.approx(2 * (30_000 - deduction))
    assert not total("retirement_gratuities").any()


def test_a_tier_for_those_in_service_years_from_now_is_warned_of(tmp_path):
    tier = {"members": {"in_service_on": "2035-01-01"}, "normal_retirement_age": 70}
    review = fund(tmp_path, [active(64, 15)], scheme={"tiers": {"late": tier}})
    PensionFund.engine.check(review)
    assert any("even those who leave before" in w.message for w in review.folder.warnings)


def test_a_shift_reaches_every_age_and_each_sex(insurance):
    shifts = {"insured.density": "5%", "insured.leaving": "1%", "mortality.multiplier": "-10%"}
    starter = load(EXAMPLES / "starters" / "social-insurance")
    basis = starter.changed({f"basis.{key}": {"add": by} for key, by in shifts.items()}).basis
    assert basis.insured.density.by_age() == pytest.approx(0.9)
    assert basis.insured.leaving.at(40) == pytest.approx(0.04)
    assert basis.mortality.multiplier.both == pytest.approx(1.2)
    by_age = insurance.changed({"basis.insured.density": {"add": "5%"}}).basis.insured.density
    assert by_age.by_age()[:, 17] == pytest.approx([0.33, 0.32])
    with pytest.raises(InputError, match="cannot be added to"):
        starter.changed({"basis.mortality.improvement": {"add": "0.5%"}})
