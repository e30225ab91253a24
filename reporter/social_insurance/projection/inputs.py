"""All that the projection reads: the rules, the basis and the data, with no file in sight."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from reporter.arrays import Floats
from reporter.inputs.timeline import Timeline
from reporter.population.labour import LabourRates
from reporter.social_insurance.inputs.basis import Basis
from reporter.social_insurance.inputs.data import Families, InsuredData, PensionData
from reporter.social_insurance.inputs.rules import Rules
from reporter.social_insurance.projection.formulas import Classes

# Does a piece of work, or hands back its result from the last time that the key was the same.
Once = Callable[[Hashable, Callable[[], Any]], Any]


def afresh(_: Hashable, work: Callable[[], Any]) -> Any:
    return work()


@dataclass(frozen=True)
class Inputs:
    rules: Rules
    basis: Basis
    timeline: Timeline
    mortality: Floats  # q by [year, sex, age]
    population: Floats  # by [sex, age], like the next and `earnings`
    migrants: Floats  # shares of the net number
    labour: LabourRates
    insured: InsuredData | None  # None for a new scheme
    earnings: Floats
    pensions: Mapping[str, PensionData]
    families: Families | None
    classes: Classes | None
