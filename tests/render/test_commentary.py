"""The author's words, pictures and templates, and what they may not do."""

import io

import pytest
from PIL import Image

from reporter.errors import InputError
from reporter.inputs import limits
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.jobs.reporting import report_of
from reporter.render.document import compose
from reporter.render.html import write_html

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30">{}</svg>'


def png():
    Image.new("RGB", (60, 20), "navy").save(picture := io.BytesIO(), "PNG")
    return picture.getvalue()


def after(lines, line, count):
    return lines[lines.index(line) + 1 :][:count]


def test_new_wording_keeps_the_sections_exhibits(sample, reading):
    lines = reading(sample({"text/cash.md": "Mine: {{ assets }}.\r\n"}))
    assert after(lines, "1.1 Cash flows", 2) == ["Mine: $38.7 million.", "[Table 1.1 Cash flows]"]


def test_an_exhibit_that_the_author_places_is_printed_once(sample, reading):
    lines = reading(sample({"text/outlook.md": "# Ahead\n{{ chart('assets') }}\nMine."}))
    expected = ["[Chart 1.1 Assets fall]", "Mine.", "[Table 1.1 Cash flows]"]
    assert after(lines, "1 Ahead", 3) == expected
    assert sum("Assets fall" in line for line in lines) == 1


def test_an_exhibit_repeated_in_the_summary_is_cited_where_it_is_nearest(sample, reading):
    text = "---\nmode: after\n---\nSee {{ ref('assets') }}.\n{{ chart('assets') }}"
    lines = reading(sample({"text/summary.md": text}))
    assert {"See Chart S.1.", "Chart 1.1 shows that assets fall."} <= set(lines)


def test_extending(sample, reading):
    files = {
        "text/cash.md": "---\nmode: after\n---\nLast.",
        "text/assets.md": "---\nmode: before\ntitle: The fund\n---\nFirst.",
    }
    expected = ["Last.", "1.2 The fund", "First.", "Chart 1.1 shows that assets fall."]
    assert after(reading(sample(files)), "(2.5)", 4) == expected


def test_adding_and_moving_sections_and_chapters(sample, reading):
    files = {
        "text/law.md": "---\ntitle: The law\nafter: cash\n---\nSee {{ section('views') }}.",
        "text/cases.md": "---\ntitle: Cases\nafter: law\n---\nNone.",
        "text/assets.md": "---\nafter: cases\n---\n",
        "text/views.md": "---\nafter: outlook\n---\n# Views\n## Members\nContent.",
    }
    headings = [line for line in reading(sample(files)) if line[0].isdigit() and " " in line]
    assert headings == [
        *("1 Outlook", "1.1 Cash flows", "1.2 The law", "1.3 Cases", "1.4 Assets"),
        *("2 Views", "2.1 Members", "3 Advice"),
    ]


def test_a_list_of_chapters_orders_them_and_may_name_the_authors(sample, reading):
    files = {"text/note.md": "---\nrole: appendix\n---\n# A note\nWords."}
    lines = reading(sample(files, "chapters: [advice, outlook, note]"))
    assert lines.index("1 Advice") < lines.index("2 Outlook") < lines.index("A A note")


def test_words_for_a_section_that_is_absent_give_a_warning(sample, reading):
    report = sample({"text/offset.md": "Unused.", "text/cash.md": "A ({{ section('offset') }})."})
    assert "A." in reading(report)
    warned = {w.file for w in report.source.folder.warnings if w.file.startswith("text/")}
    assert warned == {"text/offset.md", "text/cash.md"}


def test_own_tables_pictures_and_footnotes(sample, reading):
    text = """See {{ ref("fees") }}, {{ ref("map") }} and {{ ref("typed") }}.[^a]

Table: Fees paid {#fees}

| Manager | Fee |
|---|---|
| One | {{ level_rate }} |

Source: the contract.

![The offices](images/map.png){#map}

{{ table_file("data/own.csv", title="Typed", id="typed") }}

[^a]: As in {{ ref("flows") }}.
"""
    files = {"text/cash.md": text, "images/map.png": png(), "data/own.csv": "Year,Sum\n2020,07\n"}
    report = sample(files)
    assert {"See Table 1.1, Figure 1.1 and Table 1.2.", "07"} <= set(reading(report))
    html = write_html(compose(report))
    assert "<td>16.6%</td>" in html
    assert '<p class="note">Source: the contract.</p>' in html
    assert 'value="1">As in <a href="#table:1.3">' in html
    assert 'alt="The offices"' in html


def test_carried_over_words_are_flagged_in_a_draft_and_refused_when_final(sample, reading):
    files = {"text/cash.md": "---\ncarried_over: 2017-12-31\n---\nOld words."}
    title, words, old = after(reading(sample(files)), "1.1 Cash flows", 3)
    assert (title, old) == ("Carried over, and not yet confirmed", "Old words.")
    assert "31 December 2017" in words
    with pytest.raises(InputError, match=r"text/cash\.md, line 2: A final review"):
        compose(sample(files, "status: final"))


def test_a_template_is_overridden_and_can_include_the_original(sample, reading):
    files = {
        "templates/shared/advice.md": '{% include "shipped/shared/advice.md" %}\nAnd more.',
        "templates/layout/house.css": "h2 { color: teal }",
    }
    report = sample(files)
    assert {"Soon.", "And more."} <= set(reading(report))
    assert "h2 { color: teal }" in write_html(compose(report))


def test_every_wrong_name_is_reported_with_its_line_and_nearest_match(sample):
    text = "---\nmode: after\n---\n{{ level_rat }}\n\n{{ table('flow') }}\n{{ ref('cashh') }}\n"
    with pytest.raises(InputError) as caught:
        compose(sample({"text/cash.md": text + "{{ fund.item }}"}))
    assert [(p.file, p.line, p.remedy) for p in caught.value.problems] == [
        ("text/cash.md", 4, "Did you mean 'level_rate'?"),
        ("text/cash.md", 6, "Did you mean 'flows'?"),
        ("text/cash.md", 7, "Did you mean 'cash'?"),
        ("text/cash.md", 8, "Did you mean 'items'?"),
    ]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("{{ assets|mony }}", "Did you mean 'money'"),
        ("{% if asets > 1 %}x{% endif %}", "Did you mean 'assets'"),
        ("{{ nothing }}", "no value"),
        ("{{ assets / 7 }}", "no unit"),
        ("{{ assets / 0 }}", "cannot be worked out"),
        ("{{ assets", "cannot be read"),
        ("{{ chart('flows') }}", "Write table"),
        ("Words.[^1]", "has no text"),
        ("### Again {#assets}", "used twice"),
        ("![A map](map.png)", "no such file"),
        ("![A map](review.yaml)", "not a picture"),
        ("![A map](../outside.png)", "outside the review folder"),
        ("![A map](https://example.invalid/map.png)", "never fetched"),
        ("[a file](file:///outside.txt)", "cannot lead to"),
        ("{{ table_file('../outside.csv') }}", "outside the review folder"),
        ("{% include '../outside.md' %}", "no template"),
        ("{% include 'text/../review.yaml' %}", "no template"),
        ("{{ day.__class__ }}", "cannot be used"),
        ("{{ ref['__self__'] }}", "cannot be used"),
        ("{{ fund.clear() }}", "cannot be used"),
        ("{{ '{0.real}'.format(1) }}", "cannot be used"),
        ("{% include 'text/cash.md' %}", "includes itself"),
        ("{{ 'a' * 10000000000 }}", "limit"),
        ("{{ 9 ** (9 ** 9) }}", "cannot be worked out"),
        ("{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}", "limit"),
        (
            "{% set n = namespace(t='ab') %}"
            "{% for a in range(99) %}{% set n.t = n.t ~ n.t %}{% endfor %}",
            "limit",
        ),
        (
            "{% set n = namespace(t=[]) %}"
            "{% for a in range(99) %}{% set n.t = [n.t, n.t] %}{% endfor %}",
            "limit",
        ),
    ],
)
def test_bad_commentary_is_refused_at_its_line(sample, tmp_path, monkeypatch, text, said):
    monkeypatch.setattr(limits, "TEMPLATE_STEPS", 20_000)
    (tmp_path / "outside.png").write_bytes(png())
    with pytest.raises(InputError, match=rf"^text/cash\.md, line 3: .*{said}"):
        compose(sample({"text/cash.md": f"Fine.\n\n{text}"}))


@pytest.mark.parametrize(
    ("files", "settings", "said"),
    [
        ({"text/cas.md": "Words."}, "", "Did you mean 'cash'"),
        ({"text/new.md": "---\ntitle: New\nafter: cas\n---\nx"}, "", "line 3.*Did you mean 'cash'"),
        ({"text/new.md": "---\nafter: cash\n---\nx"}, "", "no heading"),
        ({"text/cash.md": "---\nmod: after\n---\nx"}, "", "line 2.*Did you mean 'mode'"),
        ({"text/cash.md": "---\nmode: after\nx"}, "", "do not end"),
        ({"text/risk.yaml": ""}, "", "Did you mean 'risks.yaml'"),
        ({"templates/advice.md": "# A"}, "", "overrides nothing.*shared/advice.md"),
        ({"templates/shared/advice.md": "# A\n{{ wrong }}"}, "", "advice.md, line 2"),
        ({"templates/layout/house.css": "p{background:url(x.png)}"}, "", "fetches nothing"),
        ({"templates/layout/cover.html": "<img src='x.png'>"}, "", "fetches nothing"),
        ({"templates/layout/cover.html": "<script></script>"}, "", "runs no scripts"),
        ({}, "chapters: [advice, advice]", "listed twice"),
        ({}, "chapters: {advice: perhaps}", "line 6, review.chapters: Give a list"),
        ({}, "chapters: {summary: no, outlook: no, advice: no, terms: no}", "Every chapter"),
        ({}, "style: {logo: logo.png}", "review.yaml, line 6.*no such file"),
        ({"a.svg": SVG.format('<image href="x.png"/>')}, "style: {logo: a.svg}", "another file"),
        ({"a.ttf": "junk"}, "style: {font: {regular: a.ttf}}", "not a font"),
        ({}, "style: {font: {regular: ../a.ttf}}", "outside the review folder"),
        ({}, "style:\n  colours:\n    primary: #123456", "quotation marks"),
    ],
)
def test_bad_files_and_style_are_refused(sample, files, settings, said):
    with pytest.raises(InputError, match=said):
        write_html(compose(sample(files, settings)))


def test_a_year_can_be_left_out_of_a_table_and_a_row_that_is_not_there_is_named(example):
    fund = example("starters/pension-fund")
    (fund / "text").mkdir(exist_ok=True)
    (fund / "text" / "summary.md").write_text('{{ table("cash-flow", without=[2026, "209"]) }}')
    review = load(fund, parse_assignments(["review.chapters=[summary]"]))
    page = write_html(compose(report_of(review)))
    table = page[page.index("Projected cash flow") :].rpartition("<tbody>")[2].partition("</table")
    assert ">2027<" in table[0] and ">2026<" not in table[0]
    assert [w.message for w in review.folder.warnings if w.file == "text/summary.md"] == [
        "The table 'cash-flow' has no row '209' to leave out."
    ]
