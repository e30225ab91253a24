"""What `build --watch` does when a sentence is added to the commentary and saved."""

import sys
from pathlib import Path

from benchmarks.sides import finish, timed
from reporter.jobs.loading import load
from reporter.jobs.watch import Watcher

folder = Path(sys.argv[1])
watcher = Watcher(folder, lambda: load(folder), say=lambda _: None)
watcher.refresh()
with (folder / "text" / "scope.md").open("a", encoding="utf-8") as file:
    file.write("\nThis sentence was added by the benchmark.\n")
with timed("work"):
    watcher.refresh()
finish(watcher.page)
