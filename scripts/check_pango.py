"""Stop with the line that says how to install Pango, if it is missing. The tests need it."""

import sys

from reporter.render.weasy import PangoMissing, load

if __name__ == "__main__":
    try:
        load()
    except PangoMissing as missing:
        sys.exit(str(missing))
