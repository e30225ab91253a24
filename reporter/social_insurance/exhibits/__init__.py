"""The exhibits of a national insurance scheme's review, by chapter."""
