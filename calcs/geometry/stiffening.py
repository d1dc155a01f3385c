"""What reinforces the web of a supporting I-shape: pairs of stiffeners, and a doubler."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from calcs.catalog.shapes import Shape
from calcs.catalog.steels import Steel
from calcs.catalog.welds import electrode_strength
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.project.model.frame import DoublerKeys, Reinforced, StiffenerKeys
from calcs.project.model.views import unwatched
from calcs.units.format import size
from calcs.units.kinds import MM, System, Traced, at_least

_CLIPS: dict[System, tuple[float, float]] = {"US": (0.75, 1.5), "SI": (20 * MM, 40 * MM)}  # along the flange, the web


@dataclass(frozen=True)
class Stiffeners:
    """A pair of plates, one on each side of the web. `length` runs from the inside of the loaded flange."""

    t: float
    width: float
    length: float
    is_full_depth: bool
    weld: float
    F_EXX: float
    steel: Steel
    flange_clip: float
    web_clip: float


@dataclass(frozen=True)
class Doubler:
    """A plate on one side of the web, from flange to flange. `weld` is its fillet, or 0 for a CJP weld."""

    t: float
    weld: float
    F_EXX: float
    steel: Steel


class Sidesway(NamedTuple):
    """What web sidesway buckling depends on. `L_b` is the greater unbraced length of the two flanges."""

    L_b: float
    is_restrained: bool
    is_elastic: bool


def pairs_along(length: float, depth: float) -> list[float]:
    """Where the pairs stand under a loaded length, from its middle. Each is at the middle of an equal part of it.

    They are even in number, so that each half has its own for a moment. No part is longer than the shape is deep.
    """
    count = 2 * math.ceil(length / (2 * depth) - 1e-9)
    return [length * ((i + 0.5) / count - 0.5) for i in range(count)]


def between_rows(pairs: list[float], rows: int, pitch: float) -> list[float]:
    """The same places behind a line of bolts, each moved to the middle of a space between rows, on its own half."""
    spaces = [(i - rows / 2) * pitch for i in range(rows + 1)]
    moved = (
        min((x for x in spaces if x * pair > 0), key=lambda x: (round(abs(x - pair), 9), -abs(x))) for pair in pairs
    )
    return sorted(set(moved))


def sidesway_of(spec: Reinforced) -> Sidesway | None:
    return Sidesway(spec.Lb, spec.restrained, spec.elastic) if spec.Lb else None


def refuse_reinforcement(spec: Reinforced, key: str) -> None:
    """For steel that is not the flange of an I-shape."""
    for name in ("stiffeners", "doubler"):
        if getattr(spec, name):
            cause = "Only the web behind the flange of an I-shape can be reinforced."
            raise Refusal(
                f"{key}.{name}", cause, Message("Remove `'{}'`, and use heavier steel if it is needed.", name)
            )


@dataclass
class StiffeningResolver:
    """Turns the `stiffeners` and the `doubler` of the input's section `key` into steel. `findings` is added to."""

    key: str
    shape: Shape
    system: System
    findings: Findings

    def stiffeners(self, spec: StiffenerKeys, steel: Steel) -> Stiffeners:
        key, shape, (flange_clip, web_clip) = f"{self.key}.stiffeners", self.shape, _CLIPS[self.system]
        web_clip, clear = max(web_clip, shape.k - shape.tf), shape.d - 2 * shape.tf
        if spec.length and not at_least(shape.d, spec.length):
            cause = f"The stiffeners are longer than {shape.label(self.system)} is deep."
            raise Refusal(f"{key}.length", cause, Message("Remove `'length'` for stiffeners of full depth."))
        # A plate that is cut a little short, to go in between the flanges, is still welded to both.
        is_full_depth = spec.length is None or at_least(spec.length, clear - 1 / 8)
        length = spec.length if spec.length and not is_full_depth else clear
        if at_least(flange_clip, spec.width):
            cause = f"Nothing is left beside a clip of {size(flange_clip, self.system)}."
            raise Refusal(f"{key}.width", cause, "Widen the stiffeners.")
        if at_least(web_clip * (1 + is_full_depth), length):
            cause = f"Nothing is left to weld past a clip of {size(web_clip, self.system)}."
            raise Refusal(f"{key}.length", cause, "Lengthen the stiffeners, or use a deeper shape.")
        if spec.length is None:
            self.findings.assume("The stiffeners run the full depth, and are welded to both flanges.")
        t, width = self.given(spec, "thickness"), Traced(spec.width, f"{key}.width")
        weld, F_EXX = self.given(spec, "weld"), self.filler(spec, "stiffeners are")
        return Stiffeners(t, width, length, is_full_depth, weld, F_EXX, steel, flange_clip, web_clip)

    def doubler(self, spec: DoublerKeys, steel: Steel) -> Doubler:
        weld = 0 if spec.weld == "CJP" else self.given(spec, "weld")
        return Doubler(self.given(spec, "thickness"), weld, self.filler(spec, "doubler is"), steel)

    def given(self, spec: StiffenerKeys | DoublerKeys, name: str) -> float:
        """A size that may be typed as auto. Where design can fill it, it has done so by now."""
        key = f"{self.key}.{'stiffeners' if isinstance(unwatched(spec), StiffenerKeys) else 'doubler'}.{name}"
        if getattr(spec, name) == "auto":
            cause = Message("This is designed only behind the gusset of a `'support'`, a `'corner'` or a typed joint.")
            raise Refusal(key, cause, "Give its size.")
        return Traced(getattr(spec, name), key)

    def filler(self, spec: StiffenerKeys | DoublerKeys, subject: str) -> float:
        """FEXX. A steel or an electrode that the input does not name is stated as an assumption."""
        if not spec.states("steel"):
            self.findings.assume(f"The {subject} of {spec.steel}.")
        if not spec.states("electrode"):
            self.findings.assume(f"The {subject} welded with {spec.electrode} electrodes.")
        return electrode_strength(spec.electrode, self.system)
