"""A node or a member of a structure takes another name wherever it is used."""

import yaml

from tests.small_structures import written

F1 = "/form?kind=structures&name=F1"
TUBE = {"shape": "HSS4x4x1/4", "steel": "A500-C"}


def frame(a, d, tie):
    """Node D shares its name with a kind of load, which keeps it."""

    def member(*nodes):
        ends = dict.fromkeys((nodes[0], nodes[-1]), "by others")
        places = {"through": list(nodes)} if nodes[2:] else {"from": nodes[0], "to": nodes[1]}
        return places | {"member": dict(TUBE), "ends": ends}

    return {
        "id": "F1",
        "nodes": {a: ["0 ft", "0 ft"], "M": ["6 ft", "0 ft"], "B": ["12 ft", "0 ft"], d: ["6 ft", "8 ft"]},
        "supports": {a: "pin", "B": "roller"},
        "bracing": [d, "M"],
        "members": {tie: member(a, "M", "B"), "AD": member(a, d), "BD": member("B", d)},
        "loads": {"D": [{"node": d, "down": "2 kip"}, {"member": f"{tie}.1", "down": "0.1 kip/ft"}]},
        "hand_calc": {
            f"analysis.D.reactions.{a}.y": "1.5 kip",
            f"analysis.D.displacements.{d}.y": "0.01 in",
            f"F1-{tie}.2/ratio": "0.1",
        },
    }


def test_a_new_name_is_carried_to_every_use(page_of, tmp_path):
    page = page_of(written(tmp_path, frame("A", "D", "AB")))
    assert page.html(F1).count('data-action="rename_part"') == 2
    for new in ("b", "AD", "all", "", "A.1", "two words"):
        assert page.act(F1, "rename_part", fields={"name": "A", "value": new})["refused"]
    for old, new in (("A", "Left"), ("D", "Apex"), ("AB", "Tie")):
        page.act(F1, "rename_part", fields={"name": old, "value": new})
    assert yaml.safe_load(page.saved())["structures"] == [frame("Left", "Apex", "Tie")]
