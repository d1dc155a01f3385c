"""A drafter's schedule and an analysis program's export, as an engineer would bring them."""

import io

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
