"""Time and memory of a mortality study of 1.3 million simulated records, read from a CSV file.

    python benchmarks/mortality_records.py [LIVES]

It needs Linux or macOS, for the peak memory of a process.
"""

import multiprocessing
import os
import shutil
import subprocess
import sys
import tempfile
import time
from datetime import date
from pathlib import Path

from reporter.resources import EXAMPLES, STANDARD_TABLES

# With 3% of faulty records added, these make a little over 1.3 million rows.
LIVES = 1_262_000


def write_records(path, lives):
    import numpy as np
    import pandas as pd

    from reporter.mortality.records.simulation import simulate

    q = np.ones((2, 121))
    q[:, :111] = pd.read_csv(STANDARD_TABLES / "uwi-nibtt14.csv")["qx"].to_numpy().reshape(2, -1)
    records = simulate(q, lives, date(2012, 1, 1), date(2016, 12, 31), seed=1, faulty=0.03)
    columns = {
        "member_id": np.char.add("N", records.person.astype(str)),
        "sex": np.array(["male", "female", ""])[records.sex],
        "birth_date": records.birth,
        "entry_date": records.entry,
        "exit_date": records.exit,
        "death_date": records.death,
        "last_seen": records.last_seen,
    }
    pd.DataFrame(columns).to_csv(path, index=False)
    print(f"{len(records):,} records, {path.stat().st_size / 1e6:.0f} MB")


def measure(*arguments):
    start = time.perf_counter()
    changes = ["--set", "review.data.generator=null", "--set", "review.data.records=records.csv"]
    command = [sys.executable, "-m", "reporter", *map(str, arguments), *changes]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{arguments[0]} failed")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    wall, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    print(f"{arguments[0]}: {wall:.1f} s, {cpu:.1f} s of CPU, {megabytes:.0f} MB at the peak")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(EXAMPLES / "simulated-member-mortality", Path(scratch) / "study")
        # Written by another process, since a child's peak memory starts from its parent's.
        count = int(sys.argv[1]) if sys.argv[1:] else LIVES
        writer = multiprocessing.Process(target=write_records, args=(folder / "records.csv", count))
        writer.start()
        writer.join()
        measure("value", folder)
        measure("build", folder, "--out", Path(scratch) / "out")
