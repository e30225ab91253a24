"""`reporter names`."""

import json

import click

from reporter.cli.common import json_option, progress_display, with_review
from reporter.inputs.review import Review
from reporter.jobs.reporting import report_of

_USES = {
    "figures": "Figures, as {{ name }}",
    "tables": 'Tables, as {{ table("id") }} or {{ ref("id") }}',
    "charts": 'Charts, as {{ chart("id") }} or {{ ref("id") }}',
    "sections": 'Chapters and sections, as {{ section("id") }} or the file text/id.md',
    "captions": "Titles, notes and phrases, in text/captions.yaml",
}


@click.command("names")
@with_review
@click.option("--find", "word", default="", metavar="WORD", help="Only lines with this in them.")
@click.option("--all", "in_full", is_flag=True, help="Spell out every scenario and year too.")
@json_option
def command(review: Review, word: str, in_full: bool, as_json: bool) -> None:
    """List every name that commentary can use, with its current value."""
    from reporter.jobs.names import list_names

    with progress_display() as progress:
        report = report_of(review, progress, warn=True)
    everything = list_names(report, in_full or as_json or bool(word))
    groups = {
        group: {k: v for k, v in names.items() if word.casefold() in f"{k} {v}".casefold()}
        for group, names in everything.items()
    }
    if as_json:
        click.echo(json.dumps(groups, indent=2))
        return
    if not any(groups.values()):
        click.echo(f"No name or value has '{word}' in it.")
    for group, names in groups.items():
        if names:
            width = min(max(map(len, names)), 48)
            click.echo(_USES.get(group, f"{group.title()}, in text/{group}.yaml"))
            click.echo("".join(f"  {name:{width}}  {value}\n" for name, value in names.items()))
