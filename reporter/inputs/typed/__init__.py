"""Tables typed from a printed report, as numbers that know their printed precision."""
