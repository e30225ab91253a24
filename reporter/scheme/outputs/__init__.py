"""What the commands print for a scheme."""
