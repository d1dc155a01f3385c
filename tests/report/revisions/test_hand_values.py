"""A package without the comparison with hand values embeds none of them."""

import json

import pikepdf
import pytest
import xlsxwriter

import calcs as api
from calcs.checks.project import open_project
from calcs.project.hand_values import project_text
from calcs.report.revisions.changes import Comparison
from calcs.report.revisions.record import fingerprint, input_files, read_version

PROJECT = """\
project: {name: Hand values, status: final, by: AB, checked: CD}
code: AISC 360-16
schedule: members.csv
connections:
  - id: A  # the first
    member: {shape: ROD3/4, steel: A36}
    threads: {}
    Hand Calc:
      # by the old sheet, 77.7
      member.yielding: 77.7 kip
    loads: {Pu: 5 kip}
  - {id: B, member: {shape: ROD1, steel: A36}, threads: {}, loads: {Pu: 5 kip}, hand_calc: {member.yielding: 77.7 kip}}
"""
ROWS = [
    ["id", "member.shape", "hand_calc.member.yielding", "member.steel", "member.continuous", "Pu"],
    ["C", "L4x4x1/2", "77.7 kip", "A36", "true", "5 kip"],
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "project.yaml").write_text(PROJECT)
    (tmp_path / "members.csv").write_text("\n".join(map(",".join, ROWS)))
    return tmp_path


def test_a_final_package_embeds_no_hand_value_and_still_serves_as_a_baseline(folder):
    api.build(folder, folder / "final.pdf", detail="summary")
    with pikepdf.open(folder / "final.pdf") as pdf:
        files = {name: pdf.attachments[name].get_file().read_bytes() for name in pdf.attachments}
    assert not [
        name for name, data in files.items() if b"77.7 k" in data or b"hand_calc" in data or b"old sheet" in data
    ]
    assert b"id: A  # the first" in files["project.yaml"]
    source = {name: files[name] for name in ("members.csv", "project.yaml")}
    assert json.loads(files["record.json"])["fingerprint"] == fingerprint(source)

    (folder / "again").mkdir()
    for name, data in source.items():
        (folder / "again" / name).write_bytes(data)
    assert api.check(folder / "again").to_dict()["connections"] == api.check(folder).to_dict()["connections"]

    comparison = Comparison(read_version(folder / "final.pdf"))
    assert [comparison.add(*one).any for one in read_version(folder).connections.values()] == [False] * 3


def test_with_the_comparison_the_input_is_embedded_as_it_is(folder):
    files = input_files(open_project(folder), {}, has_qa=True)
    assert files == {name: (folder / name).read_bytes() for name in ("members.csv", "project.yaml")}


def test_a_workbook_with_hand_values_is_embedded_as_its_sheet_without_them(folder):
    (folder / "project.yaml").write_text(PROJECT.replace("members.csv", "members.xlsx"))
    with xlsxwriter.Workbook(folder / "members.xlsx") as book:
        sheet = book.add_worksheet("Ties")
        for number, row in enumerate(ROWS):
            sheet.write_row(number, 0, row)
    files = input_files(open_project(folder), {}, has_qa=False)
    assert set(files) == {"members.xlsx-Ties.csv", "project.yaml"}
    assert files["members.xlsx-Ties.csv"].splitlines()[1] == b"C,L4x4x1/2,,A36,true,5 kip"


def test_a_file_whose_alias_needs_a_hand_value_is_written_anew():
    text = b"connections:\n  - hand_calc: {source: &book Old book, member.yielding: 77.7 kip}\n    title: *book\n"
    assert json.loads(project_text(text, "project.yaml")) == {"connections": [{"title": "Old book"}]}
