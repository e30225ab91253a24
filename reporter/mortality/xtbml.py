"""The Society of Actuaries' XTbML format, which holds one sex's table or improvement scale."""

import re
from dataclasses import dataclass
from xml.etree import ElementTree

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.errors import InputError, Problem
from reporter.inputs import limits
from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder


@dataclass(frozen=True)
class Xtbml:
    title: str
    reference: str
    content: str  # such as "Annuitant Mortality" or "Projection Scale"
    ages: Ints
    years: Ints | None  # for a scale that varies by calendar year
    values: Floats
    is_ultimate: bool  # select rates came with it, and were left out
    is_scaled: bool  # the file declares a scaling factor


def read_xtbml(folder: Folder, name: str) -> Xtbml:
    """The file's one table by age, or by age and calendar year."""
    root = _parse(decode(folder.read(name, limits.XTBML_BYTES), name, folder), name)
    tables = [(table, _axes(table)) for table in root.iterfind("Table")]
    usable = [pair for pair in tables if pair[1] in (["age"], ["age", "year"])]
    if len(usable) != 1:
        message = f"The file holds {len(usable) or 'no'} tables by age alone, or by age and year."
        raise InputError(Problem(message, "Save the rates that you want as a CSV file.", name))
    table, axes = usable[0]
    cells: list[tuple[str | None, str | None, str | None]]
    if len(axes) == 1:
        cells = [(y.get("t"), "0", y.text) for y in table.iterfind("Values//Y")]
    else:
        rows = table.iterfind("Values/Axis")
        cells = [(row.get("t"), y.get("t"), y.text) for row in rows for y in row.iter("Y")]
    numbers = np.array([_cell(cell, name) for cell in cells if (cell[2] or "").strip()])
    ages, years, values = numbers.reshape(-1, 3).T
    return Xtbml(
        title=_text(root, "ContentClassification/TableName"),
        reference=_text(root, "ContentClassification/TableReference"),
        content=_text(root, "ContentClassification/ContentType"),
        ages=ages.astype(np.int64),
        years=years.astype(np.int64) if len(axes) == 2 else None,
        values=values,
        is_ultimate=any("duration" in other for _, other in tables),
        is_scaled=bool(_text(table, "MetaData/ScalingFactor").strip("0.")),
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


def _cell(cell: tuple[str | None, str | None, str | None], name: str) -> tuple[int, int, float]:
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
