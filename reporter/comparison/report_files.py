"""Reading a report once. A PDF takes a while, and is read again each time a match is corrected."""

import json
from dataclasses import asdict
from typing import Any

from reporter.cache import store
from reporter.comparison.extraction.printed import (
    Flag,
    FootnoteMark,
    PrintedReport,
    PrintedRow,
    PrintedTable,
)
from reporter.comparison.extraction.reader import parse_report
from reporter.progress import Progress, quiet


def remembered_report(content: bytes, name: str, progress: Progress = quiet) -> PrintedReport:
    key = store.key_of("printed report", name.rpartition(".")[2].lower(), content)
    if kept := store.fetch(key):
        parts = json.loads(kept)
        tables = list(map(_table, parts.pop("tables")))
        return PrintedReport(tables, **_with_tuples(parts))
    report = parse_report(content, name, progress)
    store.keep(key, json.dumps(asdict(report)).encode())
    return report


def _table(parts: dict[str, Any]) -> PrintedTable:
    for name, kind in (("rows", PrintedRow), ("flags", Flag), ("marks", FootnoteMark)):
        parts[name] = [kind(**_with_tuples(item)) for item in parts[name]]
    parts["headings"] = list(map(tuple, parts["headings"]))
    return PrintedTable(**_with_tuples(parts))


def _with_tuples(parts: dict[str, Any]) -> dict[str, Any]:
    return {name: tuple(v) if isinstance(v, list) else v for name, v in parts.items()}
