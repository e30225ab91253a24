"""What only a mortality study writes."""
