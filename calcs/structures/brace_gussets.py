"""The `corner`, the `base` or the `support` of one end of a brace, with every key that follows from the framing and its analysis."""

from __future__ import annotations

import math
from typing import Any, Generic, NamedTuple, TypeVar

from calcs.advice import Advised
from calcs.catalog.combinations import OF_YIELD
from calcs.catalog.editions import EDITIONS
from calcs.catalog.lengths import FIXED
from calcs.catalog.seismic import ALPHA_S, RATIOS, product_of
from calcs.catalog.shapes import Shape
from calcs.errors import REMOVE_KEY, Refusal, refuse_all
from calcs.geometry.attachments.corner import column_edge_length
from calcs.geometry.edges import refuse_missing
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.geometry.scope import factored
from calcs.limit_states.chords import utilization
from calcs.limit_states.seismic import expected_stress, expected_tension
from calcs.limit_states.strength import tensile_yielding
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.framing import Panel
from calcs.project.model.base import AnalyzedBase, Base
from calcs.project.model.connection import Connection, FarSide, Leaving
from calcs.project.model.fields import Section
from calcs.project.model.frame import BeamEndKeys, Corner, Support
from calcs.project.model.key_words import key_in_words
from calcs.project.model.loads import ByMethod, for_method
from calcs.project.model.structure import Described
from calcs.project.raw import Table, from_python
from calcs.structures.brace_ends import BraceEnd, ByMethods
from calcs.units.format import number, quantity, size
from calcs.units.kinds import FORCE, LENGTH

_SAME_ANGLE = 0.25  # degrees: a bevel to the nearest sixteenth is closer
_SAME_PLACE = 0.5  # in
_FOLLOWS = Message(
    "Remove this key, which follows from the structure.", form="Remove it, since it follows from the structure."
)
_OF_THE_GUSSET = ("start", "heel", "electrode", "ductility")  # the keys of a corner that serve its base too

S = TypeVar("S", bound=Section)


class Attachment(NamedTuple):
    """A section that is filled in, under its `key` in a connection. `raw` is how it would be typed."""

    key: str
    section: Corner | Base | Support
    raw: Table
    leaving: Leaving
    at_base: AnalyzedBase | None = None
    far_side: FarSide = FarSide()


class Draft(Generic[S]):
    """A section that is being filled in, both as values and as text. `path` is its dotted key."""

    def __init__(self, section: S, raw: Table, path: str) -> None:
        self.section, self.raw, self.path = section, Table(raw.where).take(raw, raw), path

    def put(self, key: str, value: object, text: object) -> None:
        self.section = self.section.model_copy(update={key: value})
        where = self.raw.places.get(key, self.raw.where)
        self.raw.put(key, text if isinstance(text, Table) else from_python(text, where), where)

    def part(self, key: str) -> Draft[Any]:
        return Draft(getattr(self.section, key), self.raw.section(key), f"{self.path}.{key}")

    def typed(self, key: str) -> Any:
        return getattr(self.section, key) if self.section.states(key) else None


class BraceGusset:
    """Makes the attachment of one end. Raises Refusal for a typed key that disagrees with the structure."""

    def __init__(self, end: BraceEnd, connection: Connection, raw: Table) -> None:
        self.end, self.connection, self.raw, self.system = end, connection, raw, connection.units
        self.findings, self.faults = Findings(), list[Refusal]()

    def in_the_corner(self) -> Attachment:
        """A gusset between the beam and the column."""
        end, spec = self.end, self.connection.corner
        assert spec and end.beam and end.column
        corner = Draft(spec, self.raw.section("corner"), "corner")
        beam, column = corner.part("beam"), corner.part("column")
        self._line(corner, end.beam)
        self._steel(beam, end.beam)
        self._column(column, end.column)
        self._force(beam, "reaction", end.shear_in(end.beam))
        self._force(beam, "transfer", end.transfer())
        if spec.to_column:
            flange = end.depth_of(end.beam) / 2
            middle = flange + getattr(spec.to_column, "from") + column_edge_length(spec.to_column, self.system) / 2
            ahead, behind = end.reach(end.column)
            self._distance(column, "from_end", min(middle + max(behind, flange), max(ahead - middle, _SAME_PLACE)))
            if behind < flange:
                self.findings.assume("The column is taken to end at the beam's far flange.")
        if described := end.end_of(end.beam):
            self._beam_end(corner, described)
        corner.put("beam", beam.section, beam.raw)
        corner.put("column", column.section, column.raw)
        drawn = "above" if end.rises else "below"
        corner.put("drawn", drawn, drawn)
        self._heel(corner, is_far=end.rises)
        self.findings.assume(
            f"This corner is at {end.node}, between {self._id(end.beam)} and {self._id(end.column)}. The beam's reaction "
            "and the transfer force are each the maximum of any combination, and act with the brace's maximum force."
        )
        self.findings.assume(f"A load on the node {end.node} is on the column, and not on the beam.")
        if spec.to_column and any(shear := end.shear_in(end.column).values()):
            listed = quantity(max(shear), FORCE, self.system)
            self.findings.not_checked(f"The column's own shear of up to {listed}, together with that from the gusset.")
        return self._finished(corner)._replace(far_side=end.far_side())

    def at_the_base(self) -> Attachment:
        """A gusset between the column and its base plate."""
        end, spec = self.end, self.connection.base
        assert spec and end.column
        base = Draft(spec, self.raw.section("base"), "base")
        column = base.part("column")
        self._line(base, None)
        self._column(column, end.column)
        if column.typed("loads"):
            self.faults.append(Refusal("base.column.loads", "The analysis gives the column's forces.", _FOLLOWS))
        base.put("column", column.section, column.raw)
        self._heel(base, is_far=True)
        self.findings.assume(
            f"This base is at {end.node}, under {self._id(end.column)}. That node is at the top of the plate."
        )
        refuse_all(self.faults)
        return Attachment("base", base.section, base.raw, self._leaving(), end.at_its_base())

    def _beam_end(self, corner: Draft[Corner], beam: Described) -> None:
        """The beam's own end, which takes the corner's forces too."""
        spec, typed = beam.connection.beam_end, beam.raw.section("beam_end")
        assert spec
        if corner.typed("beam_end"):
            self.faults.append(Refusal("corner.beam_end", f"At {self.end.node}, the beam has its own.", _FOLLOWS))
        if spec.weld and spec.electrode != corner.section.electrode:
            cause = f"At {self.end.node}, the beam's end is welded with another electrode."
            self.faults.append(Refusal("corner.electrode", cause, "Give both the same."))
        keys = BeamEndKeys.model_fields.keys()
        own = BeamEndKeys.model_construct(keys & spec.model_fields_set, **{key: getattr(spec, key) for key in keys})
        corner.put("beam_end", own, Table(typed.where).take(typed, (key for key in typed if key in keys)))

    def on_the_column(self) -> Attachment:
        """A gusset that is welded to the column alone, at its base."""
        end = self.end
        assert end.column
        support = self._typed_support() if self.connection.support else self._support_like_the_corner()
        refuse_missing(support.section, "support", "length", "weld")
        self._line(support, end.column)
        self._column(support, end.column)
        self._place(support, end.column)
        self._heel(support, is_far=not end.rises)
        if support.section.face == "flange":
            self._force(support, "shear", self._shear_at_the_base(end.column))
            self.findings.assume(
                Advised(
                    "All of the force across the edge goes to the base, so the support's shear has its other half, with the "
                    "column's shear.",
                    keyed=Message(
                        "All of the force across the edge goes to the base, so `support.shear` has its other half, with the "
                        "column's shear."
                    ),
                )
            )
        self.findings.assume(f"This gusset is at {end.node}, on {self._id(end.column)}, which ends at that node.")
        what = f"The base plate at {end.node}, the column's weld to it, the anchorage, and the brace's clearance from them."
        self.findings.not_checked(
            Advised(
                f"{what} The structure's sheets list the reactions.",
                Message("To check the base, give the brace a `'base'`."),
            ),
            alone=what,
        )
        return self._finished(support, is_on_a_column=True)

    def on_the_plate(self) -> Attachment:
        """A gusset that stands on a level base plate."""
        support = self._typed_support()
        self._line(support, None)
        self._heel(support, is_far=True)
        self.findings.assume(f"This gusset is at {self.end.node}, on a level base plate.")
        if self.end.column:
            self.findings.not_checked(f"The clearance of the gusset and the brace from {self._id(self.end.column)}.")
        return self._finished(support)

    def _finished(self, draft: Draft[Any], is_on_a_column: bool = False) -> Attachment:
        refuse_all(self.faults)
        key = "corner" if isinstance(draft.section, Corner) else "support"
        return Attachment(key, draft.section, draft.raw, self._leaving(is_on_a_column))

    def _leaving(self, is_on_a_column: bool = False) -> Leaving:
        return Leaving(self.end.direction[0] > 0, self.end.rises, is_on_a_column)

    def _id(self, panel: Panel) -> str:
        return self.end.analyzed.structure.id_of(panel.name)

    def _typed_support(self) -> Draft[Support]:
        assert self.connection.support
        return Draft(self.connection.support, self.raw.section("support"), "support")

    def _support_like_the_corner(self) -> Draft[Support]:
        """The corner's edge on the column, if that is welded to it; or else its edge on the beam."""
        corner, typed = self.connection.corner, self.raw.section("corner")
        assert corner
        key = "to_column" if corner.to_column and not corner.to_column.bolts else "to_beam"
        edge, support = getattr(corner, key), Draft(Support.model_construct(set()), Table(typed.where), "corner")
        refuse_missing(edge, f"corner.{key}", "length")
        for section, text, keys in (
            (corner, typed, _OF_THE_GUSSET),
            (edge, typed.section(key), ("length", "weld")),
            (corner.column, typed.section("column"), ("utilization",)),
        ):
            for name in filter(section.states, keys):
                support.put(name, getattr(section, name), text[name])
        self._distance(support, "from_end", getattr(edge, "from") + edge.length / 2)
        self.findings.assume(
            Advised(
                f"No beam meets {self.end.node}, so the gusset is welded to the column alone, with the weld of the "
                f"corner's {key_in_words(key)}. That weld begins {size(getattr(edge, 'from'), self.system)} from the base.",
                keyed=Message(
                    "No beam meets {}, so the gusset is welded to the column alone, with the weld of `corner.{}`. That "
                    "weld begins {} from the base.",
                    self.end.node,
                    key,
                    size(getattr(edge, "from"), self.system),
                ),
            )
        )
        return support

    def _place(self, support: Draft[Support], column: Panel) -> None:
        """The brace's line passes through the node, so `offset` and `from_end` each follow from the other."""
        spec, depth = support.section, self.end.depth_of(column)
        assert spec.angle and isinstance(spec.length, float)
        crossing = 0.0 if spec.face == "web" else depth / 2 / math.tan(math.radians(spec.angle))
        from_end = spec.from_end or crossing - spec.offset
        if not (spec.from_end or spec.states("offset")):
            from_end = max(crossing, spec.length / 2 + FIXED[self.system].shoulder)
            self.findings.assume(f"The weld begins {size(from_end - spec.length / 2, self.system)} from the base.")
        if from_end <= 0:
            remedy = Message(
                "Remove this key, or give 'from_end' in its place.",
                form="Remove it, or give `'from_end'` in its place.",
            )
            self.faults.append(Refusal("support.offset", "This puts the weld beyond the column's end.", remedy))
        if from_end > self.end.reach(column)[0] / 2:
            cause = f"At {self.end.node}, the weld reaches past the middle of {column.name}."
            self.faults.append(Refusal(support.path, cause, "Shorten it, or move it toward the base."))
        self._distance(support, "from_end", from_end)
        self._distance(support, "offset", crossing - from_end)

    def _shear_at_the_base(self, column: Panel) -> ByMethods:
        """What the column has beyond half of the force across the edge. A force to develop is bounded by the nominal strength."""
        end, least = self.end, self.connection.connection_force
        section = end.analyzed.sections[end.brace.name]
        steel = resolve_steel(self.connection.member.steel, "member", self.system, section.shape)
        developed = (least.develop or 0) * tensile_yielding.plain(steel.Fy, section.area)
        expected = 0.0
        if self.connection.seismic.system == "SCBF":  # a steel without Ry is refused with the brace
            listed = RATIOS[product_of(section.shape.family)].get(steel.name)
            F_ye = expected_stress.plain(listed.Ry if listed else steel.Ry or 1, steel.Fy)
            expected = expected_tension.plain(F_ye, section.area)
        own, share = end.shear_in(column), math.sin(math.radians(end.angle_to(column))) / 2
        return {
            method: own[method]
            + share * max(force, for_method(least.minimum, method), developed, expected / ALPHA_S[method])
            for method, force in end.force().items()
        }

    def _follow(self, draft: Draft[Any], key: str, value: object, text: object, agrees: bool, words: str) -> None:
        """Put in a value of the structure's. `agrees` says whether one that is typed is the same."""
        if draft.typed(key) is not None and not agrees:
            self.faults.append(Refusal(f"{draft.path}.{key}", Message("At {}, {}.", self.end.node, words), _FOLLOWS))
        draft.put(key, value, text)

    def _line(self, draft: Draft[Any], edge: Panel | None) -> None:
        angle = self.end.angle_to(edge)
        agrees = abs((draft.typed("angle") or 0) - angle) <= _SAME_ANGLE
        words = f"the brace stands at {number(angle)}° to {edge.name if edge else 'the base plate'}"
        self._follow(draft, "angle", angle, f"{number(angle, 8)} deg", agrees, words)
        if draft.typed("work_point") is not None:
            cause = "The structure is analyzed with its members' lines through the nodes."
            self.faults.append(Refusal(f"{draft.path}.work_point", cause, REMOVE_KEY))
        if edge and 0 not in edge.direction:
            self.findings.assume(f"{self._id(edge)} slopes so little that the corner is taken as square.")

    def _heel(self, draft: Draft[Any], is_far: bool) -> None:
        """Unless it is typed, a heel is on top at both ends, as at a joint. `is_far` says where that is from this edge."""
        has_a_heel = self.end.analyzed.sections[self.end.brace.name].shape.family in ("angle", "tee")
        if has_a_heel and draft.typed("start") and not draft.typed("heel"):
            heel = "far" if is_far else "near"
            draft.put("heel", heel, heel)
            self.findings.assume("The brace's heel is on its upper side.")

    def _distance(self, draft: Draft[Any], key: str, value: float) -> None:
        agrees = abs((draft.typed(key) or 0) - value) <= _SAME_PLACE
        words = f"the framing makes this {quantity(value, LENGTH, self.system)}"
        self._follow(draft, key, value, quantity(value, LENGTH, self.system, 8), agrees, words)

    def _steel(self, draft: Draft[Any], panel: Panel) -> None:
        body = self.end.analyzed.structure.steel[panel.name].body
        member, shape = body.connection.member, self.end.analyzed.sections[panel.name].shape
        typed = draft.typed("shape")
        agrees = bool(typed) and resolve_shape(typed, f"{draft.path}.shape", self.system).name == shape.name
        self._follow(draft, "shape", member.shape, member.shape, agrees, f"{panel.name} is {shape.label(self.system)}")
        own, given = (
            resolve_steel(spec or member.steel, draft.path, self.system, shape, self._is_early(shape))
            for spec in (None, draft.typed("steel"))
        )
        agrees, text = (own.Fy, own.Fu) == (given.Fy, given.Fu), body.raw.section("member")["steel"]
        self._follow(draft, "steel", member.steel, text, agrees, f"{panel.name} is of another steel")

    def _column(self, draft: Draft[Any], panel: Panel) -> None:
        """The column's steel, and the face of it that looks along the plane."""
        self._steel(draft, panel)
        section = self.end.analyzed.sections[panel.name]
        shape, is_about_x = section.shape, section.axis == "x"
        found = {"face": "wall" if shape.hollow else "flange" if is_about_x else "web"}
        if shape.family == "box" and shape.Ht != shape.B:
            found["side"] = "short" if is_about_x else "long"
        for key, value in found.items():
            words = Message(
                "{} has 'axis: {}', so this is '{}'",
                panel.name,
                section.axis,
                value,
                form="the `axis` of {} is {}, so this is '{}'",
            )
            self._follow(draft, key, value, value, draft.typed(key) == value, words)
        if shape.hollow:
            F_y = resolve_steel(draft.section.steel, draft.path, self.system, shape, self._is_early(shape)).Fy
            forces = self.end.wall_compression(panel).items()
            U = max(utilization.plain(P_e, OF_YIELD[method], F_y, section.area) for method, P_e in forces)
            U = max(U, draft.typed("utilization") or 0.0)
            draft.put("utilization", U, number(U, 8))
            self.findings.assume("The column's U is at least its maximum at this node in any combination.")

    def _is_early(self, shape: Shape) -> bool:
        """Whether the edition has the earlier strengths for this shape's steel."""
        return bool(shape.OD) and EDITIONS[self.connection.code].early_round_a500

    def _force(self, draft: Draft[Any], key: str, found: ByMethods) -> None:
        """A force of the analysis. One that is typed stands where it is greater, as for a load that the structure lacks."""
        typed, path = draft.typed(key), f"{draft.path}.{key}"
        self.faults += factored(self.connection, path, typed)
        if typed is not None:
            self.findings.assume(
                Advised(
                    f"The {draft.path.rpartition('.')[2].replace('_', ' ')}'s {key_in_words(key)} is the greater of what is "
                    "given and what the analysis finds.",
                    keyed=Message("`{}` is the greater of what is given and what the analysis finds.", path),
                )
            )
        forces = {method: max(force, for_method(typed, method)) for method, force in found.items()}
        texts = {method: quantity(force, FORCE, self.system, 8) for method, force in forces.items()}
        if len(forces) == 1:
            draft.put(key, *forces.values(), *texts.values())
        else:
            draft.put(key, ByMethod.model_construct(None, LRFD=forces["LRFD"], ASD=forces["ASD"]), texts)
