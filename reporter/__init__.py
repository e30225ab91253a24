"""Actuarial reviews from a folder of assumption and data files."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reporter.errors import InputError, TieOutError
from reporter.version import VERSION as __version__

if TYPE_CHECKING:
    from reporter.api import Differences, Output, Results, Review, build, diff, load, value

__all__ = [
    "Differences",
    "InputError",
    "Output",
    "Results",
    "Review",
    "TieOutError",
    "__version__",
    "build",
    "diff",
    "load",
    "value",
]


def __getattr__(name: str) -> Any:
    """The API needs pandas, which the commands should not have to wait for."""
    if name in __all__:
        return getattr(import_module("reporter.api"), name)
    raise AttributeError(f"module 'reporter' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
