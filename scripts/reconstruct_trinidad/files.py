"""Reading the published figures, and writing what is estimated from them."""

import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from reporter.inputs.folder import Folder
from reporter.inputs.settings import Settings
from reporter.inputs.yaml_file import read_yaml

_SOURCES = Path(__file__).parent / "sources"
# The only published results that may be fitted to.
_HEAD_COUNTS = ("population", "contributors-and-pensioners", "short-term-claims", "injury-claims")


def source(name: str) -> pd.DataFrame:
    """A table of opening data, without its rows of totals."""
    table = pd.read_csv(_SOURCES / f"{name}.csv")
    return table[~(table == "total").any(axis=1)].rename(columns={"age_group": "age"})


def head_counts(folder: Path, name: str) -> pd.DataFrame:
    if name not in _HEAD_COUNTS:
        raise ValueError(f"{name} is not a table of head counts")
    return pd.read_csv(folder / "published" / f"{name}.csv").set_index("year")


def write_table(folder: Path, name: str, table: pd.DataFrame) -> None:
    table.to_csv(folder / "data" / f"{name}.csv", index=False, lineterminator="\n")


def write_settings(folder: Path, values: Mapping[str, str]) -> None:
    """Replace values on the lines of basis.yaml that end in `# fitted`, and keep the rest."""
    settings, path = Settings(), folder / "basis.yaml"
    read_yaml(Folder(folder), path.name, settings, ("basis",))
    lines = path.read_text(encoding="utf-8").splitlines()
    for key, value in values.items():
        row = (settings.place(tuple(key.split("."))).line or 0) - 1
        marked = re.fullmatch(r"( *\w+: ).*(  # fitted)", lines[row])
        if marked is None:
            raise ValueError(f"{key} is not marked as fitted")
        lines[row] = marked[1] + value + marked[2]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def percent(rate: float) -> str:
    return f"{round(100 * rate, 5):.3g}%" if rate < 1 else f"{100 * rate:.0f}%"
