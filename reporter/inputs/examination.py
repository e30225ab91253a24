"""What `check` finds in a review's data, record by record."""

from dataclasses import dataclass, field

from reporter.errors import Problem


@dataclass
class Examination:
    errors: list[Problem] = field(default_factory=list)
