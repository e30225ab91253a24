"""Funding by accrued liability: smoothed assets, amortisation layers and the required rate."""
