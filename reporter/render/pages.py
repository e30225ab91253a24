"""What either PDF engine hands back."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Pages:
    pdf: bytes
    count: int
    missing: frozenset[str]  # characters that no font has
