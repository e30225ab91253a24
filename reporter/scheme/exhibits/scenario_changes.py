"""How a scenario's settings differ from the best estimate's, in words."""

from collections.abc import Iterator

from reporter.inputs.fields import Key
from reporter.inputs.schedule import Schedule
from reporter.report import formats
from reporter.report.phrase import Phrase
from reporter.scheme.exhibits.settings import Described, describe, joined, section_of
from reporter.scheme.inputs.schema import SchemeReview

Settings = dict[Key, Described]


def describe_changes(base: SchemeReview, changed: SchemeReview) -> str:
    """A sentence for each changed setting, or group of settings."""
    groups: dict[str, list[str]] = {}
    for stem in ("scheme", "basis"):
        for (*group, title), text in dict(_changes(base, changed, stem)).items():
            if group:
                part = f"{title[:1].lower()}{title[1:]}: {text}"
                groups.setdefault(joined(tuple(group)), []).append(part)
            else:
                groups[f"{title}: {text}"] = []
    said = (f"{head} ({'; '.join(parts)})" if parts else head for head, parts in groups.items())
    return " ".join(f"{words}." for words in said) or Phrase("scenario-changes.none")


def _changes(
    base: SchemeReview, changed: SchemeReview, stem: str
) -> Iterator[tuple[tuple[str, ...], str]]:
    """The titles and the new wording of each. The past is left out, unless only it has changed."""
    if section_of(base, stem) == section_of(changed, stem):
        return
    before, after, old_ahead, new_ahead = (
        {s.key: s for s in describe(review, stem, with_past)}
        for with_past in (None, False)
        for review in (base, changed)
    )
    for key in before | after:
        if key not in after:
            yield _removed(before[key], after), "none"
        elif key not in before:
            if not (after[key].is_default and after[key].text == "No"):
                yield after[key].titles, _lowered(new_ahead[key])
        elif old_ahead[key].text != new_ahead[key].text:
            shift = _shift(old_ahead[key], new_ahead[key])
            yield after[key].titles, shift or _lowered(new_ahead[key])
        elif before[key].text != after[key].text:
            yield after[key].titles, after[key].text


def _removed(setting: Described, kept: Settings) -> tuple[str, ...]:
    """The titles of the widest group of which nothing is left."""
    key = setting.key
    depth = next(n for n in range(2, len(key) + 1) if all(k[:n] != key[:n] for k in kept))
    return setting.titles[: depth - 1]


def _lowered(setting: Described) -> str:
    """Choices and switches lose their capital in a sentence; names keep theirs."""
    value = setting.leaf.value
    is_word = isinstance(value, bool) or (isinstance(value, str) and value.islower())
    return setting.text.lower() if is_word else setting.text


def _shift(old: Described, new: Described) -> str | None:
    """'1 point lower from 1 January 2013', where a long path of rates moves as a whole."""
    was, now, quantity = old.leaf.value, new.leaf.value, new.leaf.quantity
    if not (isinstance(was, Schedule) and isinstance(now, Schedule)):
        return None
    if len(was.changes) < 3 or not quantity or quantity.unit != "rate":
        return None
    days = sorted({day for path in (was, now) for day, _ in path.changes})
    gaps = [round(now.first - was.first, 9), *(round(now.on(d) - was.on(d), 9) for d in days)]
    start = gaps.index(gaps[-1])
    if not gaps[-1] or any(gaps[:start]) or len(set(gaps[start:])) > 1:
        return None
    size = formats.trimmed(abs(gaps[-1]) * 100)
    when = f"from {formats.long_date(days[start - 1])}" if start else "throughout"
    return f"{size} point{'s' * (size != '1')} {'higher' if gaps[-1] > 0 else 'lower'} {when}"
