"""Life tables, annuities, experience, graduation and forecasting."""
