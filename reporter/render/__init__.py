"""Views of a report: HTML, PDF, Word, workbook and CSV."""
