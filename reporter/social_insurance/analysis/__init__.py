"""What is worked out by running a national scheme's projection again."""
