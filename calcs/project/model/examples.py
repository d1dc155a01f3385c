"""What may be typed for a key, in each system of units. They are found as its sentence in `hints.py` is."""

from __future__ import annotations

from typing import NamedTuple

from calcs.catalog.shape import Family
from calcs.catalog.steels import Form
from calcs.units.kinds import System


class Example(NamedTuple):
    """A value as the project file spells it. Without `si` it serves both systems.

    `lead` says what it is for. With `families` it suits only those shapes. It is refused within the sections
    `not_under`, and on a connection that has one of the sections `not_beside`.
    """

    us: str
    si: str = ""
    lead: str = "Such as"
    families: tuple[Family, ...] = ()
    forms: tuple[Form, ...] = ()  # of a steel: what it is usual for
    not_under: tuple[str, ...] = ()
    not_beside: tuple[str, ...] = ()
    seismic: bool | None = None  # it suits only a brace to AISC 341, or only what is none

    def text(self, system: System) -> str:
        return self.si if system == "SI" and self.si else self.us

    def of(self, *families: Family) -> Example:
        return self._replace(families=families)


E = Example
Examples = tuple[Example, ...]


def _each(names: str, *examples: Example) -> dict[str, Examples]:
    return dict.fromkeys(names.split(), examples)


_AUTO = E("auto", lead="To have it picked:")
_AUTO_OF_THE_END = _AUTO._replace(not_under=("link", "erection_bolts"))
_AUTO_OF_A_WEB = _AUTO._replace(not_under=("hanger", "base", "joints"))  # those are the joints of a structure
_CJP = E("CJP", lead="For a groove weld:", not_beside=("angles",))
_PLATE, _FILLET = E("1/2 in", "12 mm"), E("1/4 in", "6 mm")
_BEAM, _COLUMN = E("W18x50", "W460x74"), E("W14x90", "W360x134")
_APART = "Cases that never act together:"
_ADDING = "Loads that add:"
_FORCE = E("12 kip", "55 kN")
_FACTORED = E("10 kip", "45 kN"), E("{LRFD: 10 kip, ASD: 6 kip}", "{LRFD: 45 kN, ASD: 27 kN}", "By method:")
_SENSES = (
    E("±120 kip", "±530 kN", "In both senses:"),
    E("70 kip T / 40 kip C", "310 kN T / 180 kN C", "In both senses:"),
)
_MOMENTS = E("40 kip-ft", "55 kN-m"), E("±40 kip-ft", "±55 kN-m")
_ALONG = E("0.2 kip/ft", "3 kN/m"), E("[0.2 kip/ft, 3 kip at 5 ft]", "[3 kN/m, 13 kN at 1.5 m]", _ADDING)
_ON_A_STRUCTURE = E("20 psf", "1 kPa"), E("0.5 kip/ft", "7 kN/m")
_AT_A_NODE = E("{node: L1, down: 10 kip}", "{node: L1, down: 45 kN}", "At a node:")

EXAMPLES: dict[str, Examples] = {
    # The project
    "Revision.id": (E("0"), E("A")),
    "date": (E("2026-12-21"),),
    "unit": (E("kip", "kN"), E("lb", "N")),
    "moment_unit": (E("kip-ft", "kN-m"),),
    "station_unit": (E("ft", "m"),),
    **_each("ForceTableKeys.LRFD", E("[DStlS1, DStlS2]"), E("DStlS*")),
    # The member
    "Connection.title": (E("Roof brace"),),
    "drawing": (E("5/S-502"),),
    "Member.shape": (
        E("W10x45", "W250x67").of("I"),
        E("WT5x15", "WT125x22.4").of("tee"),
        E("C8x11.5", "C200x17.1").of("channel"),
        E("L4x4x1/2", "L102x102x12.7").of("angle"),
        E("2L4x3x3/8 LLBB", "2L102x76x9.5 LLBB").of("angle"),
        E("HSS6x6x3/8", "HSS152.4x152.4x9.5").of("box"),
        E("Pipe6STD", "Pipe150STD").of("round"),
        E("PL1/2x8", "PL12x200").of("plate"),
        E("ROD3/4", "ROD20").of("rod"),
        E("{type: L, d: 4 in, b: 4 in, t: 0.4 in}", "{type: L, d: 100 mm, b: 100 mm, t: 10 mm}", "By size:").of(
            "angle"
        ),
    ),
    "Member.select": (
        E("W8", "W200").of("I"),
        E("WT").of("tee"),
        E("C").of("channel"),
        E("L4x4", "L102x102").of("angle"),
        E("square HSS").of("box"),
        E("Pipe").of("round"),
        E("PL1/2", "PL12").of("plate"),
        E("ROD").of("rod"),
        E("[L4x4, L5x5]", "[L102x102, L127x127]", "Several:").of("angle"),
    ),
    "steel": (
        E("A992", forms=("shape",)),
        E("A572-50", forms=("shape", "plate")),
        E("A500-C", forms=("box", "round")),
        E("A53-B", forms=("pipe",)),
        E("F1554-55", forms=("rod",)),
        E("{Fy: 50 ksi, Fu: 65 ksi}", "{Fy: 345 MPa, Fu: 450 MPa}", "Your own:", seismic=False),
        E(
            "{Fy: 50 ksi, Fu: 65 ksi, Ry: 1.1, Rt: 1.1}",
            "{Fy: 345 MPa, Fu: 450 MPa, Ry: 1.1, Rt: 1.1}",
            "Your own, for AISC 341:",
            seismic=True,
        ),
    ),
    "Member.length": (E("16 ft", "4.8 m"), E("16'-6\"", "4850 mm")),
    "Member.slope": (E("30 deg"), E("4 in 12", "1:3")),
    "Member.K": (E("0.8"), E("{x: 1, y: 0.5, z: 1}", lead="By axis, with z for twist:")),
    "Lc": (E("12 ft", "3.6 m"), E("{x: 12 ft, y: 6 ft, z: 12 ft}", "{x: 3.6 m, y: 1.8 m, z: 3.6 m}", "By axis:")),
    "Member.Lb": (
        E("0 ft", "0 m", "If it is braced throughout:"),
        E("{top: 0 ft, bottom: 10 ft}", "{top: 0 m, bottom: 3 m}", "By flange:"),
    ),
    "connectors": (E("4 ft", "1.2 m"), _AUTO),
    "FlangeHoles.diameter": (E("15/16 in", "24 mm"),),
    "Ag": (E("4.75 in2", "3060 mm2"),),
    "An": (E("2.31 in2", "1490 mm2"),),
    # Its loads
    **_each("D R", _FORCE),
    **_each("L Lr", _FORCE, E("{full: 20 kip, half: 12 kip}", "{full: 90 kN, half: 55 kN}", _APART)),
    "S": (_FORCE, E("{balanced: 25 kip, drift: 30 kip}", "{balanced: 110 kN, drift: 135 kN}", _APART)),
    **_each("W E", _FORCE, E("{x: 9 kip, y: 4 kip}", "{x: 40 kN, y: 18 kN}", "Several:")),
    "one_way": (E("W"), E("[W, E]")),
    **_each("Loads.Pu Loads.Pa", E("70 kip", "310 kN"), E("-40 kip", "-180 kN"), *_SENSES),
    **_each("JointLoad.Pu JointLoad.Pa", _FORCE),
    **_each("Mux Max", *_MOMENTS),
    **_each("Transverse.D Transverse.R Transverse.LRFD Transverse.ASD", *_ALONG),
    **_each(
        "Transverse.L Transverse.Lr Transverse.S",
        *_ALONG,
        E("{full: 0.4 kip/ft, point: 2 kip at 5 ft}", "{full: 6 kN/m, point: 9 kN at 1.5 m}", _APART),
    ),
    **_each(
        "Transverse.W Transverse.E",
        _ALONG[0],
        E("{up: -0.3 kip/ft, down: 0.1 kip/ft}", "{up: -4.5 kN/m, down: 1.5 kN/m}", "Several:"),
    ),
    **_each("minimum Support.shear HangerSupport.shear reaction transfer", *_FACTORED),
    "develop": (E("50%"),),
    # Its end
    "diameter": (E("3/4 in", "M20"),),
    "grade": (E("A325-N"), E("{Fnv: 25 ksi, Fnt: 45 ksi}", "{Fnv: 170 MPa, Fnt: 310 MPa}", "Your own:")),
    **_each("Bolts.per_line Pattern.per_line", E("4"), E("[4, 3]", lead="For each of two lines:"), _AUTO_OF_THE_END),
    **_each("ColumnBolts.per_line BeamBolts.per_line", _AUTO),
    "pitch": (E("3 in", "75 mm"),),
    "end": (E("1.5 in", "40 mm"),),
    **_each(
        "Bolts.gage Pattern.gage", E("[2.25 in, 2.5 in]", "[55 mm, 65 mm]", "For several lines:").of("angle", "plate")
    ),
    "stagger": (E("1.5 in", "40 mm"), E("[0 in, 1.5 in]", "[0 mm, 40 mm]", "For each of two lines:")),
    **_each("Bolts.at Pattern.at", E("[[1.5 in, 2.5 in], [5 in, 2.5 in]]", "[[40 mm, 65 mm], [125 mm, 65 mm]]")),
    "Welds.size": (_FILLET,),
    "Welds.length": (
        E("8 in", "200 mm"),
        E("[8 in, 5 in]", "[200 mm, 125 mm]", "At the heel and the toe:").of("angle"),
        _AUTO_OF_THE_END,
    ),
    "electrode": (E("E80"), E("{FEXX: 80 ksi}", "{FEXX: 550 MPa}", "Your own:")),
    **_each("Filler.thickness", _PLATE),
    **_each("Gusset.thickness PlateInput.thickness JointGusset.thickness", _PLATE, _AUTO),
    **_each(
        "Gusset.width PlateInput.width",
        E("12 in", "300 mm"),
        E("[5 in, 7 in]", "[125 mm, 175 mm]", "To each side:", not_beside=("pin",)),
    ),
    "Pin.diameter": (E("1 in", "25 mm"),),
    "Clevis.size": (E("3"), E("3-1/2")),
    "Reinforcement.shape": (E("2PL3/8x3", "2PL10x75"), _AUTO),
    "Reinforcement.length": (_AUTO,),
    "Link.shape": (E("PL5/8x8", "PL16x200"),),
    "Hanger.shape": (E("WT8x28.5", "WT205x42.5"),),
    # The gusset's attachment
    **_each("Support.shape HangerSupport.shape Beam.shape HorizontalBeam.shape", _BEAM),
    **_each("SupportingKeys.shape BeamSupport.shape", _COLUMN),
    **_each("BaseColumn.shape HorizontalColumn.shape", E("W10x49", "W250x73")),
    **_each("angle Placement.angle", E("45 deg"), E("9 in 12", "3:4")),
    "start": (_AUTO,),
    **_each("Horizontal.start NodePlacement.start NodeSupport.length NodeGusset.height"),
    **_each("Support.length ToBeam.length ToColumn.length BaseEdge.length height", _AUTO),
    **_each("Support.weld ToBeam.weld ToColumn.weld BaseEdge.weld BasePlate.weld", _FILLET, _CJP, _AUTO),
    **_each("Reinforcement.weld HorizontalBeam.weld", _FILLET, _AUTO),
    **_each("BeamEndKeys.weld BeamEndToSupport.weld", _FILLET, _AUTO),
    **_each("StiffenerKeys.thickness DoublerKeys.thickness", _PLATE, _AUTO_OF_A_WEB),
    "StiffenerKeys.weld": (_FILLET, _AUTO_OF_A_WEB),
    "DoublerKeys.weld": (_FILLET, _CJP, _AUTO_OF_A_WEB),
    "NodeSupport.weld": (_FILLET, _CJP),
    **_each(
        "EndPlate.thickness Tab.thickness BeamTab.thickness",
        _PLATE,
        _AUTO,
    ),
    "ClipAngles.shape": (E("2L4x4x3/8", "2L102x102x9.5"), _AUTO),
    "BeamBolts.lines": (E("3 in", "75 mm"), E("[3 in, 3 in]", "[75 mm, 75 mm]")),
    "Corner.work_point": (E("[2 in, 3 in]", "[50 mm, 75 mm]"), E("corner", lead="Where the faces meet:")),
    "shift": (*_FACTORED, E("all", lead="The whole of it:")),
    "JointKeys.load": (E("{D: 4.8 kip, S: 9.6 kip}", "{D: 21 kN, S: 43 kN}"), E("none")),
    "cutout": (E("[7 in, 8 in]", "[175 mm, 200 mm]"),),
    # A base
    "BasePlate.thickness": (E("1-1/2 in", "40 mm"), _AUTO),
    "Rods.diameter": (E("1-1/4 in", "M30"), _AUTO),
    "Rods.spacing": (E("[17 in, 9 in]", "[430 mm, 230 mm]"),),
    "Rods.at": (
        E(
            "[[8 in, 4 in], [8 in, -4 in], [-8 in, 4 in], [-8 in, -4 in]]",
            "[[200 mm, 100 mm], [200 mm, -100 mm], [-200 mm, 100 mm], [-200 mm, -100 mm]]",
        ),
    ),
    "fc": (E("4 ksi", "28 MPa"),),
    "pier": (E("[36 in, 24 in]", "[900 mm, 600 mm]"),),
    # A structure
    "span": (E("60 ft", "18 m"),),
    "Truss.pitch": (E("2 in 12", "1:6"),),
    "nodes": (E("{A: [0 ft, 0 ft], B: [12 ft, 8 ft]}", "{A: [0 m, 0 m], B: [3.6 m, 2.4 m]}"),),
    "bracing": (E("{bottom: [L2, L4]}", lead="On a truss:"),),
    **_each("ChordBracing.top", E("[U2, U4]"), E("all")),
    **_each("ChordBracing.bottom", E("[L2, L4]"), E("all")),
    **_each(
        " ".join(f"StructureLoads.{case}" for case in ("D", "L", "Lr", "S", "R", "W", "E")),
        *_ON_A_STRUCTURE,
        _AT_A_NODE,
    ),
    **_each(" ".join(f"ByCase.{case}" for case in ("D", "L", "Lr", "S", "R")), E("200 kip", "900 kN")),
    "down": (*_ON_A_STRUCTURE, E("10 kip", "45 kN")),
    "leaning": (E("{D: 200 kip, S: 120 kip}", "{D: 900 kN, S: 530 kN}"), E("none")),
    "deflection": (E("{S: L/240, D + S: L/180}"),),
    # The engineer's own materials
    "Fy": (E("50 ksi", "345 MPa"),),
}
