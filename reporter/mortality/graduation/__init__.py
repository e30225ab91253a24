"""Smoothing crude rates, completing the table at both ends, and testing the fit."""
