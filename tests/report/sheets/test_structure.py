"""A structure's own sheets: what they print can be checked by hand, and is what statics gives."""

import math
import re

import pytest

from tests.checks.structures.frames import bay
from tests.report.sheets.calculator import rework
from tests.report.structures import Package, truss, value

SHEETS = "sheets-T1"
ROOF = truss(
    truss={"type": "howe", "span": "40 ft", "depth": "7 ft", "end_depth": "4 ft", "panels": 6},
    purlins="4.5 ft",
    self_weight=True,
    loads={
        "D": ["10 psf", {"member": "bottom", "down": "0.1 kip/ft"}],
        "S": "20 psf",
        "W": ["-25 psf", {"node": "U0", "right": "3 kip"}, {"member": "U6L6", "right": "0.2 kip/ft"}],
    },
)
PORTAL = {
    "id": "T1",
    "nodes": {"A": ["0 ft", "0 ft"], "B": ["0 ft", "12 ft"], "C": ["20 ft", "14 ft"], "D": ["20 ft", "0 ft"]},
    "supports": {"A": "fixed", "D": "pin"},
    "bracing": ["B", "C"],
    "members": {"F": {"through": ["A", "B", "C", "D"], "member": {"shape": "W12x50", "steel": "A992"}}},
    "loads": {"D": {"member": "F.2", "down": "5 kip", "at": "6 ft"}, "W": {"node": "B", "right": "4 kip"}},
    "leaning": "none",
}

TIE = {"member": {"shape": "L3x3x1/4", "steel": "A36", "compression": "tension only"}}
BAY = bay(
    id="T1",
    members={
        ends: {"from": ends[0], "to": ends[1], "member": {"shape": "W8x31", "steel": "A992"}}
        for ends in ("AC", "BD", "CD")
    }
    | {ends: {"from": ends[0], "to": ends[1], **TIE} for ends in ("AD", "BC")},
    loads={"D": {"node": "C", "down": "9 kip"}, "W": {"node": "C", "right": "8 kip"}},
    self_weight=True,
)


def test_the_forces_by_case_are_those_of_the_method_of_joints(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss())
    members, nodes = package.rows(SHEETS, "Angle, °"), package.rows(SHEETS, "x, ft")
    # Under S the end panel's shear is 6 kip, and the moment at midspan 6 × 16 − 4 × 8 = 64 kip-ft.
    assert [value(members[name]["S"]) for name in ("U0L1", "U0U1", "U0L0", "U2L2")] == [10, -8, -8, -4]
    assert value(members["U1U2"]["S"]) == pytest.approx(-64 / 6, abs=0.005)
    assert [members["U0L1"][head] for head in ("From i", "To j", "Length, ft", "Angle, °")] == [
        "U0",
        "L1",
        "10.00",
        "−36.87",
    ]
    assert [value(nodes["U1"][head]) for head in ("x, ft", "y, ft", "D, y", "S(left), y", "S(right), y")] == [
        8,
        6,
        -2,
        -4,
        0,
    ]


def moments_of(package):
    """The two end moments, by case and member."""
    found = {}
    for cases, heads, *rows in (table for table in package.tables(SHEETS) if table[1:] and "Mi" in table[1]):
        for row in rows:
            for case, head, cell in zip(cases[1:], heads[1:], row[1:], strict=True):
                found.setdefault((case, row[0]), {})[head] = value(cell)
    return found


@pytest.mark.parametrize(
    ("structure", "cases"),
    [
        (ROOF, ("D", "S", "S(left)", "S(right)", "W")),
        (PORTAL, ("D", "W")),
        (BAY, ("D", "W")),
    ],
)
def test_every_node_balances_by_the_printed_tables_alone(calcs, tmp_path, structure, cases):
    package = Package(calcs, tmp_path, structure)
    members, nodes, moments = package.rows(SHEETS, "Angle, °"), package.rows(SHEETS, "x, ft"), moments_of(package)
    (reactions,) = (table for table in package.tables(SHEETS) if table[0] == ["", *cases])
    for number, case in enumerate(cases, 1):
        sums = {name: [value(row.get(f"{case}, {axis}", "0")) for axis in "xy"] for name, row in nodes.items()}
        for row in reactions:
            if found := re.fullmatch(r"At (\w+), ([xy]), kip", row[0]):
                sums[found[1]]["xy".index(found[2])] += value(row[number])
        for name, row in members.items():
            ends = moments.get((case, name), {"Mi": 0, "Mj": 0})
            N, V = value(row[case]), (ends["Mj"] - ends["Mi"]) / value(row["Length, ft"])
            for node, turn in ((row["From i"], 0), (row["To j"], 180)):
                along, across = (math.radians(value(row["Angle, °"]) + turn - more) for more in (0, 90))
                sums[node][0] += N * math.cos(along) + V * math.cos(across)
                sums[node][1] += N * math.sin(along) + V * math.sin(across)
        # Up to six members meet, each rounded to a hundredth of a kip.
        assert max(abs(total) for pair in sums.values() for total in pair) < 0.03, (case, sums)
        assert any(value(row[case]) for row in members.values())


@pytest.mark.parametrize("structure", [ROOF, PORTAL])
def test_the_example_of_statics_adds_up(calcs, tmp_path, structure):
    *forces, total = Package(calcs, tmp_path, structure).rows(SHEETS, "Force on the node").values()
    for head, part in (("In x, kip", math.cos), ("In y, kip", math.sin)):
        assert total[head] == "0" and abs(sum(value(row[head]) for row in forces)) < 0.03
        for row in (row for row in forces if row["Size, kip"] != "–"):
            found = value(row["Size, kip"]) * part(math.radians(value(row["Direction, °"])))
            assert value(row[head]) == pytest.approx(found, abs=0.011)
    assert any("end moments" in row["Force on the node"] for row in forces)


def test_the_reactions_their_sums_and_their_extremes(calcs, tmp_path):
    loads = {"D": "10 psf", "S": "20 psf", "W": "-30 psf", "one_way": ["W"]}
    package = Package(calcs, tmp_path, truss(loads=loads))
    (table,) = (table for table in package.tables(SHEETS) if table[0][:2] == ["", "D"])
    left = {row[0]: value(row[table[0].index("S(left)")]) for row in table[1:]}
    # 0.5 kip/ft on the left 16 ft: 8 kip at 8 ft.
    assert (left["At L0, y, kip"], left["At L4, y, kip"]) == (6, 2)
    assert [left[f"Sum of the {what}, moment about L0, kip·ft"] for what in ("loads", "reactions")] == [-64, 64]
    (factored,) = (table for table in package.tables(SHEETS) if "Maximum" in table[0])
    # 1.2 × 4 + 8, and 0.9 × 4 − 12
    assert ["LRFD", "At L0, y, kip", "12.80", "1.2D + S", "−8.40", "0.9D + W"] in factored


def test_the_envelope_names_its_combinations(calcs, tmp_path):
    package = Package(calcs, tmp_path, truss(loads={"D": "10 psf", "S": "20 psf", "W": "-30 psf", "one_way": ["W"]}))
    (envelope,) = (table for table in package.tables(SHEETS) if "Tension, kip" in table[0])
    # D gives the end diagonal 5 kip, S 10 kip and W −15 kip.
    assert ["U0L1", "16.00", "1.2D + S", "10.50", "0.9D + W"] in envelope
    assert "ASCE 7-22 §2.3.1" in package.text[SHEETS]


def test_seismic_combinations_give_the_factor_of_each_case(calcs, tmp_path):
    loads = {"D": bay()["loads"]["D"], "E": {"node": "C", "right": "5 kip"}}
    package = Package(calcs, tmp_path, bay(id="T1", loads=loads, seismic={"SDS": 1, "rho": 1.3, "Omega0": 2}))
    assert all(
        words in package.text[SHEETS] for words in ("= 1.4D + 1.3E", "= 0.7D − 2E", "Envelope, LRFD, with overstrength")
    )


def test_the_bill_of_material(calcs, tmp_path):
    bill = Package(calcs, tmp_path, truss()).rows(SHEETS, "Weight, lb")
    # 32 ft of 25 lb/ft; and 4.1 lb/ft for each angle, on 5 × 6 ft and 4 × 10 ft
    weights = {"Top chord": 800, "Bottom chord": 800, "Verticals": 246, "Diagonals": 328, "Total": 2174}
    assert {name: value(row["Weight, lb"]) for name, row in bill.items()} == weights


def test_the_input_is_echoed_with_its_defaults(calcs, tmp_path):
    text = Package(calcs, tmp_path, ROOF | {"notes": "Bears on *masonry*.", "deflection": {"S": "L/240"}}).text[SHEETS]
    for words in (
        "Howe truss, span 40 ft, 6 panels, depth 7 ft at midspan, depth 4 ft at the ends, continuous chords",
        "D: 10 psf down, 0.1 kip/ft down on bottom",
        "W: 25 psf up, 3 kip to the right at U0, 0.2 kip/ft to the right on U6L6; acts both ways",
        "snow also on each half of the span",
        "S: span / 240",
        "Bears on masonry",
        "For camber, the maximum deflection under dead load is",
        "Forces on the bracing",
    ):
        assert words in text


def test_in_si_units(calcs, tmp_path):
    text = Package(calcs, tmp_path, truss(loads={"D": "1 kPa"}, deflection={"D": "20 mm"}), units="SI").text[SHEETS]
    assert "D: 1 kPa down" in text and "Total 986" in text  # 2174 lb
    assert not re.search(r"\b(kip|psf|lb|ft)\b", text)


@pytest.mark.parametrize("units", ["US", "SI"])
def test_the_printed_arithmetic_holds(calcs, tmp_path, units):
    frame = BAY | {"id": "F1", "leaning": {"D": "100 kip"}, "deflection": {"W": "H/400"}}
    package = Package(calcs, tmp_path, frame, ROOF | {"deflection": {"S": "L/240"}}, method="both", units=units)
    # H, Pe,story and B2 by each method; the limit; and each method's strength and stiffness of a brace
    assert rework(package.source["sheets-F1"]) >= 11
    assert rework(package.page) > 300


def test_each_symbol_of_its_checks_is_in_the_notation(calcs, tmp_path):
    notation = Package(calcs, tmp_path, bay(deflection={"D": "L/240"})).text["notation"]
    for words in (
        "Notional load",
        "buckling strength of a story",
        "P-Δ effects",
        "stiffness of a point brace",
        "Limit on deflection",
    ):
        assert words in notation
    assert "P-Δ effects" not in Package(calcs, tmp_path, truss()).text["notation"]


def test_many_cases_go_on_in_further_tables(calcs, tmp_path):
    snow = {f"c{number}": f"{number} psf" for number in range(1, 13)}
    package = Package(calcs, tmp_path, truss(loads={"S": snow}, partial_snow=False))
    tables = [table for table in package.tables(SHEETS) if "Axial force, kip" in table[0]]
    row = {
        head: cell
        for table in tables
        for own in table
        if own[0] == "U0L1"
        for head, cell in zip(table[1], own, strict=True)
    }
    assert len(tables) == 2
    assert [value(row[f"S({name})"]) for name in snow] == [number / 2 for number in range(1, 13)]
    assert max(len(table[0]) for table in package.tables(SHEETS)) <= 16


@pytest.mark.parametrize("self_weight", [True, False])
def test_a_structure_without_loads(calcs, tmp_path, self_weight):
    package = Package(calcs, tmp_path, truss(loads={}, self_weight=self_weight))
    assert "The structure has no loads" in package.text[SHEETS]
    assert ("Reactions and equilibrium" in package.text[SHEETS]) == self_weight
