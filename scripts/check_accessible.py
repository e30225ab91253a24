"""Build PDFs with both engines, and hold them to PDF/UA-1 with veraPDF."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import reporter
from reporter.render.engines import ENGINES
from reporter.resources import EXAMPLES

REVIEWS = ("anguilla-2020", "starters/mortality-study")


def build_all(root: Path) -> list[Path]:
    fund = EXAMPLES / "starters/pension-fund"
    changed = reporter.load(fund, {"basis.investment_return": "3%"})
    for engine in ENGINES:
        for name in REVIEWS:
            reporter.build(EXAMPLES / name, root / engine / name, "pdf", engine=engine)
        reporter.diff(fund, changed, out=root / engine / "comparison", engine=engine)
    return sorted(root.rglob("*.pdf"))


def all_pass(verapdf: str, pdfs: list[Path]) -> bool:
    command = [verapdf, "--flavour", "ua1", "--format", "json", *pdfs]
    jobs = json.loads(subprocess.run(command, capture_output=True).stdout)["report"]["jobs"]
    passed = 0
    for job in jobs:
        (result,) = job["validationResult"]
        passed += result["compliant"]
        print("pass" if result["compliant"] else "FAIL", job["itemDetails"]["name"])
        for rule in result["details"]["ruleSummaries"]:
            print(f"  {rule['clause']}-{rule['testNumber']}: {rule['description']}")
            print(f"    {rule['failedChecks']} times, first at {rule['checks'][0]['context']}")
    return passed == len(pdfs)


if __name__ == "__main__":
    if not (found := shutil.which("verapdf")):
        sys.exit("veraPDF is not installed. docs/pdf.md says how to get it.")
    with TemporaryDirectory() as folder:
        pdfs = list(map(Path, sys.argv[1:])) or build_all(Path(folder))
        sys.exit(not all_pass(found, pdfs))
