"""Work that needs no results, so that another core can do it while the scheme is valued."""

from reporter.cache import store
from reporter.render.drawings import load_matplotlib
from reporter.render.look import Look
from reporter.render.wording.faults import Faults
from reporter.render.wording.prose import Prose
from reporter.render.wording.templates import Templates


def prepare(kind: str) -> None:
    """Compile the shipped chapters into the cache, and load what draws the charts."""
    templates = Templates(kind=kind)
    prose = Prose(templates, Look(), Faults())
    for name in templates.shipped if store.is_on() else ():
        is_wanted = name.startswith((f"{kind}/", "shared/")) and name.endswith(".md")
        if is_wanted and (source := templates.find(name)):
            prose.compile(source.text, name, source.file)
    load_matplotlib()
