"""Reading the tables of a printed report: a PDF, a Word file or an HTML page."""
