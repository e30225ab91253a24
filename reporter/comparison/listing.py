"""The former home of `Side`."""

from reporter.comparison.sides import Side

__all__ = ["Side"]
