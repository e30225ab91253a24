"""The settings and data that every scheme has."""
