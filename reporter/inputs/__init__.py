"""YAML, CSV and workbooks to validated values."""
