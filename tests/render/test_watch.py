"""The preview that follows each save."""

import shutil
import subprocess
import threading
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from reporter.cache import store
from reporter.jobs import watch
from reporter.jobs.preview import Preview
from reporter.render import charts

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


@pytest.fixture
def watched(sample, monkeypatch):
    """A watcher on the sample, with the valuing and drawing that it has done."""
    report, work = sample({"text/cash.md": "First words."}), []

    def counted(name, function):
        return lambda *args: work.append(name) or function(*args)

    monkeypatch.setattr(store, "fetch", lambda _: None)
    monkeypatch.setattr(watch, "assembled", counted("valued", lambda _: report))
    monkeypatch.setattr(charts, "draw_svg", counted("drew", charts.draw_svg))
    watcher = watch.Watcher(report.source.folder.root, lambda: report.source, lambda _: None)
    assert watcher.refresh()
    return watcher, work


def save(watcher, name, text):
    (watcher.folder / name).write_text(text, encoding="utf-8")
    assert watcher.refresh()


def test_a_change_of_text_neither_values_nor_draws_again(watched):
    watcher, work = watched
    assert not watcher.refresh()
    save(watcher, "text/cash.md", "Second words, and {{ assets }}.")
    assert "Second words, and $38.7" in watcher.page
    assert work == ["valued", "drew"]
    save(watcher, "basis.yaml", "investment_return: 3%")
    assert work == ["valued", "drew"] * 2


def test_an_error_shows_over_the_last_good_page_until_it_is_mended(watched):
    watcher, _ = watched
    save(watcher, "text/cash.md", "{{ asets }}")
    assert "text/cash.md, line 1: There is no name" in watcher.page
    assert "First words." in watcher.page
    save(watcher, "text/cash.md", "Mended.")
    assert 'role="alert"' not in watcher.page


def test_the_server_gives_only_the_page_and_only_to_this_computer():
    def status(path, host="localhost"):
        connection = HTTPConnection(address.hostname, address.port)
        connection.request("GET", path, headers={"Host": host})
        with connection.getresponse() as reply:
            return reply.status

    with Preview(0) as preview:
        address = urlsplit(preview.address)
        assert address.hostname == "127.0.0.1"
        assert [status("/"), status("/review.yaml"), status("/", "a.invalid")] == [200, 404, 403]


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is absent")
def test_the_browser_follows_a_save(watched, tmp_path):
    watcher, _ = watched
    saved = threading.Event()

    class SavesOnceLoaded(dict):
        def get(self, path):
            if path == "/version" and not saved.is_set():
                saved.set()
                save(watcher, "text/cash.md", "Words saved later.")
                preview.show(watcher.page)
            return preview.replies[path] if path in self else None

    with Preview(0) as preview:
        preview.show(watcher.page)
        preview.replies = SavesOnceLoaded(preview.replies)
        options = [
            *("--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"),
            *("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
            *(
                f"--user-data-dir={tmp_path / 'profile'}",
                "--virtual-time-budget=3000",
                "--dump-dom",
            ),
        ]
        shown = subprocess.run(
            [CHROMIUM, *options, preview.address], capture_output=True, timeout=90
        )
    assert b"Words saved later." in shown.stdout
