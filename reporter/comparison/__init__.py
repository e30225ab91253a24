"""Table-by-table differences between two reviews."""
