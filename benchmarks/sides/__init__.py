"""What is run on each side of a pair, each in a process of its own."""

import json
import time
from contextlib import contextmanager

_seconds = {}


@contextmanager
def timed(step):
    """Note the CPU time of a step, on all threads."""
    start = time.process_time()
    yield
    _seconds[step] = time.process_time() - start


def finish(results):
    """Hand the steps' times and the results to the process that compares them."""
    print(json.dumps({"steps": _seconds, "results": results}))
