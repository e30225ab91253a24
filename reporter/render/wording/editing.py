"""Working the author's commentary into the default wording."""

from dataclasses import replace
from datetime import date

from reporter.errors import Problem
from reporter.render import content as c
from reporter.render.content import Block, Heading, Part, Span
from reporter.render.wording.commentary import Commentary
from reporter.render.wording.faults import is_ours, nearest
from reporter.render.wording.writer import Writer
from reporter.report import formats

_CONFIRM = "Check that they still hold, then remove the line 'carried_over'"


def carried_over_flag(day: date, file: str) -> Block:
    when = formats.long_date(day)
    words = f"These words were written for the review at {when}. {_CONFIRM} in {file}."
    title = [Span("Carried over, and not yet confirmed")]
    return c.Panel("flag", title, [c.Paragraph([Span(words)])])


class Editor:
    def __init__(self, writer: Writer, parts: list[Part]) -> None:
        self.writer, self.parts, self.faults = writer, parts, writer.faults
        self.catalogue, self.review = writer.catalogue, writer.report.source
        self._kept: list[Block] = []  # the exhibits of wording that was replaced

    def apply(self, files: list[Commentary]) -> None:
        """Chapters before their sections, and a new section before one that follows it."""
        waiting = list(files)
        while ready := [file for file in waiting if self._is_ready(file, waiting)]:
            file = min(ready, key=self._turn)
            waiting.remove(file)
            self._edit(file)
        for file in waiting:
            self._explain_unused(file)
        self._settle_exhibits()

    def headings(self) -> dict[str, Heading]:
        found = (b for part in self.parts for b in part.blocks if isinstance(b, Heading))
        return {heading.id: heading for heading in found if heading.id}

    def drop(self, name: str) -> None:
        part, start, end = self._extent(name)
        self._forget(part.blocks[start:end])
        del part.blocks[start:end]

    def _turn(self, file: Commentary) -> tuple[int, list[int]]:
        """Files that follow the same section go in last first, and so end in name order."""
        heading = self.headings().get(file.id)
        return heading.level if heading else 9, [-ord(letter) for letter in file.id]

    def _is_ready(self, file: Commentary, waiting: list[Commentary]) -> bool:
        headings, after = self.headings(), file.front.after
        if not after:
            return file.id in headings
        if any(other.id == after and other.front.after for other in waiting):
            return False
        if file.id not in headings and file.id in self.catalogue.headings:
            return False
        return after in headings or self._home(after) is not None

    def _home(self, name: str) -> Part | None:
        homes = self.catalogue.homes.get(name, [])
        return next((part for part in self.parts if part.heading.id in homes), None)

    def _extent(self, name: str) -> tuple[Part, int, int]:
        """Where a chapter or section starts and ends, with its subsections."""
        heading = self.headings()[name]
        part, start = next(
            (part, i) for part in self.parts for i, b in enumerate(part.blocks) if b is heading
        )
        ends = (
            i
            for i, block in enumerate(part.blocks)
            if i > start and isinstance(block, Heading) and block.level <= heading.level
        )
        return part, start, next(ends, len(part.blocks))

    def _edit(self, file: Commentary) -> None:
        front, is_new = file.front, file.id not in self.headings()
        if front.after:
            self._position(file, is_new)
        part, start, end = self._extent(file.id)
        heading, blocks = self.headings()[file.id], self.writer.blocks(file.body)
        first = blocks[0] if blocks else None
        title_level = heading.level if front.mode == "replace" or is_new else 1
        if isinstance(first, Heading) and first.level <= title_level:
            heading.text, blocks = first.text, blocks[1:]
        if front.title:
            line = file.place("title").line or 1
            heading.text = self.writer.line(replace(file.body, text=front.title, line=line))
        if not heading.text and not self.faults:
            self.faults.add(file.place(), "This has no heading.", "Start it with '# Its title'.")
        if front.role and heading.level > 1:
            self.faults.add(file.place("role"), "Only a chapter has a role.", "Remove the line.")
        part.role = front.role or part.role
        for block in blocks:
            if isinstance(block, Heading):
                block.level = max(block.level, 2)
        if not blocks and (front.title or front.after or front.role):
            return
        blocks = self._flag(file) + blocks
        if front.mode == "replace":
            blocks += self._survivors(part.blocks[start + 1 : end], blocks)
        start, end = {"replace": (start + 1, end), "before": (start + 1,) * 2}.get(
            front.mode, (end, end)
        )
        part.blocks[start:end] = blocks

    def _position(self, file: Commentary, is_new: bool) -> None:
        """Put a new or moved chapter or section after the one that it names."""
        after, headings = file.front.after, self.headings()
        level = headings[after].level if after in headings else 2
        moved: list[Block] = [Heading(level, [], file.id, file.place())]
        if not is_new:
            part, start, end = self._extent(file.id)
            moved = part.blocks[start:end]
            is_inside = any(isinstance(b, Heading) and b.id == after for b in moved)
            if (start == 0) != (level == 1) or is_inside:
                remedy = "A chapter follows another chapter, and a section another section."
                self.faults.add(file.place("after"), f"It cannot follow '{after}'.", remedy)
                return
            if start == 0:
                self.parts.remove(part)
            else:
                del part.blocks[start:end]
        if after in headings:
            target, _, at = self._extent(after)
        else:
            target = self._home(after) or self.parts[-1]
            at = len(target.blocks)
        if level == 1:
            role = target.role if is_new else part.role
            self.parts.insert(self.parts.index(target) + 1, Part(role, moved))
        else:
            target.blocks[at:at] = moved

    def _flag(self, file: Commentary) -> list[Block]:
        if file.front.carried_over is None:
            return []
        day = formats.long_date(file.front.carried_over)
        if self.review.about.status == "final":
            message = f"A final review cannot use unconfirmed words from the review at {day}."
            self.faults.add(file.place("carried_over"), message, f"{_CONFIRM}.")
        return [carried_over_flag(file.front.carried_over, file.body.file)]

    def _survivors(self, old: list[Block], new: list[Block]) -> list[Block]:
        """New wording keeps the old wording's exhibits, and its lines for signing."""
        self._forget(old)
        is_signed = any(isinstance(block, c.Signatures) for block in c.walk(new))
        has_own = {b.title for b in c.walk(new) if isinstance(b, c.Exhibit)}
        kept: list[Block] = [
            block
            for block in c.walk(old)
            if (isinstance(block, c.Exhibit) and block.title and block.title not in has_own)
            or (isinstance(block, c.Signatures) and not is_signed)
        ]
        self._kept += kept
        return kept

    def _forget(self, blocks: list[Block]) -> None:
        found = [b for b in c.walk(blocks) if isinstance(b, Heading | c.Exhibit) and b.id]
        self.catalogue.known |= {block.id for block in found}
        self.catalogue.headings |= {block.id for block in found if isinstance(block, Heading)}

    def _settle_exhibits(self) -> None:
        """An author who places an exhibit moves it within a chapter, or repeats it elsewhere."""

        def exhibits(part: Part) -> list[c.Exhibit]:
            return [b for b in c.walk(part.blocks) if isinstance(b, c.Exhibit) and b.id]

        def placed(part: Part) -> set[str]:
            return {e.id for e in exhibits(part) if e.place.file.startswith("text/")}

        anywhere, kept = set().union(*map(placed, self.parts)), set(map(id, self._kept))
        for part in self.parts:
            here = placed(part)
            usual = (e for e in exhibits(part) if not e.place.file.startswith("text/"))
            c.remove(
                part.blocks, [e for e in usual if e.id in (anywhere if id(e) in kept else here)]
            )

    def _explain_unused(self, file: Commentary) -> None:
        after, absent = file.front.after, self.catalogue.headings - self.headings().keys()
        ids = {*self.headings(), *absent}
        if file.id in absent or after in absent:
            self._forget([Heading(2, [], file.id)])
            self.catalogue.known.update(*self.catalogue.templates.declared(file.body))
            missing = after if after in absent else file.id
            message = f"These words are not used, as '{missing}' is not in this review."
            self.review.folder.warn(Problem(message, "", file.body.file))
        elif after:
            message = f"There is no chapter or section '{after}' for this to follow."
            self.faults.add(file.place("after"), message, nearest(after, ids - {file.id}))
        else:
            remedy = (
                f"{nearest(file.id, ids)} For a new one, give 'title:' and 'after:' at the top."
            )
            self.faults.add(file.place(), f"There is no chapter or section '{file.id}'.", remedy)


def drop_empty_sections(part: Part) -> None:
    """A default heading goes when everything under it has been left out."""
    for i in range(len(part.blocks) - 1, 0, -1):
        block, following = part.blocks[i], part.blocks[i + 1 : i + 2]
        if not isinstance(block, Heading) or not is_ours(block.place):
            continue
        if all(isinstance(b, Heading) and b.level <= block.level for b in following):
            del part.blocks[i]
