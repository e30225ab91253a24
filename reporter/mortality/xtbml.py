"""The Society of Actuaries' tables, as XTbML or as its site's CSV export."""

import re
from dataclasses import dataclass, field
from xml.etree import ElementTree

import numpy as np

from reporter.errors import InputError, Problem
from reporter.inputs import limits
from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder
from reporter.inputs.tables.files import read_cells
from reporter.inputs.tables.source import TableSource

Cell = tuple[int, int, float]  # by the first axis and by any second one, then the rate


@dataclass
class Part:
    """One of a file's tables."""

    description: str = ""
    axes: list[str] = field(default_factory=list)  # such as age, then duration or year
    cells: list[Cell] = field(default_factory=list)
    is_scaled: bool = False  # it declares a scaling factor


@dataclass(frozen=True)
class Xtbml:
    title: str
    description: str
    reference: str
    content: str  # such as "Annuitant Mortality" or "Projection Scale"
    parts: list[Part]


def read_xtbml(folder: Folder, name: str) -> Xtbml:
    root = _parse(decode(folder.read(name, limits.XTBML_BYTES), name, folder), name)
    about = ("TableName", "TableDescription", "TableReference", "ContentType")
    title, description, reference, content = (
        _text(root, f"ContentClassification/{tag}") for tag in about
    )
    parts = [_part(table, name) for table in root.iterfind("Table")]
    return Xtbml(title, description, reference, content, parts)


def read_export(folder: Folder, source: TableSource) -> Xtbml:
    """Lines of `Label:, value`, then for each table more of them and a grid of rates."""
    about: dict[str, str] = {}
    parts, across = list[Part](), list[str]()
    plain = TableSource(file=source.file, encoding=source.encoding, separator=source.separator)
    for label, *cells in read_cells(folder, plain)[""]:
        key, first = label.casefold().rstrip(": "), "".join(cells[:1])
        if key.startswith("table #"):
            parts.append(Part())
            across = []
        elif not parts:
            about[key] = first
        elif across and label:
            rates = zip(across, cells, strict=False)
            parts[-1].cells += [_cell((label, at, q), source.file) for at, q in rates if q]
        elif key == "table description":
            parts[-1].description = first
        elif key == "scaling factor":
            parts[-1].is_scaled = bool(first.strip("0."))
        elif key.endswith("->axisname"):
            parts[-1].axes = [cell.lower() for cell in cells if cell]
        elif key == "row\\column":
            across = cells
    keys = ("table name", "table description", "table reference", "content type")
    title, description, reference, content = (about.get(key, "") for key in keys)
    return Xtbml(title, description, reference, content, parts)


def _part(table: ElementTree.Element, name: str) -> Part:
    rows = [row for row in table.iterfind("Values/Axis") if row.get("t")]
    cells = [(row.get("t"), y.get("t"), y.text) for row in rows for y in row.iter("Y")]
    cells = cells or [(y.get("t"), "0", y.text) for y in table.iterfind("Values//Y")]
    return Part(
        _text(table, "MetaData/TableDescription"),
        _axes(table),
        [_cell(cell, name) for cell in cells if (cell[2] or "").strip()],
        bool(_text(table, "MetaData/ScalingFactor").strip("0.")),
    )


def _parse(text: str, name: str) -> ElementTree.Element:
    remedy = "Download it again in XTbML format."
    # Only a document type can define the entities that make a small file expand without limit.
    if "<!DOCTYPE" in text:
        raise InputError(Problem("XTbML has no document type declaration.", remedy, name))
    try:
        root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", "", text))
    except ElementTree.ParseError as error:
        raise InputError(
            Problem("This is not valid XML.", remedy, name, error.position[0])
        ) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if root.tag != "XTbML":
        raise InputError(Problem("This XML file is not an XTbML table.", remedy, name))
    return root


def _axes(table: ElementTree.Element) -> list[str]:
    axes = table.iterfind("MetaData/AxisDef")
    return [(_text(axis, "AxisName") or axis.get("id", "")).lower() for axis in axes]


def _cell(cell: tuple[str | None, str | None, str | None], name: str) -> Cell:
    age, year, value = (part or "" for part in cell)
    if age.strip().isdecimal() and year.strip().isdecimal() and max(len(age), len(year)) < 9:
        try:
            if np.isfinite(float(value)):
                return int(age), int(year), float(value)
        except ValueError:
            pass
    raise InputError(Problem(f"'{value}' at age '{age}' is not a rate.", "Correct it.", name))


def _text(element: ElementTree.Element, path: str) -> str:
    return " ".join(element.findtext(path, "").split())
