"""The exhibits of a pension fund's review, by chapter."""
