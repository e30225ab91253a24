"""The former home of these functions."""

from reporter.inputs.names import key_of, plain_name
from reporter.inputs.parsing import year_of
from reporter.inputs.units import split_unit

__all__ = ["key_of", "plain_name", "split_unit", "year_of"]
