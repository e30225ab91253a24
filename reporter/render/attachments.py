"""The files that travel inside the PDF. No member's record is ever among them."""

from collections.abc import Iterator
from typing import Any

from reporter.render.csv_tables import write_csv
from reporter.report.report import Report


def attachments_of(report: Report) -> dict[str, bytes]:
    review, files = report.source, {}
    if "assumptions" in review.about.style.attach:
        values, folder = review.settings.values, review.folder
        names = [f"{stem}.yaml" for stem in review.schemas]
        if "scheme" in review.schemas:
            # A scheme names its members in review.yaml, and its tables of rates in the others.
            data = set(_words(values["review"]))
            names += sorted(set(_words(values)) & folder.hashes.keys() - data)
        files = {name.replace("/", "-"): folder.read(name) for name in names if folder.exists(name)}
        given = (change for change in review.overrides if not change.key.startswith("review.data"))
        if changes := "".join(f"{change.key}={change.value}\n" for change in given):
            files["overrides.txt"] = changes.encode()
    if "tables" in review.about.style.attach:
        files |= {f"{table.id}.csv": write_csv(table) for table in report.tables.values()}
    return files


def _words(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _words(item)
