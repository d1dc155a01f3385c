"""A structure in the package: its status, the members and joints that share their sheets, extracts, and the cache."""

import re
from urllib.parse import quote

import pytest
import yaml

import calcs as api
from tests import pdfs
from tests.checks.structures.frames import bay
from tests.report.helpers import parts
from tests.report.structures import CHORD, WEB, Package, truss
from tests.support import ANGLE, PROJECTS, write_project

TOO_FLEXIBLE = truss(deflection={"S": "0.01 in"})


def by_others(structure):
    return structure | {"members": {name: own | {"ends": "by others"} for name, own in structure["members"].items()}}


def sheets(package):
    return [key.removeprefix("sheets-") for key in package.text if key.startswith("sheets-")]


@pytest.mark.parametrize("depth", ["full", "governing", "summary"])
def test_a_structure_fails_the_package_though_all_of_its_parts_pass(calcs, tmp_path, depth):
    package = Package(calcs, tmp_path, TOO_FLEXIBLE, args=["--detail", depth], letter={"to": "Owner"})
    assert package.ran.status == 1 and package.ran.out.strip().endswith("NG. T1 is NG.")
    assert "Not adequate (1 of 28): T1" in package.text["cover"] and "dequate for" not in package.text["cover"]
    assert re.search(r"T1 32 ft Pratt truss .*? not met: deflection [\d.]+ NG", package.text["summary"])
    assert "not been shown to be adequate: T1 (NG)" in package.text["letter"]
    assert re.search(r"≤ 0.01 in NG", package.text["sheets-T1"])
    assert ("Member forces by load case" in package.text["sheets-T1"]) == (depth != "summary")
    assert ("Nominal strength" in package.text["sheets-T1-webs"]) == (depth != "summary")


def test_a_structure_that_is_incomplete_says_why(calcs, tmp_path):
    frame = by_others({key: own for key, own in bay().items() if key != "leaning"})
    package = Package(calcs, tmp_path, frame)
    assert package.ran.status == 1 and "F1 is INCOMPLETE" in package.ran.out and "leaning" in package.ran.err
    assert "(1 of 6): F1" in package.text["cover"]
    assert all("B2 needs the load on the columns that lean" in package.text[key] for key in ("sheets-F1", "criteria"))


def test_the_front_matter_of_a_structure_alone(calcs, tmp_path):
    text = Package(calcs, tmp_path, truss()).text
    assert "Adequate for the limit states checked: 1 structure, 17 members and 10 joints." in text["cover"]
    assert "ASCE 7-22 §2.3.1" in text["criteria"] and "T1 Analysis: member forces, reactions" in text["criteria"]
    for words in ("specified directly", "No loads are given", "Structural analysis and frame stability"):
        assert words not in text["criteria"]


def test_the_order_of_the_sheets(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss(), truss(id="T2"), connections=[ANGLE])
    own = ["", "-top", "-bottom", "-webs", "-J-bearing", "-J-bottom", "-J-top"]
    assert sheets(package) == ["C1", *(name + part for name in ("T1", "T2") for part in own)]
    assert "2 structures, 34 members, 20 joints and 1 other connection." in package.text["cover"]


def test_every_member_and_joint_is_tabulated_once_with_its_result(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss(loads={"D": "50 psf", "S": "120 psf"}))
    lines = [
        line
        for name in sheets(package)
        for line in package.rows(f"sheets-{name}", "Governing limit state and loads").items()
    ]
    printed = [(name, row["Ratio"], row[""]) for names, row in lines for name in names.split(", ")]
    results = api.check(tmp_path).to_dict()
    every = [*results["connections"], *results["joints"]]
    assert sorted(printed) == sorted((one["id"], f"{one['ratio']['LRFD'] + 1e-9:.2f}", one["status"]) for one in every)
    assert {status for _, _, status in printed} == {"OK", "NG"}


def test_a_further_member_is_worked_only_for_what_it_governs(calcs, tmp_path):
    text = Package(calcs, tmp_path, truss()).text["sheets-T1-webs"]
    assert "Member T1-U0L1 governs this group" in text and "Member T1-U0L0, which governs in compression" in text
    assert re.findall(r"\d T1-U0L0: (\w+ \w+ \w+)", text) == ["Member flexural buckling"]


def test_members_with_other_steel_or_another_end_have_their_own_sheets(calcs, tmp_path):
    members = {"top": CHORD, "bottom": CHORD, "webs": WEB, "verticals": {"welds": {"length": "3 in"}}}
    members["U0L1"] = {"member": {"steel": "A36"}}
    names = sheets(Package(calcs, tmp_path, truss(members=members)))
    assert {"T1-verticals", "T1-webs", "T1-U0L1"} <= set(names)


def test_mirror_images_share_a_line_only_where_their_results_are_the_same(calcs, tmp_path):
    def lines(structure):
        return list(Package(calcs, tmp_path, structure).rows("sheets-T1-J-bottom", "Joint"))

    assert lines(truss()) == ["T1-L1, T1-L3", "T1-L2"]
    assert lines(truss(loads={"D": ["10 psf", {"node": "U1", "down": "5 kip"}]})) == ["T1-L1", "T1-L2", "T1-L3"]


def test_each_joint_that_fails_says_why(calcs, tmp_path):
    shallow = {"member": {"shape": "WT5x15", "steel": "A992"}}
    package = Package(calcs, tmp_path, truss(members={"top": shallow, "bottom": CHORD, "webs": WEB}))
    failed = [one["id"] for one in api.check(tmp_path).to_dict()["joints"] if one["status"] == "NG"]
    rows = package.rows("sheets-T1-J-top", "Joint")
    assert len(failed) >= 4
    assert all("not met: fit of the parts" in rows[name]["Governing limit state and loads"] for name in failed)


def test_the_end_of_a_chord_and_an_interior_joint_are_both_drawn(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss())
    text = package.text["sheets-T1-J-top"]
    assert "Joint T1-U0 governs" in text and "Joint T1-U1, which governs the interior joints" in text
    assert package.source["sheets-T1-J-top"].count('<div class="sketch">') == 2


def test_a_joint_works_every_limit_state_that_it_lists(calcs, tmp_path):
    rows = Package(calcs, tmp_path, truss(), args=["--only", "T1-L1"]).tables("sheets-T1-L1")[0][1:]
    found = {}
    for _, title, *cells, sheet in rows:
        ratio = next(float(cell) for cell in reversed(cells) if cell[:1].isdigit())
        found.setdefault(re.sub(r" \(governs\).*| J\d.*", "", title), []).append((ratio, sheet != "–"))
    assert all(max(own)[1] and sum(is_worked for _, is_worked in own) == 1 for own in found.values())
    assert len(found) < len(rows)


def test_a_member_says_where_its_forces_come_from(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss(self_weight=True))
    assert (
        "Its length, its bracing and its forces come from structure T1 , from sheet T1.1"
        in package.text["sheets-T1-top"]
    )
    assert all('href="#sheets-T1"' in package.source[f"sheets-{name}"] for name in sheets(package)[1:])
    everything = " ".join(package.text.values()).lower()
    assert not re.search("force table|given forces|as given,|self-weight not added|no end connection given", everything)


def test_extracts(calcs, tmp_path):
    whole = Package(calcs, tmp_path, truss(), truss(id="T2"), args=["--only", "T2"])
    assert sheets(whole)[:2] == ["T2", "T2-top"] and "T1" not in whole.text["summary"]
    one = Package(calcs, tmp_path, truss(), args=["--only", "T1-U1L2"])
    assert sheets(one) == ["T1-U1L2"] and '#sheets-T1"' not in one.page
    assert "come from structure T1, whose analysis and own checks are not shown here" in one.text["sheets-T1-U1L2"]
    assert "ASCE 7-22 §2.3.1" in one.text["criteria"] and "Extract" in one.text["cover"]


def test_no_sheets_take_the_name_of_others(calcs, tmp_path):
    typical = [{"id": name, "detail": "T1", "loads": {"Pu": "5 kip"}} for name in "AB"]
    connections = [ANGLE | {"id": "T1-top"}, *typical]
    package = Package(
        calcs,
        tmp_path,
        truss(),
        connections=connections,
        details={"T1": {key: own for key, own in ANGLE.items() if key != "loads"}},
    )
    keys = re.findall('<article id="(.*?)">', package.page)
    assert len(keys) == len(set(keys)) and {"T1", "T1-top", quote("T1-top (2)"), quote("T1 (2)")} <= set(
        sheets(package)
    )


def test_the_cache_follows_the_structure(calcs, tmp_path, monkeypatch):
    monkeypatch.setenv("CALCS_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    # Each change leaves the governing member of some group as it was.
    uplift = {"D": "10 psf", "S": "20 psf", "W": "-30 psf"}
    for structure, args in (
        (truss(), ["--only", "T1-U0L1", "--only", "T1-U1L2"]),
        (truss(), []),
        (truss(loads={"D": ["10 psf", {"node": "U2", "right": "0.5 kip"}], "S": "20 psf"}), []),
        (truss(loads=uplift), []),
        (truss(loads=uplift, bracing={"bottom": ["L2"]}), []),
        (
            truss(loads=uplift, bracing={"bottom": ["L2"]}, joints={"L3": {"members": {"U4L3": {"start": "2.5 in"}}}}),
            [],
        ),
    ):
        cached = Package(calcs, tmp_path / "job", structure, args=args).page
        assert cached == Package(calcs, tmp_path / "job", structure, args=[*args, "--no-cache"]).page


def test_change_bars(calcs, tmp_path):
    write_project(tmp_path / "old", structures=[truss()])
    changed = truss(loads={"D": "10 psf", "S": "25 psf"})
    source = Package(calcs, tmp_path / "new", changed, args=["--since", tmp_path / "old"]).source["sheets-T1"]
    assert re.findall(r'<p class="input changed"><b>(\w+)', source) == ["Loads"]
    assert re.search(r'class="long changed">\s*<h2[^>]*>2.{1,8}Member forces', source)


HOSTILE = "<b>&\"'{{7*7}}"


def test_names_stay_text(calcs, tmp_path):
    """The names of nodes, members and cases cannot hold markup, but all of these are free."""
    tube = {"member": {"shape": "HSS4x4x1/4", "steel": "A500-C"}}
    ends = {"detail": f"{HOSTILE}e", "ends": "by others"}
    structure = {
        "id": HOSTILE,
        "title": f"{HOSTILE}t",
        "drawing": f"{HOSTILE}d",
        "nodes": {"A": ["0 ft", "0 ft"], "B": ["12 ft", "0 ft"], "C": ["6 ft", "8 ft"]},
        "supports": {"A": "pin", "B": "roller"},
        "bracing": ["C"],
        "members": {one: {"from": one[0], "to": one[1], "title": HOSTILE + one, **ends} for one in ("AB", "AC", "BC")},
        "loads": {"D": {"node": "C", "down": "5 kip"}, "S": {"member": "AC", "down": "0.2 kip/ft"}},
        "deflection": {"S": "L/240"},
    }
    package = Package(calcs, tmp_path, structure, details={ends["detail"]: tube})
    assert HOSTILE[:5] not in package.page
    own, group = (quote(f"sheets-{name}", safe="") for name in (HOSTILE, f"{HOSTILE}-{HOSTILE}e"))
    assert all(words in package.text[own] for words in (f"{HOSTILE}t", f"{HOSTILE}d"))
    assert f"{HOSTILE}-BC {HOSTILE}BC" in package.text[group]
    assert [key for key, source in package.source.items() if f'href="#{own}"' in source] == [
        "contents",
        "summary",
        group,
    ]
    assert calcs("build", tmp_path, "-o", tmp_path / "out.pdf").status == 0
    assert f"{HOSTILE} {HOSTILE}t" in pdfs.text(tmp_path / "out.pdf")


def test_long_names_and_large_figures_stay_inside_the_margins(calcs, tmp_path):
    snow = {"drift at the parapet": "3 kPa", "balanced": "2 kPa"}
    structure = truss(id="Truss on line 12", purlins="1.5 m", loads={"D": "1 kPa", "S": snow}, self_weight=True)
    write_project(tmp_path, structures=[structure], units="SI", paper="A4", method="both")
    assert calcs("build", tmp_path, "-o", tmp_path / "out.pdf", "--detail", "governing").status in (0, 1)
    pdfs.inside_the_margins(tmp_path / "out.pdf")


def test_an_earlier_template_of_an_office_drops_no_part_and_no_status(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "connection.html").write_text("<h1>{{ heading }}</h1><p>{{ verdict }}</p>")
    (tmp_path / "templates" / "cover.html").write_text(
        "{% for status, (ids, _) in flagged.items() %}{{ status }} {{ ids|join }}{% endfor %}"
    )
    text = Package(calcs, tmp_path, TOO_FLEXIBLE).text
    assert "NG T1" in text["cover"] and "T1-U2L2" in text["sheets-T1-webs"]


def test_the_sample_is_adequate_and_has_what_a_roof_has():
    results = api.check(PROJECTS / "pratt-truss").to_dict()
    (structure,) = results["structures"]
    assert results["status"] == "OK" and not structure["warnings"] and "structure.deflection" in structure["checks"]
    # 30 psf of uplift on half of 60 ft × 20 ft
    assert structure["analysis"]["W.up"]["reactions"]["L0"]["y"] == pytest.approx(-18)


def test_mirrored_gussets_share_their_sheets_unless_the_forces_on_their_frames_differ(calcs, tmp_path):
    bay = yaml.safe_load((PROJECTS / "braced-bay" / "project.yaml").read_text(encoding="utf-8"))
    del bay["details"]["Brace"]["base"]  # whose forces differ too
    for name in ("C1", "C2"):
        bay["structures"][0]["members"][name]["ends"] = "by others"
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(bay, sort_keys=False), encoding="utf-8")
    assert calcs("build", tmp_path, "-o", tmp_path / "out.html", "--detail", "summary").status == 0
    text = parts(tmp_path / "out.html")
    # The wind enters at C, so only that corner hands it on to the beam.
    assert {"sheets-F1-X1", "sheets-F1-X2"} <= set(text)
    assert all(name in text["sheets-F1-Brace"] for name in ("F1-X1-A", "F1-X2-B"))
