"""Members who share every probability, gathered into cells.

A cell's members have the same sex, and the same age and service to the half-year, so they leave,
retire and die at the same rates. Their amounts are still worked out one by one wherever a cap, a
minimum or the offset could bite, and only then added up. Nothing is lost by the merging.
"""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints


def run_starts(ordered: Ints) -> Ints:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.concatenate([[True], ordered[1:] != ordered[:-1]]))


@dataclass(frozen=True)
class Cells:
    """Members run along the last axis of any array of amounts."""

    order: Ints  # the members' rows, sorted by cell
    starts: Ints  # where each cell begins in that order
    sizes: Ints

    @staticmethod
    def by(*keys: Ints) -> Cells:
        """Cells sorted by the first key, then the second, and so on."""
        code = np.zeros(len(keys[0]), dtype=np.int64)
        for key in keys:
            least = int(key.min())
            code *= int(key.max()) - least + 1
            code += key - least
        order = np.argsort(code, kind="stable")
        return Cells.at(order, run_starts(code[order]))

    @staticmethod
    def at(order: Ints, starts: Ints) -> Cells:
        return Cells(order, starts, np.concatenate([starts[1:], [len(order)]]) - starts)

    def __len__(self) -> int:
        return len(self.starts)

    def part(self, rows: slice) -> tuple[Cells, slice]:
        """The cells of a run of the sorted members, and which of these cells they belong to."""
        first = int(np.searchsorted(self.starts, rows.start, "right")) - 1
        which = slice(first, int(np.searchsorted(self.starts, rows.stop)))
        return Cells.at(self.order[rows], np.maximum(self.starts[which] - rows.start, 0)), which

    def shared(self, values: Ints) -> Ints:
        """Each cell's value of something that its members share. Takes the members' own order."""
        return np.asarray(values[self.order[self.starts]])

    def total(self, values: Floats) -> Floats:
        """Add up by cell. Takes the sorted order."""
        if len(self.order) == len(self):
            return values
        return np.asarray(np.add.reduceat(values, self.starts, axis=-1))

    def spread(self, values: Floats) -> Floats:
        """A value for each member, in the sorted order, from one for each cell or one for all."""
        if len(self.order) == len(self) or values.shape[-1] == 1:
            return values
        return np.repeat(values, self.sizes, axis=-1)
