import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource

MEMBERS = (
    Column("id", "text"),
    SEX,
    Column("birth_date", "date", aliases=("dob", "date of birth")),
    Column("salary", blanks=True, aliases=("annual salary",)),
)


class Reader:
    """Reads some text or bytes as a table. Keywords are the table's settings."""

    def __init__(self, root):
        self.root = root

    def __call__(self, content, wanted=MEMBERS, options=None, **settings):
        (self.root / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        self.folder = Folder(self.root)
        source = TableSource(file="t.csv", **settings)
        return read_table(self.folder, source, wanted, **(options or {}))

    def rows(self, *args, **settings):
        table = self(*args, **settings)
        columns = [[None if v != v else v for v in c.tolist()] for c in table.columns.values()]
        return list(zip(*columns, strict=True))

    def column(self, kind, cells, between=None, separator=",", **settings):
        lines = [f'{i}{separator}"{cell}"\n' for i, cell in enumerate(cells)]
        columns = (Column("n", "integer"), Column("x", kind, blanks=True, between=between))
        text = f"n{separator}x\n" + "".join(lines)
        return [row[1] for row in self.rows(text, columns, **settings)]

    def refusal(self, *args, **settings):
        with pytest.raises(InputError) as caught:
            self(*args, **settings)
        return str(caught.value)

    @property
    def notes(self):
        return "\n".join(map(str, self.folder.warnings))


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path)
