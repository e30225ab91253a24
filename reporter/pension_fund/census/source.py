"""`review.data.census`: the file, how to read it, and what to do with faulty records."""

from reporter.inputs.tables.source import TableSource


class CensusSource(TableSource):
    """A census with a row for each person, or for each group of like people."""
