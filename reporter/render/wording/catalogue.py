"""The ids that a review has, and those that it could have had."""

from reporter.render.wording.faults import Faults, nearest
from reporter.render.wording.templates import Templates
from reporter.report.report import Report


class Catalogue:
    """A reference to something that is merely left out is tidied away. Any other is an error."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.templates = Templates.of(report)
        self.chapters = [chapter.id for chapter in report.chapters]
        self.exhibits = {*report.tables, *report.charts}
        # The chapters whose templates can hold each section or exhibit.
        self.homes: dict[str, list[str]] = {}
        self.sections: set[str] = set()
        for chapter in report.outline:
            for section, exhibit in self.templates.declared(self.templates.chapter(chapter.id)):
                self.homes.setdefault(section or exhibit, []).append(chapter.id)
                self.sections |= {section} - {""}
        self.headings = self.sections | {chapter.id for chapter in report.outline}
        self.known = {*self.homes, *self.headings}
        if len(self.chapters) < len(report.outline):
            self.known |= self.exhibits
        self.known |= self.exhibits & report.source.about.exhibits.keys()

    def has(self, name: str) -> bool:
        about = self.report.source.about
        if name in self.exhibits:
            return bool(about.exhibits.get(name, True))
        return name in self.chapters

    def check_switches(self, sections: set[str], placed: set[str], faults: Faults) -> None:
        """`sections` and `placed` are the ids of the headings and exhibits that were written."""
        review, chapters = self.report.source, {chapter.id for chapter in self.report.outline}
        for key, known in (
            ("exhibits", self.exhibits | (self.known - self.headings) | placed),
            ("sections", (sections | self.sections) - chapters),
        ):
            for name in getattr(review.about, key).keys() - known:
                remedy = "Use 'chapters:' for it." if name in chapters else nearest(name, known)
                message = f"'{name}' is not one of this review's {key}."
                faults.append(review.problem(f"review.{key}.{name}", message, remedy))
