from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.mortality.annuities import life_expectancy
from reporter.population.ages import AGES, spread
from reporter.population.cohort_component import project_population
from reporter.population.labour import LabourRates, project_labour
from reporter.population.reading import PopulationSource, read_migrants, read_population
from reporter.population.un_rates import read_death_rates, read_fertility, read_net_migrants


def flat(q, years=1):
    rates = np.full((years, 2, len(AGES)), q)
    rates[..., -1] = 1
    return rates


def test_one_year_of_births_and_deaths():
    opening, fertility = np.zeros((2, len(AGES))), np.zeros((1, len(AGES)))
    opening[:, 30], fertility[0, 30:32] = 1000, 0.1
    found = project_population(opening, flat(0.02), fertility, 1.5, 0 * flat(0))
    # 1,000 women start the year and 980 end it, so 990 bear 99 children, three in five boys.
    assert found.births[0] == pytest.approx(99)
    assert found.people[1, :, 31] == pytest.approx([980, 980])
    assert found.people[1, :, 0] == pytest.approx(np.array([59.4, 39.6]) * (1 - 0.85 * 0.02))


def test_life_expectancy_on_a_constant_rate():
    assert life_expectancy(flat(0.2)[0], 20) == pytest.approx([4.5, 4.5])  # (1 − q/2) / q
    # The fifth who die as infants live 0.15 of a year; the rest live a year and 4.5 more.
    assert life_expectancy(flat(0.2)[0], 0) == pytest.approx([0.2 * 0.15 + 0.8 * 5.5] * 2)


@settings(max_examples=20, deadline=None)
@given(st.floats(0, 0.3), st.floats(0, 0.2), st.floats(-200, 200))
def test_people_are_conserved_and_never_negative(q, fertility, migrants):
    moving = np.full((8, 2, len(AGES)), migrants)
    rates = np.tile(fertility * ((AGES >= 15) & (AGES < 50)), (8, 1))
    found = project_population(np.full((2, len(AGES)), 500.0), flat(q, 8), rates, 1.05, moving)
    change = np.diff(found.people.sum(axis=(1, 2)))
    assert change == pytest.approx(found.births - found.deaths + found.migrants, abs=1e-6)
    assert found.people.min() >= 0


@given(st.lists(st.integers(0, 10**6), min_size=1, max_size=20))
@settings(max_examples=30, deadline=None)
def test_spreading_keeps_every_band(totals):
    first = 5 * np.arange(len(totals))
    people = spread(first, first + 4, np.array(totals, dtype=float))
    assert np.add.reduceat(people, first) == pytest.approx(totals)
    assert people.min() >= 0


def test_a_lone_band_is_level_up_to_its_edges():
    assert spread(np.array([55]), np.array([59]), np.array([50.0]))[55:60] == pytest.approx(10)


def read(tmp_path, text, reader=lambda *given: read_population(*given, date(2025, 12, 31))):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    return reader(Folder(tmp_path), PopulationSource(file="t.csv"))


def test_bands_may_be_labelled_or_given_by_their_first_age(tmp_path):
    labelled = read(tmp_path, "age,sex,people\nUnder 5,m,50\n5 to 9,m,40\n0-4,f,30\n5-9,f,20\n")
    bare = read(tmp_path, "age,sex,people\n5,m,40\n0,m,50\n0,f,30\n5,f,20\n")
    assert labelled == pytest.approx(bare)
    assert labelled[:, 5:10].sum(axis=1) == pytest.approx([40, 20])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0-9,m,5\n5-14,m,5\n0-9,f,5", "Age 5 is also in the row on line 2"),
        ("0-9,m,5", "no rows for the sex 'female'"),
        ("0-9,m,-5\n0-9,f,5", "out of range"),
        ("young,m,5\n0-9,f,5", "not an age"),
    ],
)
def test_faulty_tables_are_refused(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, f"age,sex,people\n{rows}\n")


def test_migrants_may_arrive_at_some_ages_and_leave_at_others(tmp_path):
    shares = read(
        tmp_path, "age,sex,migrants\n20-29,m,-30\n60-69,m,10\n20-29,f,-20\n", read_migrants
    )
    assert shares[0, 20:30].sum() == pytest.approx(0.75)
    assert shares[0, 60:70].sum() == pytest.approx(-0.25)


def test_unemployment_by_age_is_scaled_to_the_overall_rate():
    by_age = np.tile(np.where(AGES < 30, 0.2, 0.05), (2, 1))
    rates = LabourRates(np.full_like(by_age, 0.5), by_age, np.full_like(by_age, 0.25))
    market = project_labour(np.ones((1, 2, len(AGES))), rates, np.array([0.04]))
    assert market.unemployed.sum() / market.labour_force.sum() == pytest.approx(0.04)
    assert market.unemployed[0, 0, 20] == pytest.approx(4 * market.unemployed[0, 0, 40])
    assert market.employees == pytest.approx(0.75 * market.employed)


@pytest.mark.parametrize(
    ("country", "total", "older"), [("TTO", 1_304_745, 454_780), ("AIA", 13_640, 5_101)]
)
def test_the_united_nations_projection_is_reproduced_from_its_files(public, country, total, older):
    folder, timeline = Folder(public / "un-wpp"), Timeline(date(2020, 6, 30), 40)
    fertility, deaths, migrants = (
        TableSource(file=f"wpp2024_{name}.csv")
        for name in ("fertility", "mortality", "migration_by_age")
    )
    source = PopulationSource(file="wpp2024_population.csv", country=country)
    mortality = read_death_rates(folder, deaths, country, None)
    found = project_population(
        read_population(folder, source, timeline.valuation_date),
        np.array([mortality.rates(start) for start in timeline.year_starts]),
        read_fertility(folder, fertility, country).yearly(timeline),
        1.04,
        read_net_migrants(folder, migrants, country).yearly(timeline),
    ).people[-1]
    assert found.sum() == pytest.approx(total, rel=0.005 if country == "TTO" else 0.01)
    assert found[:, 60:].sum() == pytest.approx(older, rel=0.02)


def test_a_population_with_the_sexes_across_is_read_at_the_valuation_date(tmp_path):
    text = "Location,Variant,Time,AgeGrp,PopMale,PopFemale\nX,Medium,2025,0-4,1,2\n"
    text += "X,Medium,2030,0-4,2,2\nX,High,2030,0-4,9,9\n"
    assert read(tmp_path, text).sum(axis=1) == pytest.approx([1100, 2000])
    with pytest.raises(InputError, match="several countries: X, Y"):
        read(tmp_path, text + "Y,Medium,2025,0-4,1,1\n")
