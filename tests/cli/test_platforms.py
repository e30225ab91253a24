"""What Windows and macOS do differently, simulated as far as Linux allows."""

import os
import socket
import stat
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.jobs import preview
from reporter.jobs.output import LOCK, publish
from reporter.pension_fund.kind import PensionFund
from reporter.resources import EXAMPLES

FUND = EXAMPLES / "starters" / "pension-fund"


def write(out, content):
    return publish(out, {"review.docx": content, "tables/a.csv": content}, "manifest.json", {})


def test_output_redirected_in_a_code_page_never_crashes():
    change = "scenarios.scenarios.Łódź−é.title=A name"
    done = subprocess.run(
        [sys.executable, "-m", "reporter", "value", FUND, "--set", change, "--scenario", "Łódź−é"],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        check=True,
    )
    assert "\\u0141ódz-é" in done.stdout.decode("cp1252")


@pytest.mark.parametrize(
    ("command", "step"), [("value", "headline_results"), ("check", "check"), ("solve", "solve")]
)
def test_ctrl_c_exits_with_130(run, monkeypatch, command, step):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(PensionFund, step, interrupt)
    assert run(command, FUND, "--no-cache").exit_code == 130


@pytest.mark.parametrize("is_open", [False, True])
def test_a_file_that_windows_will_not_delete_blocks_no_later_build(tmp_path, monkeypatch, is_open):
    unlink = os.unlink

    def as_on_windows(path, *, dir_fd=None):
        is_read_only = not os.stat(path, dir_fd=dir_fd).st_mode & stat.S_IWUSR
        if is_read_only or (is_open and "old" in str(path)):
            raise PermissionError(13, "Access is denied", str(path))
        unlink(path, dir_fd=dir_fd)

    write(tmp_path, b"first")
    (tmp_path / "review.docx").chmod(0o444)
    monkeypatch.setattr(os, "unlink", as_on_windows)
    write(tmp_path, b"second")
    write(tmp_path, b"third")
    assert (tmp_path / "review.docx").read_bytes() == b"third"
    assert (tmp_path / ".reporter-work").exists() == is_open


def test_a_file_open_in_word_is_named_and_the_last_output_is_whole(tmp_path, monkeypatch):
    replace = Path.replace

    def as_on_windows(source, target):
        if source.name == "review.docx":
            raise PermissionError(13, "The file is being used by another process", str(source))
        return replace(source, target)

    write(tmp_path, b"first")
    record = (tmp_path / "manifest.json").read_bytes()
    monkeypatch.setattr(Path, "replace", as_on_windows)
    with pytest.raises(InputError, match=r"review\.docx: It is open in another program"):
        write(tmp_path, b"second")
    assert (tmp_path / "tables/a.csv").read_bytes() == b"first"
    assert (tmp_path / "manifest.json").read_bytes() == record


def test_a_colleague_may_write_what_a_build_leaves_in_a_shared_folder(tmp_path, monkeypatch):
    modes, make = [], Path.mkdir

    def noting(folder, *args, **named):
        if (tmp_path / LOCK).exists():
            modes.append((tmp_path / LOCK).stat().st_mode & 0o777)
        return make(folder, *args, **named)

    tmp_path.chmod(0o775)
    monkeypatch.setattr(Path, "mkdir", noting)
    write(tmp_path, b"first")
    assert set(modes) == {0o666}
    assert (tmp_path / "tables").stat().st_mode & 0o777 == 0o775


def test_on_windows_the_preview_keeps_its_port_to_itself(monkeypatch):
    monkeypatch.setattr(preview.sys, "platform", "win32")
    # Linux has no such option, so a harmless one stands in for it.
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_KEEPALIVE, raising=False)
    with preview.Preview(0) as shown:
        option = shown._server.socket.getsockopt
        assert option(socket.SOL_SOCKET, socket.SO_KEEPALIVE)
        assert not option(socket.SOL_SOCKET, socket.SO_REUSEADDR)


@pytest.mark.parametrize(("stored", "typed"), [("NFD", "NFC"), ("NFC", "NFD")])
def test_an_accent_is_found_however_it_is_stored(tmp_path, stored, typed):
    (tmp_path / unicodedata.normalize(stored, "retraités.csv")).write_bytes(b"found")
    assert Folder(tmp_path).read(unicodedata.normalize(typed, "retraités.csv")) == b"found"


def test_a_network_name_is_refused_without_being_looked_at(tmp_path, monkeypatch):
    folder = Folder(tmp_path)
    monkeypatch.setattr(Folder, "_as_stored", None)
    with pytest.raises(InputError, match="outside the review folder"):
        folder.read(r"\\server\share\members.csv")
