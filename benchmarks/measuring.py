"""Running a process and measuring it.

A child's peak memory starts from its parent's, so nothing large is imported here or by the pairs.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Run:
    cpu: float  # seconds, user and system, of the whole process
    megabytes: float  # at the peak
    output: str
    wall: float = 0.0

    @property
    def results(self):
        return json.loads(self.output)["results"]

    def seconds(self, steps):
        """Of the steps that the process timed itself or, with none named, of all of it."""
        return sum(json.loads(self.output)["steps"][step] for step in steps) if steps else self.cpu


@dataclass(frozen=True)
class Row:
    """One comparison. Times and sizes are ours, then the other side's."""

    title: str
    seconds: tuple[float, float]
    megabytes: tuple[float, float]
    ratio: float
    most_ratio: float | None = None
    most_megabytes: float | None = None

    @property
    def target(self):
        limits = [f"{self.most_ratio:.3g}"] if self.most_ratio else []
        limits += [f"{self.most_megabytes:,.0f} MB"] if self.most_megabytes else []
        is_met = self.ratio <= (self.most_ratio or self.ratio)
        is_met &= self.megabytes[0] <= (self.most_megabytes or self.megabytes[0])
        return f"{', '.join(limits)}: {'met' if is_met else 'MISSED'}" if limits else "none"


class Disagreement(Exception):
    """The two sides did not do the same work, so their times mean nothing."""


def run(*command, **variables):
    """With an empty cache and one process, unless `variables` for the environment say otherwise."""
    with (
        tempfile.TemporaryFile() as output,
        tempfile.TemporaryFile() as errors,
        tempfile.TemporaryDirectory() as cache,
    ):
        given = os.environ | {"REPORTER_CACHE": cache, "REPORTER_PROCESSES": "1"} | variables
        started = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=ROOT, stdout=output, stderr=errors, env=given
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        output.seek(0)
        errors.seek(0)
        if status:
            sys.exit(f"{' '.join(process.args)} failed:\n{errors.read().decode()}")
        megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        return Run(usage.ru_utime + usage.ru_stime, megabytes, output.read().decode(), wall)


def in_turn(rounds, *commands):
    """Each command's runs. They take turns, so that a drift in the machine's speed falls on all."""
    return list(zip(*([run(*command) for command in commands] for _ in range(rounds)), strict=True))


def compare(title, ours, theirs, our_steps=(), their_steps=(), **targets):
    """The ratio is the median of the rounds' ratios."""
    mine, other = [r.seconds(our_steps) for r in ours], [r.seconds(their_steps) for r in theirs]
    return Row(
        title,
        (median(mine), median(other)),
        (max(r.megabytes for r in ours), max(r.megabytes for r in theirs)),
        median(a / b for a, b in zip(mine, other, strict=True)),
        **targets,
    )


def check_close(ours, theirs, what, tolerance=1e-9):
    if len(ours) != len(theirs) or not any(ours):
        raise Disagreement(f"{what}: one side has no results, or too few")
    for place, (a, b) in enumerate(zip(ours, theirs, strict=True)):
        if not abs(a - b) <= tolerance * abs(b):
            raise Disagreement(f"{what}: {a} against {b}, at position {place}")
