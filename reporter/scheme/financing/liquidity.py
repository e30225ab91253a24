"""The assets that can be turned into cash to pay benefits."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.timeline import Timeline
from reporter.scheme.inputs.funding import IlliquidAsset


@dataclass(frozen=True)
class Illiquid:
    opening: float
    by_asset: Mapping[str, Floats]  # still outstanding at the end of each year
    total: Floats


def run_off(assets: Mapping[str, IlliquidAsset], timeline: Timeline) -> Illiquid:
    """Each amount less its repayments to date, never below zero. Interest is paid in cash."""
    by_asset = {
        name: np.maximum(asset.amount - np.cumsum(asset.repaid.yearly(timeline)), 0)
        for name, asset in assets.items()
    }
    total = sum(by_asset.values(), np.zeros(timeline.horizon))
    return Illiquid(sum(asset.amount for asset in assets.values()), by_asset, total)
