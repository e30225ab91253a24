"""Membership given as counts and averages by band, in place of a census."""
