"""A row for each contributor and each pension, and the starting tables that they give."""
