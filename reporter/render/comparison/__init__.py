"""Views of a comparison: terminal, HTML and PDF, and workbook."""
