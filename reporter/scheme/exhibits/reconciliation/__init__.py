"""The chapter that compares a review with the last one, for any kind of scheme."""
