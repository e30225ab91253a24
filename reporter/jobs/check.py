"""Finding every problem in a review's inputs, even where one of them stops it from loading."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from reporter.errors import InputError, Problem, Problems
from reporter.inputs import overlay
from reporter.inputs.examination import Examination
from reporter.inputs.fields import Shape
from reporter.inputs.overlay import Change
from reporter.inputs.parsing import parse_date
from reporter.inputs.review import Review
from reporter.inputs.settings import Settings
from reporter.inputs.yaml_file import read_yaml
from reporter.jobs.loading import load, open_review
from reporter.jobs.reporting import report_of
from reporter.kinds import kind_of
from reporter.progress import Progress, quiet

QUERIES = "data-queries.xlsx"


@dataclass
class Checked:
    errors: Problems = field(default_factory=Problems)
    warnings: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)  # how the files were read
    data: Examination = field(default_factory=Examination)


def check(
    path: Path,
    overrides: Sequence[Change] = (),
    members: Path | None = None,
    quick: bool = False,
    progress: Progress = quiet,
) -> Checked:
    """`quick` leaves out the commentary, which can only be checked by valuing everything."""
    result, review = Checked(), None
    with result.errors.gather():
        review = load(path, overrides, members)
    if review is None:
        # Whatever stops this has been reported already.
        with suppress(InputError, ValueError):
            _check_data_alone(result, path, overrides, members)
    else:
        _check_review(result, review)
        if not (quick or result.errors):
            _check_wording(result, review, progress)
    result.errors = Problems(dict.fromkeys(result.errors))
    return result


def _check_review(result: Checked, review: Review) -> None:
    result.warnings = review.folder.warnings
    with result.errors.gather():
        kind_of(review).check(review)
    with result.errors.gather():
        kind_of(review).warn_of_stale(review)
    with result.errors.gather():
        result.data = kind_of(review).examine(review)
        result.errors += result.data.errors
    result.notes = review.folder.all_notes()


def _check_wording(result: Checked, review: Review, progress: Progress) -> None:
    folder, about = review.folder, review.about
    has_wording = any(folder.path(name).is_dir() for name in ("text", "templates"))
    is_styled = about.model_fields_set & {"style", "chapters", "sections", "exhibits"}
    if has_wording or is_styled:
        from reporter.render.document import compose

        # Which names exist depends on the results, so this needs the valuation.
        try:
            report = report_of(review, progress)
        except InputError as error:
            result.errors += error.problems
            try:  # a fault in a caption need not hide those in the text
                report = report_of(review, progress, warn=True)
            except InputError:
                return
            folder.warnings[:] = [w for w in folder.warnings if w not in error.problems]
        with result.errors.gather():
            compose(report)


def _check_data_alone(
    result: Checked, path: Path, overrides: Sequence[Change], members: Path | None
) -> None:
    """Some of the data needs only its own settings and the valuation date."""
    folder, kind, changes = open_review(path, overrides, members)
    result.warnings, settings = folder.warnings, Settings()
    read_yaml(folder, "review.yaml", settings, ("review",))
    day = parse_date(settings.get(("review", "valuation_date")))
    changes = [c for c in changes if c.key.startswith("review.")]
    shapes = {"review": Shape(kind.schemas["review"])}
    settings = overlay.apply(settings, changes, shapes, day)
    result.data = kind.examine_alone(folder, settings, day)
    result.errors += result.data.errors


def write_queries(result: Checked, out: Path) -> Path:
    """Write the workbook for the fund. A file already there may hold its replies, so it stays."""
    from reporter.jobs.output import check_destination
    from reporter.render import data_queries

    if out.suffix.lower() != ".xlsx" or out.is_dir():
        if out.suffix.lower() in (".csv", ".xls", ".ods", ".pdf") and not out.is_dir():
            remedy = "Name a folder, or a file that ends in .xlsx."
            raise InputError(Problem("The queries are written as a workbook.", remedy, str(out)))
        out = out / QUERIES
    check_destination(out.parent)
    listed = result.data.listed()
    others = [p for p in (*result.errors, *result.warnings) if p not in listed and _is_data(p)]
    content = data_queries.write_queries(result.data.sheets(), others)
    try:
        return _write_new(out, content)
    except OSError as error:
        message = f"The workbook cannot be written ({error.strerror or error})."
        raise InputError(Problem(message, "Name another place with --out.", str(out))) from None


def _is_data(problem: Problem) -> bool:
    """The settings are the author's business, not the fund's."""
    return bool(problem.file) and not problem.file.endswith((".yaml", ".md", "--set"))


def _write_new(out: Path, content: bytes) -> Path:
    out.parent.mkdir(parents=True, exist_ok=True)
    path, copies = out, count(2)
    while path.exists() or path.is_symlink():
        if path.is_file() and path.read_bytes() == content:
            return path
        path = out.with_stem(f"{out.stem} ({next(copies)})")
    with path.open("xb") as stream:
        try:
            stream.write(content)
            stream.flush()
        except BaseException:
            with suppress(OSError):
                stream.close()
            path.unlink()
            raise
    return path
