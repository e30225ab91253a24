"""An HTML file to a tagged PDF, by WeasyPrint alone."""

import sys

from weasyprint import HTML
from weasyprint.text.fonts import FontConfiguration

HTML(filename=sys.argv[1]).write_pdf(sys.argv[2], font_config=FontConfiguration(), pdf_tags=True)
