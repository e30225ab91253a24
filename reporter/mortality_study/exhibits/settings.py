"""What the study is, its settings and its sources, as they were run."""

from dataclasses import replace

from reporter.mortality.by_sex import PEOPLE
from reporter.mortality_study.analysis.run import Study
from reporter.report.report import Report
from reporter.report.table import Column, Row, Table
from reporter.scheme.exhibits.settings import Described, describe


def add(report: Report, study: Study) -> None:
    review = study.review
    # The standards are listed with their credits instead.
    plain = replace(review, basis=review.basis.model_copy(update={"standards": {}}))
    settings = [s for s in describe(plain, "basis") if s.text and _is_used(study, s)]
    rows, group = [], ""
    for setting in settings:
        titles = [t for t in setting.titles if t != "Both sexes"]
        if len(setting.titles) > 1 and titles[0] != group:
            rows.append(Row([group := titles[0]], "heading"))
        first, *rest = titles[1:] or titles
        label = ", ".join([first, *(t if t[1:2].isupper() else t[0].lower() + t[1:] for t in rest)])
        note = setting.note
        source = f"Estimated. {note.estimated}" if note.estimated else note.source
        source = source or ("Default" if _is_default(study, setting) else "Chosen for this study")
        rows.append(Row([label, _text(study, setting), source], key=".".join(setting.key)))
    columns = [Column("setting", "Setting"), Column("value", "Value"), Column("source", "Source")]
    report.add(Table("assumptions", columns=columns, rows=rows))

    notes = review.settings.notes
    files = [n.source for key, n in notes.items() if key[:2] == ("review", "data") and n.source]
    tables = [
        *study.standards.values(),
        study.best,
        *([study.data.truth] if study.data and study.data.truth else []),
    ]
    credits = [
        note for table in tables for note in table.notes if "Source" in note or "study ‘" in note
    ]
    report.name(
        study={
            "name": study.table.title,
            "named": bool(review.basis.table.name),
            "lives": review.about.lives,
            "year": study.year,
            "end": review.about.valuation_date,
            "first_age": study.ages[0],
            "last_age": study.ages[-1],
            "people": [PEOPLE[sex] for sex in study.sexes],
            "simulated": review.about.data.is_simulated,
            "extension": list(study.table.notes),
            "data_sources": [f"{source.rstrip('.')}." for source in dict.fromkeys(files)],
            "table_sources": list(dict.fromkeys(credits)),
            "estimated": [
                (
                    f"{s.label.replace(', both sexes', '')} ({_text(study, s).lower()}). "
                    f"{s.note.estimated.rstrip('.')}."
                )
                for s in (*describe(review, "review"), *settings)
                if s.note.estimated
            ],
            # Cleaning has its own table, and a warning about a setting is not about the data.
            "warnings": [
                w.message
                for w in review.folder.warnings
                if not w.message.endswith("left out of the study.") and "no effect" not in w.message
            ],
            "overrides": [c.key for c in review.overrides if c.place.file == "--set"],
        }
    )


def _is_default(study: Study, setting: Described) -> bool:
    """A list may stand for the setting within a group, as a lone value does."""
    return setting.is_default and not isinstance(study.review.settings.get(setting.key[:-1]), list)


def _is_used(study: Study, setting: Described) -> bool:
    """Whether a setting bears on this study. One that was typed is always shown."""
    part, basis = setting.key[1], study.review.basis
    if not _is_default(study, setting):
        return True
    if part == "cleaning":
        is_idle = setting.key[2] == "silent_from_age" and not basis.cleaning.silent_years
        return bool(study.data and study.data.cleaning) and not is_idle
    if part == "graduation" and len(setting.key) > 3 and basis.graduation:
        return setting.key[2].replace("_", "-") == basis.graduation.method
    if part in ("experience", "credibility", "young_ages", "old_ages"):
        return bool(study.graduator) and setting.text != "0"
    return part != "cost" or bool(study.projection)


def _text(study: Study, setting: Described) -> str:
    typed = study.review.settings.get(setting.key)
    if setting.key[-1] == "standard" and typed in study.standards:
        return study.standards[typed].title
    names = {
        "Whittaker henderson": "Whittaker-Henderson",
        "Heligman pollard": "Heligman-Pollard",
        "Svd": "SVD",
    }
    return names.get(setting.text, setting.text)
