"""Stopping a command that writes files."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import click


@contextmanager
def interruptible() -> Iterator[None]:
    """Treat a request to stop like Ctrl+C, so that a swap in progress is undone."""
    is_main = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGTERM, signal.default_int_handler) if is_main else None
    try:
        yield
    except KeyboardInterrupt:
        click.echo("Interrupted. The previous output, if any, is whole.", err=True)
        sys.exit(130)
    finally:
        if before is not None:
            signal.signal(signal.SIGTERM, before)
