"""A national scheme's rules, basis and data, read and checked."""
