"""Mending the two things in WeasyPrint's tags that PDF/UA-1 forbids."""

import pydyf


def mend_tags(_document: object, pdf: pydyf.PDF) -> None:
    entries = {item.reference: item for item in pdf.objects if isinstance(item, pydyf.Dictionary)}
    for element in entries.values():
        if element.get("Type") != "/StructElem":
            continue
        kids = [entries[kid] for kid in element["K"] if kid in entries]
        marks = [entries.get(kid["Obj"], {}) for kid in kids if kid["Type"] == "/OBJR"]
        if any(mark.get("Subtype") == "/Link" for mark in marks):
            element["S"] = "/Link"  # as bold words within a link are not
        elif element["S"] == "/LI":
            _give_body(element, kids, pdf)


def _give_body(item: pydyf.Dictionary, kids: list[pydyf.Dictionary], pdf: pydyf.PDF) -> None:
    """An item of a list may hold only a label and a body, and not paragraphs."""
    labels = [kid for kid in kids if kid.get("S") == "/Lbl"]
    rest = [kid for kid in kids if kid.get("S") != "/Lbl"]
    if all(kid.get("S") == "/LBody" for kid in rest):
        return
    body = pydyf.Dictionary({**item, "S": "/LBody", "P": item.reference})
    body["K"] = pydyf.Array([kid.reference for kid in rest])
    pdf.add_object(body)
    for kid in rest:
        kid["P"] = body.reference
        if kid.get("S") == "/LBody":
            kid["S"] = "/NonStruct"
    item["K"] = pydyf.Array([kid.reference for kid in (*labels, body)])
