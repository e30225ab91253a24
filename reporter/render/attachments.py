"""The files that travel inside the PDF. No member's record is ever among them."""

from reporter.inputs.personal import holds_records, texts_in, texts_under
from reporter.render.csv_tables import write_csv
from reporter.report.report import Report


def attachments_of(report: Report) -> dict[str, bytes]:
    review, files = report.source, {}
    if "assumptions" in review.about.style.attach:
        values, folder = review.settings.values, review.folder
        names = [f"{stem}.yaml" for stem in review.schemas]
        if "scheme" in review.schemas:
            named = set(texts_in(values)) & folder.hashes.keys()
            data = set(texts_in(values["review"])) | set(texts_under(values, {"review", "data"}))
            names += sorted(n for n in named - data if not holds_records(folder, values, n))
        files = {name.replace("/", "-"): folder.read(name) for name in names if folder.exists(name)}
        given = (change for change in review.overrides if not change.key.startswith("review.data"))
        if changes := "".join(f"{change.key}={change.value}\n" for change in given):
            files["overrides.txt"] = changes.encode()
    if "tables" in review.about.style.attach:
        files |= {f"{table.id}.csv": write_csv(table) for table in report.tables.values()}
    return files
