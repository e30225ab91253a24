"""Results as tables, charts and named figures."""
