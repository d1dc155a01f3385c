"""Laying out a beam's end: its support, its fitting, the bolts in its web, and its copes."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import Steel
from calcs.errors import REMOVE_KEY, Refusal
from calcs.geometry.attachments.fittings import KINDS, FittingResolver
from calcs.geometry.beam_end import BeamEnd, Copes
from calcs.geometry.edges import EdgeResolver, edge_fillet, refuse_missing
from calcs.geometry.frame import Edge, Fitting, HeldPlate, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.geometry.stiffening import refuse_reinforcement
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.frame import Attached, BeamEndKeys, BeamEndToSupport
from calcs.project.model.views import swapped, unwatched
from calcs.units.format import size
from calcs.units.kinds import System, at_least, at_most

_AGREES = 1 / 32  # in
_LIKE_A_COLUMN = 1.5  # depth over flange width, at most


def own_beam_end(layout: Layout, spec: BeamEndToSupport, findings: Findings) -> BeamEnd:
    """The end of a member that is itself the beam."""
    resolver = BeamEndResolver(
        layout.edition, layout.system, findings, "beam_end", spec, layout.shape, layout.steel, holds="beam"
    )
    supporting = resolver.own_support(spec)
    _ask_what_it_is(supporting, spec, findings, layout.system)
    on_a_girder = False
    if supporting.face == "web":
        on_a_girder = bool(spec.cope) if spec.to.girder is None else spec.to.girder
        if spec.to.girder is None:
            findings.assume(f"The support is a {'girder, since the beam is coped' if on_a_girder else 'column'}.")
        if on_a_girder:
            findings.assume("The tops of the beam and the girder are level.")
    welded_with = Attached.model_construct({"electrode"} & spec.model_fields_set, electrode=spec.electrode)
    return resolver.beam_end(supporting, welded_with, on_a_girder)


def _ask_what_it_is(supporting: SupportingElement, spec: BeamEndToSupport, findings: Findings, system: System) -> None:
    """A shape of a beam's proportions may well be a girder, so it is not taken for a column unless the input says so."""
    shape, to = supporting.shape, unwatched(spec.to)
    if not shape or shape.family != "I" or at_most(shape.d, _LIKE_A_COLUMN * shape.bf):
        return
    cause = f"{shape.label(system)} may be a girder, and is checked as a column."
    if not to.face and to.girder is None:
        remedy = Message(
            "Write 'face: web' and 'girder: true' for a girder, or 'face: flange' for a column's flange.",
            form="For a girder, set `face` to web and `girder` to true. For a column's flange, set `face` to flange.",
        )
        findings.incomplete(Advised(cause, remedy), ["beam_end.to.face"])
    elif to.face == "web" and to.girder is None and not spec.cope:
        findings.incomplete(
            Advised(cause, Message("Write 'girder: true' or 'girder: false'.", form="Set `girder` to true or false.")),
            ["beam_end.to.girder"],
        )


@dataclass
class BeamEndResolver(EdgeResolver):
    """Lays out the end that the input describes at `key`, on a beam of this `shape` and `steel`."""

    key: str
    spec: BeamEndKeys
    shape: Shape
    steel: Steel

    def length(self, value: float) -> str:
        return size(value, self.system)

    def own_support(self, spec: BeamEndToSupport) -> SupportingElement:
        key, to = f"{self.key}.to", spec.to
        if to.face == "plate" or (to.shape is None and to.thickness):
            refuse_missing(to, key, "thickness")
            if not spec.tab:
                raise Refusal(
                    key, "Bolts through a plate are outside the method.", Message("Use a tab, or give a `'shape'`.")
                )
            refuse_reinforcement(to, key)
            t = to.thickness or 0
            return SupportingElement(key, "plate", None, resolve_steel(to.steel, key, self.system, t), t, t, 0)
        shape = resolve_shape(to.shape, f"{key}.shape", self.system) if to.shape else None
        if shape and (shape.family not in ("I", "box", "round") or shape.pieces > 1):
            remedy = Message(
                "Use an I-shape or an HSS; or, for a tab on other steel, give 'face: plate' and 'thickness'.",
                form="Use an I-shape or an HSS; or, for a tab on other steel, set `face` to plate and give its `thickness`.",
            )
            raise Refusal(f"{key}.shape", f"A beam's end on {shape.name} is outside the method.", remedy)
        if unwatched(to).girder and shape:
            if shape.family != "I" or to.face == "flange":
                cause = "A beam frames into the web of a girder, which is an I-shape."
                raise Refusal(
                    f"{key}.girder",
                    cause,
                    Message(
                        "Remove this key, or give an I-shape with 'face: web'.",
                        form="Remove it, or give an I-shape with `face` set to web.",
                    ),
                )
            to = swapped(to, face="web")
        return self.of(to, key)

    def beam_end(self, supporting: SupportingElement, welded_with: Attached, on_a_girder: bool = False) -> BeamEnd:
        spec, key = self.spec, self.key
        self.refuse_unsuited()
        web = HeldPlate("web", self.shape.tw, self.steel, 0)
        fittings = FittingResolver(self.edition, self.system, self.findings, key, "support", supporting, web)
        length, fitting = fittings.resolve(spec) if not spec.tab else self.with_a_tab(fittings)
        assert fitting
        underrun = 0.0
        if fitting.kind == "end_plate":
            setback, lines = fitting.t, tuple[float, ...]()
        else:
            setback, lines = self.on_the_web(fitting)
            underrun = FIXED[self.system].underrun
            self.assume(f"The beam may be {self.length(underrun)} short of its detailed length.")
        copes = self.copes()
        top = self.first_row(fitting, length, copes) - (length - fitting.span) / 2
        edge = Edge(Role.BEAM_END, key, top, length, edge_fillet(spec.weld, key), supporting, welded_with, fitting)
        end = BeamEnd(spec, self.shape, self.steel, edge, setback, underrun, lines, copes, on_a_girder)
        self.refuse_off_the_web(end)
        return end

    def refuse_unsuited(self) -> None:
        spec, key = unwatched(self.spec), self.key
        if not any(getattr(spec, kind) for kind in KINDS):
            raise Refusal(key, "No fitting is given.", Message("Add `'angles'`, `'tab'` or `'end_plate'`."))
        if not spec.angles:
            refuse_missing(spec, key, "weld")
        if spec.weld == "CJP":
            raise Refusal(f"{key}.weld", "The fitting of a beam's end takes fillets.", "Give their size.")
        if spec.bolts.lines and spec.weld and not spec.tab:
            raise Refusal(f"{key}.bolts.lines", "The web is welded, so it has no lines of bolts.", REMOVE_KEY)

    def with_a_tab(self, fittings: FittingResolver) -> tuple[float, Fitting]:
        """A tab, whose reach follows from `edge` if that alone is given."""
        spec, tab, fixed = self.spec, self.spec.tab, FIXED[self.system]
        assert tab
        if spec.edge and not tab.reach:
            reach = (spec.setback or fixed.setback) + spec.edge
            if not spec.setback:
                self.assume(f"The beam ends {self.length(fixed.setback)} from the support.")
            spec = swapped(spec, tab=swapped(tab, reach=reach))
        length, fitting = fittings.resolve(spec)
        assert fitting
        side = tab.edge or max(fitting.end, 2 * fitting.bolts.diameter.d)
        if not tab.edge:
            self.assume(f"The tab ends {self.length(side)} beyond its {fitting.bolts.grade.noun}s.")
        return length, replace(fitting, out=fitting.gage + sum(spec.bolts.lines) + side, spaces=spec.bolts.lines)

    def on_the_web(self, fitting: Fitting) -> tuple[float, tuple[float, ...]]:
        """The setback, and the place of each line of bolts."""
        spec, fixed = self.spec, FIXED[self.system]
        setback = spec.setback or fixed.setback
        if fitting.kind == "tab" and spec.edge:
            setback = round(fitting.gage - spec.edge, 12)
            if setback <= 0 or (spec.setback and abs(spec.setback - setback) > _AGREES):
                cause = f"The setback and this distance must add up to the tab's reach, {self.length(fitting.gage)}."
                raise Refusal(
                    f"{self.key}.edge",
                    cause,
                    Message("Give two of `setback`, `edge` and `tab.reach`, with a setback left."),
                )
        elif not spec.setback:
            self.assume(f"The beam ends {self.length(setback)} from the support.")
        if fitting.kind == "angles" and spec.weld:
            return setback, ()
        first = fitting.gage
        if fitting.kind == "angles":
            first = setback + (spec.edge or fixed.usual_end + fixed.underrun)
            if not spec.edge:
                self.assume(
                    f"The {fitting.bolts.grade.noun}s in the web are {self.length(first - setback)} from the beam's end."
                )
        return setback, tuple(itertools.accumulate(spec.bolts.lines, initial=first))

    def copes(self) -> Copes:
        cope, shape, key = self.spec.cope, self.shape, f"{self.key}.cope"
        if cope is None:
            return Copes()
        copes = Copes(cope.top, cope.bottom, cope.length)
        if not copes.flanges:
            raise Refusal(key, "The cope has no depth.", Message("Add `'top'` or `'bottom'`."))
        for name, depth in (("top", copes.top), ("bottom", copes.bottom)):
            if depth and not at_least(depth, shape.tf):
                remedy = f"Cut at least {self.length(shape.tf)}."
                raise Refusal(f"{key}.{name}", "The cope does not cut through the flange.", remedy)
        if not (at_most(copes.top + copes.bottom, shape.d / 2) and at_most(copes.length, 2 * shape.d)):
            cause = "Copes that take over half of the beam's depth, or are over twice as long, are outside the method."
            raise Refusal(key, cause, "Make them smaller, or use a deeper beam.")
        return copes

    def first_row(self, fitting: Fitting, length: float, copes: Copes) -> float:
        """The distance from the beam's top to the first row of bolts."""
        if self.spec.top:
            return self.spec.top
        end, usual = (length - fitting.span) / 2, FIXED[self.system].usual_end
        if copes.top:
            shelf = self.spec.weld if fitting.kind == "angles" and isinstance(self.spec.weld, float) else 0
            first = copes.top + max(usual, end + 2 * shelf)
            self.assume(f"The first row of {fitting.bolts.grade.noun}s is {self.length(first)} below the beam's top.")
            return first
        self.assume("The fitting is centered on the beam's depth.")
        return (self.shape.d - fitting.span) / 2

    def refuse_off_the_web(self, end: BeamEnd) -> None:
        """Refuse holes that overlap, and a fitting that does not reach the web."""
        fitting, key = end.fitting, self.key
        if any(at_most(space, fitting.hole) for space in self.spec.bolts.lines):
            raise Refusal(f"{key}.bolts.lines", "The holes overlap.", "Set the lines farther apart.")
        if fitting.kind == "angles" and at_most(fitting.out, end.web.setback):
            raise Refusal(f"{key}.setback", "The angles do not reach the beam's web.", "Lessen it, or use longer legs.")
