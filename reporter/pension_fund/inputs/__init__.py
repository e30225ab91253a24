"""A fund's rules, basis and members, read and checked."""
