"""The exhibits of a mortality study, a module for each chapter."""
