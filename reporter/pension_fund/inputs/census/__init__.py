"""A census of members: reading it, checking it, and applying the author's rules to it."""
