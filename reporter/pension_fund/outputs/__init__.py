"""What only a fund writes: explanations, listings of members, and data queries."""
