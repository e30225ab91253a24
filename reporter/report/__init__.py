"""Tables, charts and named figures as values, with no format and no kind."""
