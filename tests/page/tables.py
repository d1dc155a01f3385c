"""A drafter's schedule and an analysis program's export, as an engineer would bring them."""

import io
from urllib.parse import urlencode

import openpyxl

SCHEDULE = """\
BRACE SCHEDULE
Mark,Typical Detail,Size,Length,No. of Bolts,Gusset Thk (in),Crane (kip),Remarks
BR-1,A,L4x4x3/8,10,4,3/8,5,<b>by the door</b>
BR-2,A,L4x4x1/2,12,5,1/2,5,
BR-3,B,HSS5x5x1/4,16,,1/2,0,
"""
FORCES = {
    "BR-1": {"Dead": 500, "DStlS1": 30.5, "DStlS2": 41.2, "DStlD1": 90},
    "BR-2": {"Dead": 500, "DStlS1": 55.0, "DStlS2": 12.0, "DStlD1": 90},
    "BR-3": {"Dead": 500, "DStlS1": 48.3, "DStlS2": -36.7, "DStlD1": -90},
}


def export(forces=FORCES):
    """A workbook of ETABS's, behind a sheet of notes."""
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Notes"
    book.active.append(["Run 7"])
    sheet = book.create_sheet("Element Forces - Braces")
    sheet.append(["TABLE:  Element Forces - Braces"])
    sheet.append(["Story", "Brace", "Unique Name", "Output Case", "Case Type", "Station", "P"])
    sheet.append(["", "", "", "", "", "ft", "kip"])
    for number, (name, cases) in enumerate(forces.items(), 1):
        for case, force in cases.items():
            sheet.append(["Roof", f"D{number}", name, case, "LinStatic" if case == "Dead" else "Combination", 0, force])
    book.save(data)
    return data.getvalue()


VIEW = "/spreadsheets"


def upload(page, name, data, piece=2**19):
    """The answer to the last piece that was sent."""
    for start in range(0, len(data) or 1, piece):
        query = urlencode({"name": name, "size": len(data), "start": start, "ticket": "t"})
        sent = data[start : start + piece]
        answer = page.http.post(page.url(f"/upload?{query}"), data=sent, headers={"Origin": page.origin}).json
        if answer.get("refused"):
            break
    return answer


def bring(page, use, name, data):
    """`use` is the path of the box that the file is dropped on."""
    stored = upload(page, name, data.encode() if isinstance(data, str) else data)["name"]
    return page.act(VIEW, "take_table", use, text=stored, fields={"called": name})


def started(page_of, folder, **basis):
    page = page_of(folder)
    page.act("/", "start", fields={"name": "Job", "code": "AISC 360-22", "method": "LRFD", "units": "US"} | basis)
    return page
