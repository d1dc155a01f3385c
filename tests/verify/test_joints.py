"""A hand value of a member on a joint's plate is explained as on its own gusset. Each wrong value is worked here by hand."""

import pytest

from calcs.checks.project import open_project
from calcs.verify.compare import verify
from tests.checks.frame.helpers import edge, joint_project
from tests.verify.bolted_ends import BAR, BOLTED, BOLTS, FU, FY, HOLE, PAIR, WHITMORE, T
from tests.verify.helpers import mistakes_named

TUBE = {
    "member": {"shape": "HSS5x5x1/4", "steel": "A500-C", "length": "12 ft"},
    "welds": {"size": "0.25 in", "length": "6 in"},
    "loads": {"Pu": "60 kip"},
    "gusset": {"thickness": "1 in", "steel": "A36"},
}
OTHER = BAR | {"bolts": BOLTS | {"diameter": "3/4 in"}}  # so a mistake that took this member's size would not fit
END_TEAROUT = 1.2 * (1.5 - HOLE / 2) * T * FU
SLOTTED_AREA = 4.30 - 2 * 0.233 * (T + 1 / 16)


def at_a_joint(member, key, typed):
    places = {"L": (OTHER, {"angle": "135 deg"}), "R": (member, {"angle": "45 deg"})}
    gusset = {"thickness": f"{T} in", "steel": "A572-50", "height": "24 in"}
    project = joint_project(places, edge("W18x50", length=60, weld=0.3125), gusset)
    project["connections"][1]["gusset"] = member.get("gusset", {"thickness": "1 in", "steel": "A36"})
    project["joints"][0]["hand_calc"] = {key: typed}
    (found,) = verify(entry for entry in open_project(project).entries if entry.is_joint)
    return found.comparisons[0]


@pytest.mark.parametrize(
    ("member", "key", "value", "mistake"),
    [
        (BAR, "gusset.rupture", 0.75 * FU * T * (WHITMORE - 2 * HOLE), "hole allowance"),
        (BAR, "gusset.yielding", 0.9 * FU * T * WHITMORE, "stress"),
        (BAR, "gusset.yielding", 0.75 * FY * T * WHITMORE, "factor"),
        (BAR, "gusset.bearing", 0.75 * 6 * END_TEAROUT, "end bolt"),
        (BOLTED, "gusset.rupture", 0.75 * FU * T * (WHITMORE - 2 * 7 / 8), "hole allowance"),
        (PAIR, "gusset.bearing", 0.75 * 6 * END_TEAROUT, "end bolt"),
        (TUBE, "member.rupture", 0.75 * 62 * SLOTTED_AREA, "no shear lag"),
    ],
)
def test_a_mistake_in_a_member_of_a_joint_is_named(member, key, value, mistake):
    comparison = at_a_joint(member, f"R: {key}", f"{value:.1f} kip")
    assert not comparison.agrees and (mistake,) in mistakes_named(comparison)


def test_a_members_compression_that_was_missed_is_named():
    comparison = at_a_joint(TUBE | {"loads": {"Pu": "40k T / 60k C"}}, "R: gusset.shear_yielding.required", "40.0 kip")
    assert ("compression missed",) in mistakes_named(comparison)


def test_a_members_minimum_force_that_was_left_out_is_named():
    comparison = at_a_joint(
        BAR | {"connection_force": {"minimum": "90 kip"}}, "R: gusset.yielding.required", "60.0 kip"
    )
    assert ("raise left out",) in mistakes_named(comparison)
