"""The assumptions of a connection: every default that its checks have taken."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.sections import DESIGN_WALL
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import INCREDIBLE_YIELD, ROUND_BEFORE_2021
from calcs.checks.calculation import Calculation
from calcs.checks.ends.plain import EndChecks
from calcs.geometry.layout import Fastening, Layout, Plate
from calcs.geometry.welded import is_butted
from calcs.model.findings import Topic
from calcs.model.parts import Role
from calcs.project.model.connection import Basis
from calcs.units.format import number, quantity, size
from calcs.units.kinds import STRESS, at_least

_WORDS = {2: "two", 4: "four"}


def basis_defaults(keys: Basis) -> dict[str, str]:
    """The method and the units where they are not given, each as a phrase and a sentence."""
    defaults = {"method": ("LRFD", "The method is LRFD."), "units": ("US customary units", "Units are US customary.")}
    return dict(words for key, words in defaults.items() if not keys.states(key))


def state_defaults(calc: Calculation, end: EndChecks) -> None:
    """State each default as an assumption. `end` states those of the fasteners."""
    connection, say = calc.connection, calc.findings.assume
    calc.findings.by_default(basis_defaults(connection), Topic.BASIS)
    _state_readings(calc)
    end.state_defaults()
    if calc.shape.hollow:
        _state_wall(calc)
    for fastening in calc.layout.fastenings:
        if fastening.plate and fastening.plate.role is not Role.STEM_AS_GUSSET:
            is_one_gusset = fastening.plate.role is Role.GUSSET and fastening.plate.ply.count == 1
            say(_plates_and_where(calc.layout, fastening), Topic.ONE_GUSSET if is_one_gusset else None)
        if fastening.plate and not fastening.plate.width:
            is_open = "open" in (fastening.plate.ply.low.kind, fastening.plate.ply.high.kind)
            say(_width_taken(calc, fastening, fastening.plate), Topic.WHOLE_WHITMORE_WIDTH if is_open else None)
    if connection.bolts and calc.forces.arises("compression") and not calc.forces.tension_only:
        say("Bearing and tearout in compression are as in tension, which is on the safe side.")
    if len(calc.layout.fastenings) > 1:
        say("Each connected element carries its share of the force by gross area.")
    if calc.layout.fastenings:
        held = calc.held.noun
        say(f"The force is static and, in the plane of the connection, acts through the centroid of the {held}.")
        if calc.shape.family == "angle":
            clause = calc.edition.refs["placement"]
            say(f"The fasteners' offset from the centroid of an angle is neglected, as {clause} allows.")


def _state_wall(calc: Calculation) -> None:
    """State the design wall of an HSS, and the strength that is taken for a round one."""
    shape, say = calc.shape, calc.findings.assume
    basis = f"{DESIGN_WALL} of the nominal"
    if calc.layout.full_wall:
        basis = "the full nominal wall"
    elif not shape.by_dimensions:
        basis = f"as tabulated, {basis}"
    say(f"The design wall is {size(shape.tdes, calc.system)}: {basis}.")
    if shape.OD and ROUND_BEFORE_2021.keys() & calc.steel.name.split("/"):
        issue = "before" if calc.edition.early_round_a500 else "from"
        say(f"The round HSS has the strength that A500 gave {issue} its 2021 issue.")


def _state_readings(calc: Calculation) -> None:
    """State how each name of a shape or a steel was read, and what is assumed of a shape given by its dimensions."""
    layout, shape = calc.layout, calc.shape
    supports = [edge.supporting for edge in layout.frame.edges] if layout.frame else []
    supports += [layout.direct.supporting] if layout.direct else []
    plates = [fastening.plate for fastening in layout.fastenings if fastening.plate]
    shapes = [shape, layout.hanger, *(supporting.shape for supporting in supports)]
    steels = [calc.steel, *(plate.steel for plate in plates), *(supporting.steel for supporting in supports)]
    steels += filter(None, (layout.pin_steel, layout.cover.steel if layout.cover else None))
    for one in (*shapes, *steels):
        if one and one.reading:
            calc.findings.assume(one.reading)
    if (F_y := max(steel.Fy for steel in steels)) > INCREDIBLE_YIELD:
        calc.findings.incomplete(
            Advised(
                f"Fy = {quantity(F_y, STRESS, calc.system)} is beyond any steel that is made for structures, so no "
                "strength that rests on it holds.",
                "Confirm its unit.",
            )
        )
    if shape.by_dimensions and shape.family == "box":
        calc.findings.assume("The tube is an HSS, and the outside radius of its corners is twice its design wall.")
    elif shape.by_dimensions and not shape.hollow:
        calc.findings.assume("The shape's properties are those of flat elements with square corners and no fillets.")
        if shape.slope:
            calc.findings.assume(
                f"The inner faces of the flanges slope {number(12 * shape.slope)} in 12, and tf is their mean thickness."
            )
        calc.findings.not_checked("The welds that join the shape's elements, if it is built up.")
        if layout.fastenings and not has_fillets(shape):
            calc.findings.not_checked("Clearance from the shape's fillets: no k is given.")


def has_fillets(shape: Shape) -> bool:
    """Whether a shape has fillets: its k is more than the thickness of its leg, or of its flange at the web."""
    return not at_least(2 * shape.tf - shape.toe if shape.tf else shape.t, shape.k)


def _plates_and_where(layout: Layout, fastening: Fastening) -> str:
    """A sentence that says how many plates hold an element, and where they lie."""
    plate, welds = fastening.held_by, layout.connection.welds
    element, count = fastening.element.name, plate.ply.count
    singular = "flange" if fastening.element.key == "flanges" else element
    plates = f"There is one {plate.name} plate" if count == 1 else f"There are {_WORDS[count]} {plate.name} plates"
    if welds and is_butted(welds):
        return f"{plates}, in line with the {element}."
    if layout.slot:
        return f"{plates}, through the slot."
    if layout.clevis_fit:
        return f"{plates}, in the clevis."
    if layout.shape.family == "rod":
        return f"{plates}, with the rod on one face."
    if fastening.element.straddles:
        return f"{plates}, between the two {element}s."
    if layout.shape.pieces == 2:
        return f"{plates}, across the two {element}s."
    if not plate.both_faces:
        return f"{plates}, on {'one face of the' if count == 1 else 'the outside of each'} {singular}."
    where = f"{plates}, one on each face of {'the' if count == 2 else 'each'} {singular}"
    if not plate.inner_strips:
        return f"{where}."
    strip = plate.inner_strips[0]
    wide = f", each {size(strip.high.y - strip.low.y, layout.system)} wide" if plate.width else ""
    return f"{where}; an inner one is two strips beside the web{wide}."


def _width_taken(calc: Calculation, fastening: Fastening, plate: Plate) -> str:
    """A sentence that says what width is taken for a plate that is given none."""
    ply = plate.ply
    name = plate.name + (f" on the {fastening.element.name}" if len(calc.layout.fastenings) > 1 else "")
    if ply.low.kind == ply.high.kind == "open":
        return f"The {name} holds the whole Whitmore width."
    if calc.layout.frame and calc.layout.frame.kind == "joint":
        return f"The {name} has the greatest width that any start would leave it."
    if ply.low.kind == ply.high.kind:
        return f"The {name} is as wide as there is room for, {size(ply.high.y - ply.low.y, calc.system)}."
    return f"The {name} stops where other steel is in its way, and holds the whole Whitmore width on its other side."
