"""What became of the last review's members."""
