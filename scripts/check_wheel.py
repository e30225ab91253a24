"""Install the product as a user would, outside the checkout, and build an example with it.

With no argument it builds and installs the wheel. Or name a source, such as a git+file:// URL.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]


def main(source: str | None = None) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        place = Path(scratch)
        programs = place / "venv" / ("Scripts" if os.name == "nt" else "bin")

        def run(program: str, *arguments: str | Path) -> None:
            subprocess.run([programs / program, *arguments], cwd=place, check=True)

        venv.create(place / "venv", with_pip=True)
        pip = ("-m", "pip", "--quiet", "--disable-pip-version-check")
        if source is None:
            run("python", *pip, "wheel", "--no-deps", CHECKOUT)
        run("python", *pip, "install", source or next(place.glob("*.whl")))
        run("reporter", "new", "anguilla-2020", "demo")
        run("reporter", "build", "demo", "--no-cache", "--engine", "typst")
        if not (place / "output/demo/review.pdf").read_bytes().startswith(b"%PDF"):
            sys.exit("The installed product did not write a PDF.")


if __name__ == "__main__":
    main(*sys.argv[1:])
