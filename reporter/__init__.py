"""Actuarial reviews from a folder of assumption and data files."""
