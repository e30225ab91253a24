"""A mortality study: its settings, its data and its results."""
