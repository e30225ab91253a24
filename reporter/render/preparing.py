"""Work that another core can start on before the chapters are written."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from reporter.cache import store
from reporter.errors import InputError
from reporter.parallel import Task
from reporter.render.drawings import Drawings, FileType, load_matplotlib
from reporter.render.look import Look, look_of
from reporter.render.wording.faults import Faults
from reporter.render.wording.prose import Prose
from reporter.render.wording.templates import Source, Templates
from reporter.report.report import Report
lazy from reporter.render.wording.captions import worded_charts


def prepare(kind: str) -> None:
    """Have the shipped chapters compiled into the cache, and what draws the charts loaded."""
    templates = Templates(kind=kind)
    for name in templates.shipped if store.is_on() else ():
        is_wanted = name.startswith((f"{kind}/", "shared/")) and name.endswith(".md")
        if is_wanted and (source := templates.find(name)):
            Task(partial(_compile, name, source))
    Task(load_matplotlib)


def start_charts(drawn: Drawings, file_types: Sequence[FileType], valued: Report) -> None:
    """A chart whose words turn out otherwise is simply drawn again."""
    with suppress(InputError):  # it is raised when the whole report is worded
        charts = worded_charts(valued)
        for file_type in reversed(file_types):
            drawn.start(charts, look_of(valued.source), file_type)


def _compile(name: str, source: Source) -> None:
    Prose(Templates(), Look(), Faults()).compile(source.text, name, source.file)
