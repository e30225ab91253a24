"""What is worked out by running a fund's projection again."""
