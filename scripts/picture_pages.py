"""Rewrite the README's picture from the PDF that `make review` wrote. Needs Poppler."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

ROOT = Path(__file__).resolve().parents[1]
REVIEW = ROOT / "output/anguilla-2020/review.pdf"
CHAPTERS = ("Summary", "Projection and financial position", "The social security offset")


def main() -> None:
    reader = PdfReader(REVIEW)
    marks = [mark for mark in reader.outline if not isinstance(mark, list)]
    starts = [next(mark for mark in marks if mark.title.endswith(title)) for title in CHAPTERS]
    pages = [picture(1), *(picture(reader.get_destination_page_number(m) + 1) for m in starts)]
    width, height = pages[0].size
    sheet = Image.new("RGB", (width * len(pages), height))
    for place, page in enumerate(pages):
        sheet.paste(page, (place * width, 0))
    sheet.quantize(128).save(ROOT / "docs/pages.png", optimize=True)


def picture(number: int) -> Image.Image:
    with tempfile.TemporaryDirectory() as scratch:
        page = Path(scratch) / "page"
        options = ["-png", "-r", "60", "-singlefile", "-f", str(number)]
        subprocess.run(["pdftoppm", *options, REVIEW, page], check=True)
        with Image.open(page.with_suffix(".png")) as image:
            return ImageOps.expand(image, 8, "#d9dde3")


if __name__ == "__main__":
    main()
