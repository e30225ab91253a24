"""What the rules print: recommendations, risks, the table of disclosures and the glossary."""

import re
from dataclasses import replace

from reporter.render import content as c
from reporter.render.content import Block, Span, Text
from reporter.render.wording.faults import WordingError, nearest
from reporter.render.wording.rules import FIELDS, NO, YES, Rule, read_rules
from reporter.render.wording.templates import Source
from reporter.render.wording.writer import Writer

LEVELS = ("high", "medium", "low")


class Listings:
    def __init__(self, writer: Writer) -> None:
        self.writer = writer
        templates, faults = writer.catalogue.templates, writer.faults
        self.files = {name: read_rules(name, templates, faults) for name in FIELDS}
        self._applying: dict[str, list[Rule]] = {}
        writer.define_blocks(
            recommendations=self._recommendations,
            recommendation=self._recommendation,
            risks=self._risks,
            disclosures=self._disclosures,
            glossary=self._glossary,
        )
        writer.define(recommended=lambda: [rule.id for rule in self.applying("recommendations")])

    def applying(self, name: str) -> list[Rule]:
        if name not in self._applying:
            self._applying[name] = []  # a condition that asks for its own list finds it empty
            self._applying[name] = list(filter(self._applies, self.files[name].rules))
        return self._applying[name]

    def titles(self, name: str) -> dict[str, str]:
        """The titles of the rules that apply, by id."""
        return {rule.id: c.plain(self._line(rule, "title")) for rule in self.applying(name)}

    def _applies(self, rule: Rule) -> bool:
        when = rule.fields.get("when", Source("", ""))
        test = when.text.strip().removeprefix("{{").removesuffix("}}")
        if test.lower() in ("", *YES, *NO):
            return test.lower() not in NO
        return self.writer.run(replace(when, text=f"{{% if {test} %}}1{{% endif %}}")) == "1"

    def _line(self, rule: Rule, name: str) -> Text:
        return self.writer.line(rule.fields[name]) if name in rule.fields else []

    def _blocks(self, rule: Rule, name: str) -> list[Block]:
        return self.writer.blocks(rule.fields[name]) if name in rule.fields else []

    def _links(self, rule: Rule, name: str, otherwise: str) -> Span:
        source = rule.fields.get(name)
        place = source.place if source else rule.place
        return Span(reference=c.Reference(rule.ids(name), place, otherwise=otherwise))

    def _finding(self, rule: Rule, boxed: bool) -> c.Finding:
        blocks = self._blocks(rule, "text")
        if rule.ids("evidence") and not boxed:
            label = Span("Evidence: ", italic=True)
            blocks.append(c.Paragraph([label, self._links(rule, "evidence", ""), Span(".")]))
        number = self.applying("recommendations").index(rule) + 1
        return c.Finding(self._line(rule, "title"), blocks, number, boxed=boxed)

    def _recommendations(self, brief: bool = False) -> list[Block]:
        rules = self.applying("recommendations")
        if not rules:
            return [c.Paragraph([Span("This review makes no recommendations.")])]
        if brief:
            return [c.Bullets([[self._in_brief(rule)] for rule in rules], 1)]
        return [self._finding(rule, boxed=False) for rule in rules]

    def _in_brief(self, rule: Rule) -> c.Paragraph:
        """The title, and the first sentence of the text."""
        title = self._line(rule, "title")
        stop = "" if c.plain(title).endswith((".", "?", "!")) else "."
        text = [replace(span, bold=True) for span in (*title, Span(stop))] + [Span(" ")]
        first = next(iter(self._blocks(rule, "text")), None)
        words = [s for s in first.text if not s.footnote] if isinstance(first, c.Paragraph) else []
        for i, span in enumerate(words):
            following = c.plain(words[i + 1 : i + 2])[:1]
            if end := re.search(r"[.?!](?= +(?![a-z]))", span.text + following):
                return c.Paragraph([*text, *words[:i], replace(span, text=span.text[: end.end()])])
        return c.Paragraph(text[:-1] if c.plain(words).endswith(":") else text + words)

    def _recommendation(self, name: str) -> list[Block]:
        known = self.files["recommendations"].known
        if name not in known:
            raise WordingError(f"There is no recommendation '{name}'.", nearest(name, known))
        return [self._finding(r, True) for r in self.applying("recommendations") if r.id == name]

    def _risks(self) -> list[Block]:
        risks: list[c.Finding] = []
        for rule in self.applying("risks"):
            level = c.plain(self._line(rule, "level")).strip().lower()
            if level not in LEVELS:
                place = rule.fields["level"].place
                self.writer.faults.add(
                    place, f"'{level}' is not a level.", "Use high, medium or low."
                )
            mitigation = self._blocks(rule, "mitigation")
            if mitigation and isinstance(mitigation[0], c.Paragraph):
                mitigation[0].text.insert(0, Span("Mitigation: ", italic=True))
            blocks = self._blocks(rule, "text") + mitigation
            risks.append(c.Finding(self._line(rule, "title"), blocks, level=level))
        if self.files["risks"].is_ordered:
            return [*risks]
        return [risk for level in LEVELS for risk in risks if risk.level == level]

    def _disclosures(self) -> list[Block]:
        headings = ("Disclosure", "Usually asked for by", "Where it is")
        rows = [
            [self._line(r, "title"), self._line(r, "standards"), [self._links(r, "in", "Missing")]]
            for r in self.applying("disclosures")
        ]
        grid = c.Grid(
            title="The usual disclosures, and where this review makes them",
            place=self.writer.jinja.here(),
            columns=[c.GridColumn([Span(heading)]) for heading in headings],
            rows=[c.GridRow(cells) for cells in rows],
        )
        return [grid] if rows else []

    def _glossary(self) -> list[Block]:
        entries = [
            (self._line(r, "term"), self._blocks(r, "text")) for r in self.applying("glossary")
        ]
        if not self.files["glossary"].is_ordered:
            entries.sort(key=lambda entry: c.plain(entry[0]).casefold())
        return [c.Definitions(entries)] if entries else []
