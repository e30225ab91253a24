"""Count the pages of a review that are a third or more empty.

python scripts/measure_empty_pages.py output/anguilla-2020/review.pdf
"""

import sys

import numpy as np
import pypdfium2

BOTTOM = 21  # the margin that holds the page number, in mm


def empty_share(page: pypdfium2.PdfPage) -> float:
    """How much of the sheet lies below the last ink, the page number apart."""
    pixels = page.render(scale=25.4 / 72, grayscale=True).to_numpy()  # one to the mm
    rows = pixels.reshape(len(pixels), -1)[:-BOTTOM]
    inked = np.flatnonzero(rows.min(axis=1) < 250)
    return 1 - (inked.max(initial=-1) + 1) / len(pixels)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        shares = list(map(empty_share, pypdfium2.PdfDocument(name)))
        # The cover and the last page are as full as they can be.
        found = [f"{n} ({s:.0%})" for n, s in enumerate(shares[1:-1], 2) if s >= 1 / 3]
        print(f"{name}: {len(found)} of {len(shares)} pages: {', '.join(found)}")
