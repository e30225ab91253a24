"""Keeping one person's pay or pension out of a published table."""

from collections.abc import Sequence
from typing import NamedTuple

from reporter.report.phrase import Facts, Phrase
from reporter.scheme.inputs.small_groups import is_few

_WITH_MARKED = ", with those marked †"


class Group(NamedTuple):
    key: str
    label: str
    accounts: list[int]  # none, where they are counted with another group

    @property
    def plain_label(self) -> str:
        """For a chart or a sentence, where no row is marked."""
        return self.label.replace(_WITH_MARKED, " and smaller groups")


def pooled(
    groups: Sequence[Group], people: Sequence[float], smallest: int, host: str
) -> list[Group]:
    """The groups, with each that is too small counted in `host`, or else in the largest.

    A present value over one member is their pension times a factor that anyone can work out.
    `people` is 0 for a group that must be left alone.
    """
    size = {group.key: count for group, count in zip(groups, people, strict=True)}
    few = {key for key in size if is_few(size[key], smallest)}
    if not few:
        return list(groups)
    if not size[host] or is_few(sum(size[key] for key in {*few, host}), smallest):
        host = max(size, key=lambda key: size[key])
    accounts = [at for group in groups if group.key in {*few, host} for at in group.accounts]
    name = next(group.label for group in groups if group.key == host)

    def shown(group: Group) -> Group:
        if group.key == host:
            return Group(host, name + _WITH_MARKED * bool(few - {host}), accounts)
        return Group(group.key, f"{group.label} †", []) if group.key in few else group

    return list(map(shown, groups))


def pooled_facts(groups: Sequence[Group]) -> Facts:
    """Gives a caption `pooled`: the note that explains its daggers, if it has any."""
    return {"pooled": "" if all(g.accounts for g in groups) else Phrase("privacy.pooled")}


def withheld_facts(is_withheld: object) -> Facts:
    """Gives a table's caption `withheld`: the note that explains its stars, if it has any."""
    return {"withheld": Phrase("privacy.withheld") if is_withheld else ""}
