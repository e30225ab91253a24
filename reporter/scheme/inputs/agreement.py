"""Figures in the data that ought to agree. A disagreement is a warning, and is disclosed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reporter.errors import Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import DataTable
from reporter.scheme.inputs.accounts import ASSETS, LIABILITIES, net_cash_flow


@dataclass(frozen=True)
class Agreement:
    id: str
    subject: str  # "net assets at the end of 2019"
    first: tuple[str, float]  # where it comes from, and the figure: ("in the accounts", 40e6)
    second: tuple[str, float]
    unit: Literal["money", "count", "number"]
    tolerance: float
    treatment: str  # a sentence on what the valuation does about a disagreement
    file: str
    at_most: bool = False  # the first may be any amount below the second

    @property
    def difference(self) -> float:
        return self.first[1] - self.second[1]

    @property
    def holds(self) -> bool:
        return (self.difference if self.at_most else abs(self.difference)) <= self.tolerance


def warn_of(agreements: Iterable[Agreement], folder: Folder) -> None:
    for check in agreements:
        if not check.holds:
            digits = 1 if check.unit == "number" else 0
            # The nudge rounds a half away from zero, as the review does.
            first, second = (
                f"{x * (1 + 1e-14):,.{digits}f} {at}" for at, x in (check.first, check.second)
            )
            message = f"The figures for {check.subject} differ: {first}, but {second}."
            folder.warn(Problem(message, check.treatment, check.file))


def account_agreements(accounts: DataTable) -> Iterator[Agreement]:
    """Net assets roll forward from year to year, and equal the sum of their parts."""
    surplus = net_cash_flow(accounts) + accounts["investment_income"]
    parts = sum(accounts[name] for name in ASSETS) - sum(accounts[name] for name in LIABILITIES)
    for i, (year, net) in enumerate(zip(accounts["year"], accounts["net_assets"], strict=True)):
        routes = []
        if i:
            rolled = accounts["net_assets"][i - 1] + surplus[i]
            routes.append(("roll-forward", "from the year's income and expenditure", rolled))
        if accounts.present & set(ASSETS) and i == len(accounts) - 1:
            routes.append(("parts", "from the assets and liabilities listed", parts[i]))  # type: ignore[index]
        for name, source, figure in routes:
            yield Agreement(
                id=f"net-assets-{name}-{year}",
                subject=f"net assets at the end of {year}",
                first=("in the accounts", float(net)),
                second=(source, float(figure)),
                unit="money",
                tolerance=max(5.0, 1e-5 * abs(net)),  # each line of the accounts is rounded
                treatment="The projection starts from the latest net assets in the accounts.",
                file=accounts.file,
            )
