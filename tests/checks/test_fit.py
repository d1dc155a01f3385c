"""Only steel that fits is counted, and steel that does not is NG. Sizes are from the shapes table."""

import itertools
import math
import random

import pytest

from calcs.errors import InputError
from calcs.geometry.cross_section import solids_of
from tests.checks.helpers import C16, bolts, checks, inches, member, near, plate, refusal, run, said, welds
from tests.generators import random_connection
from tests.support import result_of, write_project

TAN = math.tan(math.radians(30))


def test_a_gusset_on_a_web_is_no_wider_than_the_flat():
    found = run(
        C16,
        member=member("W10x45", "web", "A992"),
        loads={"Pu": "190 kip"},
        bolts=bolts(5, 3, 2, 3.5, "7/8 in"),
        gusset=plate(),
    )
    flat = 10.1 - 2 * 1.12
    assert found["status"] == "NG" and said(found, "assumptions", "as wide as there is room for, 7.86 in")
    assert found["checks"]["gusset.rupture"]["available"] == near({"LRFD": 0.75 * 58 * (flat - 2) * 0.5})
    assert found["checks"]["detailing.fit"]["status"] == "OK"


@pytest.mark.parametrize("end", [{"bolts": bolts(gage=3)}, {"welds": welds(8)}])
@pytest.mark.parametrize(("width", "status"), [(12, "NG"), (6.4, "NG"), (6, "OK")])
def test_a_plate_wider_than_a_web_is_ng_and_counts_what_fits(end, width, status):
    found = checks(member=member("W8x24", "web", "A992"), splice=plate(0.375, width), **end)
    assert found["detailing.fit"]["status"] == status
    assert found["splice.yielding"]["width"] == near(min(width, 7.93 - 2 * 0.794))


def test_the_check_of_fit_gives_the_width_and_its_room():
    fit = checks(member=member("W8x24", "web"), bolts=bolts(gage=3), splice=plate(0.375, 12))["detailing.fit"]
    assert (fit["provided"], fit["limit"]) == near((12, 7.93 - 2 * 0.794))


def test_a_plate_on_a_stem_stops_at_the_flange():
    tee = {"member": member("WT8x25", "stem"), "bolts": bolts(4, gage=4.5)}
    room = 4.5 - 1.03
    assert checks(**tee, gusset=plate())["gusset.yielding"]["width"] == near(room + 9 * TAN)
    assert checks(**tee, gusset=plate(width=8))["detailing.fit"]["status"] == "NG"
    offset = checks(**tee, gusset=plate() | {"width": inches([3, 5])})
    assert (offset["detailing.fit"]["status"], offset["gusset.yielding"]["width"]) == ("OK", near(8))
    welded = checks(member=tee["member"], welds=welds(8), gusset=plate())
    assert welded["gusset.yielding"]["width"] == near(8.13 - 1.03 + 8 * TAN)
    assert checks(member=tee["member"], welds=welds(8), gusset=plate(width=16))["detailing.fit"]["status"] == "NG"


def test_a_transverse_fillet_on_a_web_is_no_longer_than_its_plate():
    found = checks(member=member("W10x45", "web"), welds=welds(transverse=True), gusset=plate())
    assert found["member.rupture"]["An"] == near((10.1 - 2 * 1.12) * 0.35)


@pytest.mark.parametrize(
    ("shape", "connected", "gage", "room"), [("C10x20", "web", 4, 10 - 2 * 1.0), ("L6x6x1/2", None, 3.5, 2 * (3.5 - 1))]
)
def test_a_second_plate_lies_inside_the_shape(shape, connected, gage, room):
    def status(width, count):
        found = checks(member=member(shape, connected), bolts=bolts(gage=gage), splice=plate(0.5, width, count=count))
        return found["detailing.fit"]["status"]

    assert [status(room + 3, 1), status(room, 2), status(room + 0.1, 2)] == ["OK", "OK", "NG"]


def test_inner_flange_plates_are_strips_beside_the_web():
    found = run(member=member("W10x49", "flanges"), bolts=bolts(5, gage=5.5), splice=plate(0.5, 10, count=4))
    strip = 5 - 0.34 / 2 - (1.06 - 0.56)
    assert found["checks"]["splice.yielding"]["values"]["Ag"] == near(8 * strip * 0.5)
    assert found["checks"]["splice.rupture"]["values"]["An"] == near(8 * (strip - 0.875) * 0.5)
    assert found["checks"]["bolts.shear"]["values"]["planes"] == 2
    assert found["checks"]["detailing.fit"]["status"] == "OK" and said(
        found, "assumptions", "two strips beside the web"
    )
    uneven = run(member=member("W10x49", "flanges"), bolts=bolts([5, 4], gage=5.5), splice=plate(0.5, 10, count=4))
    assert uneven["checks"]["bolts.shear"]["values"]["planes"] == 1 and said(uneven, "warnings", "not counted")


def test_plates_on_two_legs_cannot_both_pass_the_heel():
    angle = {"member": member("L6x6x1/2", "both legs"), "bolts": bolts(5, gage=3.5)}
    assert checks(**angle, gusset=plate())["gusset.yielding"]["width"] == near(3.5 + 12 * TAN)
    assert checks(**angle, gusset=plate(width=7))["detailing.fit"]["status"] == "OK"
    assert checks(**angle, gusset=plate(width=9))["detailing.fit"]["status"] == "NG"
    one_passes = plate(width=7, long_leg={"width": "9 in"})
    assert checks(**angle, gusset=one_passes)["detailing.fit"]["status"] == "OK"


def test_a_gusset_between_two_angles_stops_at_the_plate_across_them():
    result = result_of({"member": member("2L6x4x1/2 LLBB", "both legs"), "bolts": bolts(), "gusset": plate()})
    between, across = (part.plate.ply for part in result.layout.fastenings)
    assert (between.low.y, across.low.kind, across.high.kind, result.status) == (0, "open", "open", "NO LOAD")


def test_a_hanger_s_stem_must_fit_the_web_that_it_holds():
    tee = {
        "shape": "WT9x38",
        "steel": "A992",
        "length": "12 in",
        "bolts": {"diameter": "3/4 in", "per_line": 2, "pitch": "4 in"},
    }
    assert checks(member=member("W8x24", "web"), bolts=bolts(2, gage=3), hanger=tee)["detailing.fit"]["status"] == "NG"


@pytest.mark.parametrize(
    ("shape", "connected", "width", "status"),
    [
        ("PL1/2x6", None, 6, "NG"),
        ("PL1/2x6", None, 6.5, "OK"),
        ("PL1/2x6", None, 5.75, "NG"),
        ("PL1/2x6", None, 5.5, "OK"),
        ("HSS6x6x3/8", "slotted", 6.25, "NG"),
        ("HSS6.000x0.500", None, 6.5, "OK"),
    ],
)
def test_a_fillet_needs_steel_to_lie_on(shape, connected, width, status):
    assert (
        checks(member=member(shape, connected), welds=welds(8), gusset=plate(0.5, width))["detailing.fit"]["status"]
        == status
    )


def test_a_bolt_s_head_must_clear_the_other_leg_and_its_bolts():
    def status(**sections):
        return checks(**sections)["detailing.fit"]["status"]

    # A 3/4 in heavy hex head is 1-1/4 in across its flats.
    assert [status(member=member("L4x4x1/2"), bolts=bolts(gage=gage)) for gage in (1.125, 1.1)] == ["OK", "NG"]
    both = member("L3x3x1/2", "both legs")
    assert status(member=both, bolts=bolts(gage=1.5)) == "NG"
    assert status(member=both, bolts=bolts(gage=1.5, stagger="1.5 in")) == "OK"


def test_a_connection_is_no_longer_than_its_member():
    assert run(member=member("L4x4x1/2", length="6 in"), bolts=bolts(4))["status"] == "NG"


def test_one_width_is_centered_on_a_pin():
    pin = {"diameter": "1 in", "hole": "1-1/32 in", "clear_end": "2 in"}
    assert "Give one width" in refusal(member=member("PL1/2x4"), pin=pin, gusset=plate() | {"width": inches([2, 3])})


def test_design_picks_a_web_that_takes_its_plate(calcs, tmp_path):
    chord = {"select": "W", "steel": "A992", "connected": "web"}
    write_project(
        tmp_path, {"member": chord, "loads": {"Pu": "60 kip"}, "bolts": bolts(4, gage=3), "splice": plate(0.5, 12)}
    )
    (found,) = calcs("design", tmp_path, "--json").json["connections"]
    assert found["status"] == "OK" and found["shape"].startswith("W14")


def test_a_narrower_plate_is_offered(calcs, tmp_path):
    write_project(
        tmp_path,
        {"member": member("W8x24", "web"), "loads": {"Pu": "30 kip"}, "bolts": bolts(gage=3), "splice": plate(0.5, 12)},
    )
    (found,) = calcs("check", tmp_path, "--json").json["connections"]
    assert {"splice.width": "6 in"}.items() <= {one["key"]: one["value"] for one in found["remedies"]}.items()


def overlap(a, b):
    if a.kind == b.kind == "head" and min(abs(x - y) for x in a.stations for y in b.stations) > 1.7:
        return False
    if "fillet" in (a.kind, b.kind) and "plate" not in (a.kind, b.kind):
        return False
    return all(min(a.box[i + 2], b.box[i + 2]) - max(a.box[i], b.box[i]) > 1e-6 for i in (0, 1))


def test_no_two_solids_overlap_in_a_connection_that_is_not_ng():
    seen = set()
    for seed in range(400):
        rng = random.Random(seed)
        connection = random_connection(rng, rng.choice(("bolted", "bolted", "welded", "hss", "hanger")))
        connection.pop("loads", None)
        if section := connection.get("gusset") or connection.get("splice"):
            section |= rng.choice(({}, {"count": 2}, {"count": 4}, {"width": inches(rng.randint(4, 20))}))
        try:
            result = result_of(connection)
        except InputError:
            continue
        layout = result.layout
        clash = any(overlap(a, b) for a, b in itertools.combinations(solids_of(layout), 2))
        seen.add((clash, result.status))
        assert not clash or result.status == "NG", seed
        shape = layout.shape
        for part in layout.fastenings:  # without the cross-section: nothing counted on a web reaches into a flange
            lapped = part.plate and (part.ply.last or connection["welds"].get("type", "fillet") == "fillet")
            if lapped and part.element.key == "web" and (shape.family != "channel" or part.plate.both_faces):
                ply = part.plate.ply
                assert ply.low.kind != "open" and ply.low.y >= shape.k - 1e-9, seed
                assert shape.family == "tee" or (ply.high.kind != "open" and ply.high.y <= shape.d - shape.k + 1e-9), (
                    seed
                )
    assert {(True, "NG"), (False, "NO LOAD")} <= seen


def test_a_member_must_clear_the_bolts_of_its_hanger():
    def fit(per_line):
        tee = {"shape": "WT9x25", "steel": "A992", "length": "9 in"}
        tee["bolts"] = {"diameter": "7/8 in", "per_line": 2, "pitch": "4.5 in"}
        return checks(member=member("2L4x4x3/8"), bolts=bolts(per_line, 2.5), hanger=tee)["detailing.fit"]

    assert (fit(3)["status"], fit(3)["provided"], fit(2)["status"]) == ("NG", near(9 - 0.57 - 8), "OK")


def test_heel_welds_need_a_gap_between_two_angles():
    touching, apart = (
        checks(member=member(name, pair="one face"), welds=welds(8)) for name in ("2L4x4x3/8", "2L4x4x3/8x3/4")
    )
    assert (touching["detailing.fit"]["status"], apart["detailing.fit"]["status"]) == ("NG", "OK")


def test_a_side_plate_beyond_the_flat_of_a_tube_is_warned_of():
    def warned(width):
        tube = member("HSS6x6x1/2", "side plates", "A500-C")
        return said(run(member=tube, welds=welds(10), splice=plate(0.625, width)), "warnings", "stand off its corners")

    assert (warned(5.5), warned(4)) == (True, False)


def test_a_fillet_on_a_sloping_flange_is_limited_by_its_toe():
    found = checks(member=member("S12x35", "flanges"), welds=welds(10, 7 / 16), gusset=plate())[
        "detailing.max_weld_size"
    ]
    assert (found["status"], found["limit"]) == ("NG", near(0.544 - (5.08 - 0.428) / 4 / 6 - 1 / 16))


def test_offsets_that_are_not_checked_are_listed():
    tee = member("WT6x20", "flange")
    assert said(run(member=tee, bolts=bolts(), splice=plate(0.5, 8)), "not_checked", "offset of a lap")
    hanger = {
        "shape": "WT9x43",
        "steel": "A992",
        "length": "9 in",
        "bolts": {"diameter": "3/4 in", "per_line": 2, "pitch": "5 in"},
    }
    assert said(run(member=tee, welds=welds(7), hanger=hanger), "not_checked", "Uneven fastener forces")


def test_a_splice_that_is_wider_on_one_side_is_bent():
    splice = plate(0.25, count=2) | {"width": inches([1.5, 5])}
    found = checks(member=member("PL1x6"), bolts=bolts(4, end=2), splice=splice)["splice.eccentric"]
    assert found["e"] == near(1.75)
