"""Write the input reference in docs/reference/ from the schemas."""

from pathlib import Path

from reporter.jobs.reference import reference_pages

if __name__ == "__main__":
    folder = Path(__file__).resolve().parents[1] / "docs" / "reference"
    folder.mkdir(exist_ok=True)
    for name, text in reference_pages().items():
        (folder / name).write_text(text, encoding="utf-8", newline="\n")
