"""Work that several scenarios share is done only once."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import TypeVar

from reporter.inputs.folder import Folder

T = TypeVar("T")


@dataclass(frozen=True)
class Cache:
    folder: Folder | None = None  # keeps the results; without one, all work is done afresh
    given: Hashable = ()  # whatever else the results depend on

    def within(self, given: Hashable) -> "Cache":
        return Cache(self.folder, (self.given, given))

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        return self.folder.once((self.given, key), work) if self.folder else work()


NO_CACHE = Cache()
