"""From a loaded review to its output folder."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from reporter.errors import InputError, Problem, suggest
from reporter.inputs.review import Review
from reporter.jobs.output import check_destination, publish
from reporter.jobs.reporting import Meanwhile, report_of
from reporter.kinds import kind_of
from reporter.parallel import FreshProcess
from reporter.progress import Progress, quiet
from reporter.render.attachments import attachments_of
from reporter.render.csv_tables import write_csv
from reporter.render.document import Document, compose
from reporter.render.drawings import Drawings, FileType
from reporter.render.engines import Engine
from reporter.render.html import write_html
from reporter.render.look import look_of
from reporter.render.manifest import manifest_of, versions, write_json
from reporter.render.pdf import PangoMissing, choose_engine, process_for, start_pdf, write_brief
from reporter.render.preparing import prepare, start_charts
from reporter.render.workbook import write_workbook
from reporter.report import formats as wording
from reporter.report.report import Report
from reporter.report.tie_outs import tie_out

FORMATS = ("pdf", "html", "xlsx", "docx")
DEFAULT_FORMATS = ("pdf", "html", "xlsx")
_CHARTS: dict[str, FileType] = {"pdf": "svg", "html": "svg", "docx": "png"}


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[str, ...]  # within the folder
    notes: tuple[str, ...]  # about the writing; warnings about the inputs are on the review
    report: Report


def build(
    review: Review,
    out: Path | None = None,
    formats: Sequence[str] = DEFAULT_FORMATS,
    progress: Progress = quiet,
    engine: Engine | None = None,
) -> Built:
    """Everything is made in memory first, so that a failure leaves the last output whole."""
    out = out or Path("output") / review.folder.root.name
    check_destination(out)
    drawn, file_types = Drawings(), _file_types(formats)
    with ExitStack() as later:
        starting = partial(prepare, review.about.kind), partial(start_charts, drawn, file_types)
        meanwhile = Meanwhile(*starting, later) if file_types else None
        report = report_of(review, progress, meanwhile=meanwhile)
        kind_of(review).warn_of_stale(review)
        return write(report, out, formats, progress, engine, drawn, later.close)


def write(
    report: Report,
    out: Path,
    formats: Sequence[str],
    progress: Progress = quiet,
    engine: Engine | None = None,
    drawn: Drawings | None = None,
    while_waiting: Callable[[], object] = lambda: None,
) -> Built:
    """`drawn` may hold charts that are begun. `while_waiting` is done as the pages are laid out."""
    review = report.source
    review.folder.forget()  # the valuation's shared work would only crowd the pages' layout
    progress("Tying out")
    tie_outs = tie_out(report)
    file_types = _file_types(formats)
    process = process_for(engine) if "pdf" in formats else None
    document = _drawn(report, file_types, progress, drawn or Drawings()) if file_types else None
    engine, notes = _engine_for(formats, engine, process) if process else (None, [])
    files: dict[str, bytes] = {}
    pdf = None
    if document and engine:
        progress("Laying out the pages")
        # Everything else is written while another process lays out the review.
        pdf = start_pdf(document, attachments_of(report), engine, process)
        files |= {"brief.pdf": write_brief(document, engine)} if document.brief else {}
    if document and "html" in formats:
        files["review.html"] = write_html(document).encode("utf-8")
    if document and "docx" in formats:
        from reporter.render.word import write_docx

        progress("Writing the Word document")
        files["review.docx"] = write_docx(document)
    progress("Writing the tables")
    files |= _tables(report, "xlsx" in formats)
    versions()  # slow to look up, so not left until the pages are ready
    while_waiting()
    files = {"review.pdf": pdf(), **files} if pdf else files
    notes += publish(out, files, "manifest.json", manifest_of(report, tie_outs, engine))
    return Built(out, (*files, "manifest.json"), tuple(notes), report)


def parse_formats(names: Iterable[str]) -> tuple[str, ...]:
    """Each name may be a list with commas. None at all means the default."""
    chosen = [part.strip().lower() for name in names for part in name.split(",")]
    if unknown := [name for name in chosen if name not in FORMATS]:
        raise InputError(
            *(Problem(f"'{n}' is not a format.", suggest(n, FORMATS), "--format") for n in unknown)
        )
    return tuple(dict.fromkeys(chosen)) or DEFAULT_FORMATS


def _engine_for(
    formats: Sequence[str], asked: Engine | None, process: FreshProcess
) -> tuple[Engine | None, list[str]]:
    """With any notes for the user. None if there can be no PDF.

    The process has loaded the engine by now, so it is the quicker to say which can be had.
    """
    notes: list[str] = []
    try:
        return process.start(lambda: (choose_engine(asked, notes), notes))()
    except PangoMissing as missing:
        if set(formats) == {"pdf"}:
            remedy = f"Use --engine typst. {missing}"
            raise InputError(Problem("This engine cannot run here.", remedy, "--engine")) from None
        return None, [str(missing)]


def _tables(report: Report, as_workbook: bool) -> dict[str, bytes]:
    files, about, tables = {}, report.source.about, report.tables.values()
    if as_workbook:
        draft = ". Draft" if about.status == "draft" else ""
        subtitle = f"{about.client}. At {wording.long_date(about.valuation_date)}{draft}."
        files["tables.xlsx"] = write_workbook(tables, about.title, subtitle, look_of(report.source))
    files |= {f"tables/{table.id}.csv": write_csv(table) for table in tables}
    return files | {"results.json": write_json(report.results)}


def _file_types(formats: Sequence[str]) -> list[FileType]:
    return sorted({_CHARTS[name] for name in formats if name in _CHARTS})


def _drawn(
    report: Report, file_types: Sequence[FileType], progress: Progress, drawn: Drawings
) -> Document:
    """Other cores draw the charts while the chapters are written."""
    progress("Writing the chapters")
    for file_type in reversed(file_types):
        drawn.start(report.charts.values(), look_of(report.source), file_type)
    document = replace(compose(report), drawn=drawn)
    progress("Drawing the charts")
    for file_type in file_types:
        document.draw_charts(file_type)
    return document
