"""From a report's file to its tables."""

from dataclasses import replace
from pathlib import Path

from reporter.comparison.extraction import limits, wording
from reporter.comparison.extraction.draft import Draft
from reporter.comparison.extraction.finishing import finish
from reporter.comparison.extraction.printed import PrintedReport, PrintedTable
from reporter.errors import InputError, Problem
from reporter.progress import Progress, quiet

SUFFIXES = (".pdf", ".docx", ".html", ".htm")
_OPENING_CHARACTERS = 6000
_NAME_ONE = "Name a .pdf, .docx or .html file."


def is_report(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def read_report(path: Path, progress: Progress = quiet) -> list[PrintedTable]:
    """The report's tables in order, each with an id of its own."""
    return open_report(path, progress).tables


def open_report(path: Path, progress: Progress = quiet) -> PrintedReport:
    if not path.is_file():
        message = "This is a folder." if path.is_dir() else "There is no such file."
        raise InputError(Problem(message, _NAME_ONE, str(path)))
    try:
        with path.open("rb") as file:
            content = file.read(limits.REPORT_BYTES + 1)
    except OSError as error:
        message = f"The file cannot be read ({error.strerror})."
        raise InputError(
            Problem(message, "Close any program that has it open.", str(path))
        ) from None
    return parse_report(content, str(path), progress)


def parse_report(content: bytes, name: str, progress: Progress = quiet) -> PrintedReport:
    """`name` gives the format, by its ending, and is what messages call the file."""
    file = Path(name)
    try:
        drafts, warnings = _drafts(
            content, file.suffix.lower(), lambda step: progress(f"{step} ({file.name})")
        )
    except InputError as error:
        raise InputError(*(replace(problem, file=name) for problem in error.problems)) from None
    opening = "\n".join(wording.bare(p.text) for draft in drafts[:1] for p in draft.above)
    return PrintedReport(finish(drafts), opening[:_OPENING_CHARACTERS], tuple(warnings))


def _drafts(content: bytes, suffix: str, progress: Progress) -> tuple[list[Draft], list[str]]:
    if suffix not in SUFFIXES:
        remedy = (
            "Open it in Word and save it as .docx."
            if suffix in (".doc", ".rtf", ".odt")
            else _NAME_ONE
        )
        raise InputError(Problem("Tables cannot be read from this kind of file.", remedy))
    if len(content) > limits.REPORT_BYTES:
        message = f"The file is larger than the limit of {limits.REPORT_BYTES / 1e6:g} MB."
        raise InputError(Problem(message, limits.SPLIT))
    progress("Reading the tables")
    if suffix == ".pdf":
        from reporter.comparison.extraction.pdf_file import read_pdf

        return read_pdf(content, progress)
    if suffix == ".docx":
        from reporter.comparison.extraction.word_file import read_word

        return read_word(content), []
    from reporter.comparison.extraction.html_file import read_html

    return read_html(content), []
