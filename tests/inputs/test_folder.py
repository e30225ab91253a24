import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "review" / "data").mkdir(parents=True)
    (tmp_path / "review" / "data" / "Members.csv").write_bytes(b"inside")
    (tmp_path / "other.csv").write_bytes(b"outside")
    return Folder(tmp_path / "review")


def test_a_file_inside_is_read_by_either_kind_of_slash(folder):
    assert folder.read("data\\Members.csv") == folder.read("data/Members.csv") == b"inside"


def test_a_file_outside_is_read_only_if_the_user_gave_it(folder, tmp_path):
    for name in ("../other.csv", "data\\..\\..\\other.csv", str(tmp_path / "other.csv")):
        with pytest.raises(InputError, match="outside the review folder"):
            folder.read(name)
    assert folder.read(folder.admit(tmp_path / "other.csv")) == b"outside"


def test_a_link_leads_neither_outside_nor_round_in_a_loop(folder, tmp_path):
    try:
        (folder.root / "link.csv").symlink_to(tmp_path / "other.csv")
        (folder.root / "loop.csv").symlink_to(folder.root / "loop.csv")
    except OSError:
        pytest.skip("This account cannot make links")
    for name in ("link.csv", "loop.csv"):
        with pytest.raises(InputError, match=name):
            folder.read(name)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("data/Member.csv", "Did you mean 'Members.csv'"),
        ("data", "a folder"),
        ("x" * 5000, "xxx"),
        ("a\0", "a"),
    ],
    ids=["misspelt", "folder", "too long", "impossible"],
)
def test_a_name_that_is_not_a_file_is_refused(folder, name, said):
    with pytest.raises(InputError, match=said):
        folder.read(name)
