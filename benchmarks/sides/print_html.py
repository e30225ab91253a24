"""Saves the HTML that the product hands to WeasyPrint for a review's PDF."""

import sys
from pathlib import Path
from unittest.mock import patch

import weasyprint

from reporter.jobs.loading import load
from reporter.jobs.reporting import report_of
from reporter.progress import quiet
from reporter.render.document import compose
from reporter.render.html import font_files
from reporter.render.pdf import write_pdf

review = load(Path(sys.argv[1]))
document = compose(report_of(review, quiet))
with patch.object(weasyprint, "HTML", wraps=weasyprint.HTML) as reader:
    write_pdf(document)
html = reader.call_args.kwargs["string"]
for address, path in font_files(document.look).items():
    html = html.replace(f"url({address})", f"url({path.as_uri()})")
Path(sys.argv[2]).write_text(html, encoding="utf-8")
