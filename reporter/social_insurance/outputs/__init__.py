"""What only a national scheme prints: one person explained, and the queries on its records."""
