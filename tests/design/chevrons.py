"""A chevron of two bolted angles."""

from tests.checks.frame.helpers import edge, joint_project
from tests.checks.helpers import plate

BOLTS = {"diameter": "3/4 in", "per_line": 3, "pitch": "3 in", "end": "1.5 in"}


def chevron(force=30, start=16, height=19):
    def brace(P):
        return {"member": {"shape": "L4x4x1/2", "steel": "A572-50"}, "bolts": dict(BOLTS), "loads": {"Pu": f"{P} kip"}}

    members = {
        "R": (brace(force), {"angle": "45 deg", "start": f"{start} in"}),
        "L": (brace(30), {"angle": "135 deg", "start": "17 in"}),
    }
    return joint_project(members, edge(length=48), plate(0.5, steel="A572-50", height=f"{height} in"))
