import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from reporter.jobs.new import examples
from reporter.jobs.reference import reference_pages


def editor_errors(folder, stem):
    """What an editor would underline. Like JSON, it sees dates and keys as text."""
    schema = json.loads((folder / ".schemas" / f"{stem}.json").read_text())
    tree = yaml.load((folder / f"{stem}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return [error.json_path for error in jsonschema.Draft7Validator(schema).iter_errors(tree)]


@pytest.mark.parametrize("name", examples())
def test_each_example_starts_a_folder_that_passes_check_and_its_schemas(run, tmp_path, name):
    folder = tmp_path / "somewhere" / "mine"
    assert run("new", name, folder).exit_code == 0
    # The full examples' wording is checked by their builds.
    result = run("check", folder, *([] if "starters" in examples()[name].parts else ["--quick"]))
    assert result.exit_code == 0, result.stderr
    for file in folder.glob("*.yaml"):
        assert file.read_text(encoding="utf-8").startswith("# yaml-language-server: $schema=")
        assert editor_errors(folder, file.stem) == []


@pytest.mark.parametrize("line", ["horizn: 3", "age_basis: youngest", "discount_rate: high"])
def test_the_schemas_catch_slips(run, tmp_path, line):
    run("new", "pension-fund", tmp_path)
    with (tmp_path / "basis.yaml").open("a") as file:
        file.write(f"{line}\n")
    assert editor_errors(tmp_path, "basis")


def test_one_chapter_is_switched_but_a_list_of_chapters_is_not_lost(run, tmp_path):
    run("new", "pension-fund", tmp_path)
    check = ("check", tmp_path, "--quick", "--set", "review.chapters.risks=no")
    assert run(*check).exit_code == 0
    result = run("check", tmp_path, "--set", "review.chapters=[summary, risks]", *check[2:])
    assert result.exit_code == 2
    assert "is a list here" in result.stderr


def test_nothing_is_overwritten(run, tmp_path):
    (tmp_path / "review.yaml").write_text("mine")
    result = run("new", "anguilla-2020", tmp_path)
    assert result.exit_code == 2
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_a_misspelt_example_gets_the_nearest(run, tmp_path):
    result = run("new", "anguila-2020", tmp_path)
    assert result.exit_code == 2
    assert "anguilla-2020" in result.stderr


def test_the_input_reference_is_up_to_date():
    folder = Path(__file__).parents[2] / "docs" / "reference"
    written = {file.name: file.read_text(encoding="utf-8") for file in folder.iterdir()}
    assert written == reference_pages(), "Run 'make docs'"
