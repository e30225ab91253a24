"""Nothing is lost: whatever happens to a build, the last output and the user's files survive."""

import errno
import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from reporter.errors import InputError
from reporter.jobs import output
from reporter.jobs.output import LOCK, check_destination, publish

FIRST = {
    "review.pdf": b"first",
    "review.docx": b"first",
    "tables/a.csv": b"1",
    "tables/b.csv": b"1",
}
SECOND = {"review.pdf": b"second", "tables/a.csv": b"2", "tables/c.csv": b"2"}
RENAMES = 1 + (len(FIRST) + 1) + (len(SECOND) + 1)  # the journal, the old set and the new


def write(out, files):
    return publish(out, files, "manifest.json", {})


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != LOCK)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def without_record(folder):
    return {name: data for name, data in contents(folder).items() if name != "manifest.json"}


def python(code, *args):
    start = "import os, sys; from pathlib import Path; from reporter.jobs.output import publish\n"
    return subprocess.Popen([sys.executable, "-c", start + code, *map(str, args)])


@pytest.fixture
def out(tmp_path):
    write(tmp_path / "out", FIRST)
    return tmp_path / "out"


def test_only_files_that_a_build_wrote_are_removed(out):
    mine = {"notes.txt": b"mine", "tables/mine.csv": b"mine"}
    for name, data in mine.items():
        (out / name).write_bytes(data)
    assert write(out, SECOND) == []
    assert without_record(out) == SECOND | mine


@pytest.mark.parametrize("name", ["review.pdf", "manifest.json", "tables"])
def test_a_users_file_of_the_same_name_is_never_replaced(tmp_path, name):
    (tmp_path / name).write_bytes(b"mine")
    with pytest.raises(InputError, match=f"would replace {name}"):
        write(tmp_path, FIRST)
    assert contents(tmp_path) == {name: b"mine"}


def test_an_edited_file_is_kept_each_time(out):
    for edit in (b"a day's work", b"another"):
        (out / "review.docx").write_bytes(edit)
        assert "review.docx had been edited" in write(out, FIRST)[0]
    kept = {"review (edited).docx": b"a day's work", "review (edited 2).docx": b"another"}
    assert without_record(out) == FIRST | kept


def test_a_record_cannot_name_files_outside_its_folder(out):
    outside = out.parent / "mine.txt"
    outside.write_bytes(b"mine")
    record, digest = json.loads((out / "manifest.json").read_bytes()), hashlib.sha256(b"mine")
    record["files"] |= dict.fromkeys(["../mine.txt", str(outside)], digest.hexdigest())
    (out / "manifest.json").write_text(json.dumps(record), encoding="utf-8")
    write(out, SECOND)
    assert outside.read_bytes() == b"mine"


@pytest.mark.parametrize("within", [".", "data", "text/new", "published", "review.yaml/x"])
def test_a_review_folder_takes_no_output(tmp_path, within):
    (tmp_path / "review.yaml").touch()
    with pytest.raises(InputError, match="--out"):
        check_destination(tmp_path / within)


def test_a_full_disk(out, monkeypatch):
    before = contents(out)

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match=r"disk is full.*previous output is unchanged"):
        write(out, SECOND)
    assert contents(out) == before


def test_a_pdf_held_open_by_a_viewer(out, monkeypatch):
    """Simulated: Windows refuses to rename an open file."""
    before, replace = contents(out), Path.replace

    def held(path, target):
        if path.name == "review.pdf":
            raise PermissionError(errno.EACCES, "In use by another process", str(path))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", held)
    with pytest.raises(InputError, match=r"review\.pdf: It is open in another program"):
        write(out, SECOND)
    assert contents(out) == before


@pytest.mark.parametrize("step", range(RENAMES))
def test_an_interruption_after_any_step_is_undone(out, monkeypatch, step):
    (out / "review.docx").write_bytes(b"edited")
    before, replace, steps = contents(out), Path.replace, iter(range(100))

    def interrupted(path, target):
        replace(path, target)
        if next(steps) == step:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write(out, SECOND)
    assert contents(out) == before


def test_the_next_build_recovers_from_one_killed_in_mid_swap(out):
    code = f"""
replace = Path.replace
def killed(path, target):
    replace(path, target)
    if target == Path(sys.argv[1], "tables", "a.csv"):
        os._exit(9)
Path.replace = killed
publish(Path(sys.argv[1]), {SECOND!r}, "manifest.json", {{}})
"""
    assert python(code, out).wait() == 9
    assert not (out / "manifest.json").exists()  # a half-made set never passes for a whole one
    write(out, FIRST)
    assert without_record(out) == FIRST


def test_two_builds_at_once_do_not_mix(tmp_path):
    code = """
for _ in range(8):
    files = {f"tables/{n}.csv": sys.argv[2].encode() for n in [*range(10), sys.argv[2]]}
    assert not publish(Path(sys.argv[1]), files, "manifest.json", {})
"""
    builds = [python(code, tmp_path, name) for name in "ab"]
    assert [build.wait() for build in builds] == [0, 0]
    files = without_record(tmp_path)
    assert len(files) == 11
    assert len(set(files.values())) == 1


def test_a_build_waits_for_another_and_then_says_so(out, monkeypatch):
    monkeypatch.setattr(output, "_WAIT_SECONDS", 0.05)
    with output._locked(out), pytest.raises(InputError, match="Another build is writing here"):
        write(out, SECOND)
    assert without_record(out) == FIRST
