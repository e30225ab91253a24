"""Runs the steps in order. Each reads what the one before it wrote."""

import sys
from pathlib import Path

from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from scripts.reconstruct_trinidad import mortality, opening, population, rates


def main(folder: Path) -> None:
    population.reconstruct(folder, load(folder).basis, mortality.reconstruct(folder))
    opening.reconstruct(folder, load(folder))
    rates.reconstruct(folder, load(folder))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else EXAMPLES / "trinidad-nis-2010")
