"""Reading the names out of a snapshot and out of the product, each as a path of keys."""

import csv
import inspect
import json
import re
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path

import yaml

HERE = Path(__file__).parent
REVIEW, BUILT = HERE / "review", HERE / "built"


@cache
def pins(name):
    return yaml.safe_load((HERE / "pins" / f"{name}.yaml").read_text(encoding="utf-8"))


def pinned(tree, path=()):
    if isinstance(tree, list):
        return {(*path, name) for name in tree}
    branches = (pinned(v, path if key == "." else (*path, key)) for key, v in tree.items())
    return set().union(*branches)


def lost(tree, found):
    """What the snapshot has and the product no longer does."""
    reached = {path[:length] for path in found for length in range(1, len(path) + 1)}
    return sorted(".".join(path) for path in pinned(tree) - reached)


def json_keys(value, path=()):
    if isinstance(value, dict) and value:
        items = [("*" if key.isdigit() else key, item) for key, item in value.items()]
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        items = [("*", item) for item in value]
    else:
        return {path}
    return set().union(*(json_keys(item, (*path, key)) for key, item in items))


def command_line(main):
    """Each command's flags, and its arguments by position."""
    found = set()
    for name in main.list_commands(None):
        for position, option in enumerate(main.get_command(None, name).params, 1):
            if option.param_type_name == "argument":
                found.add((name, f"argument {position}"))
            else:
                form = "" if option.is_flag else " VALUE..." if option.multiple else " VALUE"
                found |= {(name, flag + form) for flag in [*option.opts, *option.secondary_opts]}
    return found


def public_api(package):
    """Each function's parameters with their positions and defaults, and each result's fields."""
    found = set()
    for name in package.__all__:
        found.add((name,))
        value = getattr(package, name)
        if is_dataclass(value):
            found |= {(name, field.name) for field in fields(value)}
        elif inspect.isfunction(value):
            for position, p in enumerate(inspect.signature(value).parameters.values(), 1):
                place = "keyword" if p.kind is p.KEYWORD_ONLY else position
                default = "" if p.default is p.empty else f"={p.default!r}"
                found.add((name, f"{place} {p.name}{default}"))
    return found


def output(folder):
    """The keys of the two JSON files of a build, and the columns of each table."""
    results, manifest = (
        json.loads((folder / f"{name}.json").read_text(encoding="utf-8"))
        for name in ("results", "manifest")
    )
    manifest["tables"] = list(manifest["tables"].values())
    manifest["versions"] = {"reporter": manifest["versions"]["reporter"]}
    found = json_keys({"results.json": results, "manifest.json": manifest})
    for file in folder.glob("tables/*.csv"):
        with file.open(encoding="utf-8-sig", newline="") as lines:
            found |= {("tables", file.stem, column) for column in next(csv.reader(lines))}
    return found


def wording_names(listed):
    """From `names --all --json`: the figures, and the ids of exhibits, sections and rules."""
    found = {(group, name) for group in listed.keys() - {"figures"} for name in listed[group]}
    for name in listed["figures"]:
        steps = re.findall(r'\["(.*?)"\]|\[.*?\]|(\w+)', name)
        found.add(("figures", *(quoted or plain or "*" for quoted, plain in steps)))
    return found


def settings(folder):
    """Every key and every choice of value in the JSON Schemas that `new` writes."""

    def walk(node, path, root, within):
        if (ref := node.get("$ref")) and ref not in within:
            yield from walk(root["$defs"][ref.split("/")[-1]], path, root, {*within, ref})
        yield path
        yield from ((*path, f"={choice}") for choice in node.get("enum", ()))
        for key, child in node.get("properties", {}).items():
            yield from walk(child, (*path, key), root, within)
        for child in [*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ())]:
            yield from walk(child, path, root, within)
        for child in (node.get("items"), node.get("additionalProperties")):
            if isinstance(child, dict):
                yield from walk(child, (*path, "*"), root, within)

    found = set()
    for file in folder.glob(".schemas/*.json"):
        schema = json.loads(file.read_text(encoding="utf-8"))
        found |= set(walk(schema, (file.stem,), schema, set()))
    return found


def templates(folder):
    """The files that a review may override or include."""
    return {file.relative_to(folder).parts for file in folder.rglob("*") if file.is_file()}


def macros(folder):
    """Each macro under the file that it is imported from, with its arguments by position."""
    found = set()
    for parts in templates(folder):
        text = folder.joinpath(*parts).read_text(encoding="utf-8")
        for name, arguments in re.findall(r"\{%[-+]?\s*macro\s+(\w+)\(([^)]*)\)", text):
            names = re.findall(r"(?:^|,)\s*(\w+)", arguments)
            found |= {("/".join(parts), name, f"{i} {n}") for i, n in enumerate(names, 1)}
    return found


def printed(page):
    """The passages of the fixture's `text/functions.md` that try out the filters."""
    parts = page.read_text(encoding="utf-8").split("PRINTS")[1:]
    return [" ".join(part.split("END")[0].split()) for part in parts]
