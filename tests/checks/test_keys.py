"""Each key means what the docs say in every arrangement, and one that changes nothing is warned of."""

import copy
import random

import pytest

import calcs as api
from calcs.errors import InputError
from calcs.project.model.connection import Connection
from calcs.project.model.keys import leaves
from calcs.report.as_json import connection_json
from calcs.report.sheets.inputs import member_rows
from tests.checks.helpers import C16, C99, bolts, checks, member, near, plate, refusal, run, said, welds
from tests.generators import KINDS, random_connection, random_strut
from tests.support import ANGLE, checked, project_of, result_of, write_project


def plates(shape, connected, count, **own):
    result = result_of(
        {"member": member(shape, connected), "bolts": bolts(), "splice": plate(0.5, 5, count=count, **own)}
    )
    return [part.plate.ply.count for part in result.layout.fastenings]


def test_count_is_the_plates_in_all():
    found = run(C16, member=member("L6x6x1/2", "both legs"), bolts=bolts(end=2), splice=plate(0.625, 5, count=2))
    assert found["checks"]["bolts.shear"]["available"] == pytest.approx({"LRFD": 107.4}, abs=0.05)
    assert said(found, "assumptions", "There is one splice plate, on one face of the long leg.")
    assert plates("L6x6x1/2", "both legs", 4) == [2, 2]
    assert plates("L6x6x1/2", "both legs", 3, long_leg={"count": 2}) == [2, 1]
    assert [plates("W8x18", "all", count) for count in (3, 4, 5, 6)] == [[2, 1], [2, 2], [4, 1], [4, 2]]
    with pytest.raises(InputError, match="in just one way"):
        plates("L6x6x1/2", "both legs", 3)


@pytest.mark.parametrize("section", ["gusset", "splice"])
@pytest.mark.parametrize(
    ("shape", "connected", "own", "needed"),
    [("W8x18", "all", {}, 3), ("W8x18", "all", {"web": {"count": 2}}, 4), ("L6x6x1/2", "both legs", {}, 2)],
)
def test_fewer_plates_than_the_elements_need_are_incomplete(section, shape, connected, own, needed):
    def with_plates(count):
        held = {section: plate(0.5, 4.5, count=count, **own)}
        return run(member=member(shape, connected), bolts=bolts(), loads={"Pu": "20 kip"}, **held)

    found = with_plates(needed - 1)
    assert found["status"] == "INCOMPLETE" and said(found, "warnings", f"Make it {needed},")
    assert with_plates(needed)["status"] == "OK"


def test_the_sheet_always_says_how_many_plates_there_are_and_where():
    for seed in range(120):
        connection = random_connection(random.Random(seed))
        if "gusset" in connection or "splice" in connection:
            result = result_of(connection)
            assert sum(
                text.startswith(("There is one", "There are")) and "plate" in text for text in result.assumptions
            ) == len(result.layout.fastenings)


@pytest.mark.parametrize(
    ("shape", "keys", "planes"),
    [
        ("2L4x4x3/8", {}, 2),
        ("2L4x4x3/8", {"pair": "straddling"}, 2),
        ("2L4x4x3/8", {"pair": "one face"}, 1),
        ("2L4x4x3/8 LLBB", {"pair": "one face", "connected": "short leg"}, 1),
        ("2L6x4x3/8 LLBB", {}, 2),
        ("2L6x4x3/8 LLBB", {"connected": "short leg"}, 1),
        ("2L6x4x3/8 LLBB", {"pair": "one face"}, 1),
        ("2L6x4x3/8", {"pair": "one face", "connected": "long leg"}, 1),
    ],
)
def test_a_pair_straddles_or_lies_on_one_face(shape, keys, planes):
    found = run(member=member(shape) | keys, bolts=bolts(), gusset=plate())
    values = found["checks"]["bolts.shear"]["values"]
    assert (values["planes"], values["count"]) == (planes, 6 // planes) and not found["warnings"]


def test_a_pair_that_could_be_either_is_warned_of_and_a_contradiction_refused():
    assert said(run(member=member("2L4x4x3/8 LLBB", "short leg"), bolts=bolts()), "warnings", "member.pair")
    for shape, connected, pair in (
        ("2L6x4x3/8 LLBB", "long leg", "one face"),
        ("2L6x4x3/8 LLBB", "short leg", "straddling"),
        ("2L4x4x3/8", "both legs", "one face"),
        ("2C10x20", None, "one face"),
    ):
        assert "member.pair" in refusal(member=member(shape, connected, pair=pair), bolts=bolts())


def test_a_given_net_area_is_no_more_than_an_end_weld_holds():
    def rupture(An):
        return checks(C16, member=member("L4x4x3/8", given={"An": An}), welds=welds(transverse=True))["member.rupture"]

    assert rupture("2.5 in2")["available"] == near({"LRFD": 0.75 * 58 * 4 * 0.375})
    assert rupture("1.2 in2")["Ae"] == near(1.2)


@pytest.mark.parametrize(
    ("given", "warned"),
    [
        ({"Ag": "28.6 in2"}, True),
        ({"Ag": "3.003 in2"}, True),
        ({"Ag": "3 in2"}, False),
        ({"Ag": "2.5 in2"}, False),
        ({"An": "2.8 in2"}, True),
        ({"An": "2.55 in2"}, False),
        ({"U": 1}, True),
        ({"x_bar": "0.113 in"}, True),
        ({"r": "1.23 in"}, True),
    ],
)
def test_a_given_value_well_to_the_unsafe_side_is_warned_of(given, warned):
    """The table has Ag = 2.86 in², x = 1.13 in and rz = 0.779 in."""
    found = run(member=member("L4x4x3/8", length="8 ft", given=given), bolts=bolts())
    assert said(found, "warnings", f"member.given.{next(iter(given))}") == warned


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"member": member("PL1x6", steel="A992"), "welds": {"type": "CJP"}}, "made of A992"),
        ({"member": member("ROD1", steel="A913-65"), "threads": {}}, "made of A913"),
        ({"member": member("L4x4x1/2"), "bolts": bolts(), "gusset": plate(steel="A992")}, "made of A992"),
        ({"member": member("L4x4x1/2"), "bolts": bolts(), "gusset": plate(1.25, steel="A529-50")}, "this thick"),
        ({"member": member("W14x426", steel="A572-65")}, "this thick"),
        ({"member": member("W8x24", steel="A709-HPS70W")}, "made of A709"),
        ({"member": member("HSS4x4x1/4", steel="A53-B")}, "made of A53"),
        ({"member": member("HSS6.000x0.250", steel="A53-B")}, "made of A53"),
        ({"member": member("Pipe4STD", steel="A500-C")}, "made of A500-C"),
        ({"member": member("Pipe4STD", steel="A1085")}, "Pipe is usually A53-B"),
        ({"member": member("W8x24", steel={"Fy": "345 ksi", "Fu": "450 ksi"})}, "Confirm its unit"),
    ],
)
def test_a_steel_that_is_not_made_so_is_warned_of(sections, words):
    assert said(run(**sections), "warnings", words)


def test_1999_asks_for_10_kip():
    def status(code, diameter):
        found = checks(code, member=member("PL1/4x2"), bolts=bolts(2, 2, 1, diameter=diameter, grade="A307"))
        return found.get("detailing.minimum_strength", {}).get("status")

    # Two A307 bolts: 2 × 0.75 × 24 ksi × Ab is 7.07 kip at 1/2 in and 11.0 kip at 5/8 in.
    assert [status(C99, "1/2 in"), status(C99, "5/8 in"), status(C16, "1/2 in")] == ["WARN", "OK", None]


def notices(*connections, **settings):
    return " ".join(api.load(project_of(*connections, **settings)).warnings)


def test_a_default_that_no_connection_takes_or_reads_is_warned_of(calcs, tmp_path):
    bare = {key: ANGLE[key] for key in ("member", "bolts")}
    assert "defaults.gusset.thickness, defaults.gusset.steel" in notices(bare, defaults={"gusset": plate()})
    assert "defaults.loads.Pu" in notices(bare, defaults={"loads": {"Pu": "10 kip"}})
    assert "defaults.bolts.pitch" in notices(ANGLE, defaults={"bolts": {"pitch": "3 in"}})
    assert "defaults.member.plane" in notices(ANGLE, defaults={"member": {"plane": "short"}})
    assert "the detail spare" in notices(ANGLE, details={"spare": bare})
    write_project(tmp_path, bare, defaults={"gusset": plate()})
    assert "defaults.gusset" in calcs("check", tmp_path).err


def test_a_default_need_not_suit_every_connection(calcs, tmp_path):
    welded = {"member": member("L4x4x1/2"), "welds": welds(8), "gusset": {}}
    bolted = {"member": member("L4x4x1/2"), "bolts": bolts(), "gusset": {}}
    given = {"Fy": "50 ksi", "Fu": "65 ksi"}
    write_project(tmp_path, welded, bolted, defaults={"gusset": plate(steel=given, end="2 in")})
    assert calcs("check", tmp_path).err == ""


def test_a_member_without_loads_among_loaded_ones_is_warned_of():
    bare = {"member": member("L4x4x1/2")}
    assert "1 member has no forces" in notices(ANGLE, bare) and not notices(bare, bare)


@pytest.mark.parametrize(
    ("sections", "key"),
    [
        ({"welds": welds(8), "gusset": plate(end="2 in")}, "gusset.end"),
        ({"bolts": bolts(slots="along")}, "bolts.slots"),
        ({"bolts": bolts(edges="cut")}, "bolts.edges"),
        ({"welds": {"type": "CJP", "size": "1/4 in"}}, "welds.size"),
        ({"bolts": bolts(), "loads": {"Pu": "10 kip", "Pa": "7 kip"}}, "loads.Pa"),
    ],
)
def test_a_key_that_no_check_reads_is_warned_of(sections, key):
    assert run(member=member("L4x4x1/2"), **sections)["warnings"] == [
        f"{key} is not used by any check of this connection."
    ]


LENGTHS = ("1.25 in", "2.75 in")
TWO_VALUES = {
    "steel": ("A36", "A588"),
    "length": ("6 in", "90 in"),
    "width": ("11 in", "13 in"),
    "thickness": ("1/2 in", "5/8 in"),
    "connected": ("all", "web"),
    "pair": ("straddling", "one face"),
    "compression": ("tension only", "checked elsewhere"),
    "connector_type": ("snug", "welded"),
    "single_angle": ("planar", "space"),
    "stem": ("up", "down"),
    "axes": ("principal", "geometric"),
    "lateral_restraint": ("none", "at maximum moment"),
    "slope": ("10 deg", "40 deg"),
    "Cb": (1, 1.5),
    "Cm": (0.6, 1),
    **dict.fromkeys(("self_weight", "amplify"), (True, False)),
    **dict.fromkeys(("Mux", "Muy", "Max", "May"), ("1 kip-ft", "2 kip-ft")),
    **dict.fromkeys(("Vu", "Vu_minor", "Va", "Va_minor"), ("1 kip", "2 kip")),
    "one_way": ("W", "E"),
    **dict.fromkeys(("SDS", "rho", "Omega0"), (1, 1.3)),
    "plane": ("long", "short"),
    "slot": ("1.125 in", "1.25 in"),
    "size": ("1/4 in", "3/16 in"),
    "throat": ("1/4 in", "3/16 in"),
    "hole": ("1.125 in", "1.25 in"),
    "diameter": ("3/4 in", "7/8 in"),
    "grade": ("A325-N", "A490-N"),
    "holes": ("standard", "short slot"),
    "slots": ("across", "along"),
    "slip": ("class A", "class B"),
    "edges": ("sheared", "cut"),
    "electrode": ("E70", "E80"),
    "type": ("fillet", "CJP"),
    "at": ([["2 in", "3 in"], ["5 in", "3 in"]], [["2 in", "3 in"], ["6 in", "3 in"]]),
    "combinations": ("ASCE 7-10", "ASCE 7-22"),
    **dict.fromkeys(("deformation", "transverse", "continuous", "pretensioned", "collector"), (True, False)),
    **dict.fromkeys(("per_line", "count"), (1, 2)),
    **dict.fromkeys(("U", "Ubs", "K", "develop"), (0.6, 0.7)),
    **dict.fromkeys(("Ag", "An"), ("2 in2", "2.5 in2")),
    **dict.fromkeys(
        ("D", "L", "Lr", "S", "R", "W", "E", "Pu", "Pa", "Tu", "Cu", "Ta", "Ca", "minimum"), ("3 kip", "4 kip")
    ),
}
FOR_OTHER_COMMANDS = ("id", "analysis_id", "title", "drawing", "notes", "detail", "design", "code", "method", "units")
KEYS = [
    key
    for key in leaves(Connection)
    if key.split(".")[0] not in FOR_OTHER_COMMANDS and not key.endswith(("shape", "select", "Fy", "Fu"))
]


def with_value(connection, key, value):
    changed = section = copy.deepcopy(connection)
    *path, last = key.split(".")
    for name in path:
        if not isinstance(section.get(name), dict):
            section[name] = {}
        section = section[name]
    section[last] = value
    return changed


def test_every_key_that_is_accepted_changes_a_result_or_the_sheet_or_is_warned_of():
    outcomes = []
    for seed in range(700):
        rng = random.Random(seed)
        make = random_connection if seed % 3 else random_strut
        connection = make(rng, KINDS[seed % len(KINDS)] if seed % 2 else None)
        key = rng.choice(
            [key for key in KEYS if key.split(".")[0] in (*connection, "combinations", "seismic", "connection_force")]
        )
        try:
            one, other = (
                result_of(with_value(connection, key, v)) for v in TWO_VALUES.get(key.split(".")[-1], LENGTHS)
            )
        except InputError:
            continue
        shown = [(connection_json(result), list(member_rows(result))) for result in (one, other)]
        warned = any(key in sentence for sentence in one.warnings)
        assert shown[0] != shown[1] or warned, (seed, key)
        outcomes.append(warned)
    assert outcomes.count(True) > 20 and outcomes.count(False) > 100


def test_sound_random_input_draws_few_such_warnings():
    for seed in range(150):
        connection = random_connection(random.Random(seed))
        unread = [text.split()[0] for text in checked(connection)["warnings"] if "is not used" in text]
        assert set(unread) <= {"member.plane"}, seed


def test_a_value_that_loses_to_an_element_s_inherited_one_is_warned_of():
    detail = {"member": member("W10x45", "all"), "bolts": bolts(4, flanges={"per_line": 5})}
    assert "bolts.flanges.per_line" in notices({"detail": "T", "bolts": {"per_line": 3}}, details={"T": detail})
    assert not notices({"detail": "T", "bolts": {"pitch": "4 in"}}, details={"T": detail})


@pytest.mark.parametrize("spec", [bolts(hole="3/4 in"), bolts(hole="13/16 in", holes="oversized", slip="class A")])
def test_a_hole_too_small_for_its_kind_is_warned_of(spec):
    assert said(run(member=member("L4x4x1/2"), bolts=spec), "warnings", "bolts.hole is too small")
