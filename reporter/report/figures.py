"""Numbers that know their unit, so that `{{ level_rate }}` prints properly without a filter.

They compare and add like any number. The result of arithmetic has no unit, and needs a filter.
"""


class Amount(float):
    """Money: $38.7 million."""


class Percent(float):
    """A computed rate, to one decimal: 16.6%."""


class SetRate(float):
    """A rate from the rules or the basis, with the decimals it needs: 6%, 1.25%."""


class Points(float):
    """A difference between rates: 1.4 percentage points."""


class Count(float):
    """People or claims, to the nearest whole one: 1,333."""


class Ratio(float):
    """A multiple, an age or a length of time, to one decimal: 4.6."""


class Year(int):
    """One of the scheme's years, named for the year it ends in: 2028, or 2027-28."""
