"""The words on each page of a PDF."""

import sys

from pypdf import PdfReader

from benchmarks.sides import finish

finish([page.extract_text() for page in PdfReader(sys.argv[1]).pages])
