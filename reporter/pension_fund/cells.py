"""Members who share every probability, gathered into cells.

A cell's members have the same sex, and the same age and service to the half-year, so they leave,
retire and die at the same rates. Their amounts are still worked out one by one wherever a cap, a
minimum or the offset could bite, and only then added up. Nothing is lost by the merging.
"""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints


@dataclass(frozen=True)
class Cells:
    order: Ints  # the members' rows, sorted by cell
    starts: Ints  # where each cell begins in that order
    sizes: Ints

    @staticmethod
    def by(*keys: Ints) -> "Cells":
        """Cells sorted by the first key, then the second, and so on."""
        code = np.zeros(len(keys[0]), dtype=np.int64)
        for key in keys:
            code = code * (int(key.max()) - int(key.min()) + 1) + (key - key.min())
        order = np.argsort(code, kind="stable")
        starts = np.flatnonzero(np.diff(code[order], prepend=-1))
        return Cells(order, starts, np.diff(starts, append=len(order)))

    def __len__(self) -> int:
        return len(self.starts)

    def shared(self, values: Ints) -> Ints:
        """Each cell's value of something that its members share. Takes the members' own order."""
        return np.asarray(values[self.order[self.starts]])

    def total(self, values: Floats) -> Floats:
        """Add up by cell. Takes the sorted order."""
        return values if len(values) == len(self) else np.add.reduceat(values, self.starts)

    def spread(self, values: Floats) -> Floats:
        """A value for each member, in the sorted order, from a value for each cell."""
        return values if len(self.order) == len(self) else np.repeat(values, self.sizes)
