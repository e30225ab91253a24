"""Rewrite the pictures of pages in the README and the tutorial. Needs Poppler."""

import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

import reporter

ROOT = Path(__file__).resolve().parents[1]
# By picture: the example, and the chapters whose first pages follow its cover.
PICTURES = {
    "pages.png": (
        "anguilla-2020",
        ("Summary", "Projection and financial position", "The social security offset"),
    ),
    "starter-pages.png": ("starters/pension-fund", ("Summary", "Funding policy")),
}


def main() -> None:
    for name, (example, chapters) in PICTURES.items():
        with tempfile.TemporaryDirectory() as scratch:
            out = Path(scratch) / "out"
            reporter.build(ROOT / "assumptions" / example, out, ["pdf"], engine="typst")
            sheet_of(out / "review.pdf", chapters).save(ROOT / "docs" / name, optimize=True)


def sheet_of(review: Path, chapters: Sequence[str]) -> Image.Image:
    reader = PdfReader(review)
    marks = [mark for mark in reader.outline if not isinstance(mark, list)]
    starts = [next(mark for mark in marks if mark.title.endswith(title)) for title in chapters]
    numbers = [1, *(reader.get_destination_page_number(mark) + 1 for mark in starts)]
    pages = [picture(review, number) for number in numbers]
    width, height = pages[0].size
    sheet = Image.new("RGB", (width * len(pages), height))
    for place, page in enumerate(pages):
        sheet.paste(page, (place * width, 0))
    return sheet.quantize(128)


def picture(review: Path, number: int) -> Image.Image:
    page = review.with_name(f"page-{number}")
    options = ["-png", "-r", "60", "-singlefile", "-f", str(number)]
    subprocess.run(["pdftoppm", *options, review, page], check=True)
    with Image.open(page.with_suffix(".png")) as image:
        return ImageOps.expand(image, 8, "#d9dde3")


if __name__ == "__main__":
    main()
