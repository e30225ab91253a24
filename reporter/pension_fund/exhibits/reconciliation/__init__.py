"""A fund's membership since the last review."""
