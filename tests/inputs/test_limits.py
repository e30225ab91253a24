"""Past a limit, a command refuses before it has used much memory or time."""

import io
import json
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from reporter.inputs import limits

resource = pytest.importorskip("resource", reason="Caps on a process need a Unix system")

# One process checks every folder, since starting Python takes longer than any refusal.
CHECK_ALL = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_AS, (600_000_000, 600_000_000))
from click.testing import CliRunner
from reporter.cli import main
run = CliRunner().invoke
results = [run(main, ["value", path], catch_exceptions=False) for path in sys.argv[1:]]
print(json.dumps([(result.exit_code, result.stderr) for result in results]))
"""
ACCOUNTS = "data/accounts.csv"


def far_cell_xlsx():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["ALL1000000"] = "year", 1
    book.save(content)
    return content.getvalue()


def repeated_ods():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(
            "content.xml",
            '<table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell '
            'table:number-columns-repeated="1000" office:value-type="float"/></table:table-row>'
            "</table:table>",
        )
    return content.getvalue()


def large_when_unpacked():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        archive.filelist[0].file_size = limits.WORKBOOK_BYTES + 1
    return content.getvalue()


def scenarios(entries):
    return "scenarios:\n" + "".join(f"  {name}: {{title: T, {rest}}}\n" for name, rest in entries)


def cases():
    """By name: the file, its content or else its size, and what the refusal says."""
    aliases = "a0: &a0 [x]\n" + "".join(
        f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12)
    )
    return {
        "file size": (ACCOUNTS, limits.FILE_BYTES + 1, "500 MB"),
        "rows": (ACCOUNTS, "year\n" + "1\n" * (limits.TABLE_ROWS + 1), "5,000,000 rows"),
        "columns": (ACCOUNTS, "year" + "," * 30_000_000, "2,000 columns"),
        "cells": (ACCOUNTS, "year,benefits\n" + ("," * 999 + "\n") * 60_001, "60,000,000 cells"),
        "far cell": (ACCOUNTS, far_cell_xlsx(), "20,000,000 cells"),
        "repeated cells": (ACCOUNTS, repeated_ods(), "20,000,000 cells"),
        "unpacked size": (ACCOUNTS, large_when_unpacked(), "600 MB"),
        "yaml size": ("basis.yaml", limits.YAML_BYTES + 1, "1 MB"),
        "nesting": ("basis.yaml", "a: " + "[" * 21 + "]" * 21, "20 deep"),
        "endless nesting": ("basis.yaml", "- " * 200_000, "20 deep"),
        "alias to itself": ("basis.yaml", "a: &a [*a]", "refer to themselves"),
        "aliases": ("basis.yaml", aliases, "100,000 values"),
        "horizon": ("basis.yaml", "horizon: 1000000000", "150"),
        "paths": ("basis.yaml", "uncertainty: {paths: 1000000000}", "20000"),
        "scenarios": ("scenarios.yaml", scenarios((f"s{i}", "") for i in range(201)), "200"),
        "loop": (
            "scenarios.yaml",
            scenarios([("a", "extends: [b]"), ("b", "extends: [a]")]),
            "a → b → a",
        ),
    }


def test_each_limit_is_refused_under_a_cap_on_memory_and_time(example, tmp_path):
    wanted = cases()
    for case, (name, content, _) in wanted.items():
        path = example().rename(tmp_path / case) / name
        if isinstance(content, int):
            os.truncate(path, content)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
    done = subprocess.run(
        [sys.executable, "-c", CHECK_ALL, *(tmp_path / case for case in wanted)],
        capture_output=True,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    for case, (name, _, _) in wanted.items():
        (tmp_path / case / name).unlink()
    assert done.returncode == 0, done.stderr
    for (case, (name, _, said)), (code, errors) in zip(
        wanted.items(), json.loads(done.stdout), strict=True
    ):
        assert code == 2, case
        assert any(name in line and said in line for line in errors.splitlines()), (case, errors)
