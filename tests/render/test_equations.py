"""A displayed equation in every format."""

import io
import re

import docx
import pytest
from pypdf import PdfReader

from reporter.errors import InputError
from reporter.render.document import compose
from reporter.render.engines import ENGINES
from reporter.render.html import write_html
from reporter.render.pdf import write_pdf
from reporter.render.word import write_docx

ODDS = "The odds are:\n```math q over one less q\n\\dfrac{q_x}{1 - q_x} = {{ level_rate }}\n```\n"


def spoken(element):
    element = element.get_object()
    if isinstance(element, list):
        return [words for kid in element for words in spoken(kid)]
    if not isinstance(element, dict):
        return []
    return [element.get("/Alt"), *(spoken(element["/K"]) if "/K" in element else [])]


def test_an_equation_is_set_with_its_words_and_takes_no_number(sample):
    document = compose(sample({"text/cash.md": ODDS}))
    html = write_html(document)
    assert re.search(r'class="equation"><img src="data:image/svg[^>]*alt="q over one less q"', html)
    assert "Figure 1" not in html
    assert (
        'descr="q over one less q"' in docx.Document(io.BytesIO(write_docx(document))).element.xml
    )
    for engine in ENGINES:
        reader = PdfReader(io.BytesIO(write_pdf(document, engine=engine)))
        assert "q over one less q" in spoken(reader.trailer["/Root"]["/StructTreeRoot"])


@pytest.mark.parametrize("tex", [r"\input{secret}", r"\dfrac{a}{", ""])
def test_a_faulty_equation_is_refused_with_its_file(sample, tex):
    with pytest.raises(InputError, match=r"(?s)text/cash.md.*cannot be set"):
        compose(sample({"text/cash.md": f"Words.\n\n```math\n{tex}\n```\n"}))
