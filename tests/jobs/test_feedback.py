"""Edits come back from Word. The fund is the starter, cut down to one chapter of known words."""

import copy
import json
import shutil
import subprocess

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

from reporter.jobs.loading import load
from reporter.jobs.reporting import report_of
from reporter.render import content
from reporter.render.document import compose
from reporter.resources import EXAMPLES

# Printed as if it were the default wording, since it is not in text/.
TEMPLATE = """# Purpose

The share paid by the employer is {{ 0.08 | rate }} and the members pay {{ 0.05 | rate }}.
The projection ends in {{ last_year }}. Nothing else is known.

- The first point is short.
- The second point is longer.

{{ table("key-results") }}
"""
OWN = """---
after: purpose
role: chapter
---
# Our view

The **trustees' own view** is that the assets
of {{ peak_assets }} are adequate for now.[^1]

[^1]: Minutes of the spring meeting.
"""


@pytest.fixture(scope="module")
def original(run, tmp_path_factory):
    """A review folder, and its Word draft."""
    folder = shutil.copytree(EXAMPLES / "starters/pension-fund", tmp_path_factory.mktemp("f") / "r")
    (folder / "templates/shared").mkdir(parents=True)
    (folder / "templates/shared/purpose.md").write_text(TEMPLATE, "utf-8")
    (folder / "scenarios.yaml").unlink()
    with (folder / "review.yaml").open("a", encoding="utf-8") as review:
        review.write("\nchapters: [purpose]\n")
    (folder / "text").mkdir(exist_ok=True)
    (folder / "text/view.md").write_text(OWN, "utf-8")
    assert run("build", folder, "--format", "docx", "--out", folder.parent / "out").exit_code == 0
    return folder, shutil.copytree(folder / "text", folder.parent / "text")


@pytest.fixture
def fund(original):
    folder, text = original
    shutil.rmtree(folder / "text")
    shutil.copytree(text, folder / "text")
    return folder


@pytest.fixture
def draft(fund):
    return docx.Document(fund.parent / "out/review.docx")


@pytest.fixture
def returned(run, fund, tmp_path):
    def send(draft, *options):
        path = tmp_path / "edited.docx"
        if hasattr(draft, "save"):
            draft.save(path)
        result = run(
            "feedback", fund, path if hasattr(draft, "save") else draft, "--json", *options
        )
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return send


def holding(draft, words):
    return next(t for t in draft.element.body.iter(qn("w:t")) if words in (t.text or ""))


def retype(draft, old, new):
    text = holding(draft, old)
    text.text = text.text.replace(old, new)


def track(draft, old, new):
    text = holding(draft, old)
    run, (before, after) = text.getparent(), text.text.split(old)
    text.text, who = before, f'{nsdecls("w")} w:id="900" w:author="A reader"'
    for xml in (
        f'<w:r {nsdecls("w")}><w:t xml:space="preserve">{after}</w:t></w:r>',
        f"<w:ins {who}><w:r><w:t>{new}</w:t></w:r></w:ins>",
        f"<w:del {who}><w:r><w:delText>{old}</w:delText></w:r></w:del>",
    ):
        run.addnext(parse_xml(xml))


def paragraph(draft, words):
    return next(p for p in draft.paragraphs if words in p.text)


def printed(fund, **changes):
    review = load(fund).changed({f"basis.{key}": value for key, value in changes.items()})
    blocks = [block for part in compose(report_of(review)).parts for block in part.blocks]
    return "\n".join(map(content.plain, content.texts(blocks))), review.folder.warnings


def test_an_untouched_draft_has_no_feedback(returned, draft):
    assert returned(draft, "--apply") == {"older_build": False, "written": [], "changes": []}


def test_wording_is_applied_and_its_figures_stay_live(returned, draft, fund):
    track(draft, "projection ends", "forecast stops")
    retype(draft, " Nothing else is known.", "")
    assert not returned(draft)["written"] and not (fund / "text/edits.yaml").exists()
    found = returned(draft, "--apply")
    assert [(c["section"], c["readers"]) for c in found["changes"]] == [("purpose", ["A reader"])]
    assert found["changes"][0]["file"] == "templates/shared/purpose.md"
    assert "pay 5%. The forecast stops in 2035.\n" in printed(fund, horizon="10")[0]
    assert not returned(draft, "--apply")["written"]


def test_the_authors_own_file_is_edited_in_place(returned, draft, fund):
    retype(draft, "own view", "considered view")
    retype(draft, "are adequate for now", "are, we think, sufficient")
    assert returned(draft, "--apply")["written"] == ["text/view.md"]
    assert (fund / "text/view.md").read_text("utf-8") == OWN.replace("own", "considered").replace(
        "are adequate for now", "are, we think, sufficient"
    )


def test_a_figure_or_a_cell_is_reported_and_never_applied(returned, draft, fund):
    retype(draft, "employer is 8%", "employer is now 9%")
    cell = draft.tables[0].rows[1].cells[-1]
    computed, cell.paragraphs[0].runs[0].text = cell.text, "999"
    changes = returned(draft, "--apply")["changes"]
    seen = [
        (c["kind"], c["was"], c["now"], c["applied"]) for c in changes if c["kind"] != "wording"
    ]
    assert seen == [("figure", "8%", "9%", False), ("table", computed, "999", False)]
    assert "employer is now 8% and" in printed(fund)[0]


@pytest.mark.parametrize(
    "words",
    [
        "The share paid by the employer is 5% and the members pay 8%.",
        "The members pay 5% and the share paid by the employer is 7%.",
        "The board met in 2021 and 2022.",
    ],
)
def test_a_figure_is_never_put_to_other_words(returned, draft, words):
    retype(draft, "The share paid by the employer is 8% and the members pay 5%.", words)
    found = returned(draft, "--apply")
    assert found["changes"] and not found["written"]


def test_figures_may_change_places_with_their_words(returned, draft, fund):
    old = "The share paid by the employer is 8% and the members pay 5%."
    retype(draft, old, "Members pay 5%, and the employer 8%.")
    returned(draft, "--apply")
    assert (
        "Members pay {{ 2 }}, and the employer {{ 1 }}." in (fund / "text/edits.yaml").read_text()
    )


def test_paragraphs_and_items_are_added_and_removed(returned, draft, fund):
    item = paragraph(draft, "second point")._p
    item.addnext(added := copy.deepcopy(item))
    next(added.iter(qn("w:t"))).text = "A third {{ point }} *matters*."
    paragraph(draft, "first point").insert_paragraph_before("The board agrees.", "Body Text")
    gone = paragraph(draft, "first point")._p
    gone.getparent().remove(gone)
    returned(draft, "--apply")
    expected = (
        "known.\nThe board agrees.\nThe second point is longer.\nA third {{ point }} *matters*."
    )
    assert expected in printed(fund)[0]


def test_newer_words_are_never_overwritten(returned, draft, fund):
    retype(draft, "adequate for now", "ample")
    retype(draft, "first point is short", "first point is brief")
    newer = OWN.replace("adequate for now", "too small")
    (fund / "text/view.md").write_text(newer, "utf-8")
    found = returned(draft, "--apply")
    assert found["older_build"]
    assert [change["applied"] for change in found["changes"]] == [True, False]
    assert (fund / "text/view.md").read_text("utf-8") == newer


def test_an_edit_lapses_aloud_and_does_not_outlive_its_review(fund):
    (fund / "text/edits.yaml").write_text(
        "edits:\n- {section: purpose, was: No such words., now: Others.}\n"
        "- {section: purpose, was: Nothing else is known., now: So., written_for: 2020-12-31}\n"
    )
    first, second = map(str, printed(fund)[1])
    assert "line 2" in first and "no longer has these words" in first
    assert "written for the review at 2020-12-31" in second


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_draft_saved_by_libreoffice(returned, draft, tmp_path):
    track(draft, "is short", "is brief")
    retype(draft, "adequate", "enough")
    draft.add_comment(paragraph(draft, "second point").runs, "Is it?", "A trustee")
    draft.save(tmp_path / "marked.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "docx:MS Word 2007 XML"]
    subprocess.run([*command, "--outdir", "saved", "marked.docx"], cwd=tmp_path, check=True)
    found = returned(tmp_path / "saved/marked.docx", "--apply")
    assert [(c["kind"], c["section"], c["readers"], c["applied"]) for c in found["changes"]] == [
        ("wording", "purpose", ["A reader"], True),
        ("comment", "purpose", ["A trustee"], False),
        ("wording", "view", [], True),
    ]


def test_another_file_is_refused(run, fund, tmp_path):
    docx.Document().save(tmp_path / "blank.docx")
    (tmp_path / "text.docx").write_text("not a draft")
    for name in ("blank.docx", "text.docx", "absent.docx"):
        result = run("feedback", fund, tmp_path / name)
        assert result.exit_code == 2 and name in result.stderr
