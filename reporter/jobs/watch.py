"""Keeping a review's HTML up to date as its files are saved."""

import time
from collections.abc import Callable
from contextlib import suppress
from html import escape
from pathlib import Path

from reporter.errors import InputError, Problem, TieOutError
from reporter.inputs.folder import Stamp, files_read, stamp_of
from reporter.inputs.review import Review
from reporter.jobs.preview import RELOADER, Preview
from reporter.jobs.reporting import assembled
from reporter.render.document import compose
from reporter.render.drawings import Drawings
from reporter.render.html import write_html
from reporter.render.wording.captions import worded
from reporter.render.wording.templates import files_under
from reporter.report.report import Report
from reporter.report.tie_outs import tie_out

_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg")
_PAUSE = 0.2  # seconds between looks at the files
_BLANK = f'<!doctype html><html><meta charset="utf-8"><body><script>{RELOADER}</script></body>'
_BANNER = (
    '<body><div role="alert" style="position:fixed;inset:0 0 auto;z-index:9;max-height:60vh;'
    "overflow:auto;padding:1rem 1.5rem;background:#fdf0ee;border-bottom:4px solid #b3261e;"
    'font:16px/1.4 sans-serif;color:#1f2933"><strong>The review cannot be built.</strong>'
    '<pre style="white-space:pre-wrap;margin:.5rem 0 0">{}</pre></div>'
)


class Watcher:
    """Values again only when something other than words or pictures has changed."""

    def __init__(
        self,
        folder: Path,
        load: Callable[[], Review],
        say: Callable[[str], None],
        also_watch: Path | None = None,
        out: Path | None = None,
        save: Callable[[Report], object] | None = None,
    ) -> None:
        """`save` writes the files after each good build, into `out`, which is not watched."""
        self.folder, self.load, self.say = folder.resolve(), load, say
        self.out, self.save = out and out.resolve(), save
        self.page = self._last_good = _BLANK
        self._stamps: dict[str, Stamp] | None = None
        self._outside = {str(also_watch)} if also_watch else set()
        self._report: Report | None = None
        self._drawn = Drawings()
        self._valued_from: set[str] = set()
        self._valuing_warnings: list[Problem] = []
        self._said: list[Problem] = []

    def follow(self, preview: Preview) -> None:
        """Until interrupted."""
        while True:
            if self.refresh():
                preview.show(self.page)
            time.sleep(_PAUSE)

    def refresh(self) -> bool:
        """Rebuild the page if any file has changed, and say whether one had."""
        before, self._stamps = self._stamps, self._look()
        if before == self._stamps:
            return False
        changed = {name for name, _ in self._stamps.items() ^ (before or {}).items()}
        if not all(map(self._is_wording, changed)):
            self._report = None
        try:
            self.page = self._last_good = self._build()
        except (InputError, TieOutError) as error:
            self.page = self._last_good.replace("<body>", _BANNER.format(escape(str(error))), 1)
            self.say("\n".join(f"error: {line}" for line in str(error).splitlines()))
        return True

    def _build(self) -> str:
        started, is_new = time.perf_counter(), self._report is None
        unworded = self._report or self._value()
        folder = unworded.source.folder
        folder.warnings[:] = self._valuing_warnings
        report = worded(unworded)
        tie_out(report)
        document = compose(report)
        document.drawn = self._drawn
        page = write_html(document, RELOADER)
        if self.save:
            self.save(report)
        for warning in folder.warnings:
            if warning not in self._said:
                self.say(f"warning: {warning}")
        self._said = list(folder.warnings)
        work = "Valued and written" if is_new else "Wording updated"
        self.say(f"{work} in {time.perf_counter() - started:.1f} s.")
        return page

    def _value(self) -> Report:
        with files_read() as read:
            try:
                review = self.load()
                report = assembled(review)
            finally:
                # The last review, or a mortality study, may be in another folder.
                outside = {str(p): s for p, s in read.items() if not p.is_relative_to(self.folder)}
                self._outside |= outside.keys()
                self._stamps = outside | (self._stamps or {})
        self._report, self._drawn = report, Drawings()
        self._valued_from = set(review.folder.hashes)
        self._valuing_warnings = list(review.folder.warnings)
        return report

    def _is_wording(self, name: str) -> bool:
        looks_it = name.startswith(("text/", "templates/")) or name.lower().endswith(_PICTURES)
        return looks_it and name not in self._valued_from | self._outside

    def _look(self) -> dict[str, Stamp]:
        paths = {name: self.folder / name for name in files_under(self.folder)}
        if self.out and self.out != self.folder and self.out.is_relative_to(self.folder):
            paths = {n: path for n, path in paths.items() if not path.is_relative_to(self.out)}
        paths |= {name: Path(name) for name in self._outside}
        stamps = {}
        for name, path in paths.items():
            with suppress(OSError):  # an editor is in the middle of saving it
                stamps[name] = stamp_of(path)
        return stamps
