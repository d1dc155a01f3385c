"""Each key that a finding or an error asks for is a field, on the form where it can be typed."""

import ast
from pathlib import Path

import pytest

import calcs
from calcs.checks.project import each_result, open_project
from calcs.errors import InputError
from calcs.page.edits import key_at
from calcs.page.needs import needs_of
from calcs.page.subjects import Subject
from calcs.project.raw import undotted
from tests.false_oks.jobs import changed, every_kind, leaves, random_job, seeded
from tests.page.following import View, follow, knowing
from tests.support import write_project

ANGLE = {
    "member": {"shape": "L4x4x3/8", "steel": "A36", "length": "8 ft"},
    "bolts": {"diameter": "3/4 in", "grade": "A325-N", "per_line": 3, "pitch": "3 in", "end": "1.5 in"},
    "gusset": {"thickness": "1/2 in", "steel": "A36"},
}
LACKING = ["member.single_angle", "gusset.unbraced", "gusset.K"]
DETAIL = "/form?kind=details&name=A"
OFTEN_LEFT_OUT = ("start", "from_end", "unbraced", "utilization", "connectors", "single_angle", "ear", "pretensioned")


def written_keys():
    """Each key that is spelled out in a call of `incomplete`, by the package that it is in."""
    root = Path(calcs.__file__).parent
    for file in root.rglob("*.py"):
        text = file.read_text(encoding="utf-8")
        for call in ast.walk(ast.parse(text)) if ".incomplete" in text else ():
            if isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2] in ("incomplete", "gap"):
                given = [*call.args[1:], *(one.value for one in call.keywords)]
                lists = (one for value in given for one in ast.walk(value) if isinstance(one, ast.List))
                keys = (one.value for listed in lists for one in listed.elts if isinstance(one, ast.Constant))
                yield from (("structures" in file.relative_to(root).parts, key) for key in keys)


def test_each_key_that_a_check_spells_out_is_a_field():
    keys = {key for of_a_structure, key in written_keys() if not of_a_structure}
    assert len(keys) > 20
    of_structures = {key for of_a_structure, key in written_keys() if of_a_structure}
    whole = Subject("structures").key
    assert {undotted(key)[0] for key in of_structures} <= {*whole.keys, *whole.keys["members"].entry.keys}
    for key in keys:
        key_at(Subject("project"), ("forces",)) if key.startswith("forces") else key_at(
            Subject("connections"), undotted(key)
        )


def test_what_any_kind_of_job_asks_for_is_a_field():
    """Each job is run without the keys that it may wait for, and then without one more at a time."""
    asked, faulty = set(), set()
    for end, attachment in every_kind("needs", 1):
        rng = seeded("needs", end, attachment)
        job = bare = random_job(rng, end, attachment, "both senses")
        for path in (
            path for path, _ in leaves(job) if path[-1] in OFTEN_LEFT_OUT or path[-2:] == ("member", "length")
        ):
            bare = changed(bare, path)
        paths = [path for path, _ in leaves(job) if len(path) > 3 and isinstance(path[-1], str)]
        for one in (bare, *(changed(job, path) for path in rng.sample(paths, 3))):
            try:
                needs = [need for result in each_result(open_project(one).entries) for need in needs_of(result)]
                asked |= {place[:2] for need in needs for place in (*need.fields, *need.others)}
            except InputError as error:
                faulty |= {(Subject(one.owner.kind, one.owner.name), one.path) for one in error.problems}
    assert len(asked) > 12 and len(faulty) > 20
    for subject, path in asked | faulty:
        assert key_at(subject, path), (subject, path)


def test_a_connection_links_to_its_detail_and_the_detail_asks_for_all_its_members(page_of, tmp_path):
    pulled, pushed = ({"detail": "A", "loads": {"Pu": force}} for force in ("500 kip", "-10 kip"))
    page = page_of(write_project(tmp_path, pulled, pushed, details={"A": ANGLE}))
    own = View(page.html("C2"))
    assert list(own.amber) == LACKING and (DETAIL, "gusset.unbraced") in own.elsewhere
    shared = View(page.html(DETAIL))  # it is shown on C1, which fails and lacks nothing
    shared.check()
    assert list(shared.amber) == LACKING and all(ask.startswith("At C2:") for ask in shared.asks)
    follow(page, DETAIL, knowing({}))
    assert View(page.html("C2")).status == "OK"


def test_a_detail_links_to_the_loads_of_its_member(page_of, tmp_path):
    page = page_of(write_project(tmp_path, {"detail": "A"}, details={"A": ANGLE}))
    assert View(page.html(DETAIL)).elsewhere == [("/form?kind=connections&name=C1", "loads")]
    assert follow(page, DETAIL, knowing({"loads.W": "10 kip"})).status == "OK"


@pytest.mark.parametrize("select", [False, True])
def test_a_row_of_a_spreadsheet_leads_to_its_detail(page_of, tmp_path, select):
    detail = ANGLE | ({"member": {"select": "L4x4", "steel": "A36", "length": "8 ft"}} if select else {})
    folder = write_project(tmp_path, {"detail": "A", "loads": {"Pu": "5 kip"}}, details={"A": detail}, schedule="s.csv")
    (folder / "s.csv").write_text("id,detail,Pu (kip)\nB1,A,-10\n", encoding="utf-8")
    page, row = page_of(folder), "/form?kind=connections&name=B1"
    view = View(page.html(row))
    assert not view.amber and view.elsewhere == [(DETAIL, key) for key in LACKING]
    assert follow(page, row, knowing({})).status == "OK"


def test_a_field_that_a_remedy_names_is_brought_into_view(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE | {"loads": {"Pu": "10 kip"}}))
    assert not View(page.html("C1")).fields["member.continuous"].is_in_view
    page.act("C1", "remove", "gusset")
    page.act("C1", "remove", "bolts")
    assert View(page.html("C1")).fields["member.continuous"].is_in_view


def test_an_imported_load_shows_both_senses_and_its_moments(page_of, tmp_path):
    strut = {"member": {"shape": "W8x31", "steel": "A992", "length": "10 ft", "continuous": True}}
    columns = {"id": "Member", "combination": "Combination", "force": "Axial", "moment": "M3", "station": "Station"}
    forces = {"file": "f.csv", "columns": columns, "tension": "positive", "LRFD": ["UP", "DOWN"]}
    folder = write_project(tmp_path, strut, forces=forces)
    rows = ["Member,Combination,Station (ft),Axial (kip),M3 (kip-ft)"]
    rows += ["C1,UP,0,12,0", "C1,UP,5,12,-7", "C1,UP,10,12,0", "C1,DOWN,0,-45,0", "C1,DOWN,5,-45,3", "C1,DOWN,10,-45,0"]
    (folder / "f.csv").write_text("\n".join(rows), encoding="utf-8")
    view = View(page_of(folder).html("C1"))
    tension, compression, moment = (one.text for one in view.nodes if one.tag == "tr" and one.within("imported"))
    assert tension.startswith("Tension, LRFD12 kipUP") and compression.startswith("Compression, LRFD45 kipDOWN")
    assert moment.startswith("Moment about x, LRFD7 kip·ftUP")
    assert view.fields["loads.Pu"].attributes["placeholder"] == "+12 kip / -45 kip"
