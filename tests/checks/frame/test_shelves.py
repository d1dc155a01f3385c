"""A fillet has the gusset under it over its whole length, and the sheet gives the least that there is."""

import math

import pytest

from tests.checks.frame.helpers import brace, corner, edge, joint_project, results_of, side
from tests.checks.helpers import plate
from tests.support import project_of


def shelf(result, words):
    (rule,) = (rule for check in result.checks.values() for rule in check.rules if words in rule.place)
    return rule


@pytest.mark.parametrize(("height", "status"), [(11.6, "NG"), (11.75, "OK")])
def test_a_weld_that_ends_close_to_a_joint_s_free_edge(height, status):
    # The far end of the outer weld is 18 + 8 in along the brace and 3 in beside it, from 9 in behind the flange.
    members = {"R": (brace(20), {"angle": "45 deg", "start": "18 in"})}
    *_, joint = results_of(joint_project(members, edge(length=48), plate(0.75, height=f"{height} in")))
    rule = shelf(joint, "beyond the wall")
    assert rule.provided == pytest.approx((height + 9) * math.sqrt(2) - 29, abs=1e-4)
    assert rule.status == joint.status == status


def clipped(to_beam, angle="45 deg", **more):
    bolts = {"diameter": "3/4 in", "per_line": 3, "pitch": "3 in", "gage": "5.5 in"}
    angles = {"from": "1.5 in", "weld": "3/16 in", "bolts": bolts, "angles": "2L4x4x3/8"}
    frame = corner(angle, "W21x62", "W10x49", to_beam, angles, **more)
    (result,) = results_of(project_of(brace(20) | {"corner": frame}))
    return result


def test_the_shoulders_and_the_top_of_the_clip_angles_are_the_least():
    result = clipped(side(8, 15), start="24 in")
    assert shelf(result, "beyond the wall").provided == pytest.approx(1, abs=1e-4)
    # The outline passes twice the fillet above the angles' heel, and the beam is 1.5 in below them.
    assert shelf(result, "beyond the angles").provided == pytest.approx(2 * 3 / 16, abs=1e-4)


def test_clip_angles_that_overhang_a_short_edge_on_the_beam():
    # Their toe is 4 in from the column and 1.5 in up. The outline leaves the beam at 2.5 in, and rises at over 45°.
    result = clipped(side(1.5, 2), "70 deg", start="20 in", work_point="corner")
    assert shelf(result, "beyond the angles").status == "NG"
