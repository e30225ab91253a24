"""Records with a row for each person: their checks, and the rules that mend them."""
