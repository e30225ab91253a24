import pytest

from reporter.inputs.yaml_editing import YamlText


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("a: 1  # one\nb: 2\n", "a: x  # one\nc: {d: 'no'}\n"),
        ("a: 1\r\nb:\r\n  - 2\r\n  - 3\r\n\r\n# end\r\n", "a: x\r\nc: {d: 'no'}\r\n\r\n# end\r\n"),
        ("b: >\n  long\n\na: {value: 1, source: S}", "\na: {value: x, source: S}\nc: {d: 'no'}\n"),
        ("{b: 2, a: '1'}\n", "{a: x, c: {d: 'no'}}\n"),
    ],
)
def test_editing_keeps_comments_and_layout(before, after):
    file = YamlText(before)
    file.set(("a",), "x")
    file.remove(("b",))
    file.add((), "c: {d: 'no'}")
    assert file.text == after


AS_TYPED = """\
# Heading
codes: {a: 010, b: no, c: 2.50%, d: 2020-1-5, e: 1e3, f: ~, g: +1.0, i: 2020-12-31}
path: {
  2020: 1%,   2021: 2%,
  2022: 3%}
base: &base
  rate: True   # aligned
  empty:
other:
  <<: *base
  name: "x"

# The next part
last:
- 0x10
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_editing_leaves_other_values_as_they_were_typed(newline):
    file = YamlText(AS_TYPED.replace("\n", newline))
    file.set(("codes", "i"), "007")
    file.set(("other", "year"), "2021")
    file.remove(("other", "name"), keep_as_comment=True)
    after = AS_TYPED.replace("2020-12-31", "007").replace('name: "x"', '# name: "x"\n  year: 2021')
    assert file.text == after.replace("\n", newline)


@pytest.mark.parametrize("following", ["", "\n", "# Next\n", "\n# Next\n"])
def test_replacing_a_paragraph_keeps_what_follows_it(following):
    file = YamlText(f"a: >\n  long\n{following}b: 2\n")
    file.set(("a",), "x")
    assert file.text == f"a: x\n{following}b: 2\n"
