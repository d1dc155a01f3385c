"""Resolving the edges of a gusset, and the steel behind each."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from calcs.advice import Sentence
from calcs.catalog.editions import Edition
from calcs.catalog.steels import FULL_WALL
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.frame import Edge, SupportingElement
from calcs.geometry.materials import warn_of_shape
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.geometry.stiffening import StiffeningResolver, refuse_reinforcement, sidesway_of
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.frame import Face, Reinforced, Support, SupportingKeys
from calcs.units.kinds import System, Traced

# For each family: the faces that an edge may stand on, the usual one first.
FACES: dict[str, tuple[Face, ...]] = {
    "I": ("flange", "web"),
    "tee": ("flange", "stem"),
    "channel": ("web",),
    "box": ("wall",),
    "round": ("wall",),
}


def refuse_missing(section: Any, path: str, *keys: str) -> None:
    missing = (key for key in keys if getattr(section, key) is None)
    refuse_all([Refusal(f"{path}.{key}", KeyCause.MISSING, Message("Add `'{}'`.", key)) for key in missing])


def edge_fillet(typed: float | str | None, key: str) -> float:
    """The size of an edge's fillets, or 0 for a CJP weld."""
    return Traced(typed, f"{key}.weld") if isinstance(typed, float) else 0


@dataclass
class EdgeResolver:
    """Turns what the input says of an edge into real steel. `findings` is added to."""

    edition: Edition
    system: System
    findings: Findings
    holds: str = field(default="gusset", kw_only=True)  # what is fastened to the steel

    def assume(self, sentence: Sentence) -> None:
        self.findings.assume(sentence)

    def of(self, spec: SupportingKeys, key: str) -> SupportingElement:
        """The shape behind an edge, which the input describes at `key`."""
        if spec.shape is None:
            raise Refusal(
                f"{key}.shape",
                KeyCause.MISSING,
                Message(
                    "Add 'shape'; or 'face: plate' and 'thickness'.",
                    form="Add `'shape'`; or set `face` to plate and give its `thickness`.",
                ),
            )
        shape = resolve_shape(spec.shape, f"{key}.shape", self.system)
        faces = FACES.get(shape.family, ()) if shape.pieces == 1 else ()
        if spec.face == "legs" and shape.family == "angle" and shape.pieces == 2:
            faces = ("legs",)
        if not faces:
            remedy = Message(
                "Use a W, tee, channel or HSS. For steel whose strength is checked elsewhere, give 'face: plate' and "
                "'thickness' in place of 'shape'.",
                form="Use a W, tee, channel or HSS. For steel whose strength is checked elsewhere, set `face` to plate "
                "and give its `thickness` in place of `'shape'`.",
            )
            raise Refusal(f"{key}.shape", f"A {self.holds} on {shape.name} is outside the method.", remedy)
        face, steel = (
            spec.face or faces[0],
            resolve_steel(spec.steel, key, self.system, shape, bool(shape.OD) and self.edition.early_round_a500),
        )
        if face not in faces:
            raise Refusal(
                f"{key}.face",
                f"A {self.holds} on the {face} of {shape.name} is outside the method.",
                f"Use {' or '.join(faces)}.",
            )
        if shape.hollow and self.edition.hss_wall == "none":
            raise Refusal(
                f"{key}.shape", f"{self.edition.name} has no rule for the wall of an HSS.", "Use AISC 360-05 or later."
            )
        warn_of_shape(self.findings, shape, steel, self.system)
        if not spec.face and not shape.hollow:
            self.assume(f"The {self.holds} is on the {face} of the {shape.label(self.system)}.")
        if face == "flange":
            center = shape.y if shape.family == "tee" else shape.d / 2
            flange = SupportingElement(key, face, shape, steel, shape.tf, shape.d, center, from_end=spec.from_end)
            return self.reinforced(flange, spec)
        refuse_reinforcement(spec, key)
        if face == "web":
            return SupportingElement(key, face, shape, steel, shape.tw, shape.tw, 0, from_end=spec.from_end)
        if face == "legs":  # the gusset passes between the angles, and is welded along their toes
            leg, centroid = (shape.d, shape.x) if shape.back == "short leg" else (shape.b, shape.y)
            return SupportingElement(key, face, shape, steel, shape.t, leg, leg - centroid, from_end=spec.from_end)
        if face == "stem":
            return SupportingElement(
                key, face, shape, steel, shape.tw, shape.tf, shape.tf - shape.y, from_end=spec.from_end
            )
        width = depth = shape.OD or shape.B
        if shape.Ht != shape.B:
            width, depth = (shape.Ht, shape.B) if spec.side == "long" else (shape.B, shape.Ht)
            if not spec.states("side"):
                self.assume(f"The {self.holds} is on the long side of the {shape.label(self.system)}.")
        wall = shape.tnom if steel.name in FULL_WALL and self.edition.full_wall else shape.tdes
        return SupportingElement(
            key, face, shape, steel, wall, depth, depth / 2, width, spec.from_end, spec.utilization
        )

    def reinforced(self, bare: SupportingElement, spec: Reinforced) -> SupportingElement:
        """A shape that is loaded on its flange, with any stiffeners and doubler."""
        assert bare.shape
        if not bare.has_web_in_line:
            refuse_reinforcement(spec, bare.key)
            return bare
        resolver = StiffeningResolver(bare.key, bare.shape, self.system, self.findings)
        found = replace(bare, sidesway=sidesway_of(spec))
        if plates := spec.stiffeners:
            steel = resolve_steel(
                plates.steel, f"{bare.key}.stiffeners", self.system, resolver.given(plates, "thickness")
            )
            found = replace(found, stiffeners=resolver.stiffeners(plates, steel))
        if plate := spec.doubler:
            steel = resolve_steel(plate.steel, f"{bare.key}.doubler", self.system, resolver.given(plate, "thickness"))
            found = replace(found, doubler=resolver.doubler(plate, steel))
        return found

    def element(self, spec: Support) -> SupportingElement:
        """The shape or the plate that a `support` describes."""
        if not (spec.face == "plate" or (spec.shape is None and spec.thickness)):
            return self.of(spec, "support")
        refuse_missing(spec, "support", "thickness")
        refuse_reinforcement(spec, "support")
        t = spec.thickness or 0
        return SupportingElement(
            "support", "plate", None, resolve_steel(spec.steel, "support", self.system, t), t, t, 0
        )

    def support(self, spec: Support) -> Edge:
        supporting = self.element(spec)
        if supporting.face != "stem":
            refuse_missing(spec, "support", "length", "weld")
        length = Traced(spec.length, "support.length") if isinstance(spec.length, float) else 0
        weld = 0 if supporting.face == "stem" else edge_fillet(spec.weld, "support")
        return Edge(Role.EDGE, "support", -length / 2, length, weld, supporting, spec)
