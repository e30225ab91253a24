"""Stop with the line that says how to install Pango, if it is missing."""

import sys

from reporter.render.pdf import PangoMissing, html_to_pdf

if __name__ == "__main__":
    try:
        html_to_pdf("")
    except PangoMissing as missing:
        sys.exit(str(missing))
