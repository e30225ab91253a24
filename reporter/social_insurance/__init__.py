"""The engine for national insurance schemes."""
