"""How large a change may be and still be ignored."""

from dataclasses import dataclass

from reporter.errors import Problem, Problems
from reporter.inputs.parsing import parse_number, parse_rate


@dataclass(frozen=True)
class Tolerance:
    """A change is ignored if it is within any of these."""

    relative: float = 0.0  # a share of the old figure; never for years
    amount: float = 0.0  # for amounts and counts, in whole units
    points: float = 0.0  # for rates, in percentage points


def parse_tolerance(relative: object, amount: object, points: object) -> Tolerance:
    """Each as typed, or None."""
    problems, values = Problems(), []
    for option, typed in (("", relative), ("-amount", amount), ("-points", points)):
        try:
            # A bare 1 or 0.5 is far more likely a missing per cent sign than 100% or 50%.
            value = parse_number(typed or 0) if option else parse_rate(typed or 0, largest_bare=0.4)
            if value < 0:
                raise ValueError(f"'{typed}' is below zero. Leave out the sign.")
            values.append(value)
        except ValueError as error:
            problems.append(Problem(str(error), file=f"--tolerance{option}"))
    problems.raise_any()
    return Tolerance(*values)
