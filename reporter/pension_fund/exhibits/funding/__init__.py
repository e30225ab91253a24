"""The exhibits of a funding valuation: a plan that aims to hold its accrued liability."""
