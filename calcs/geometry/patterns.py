"""From the `bolts` section to holes in each element, refusing those that overlap or leave the steel."""

from __future__ import annotations

import itertools
from dataclasses import replace

from calcs.catalog.bolts import BoltSize
from calcs.catalog.editions import Edition
from calcs.catalog.shapes import Shape, workable_gages
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.elements import Element, stray_sections
from calcs.geometry.plies import FastenerLine, Hole, Ply, closest_holes
from calcs.message import Message
from calcs.model.findings import Findings, Topic
from calcs.project.model.connection import MOST_BOLTS, Bolts, Pattern, PlateInput
from calcs.project.model.fields import MOST_LINES
from calcs.project.model.views import layered
from calcs.units.format import size
from calcs.units.kinds import System, at_least


def slot_direction(type: str, section: Bolts | PlateInput) -> str:
    """The direction of a section's slots. It is empty for round holes, which have no use for the key."""
    return (section.slots or "") if "slot" in type else ""


def nominal_hole(bolt: BoltSize, type: str, slots: str, edition: Edition, given: float | None = None) -> Hole:
    """The hole for a bolt, by Table J3.3. `given` is the diameter of a round hole or the width of a slot."""
    if bolt.is_small and type != "standard":
        raise Refusal("bolts.diameter", "A bolt under 1/2 in takes standard holes only, in every ply.", "Use those.")
    standard = bolt.standard if edition.large_holes else bolt.standard_before_2016
    width = given or (bolt.oversized if type == "oversized" else standard)
    if "slot" not in type:
        return Hole(type, "", width, width)
    length = max(width, bolt.short_slot if type == "short slot" else bolt.long_slot)
    return Hole(type, slots, length, width) if slots == "along" else Hole(type, slots, width, length)


def workable_gage(shape: Shape, element: Element, lines: int) -> tuple[float, ...]:
    """The tables' gage for so many lines in a flange or a leg. They have none for any other element."""
    if element.key == "flanges":
        return (shape.WGi,) if shape.WGi else ()
    return workable_gages(element.width, lines) if shape.family == "angle" else ()


class HoleLayout:
    """The layout of one section's bolt holes in the member's elements. `findings` gathers what was assumed."""

    def __init__(self, bolts: Bolts, shape: Shape, hole: Hole, system: System) -> None:
        self.bolts, self.shape, self.hole, self.system = bolts, shape, hole, system
        self.findings = Findings()
        self.lines_so_far = 0

    def drill(self, elements: tuple[Element, ...]) -> tuple[Element, ...]:
        """The elements with their holes. The faults of all of them are refused together."""
        faults = stray_sections("bolts", self.bolts, elements)
        several = len(elements) > 1
        drilled = []
        for element in elements:
            own: Pattern | None = getattr(self.bolts, element.key) if several else None
            try:
                drilled.append(self._with_holes(element, own, several))
            except Refusal as refusal:
                for fault in refusal.each():
                    is_own = own is not None and (fault.key in own.model_fields_set or not self.bolts.states(fault.key))
                    section = f"bolts.{element.key}" if is_own else "bolts"
                    faults.append(Refusal(f"{section}.{fault.key}", fault.cause, fault.remedy))
        refuse_all(faults)
        if sum(len(element.ply.points) for element in drilled) > MOST_BOLTS:
            raise Refusal("bolts", f"A pattern holds at most {MOST_BOLTS} holes.", Message("Check `'per_line'`."))
        return tuple(drilled)

    def _with_holes(self, element: Element, own: Pattern | None, several: bool) -> Element:
        """One element with its holes. `own` is its sub-section, and a refusal's key is within the pattern."""
        pattern = own if own and own.states("at") else layered(own, self.bolts)
        if pattern.at:
            lines, across = self._irregular(pattern), "at"
        else:
            alternating = several and not (own and "stagger" in own.model_fields_set)
            lines = self._regular(pattern, element, several, alternating)
            across = "edge" if pattern.edge else "gage"
        ply = replace(element.ply, lines=lines, hole=self.hole)
        refuse_all(self._misplaced(element, ply, across) + overlaps(ply, bool(pattern.at), self.system))
        return replace(element, ply=ply)

    def _irregular(self, pattern: Pattern) -> tuple[FastenerLine, ...]:
        for key in ("per_line", "pitch", "end", "gage", "edge", "stagger"):
            if getattr(pattern, key) is not None:
                raise Refusal(
                    key, Message("`'at'` places every bolt, so `'{}'` has no use.", key), "Remove one of the two."
                )
        points = sorted((round(y, 9), round(x, 9)) for x, y in pattern.at or ())
        lines = tuple(
            FastenerLine(y, tuple(x for _, x in group)) for y, group in itertools.groupby(points, lambda p: p[0])
        )
        if len(lines) > MOST_LINES:
            raise Refusal("at", f"The bolts stand in more than {MOST_LINES} lines.", "Put them on common gage lines.")
        return lines

    def _regular(
        self, pattern: Pattern, element: Element, several: bool, alternating: bool
    ) -> tuple[FastenerLine, ...]:
        per_line = pattern.per_line
        missing = [key for key in ("per_line", "end") if getattr(pattern, key) is None]
        spaced = per_line not in (None, 1, (1,) * len(_listed(per_line)))
        pitch = pattern.pitch if spaced else 0
        if pitch is None:
            missing.append("pitch")
        refuse_all(
            [
                Refusal(key, KeyCause.MISSING, Message("Add `'{}'`, or place the bolts with `'at'`.", key))
                for key in missing
            ]
        )
        assert per_line is not None and per_line != "auto" and pattern.end is not None
        listed = max(len(_listed(per_line)), len(_listed(pattern.stagger)))
        ys = self._gage_lines(pattern, element, listed)
        for key, value in (("per_line", per_line), ("stagger", pattern.stagger)):
            if isinstance(value, tuple) and len(value) != len(ys):
                raise Refusal(key, f"The list has {len(value)} entries for {len(ys)} lines.", "Give one for each line.")
        counts = per_line if isinstance(per_line, tuple) else (per_line,) * len(ys)
        if isinstance(pattern.stagger, tuple):
            offsets = pattern.stagger
        elif pattern.stagger and len(ys) == 1 and not several:
            raise Refusal(
                "stagger",
                "A single line cannot be staggered.",
                Message("Give a `'gage'` with more lines, or remove it."),
            )
        else:
            # One stagger for all elements alternates across them; an element's own moves its only line.
            skip = self.lines_so_far if alternating else len(ys) == 1
            offsets = tuple((pattern.stagger or 0) * ((i + skip) % 2) for i in range(len(ys)))
        self.lines_so_far += len(ys)
        return tuple(
            FastenerLine(y, tuple(round(pattern.end + offset + i * (pitch or 0), 10) for i in range(count)))
            for y, count, offset in zip(ys, counts, offsets, strict=True)
        )

    def _gage_lines(self, pattern: Pattern, element: Element, lines: int) -> list[float]:
        if pattern.edge and self.shape.family != "plate":
            raise Refusal("edge", Message("`'edge'` is for plates."), Message("Place the lines with `'gage'`."))
        gage = pattern.gage or self._usual_gage(element, lines, bool(pattern.edge))
        if element.gages_from == "heel":
            return list(itertools.accumulate(gage))
        return list(itertools.accumulate(gage, initial=pattern.edge or (element.width - sum(gage)) / 2))

    def _usual_gage(self, element: Element, lines: int, placed: bool) -> tuple[float, ...]:
        gage = workable_gage(self.shape, element, lines)
        if lines == 1 and element.key != "flanges" and self.shape.family != "angle":
            if not placed:
                self.findings.assume(
                    f"One line of {self.bolts.grade.noun}s is centered in the {element.name}.", Topic.GAGE
                )
            return ((self.shape.k + element.width) / 2,) if element.gages_from == "heel" else ()
        if not gage:
            raise Refusal(
                "gage", f"The {element.name} of {self.shape.name} has no usual gage for this.", Message("Add `'gage'`.")
            )
        sizes = " and ".join(size(value, self.system) for value in gage)
        self.findings.assume(
            f"The {self.bolts.grade.noun}s stand on the workable gage of the {element.name}, {sizes}.", Topic.GAGE
        )
        return gage

    def _misplaced(self, element: Element, ply: Ply, across: str) -> list[Refusal]:
        """Refusals for holes that leave the element. `across` is the key that places the lines."""
        faults = []
        half = ply.hole.across / 2
        if at_least(ply.hole.along / 2, ply.first):
            cause = f"A hole {size(ply.first, self.system)} from the end breaks out of it."
            faults.append(Refusal("at" if across == "at" else "end", cause, "Move the bolts further from the end."))
        for line in ply.lines:
            place = f"A line of holes at {size(line.y, self.system)}"
            if at_least(half, line.y) or at_least(line.y + half, element.width):
                cause = f"{place} leaves the {size(element.width, self.system)} {element.name}."
            elif any(low - half < line.y < high + half for low, high in element.taken):
                cause = f"{place} runs into the steel that joins the {element.name}."
            else:
                continue
            return [*faults, Refusal(across, cause, "Change the gage, or use a smaller bolt or a wider member.")]
        return faults


def overlaps(ply: Ply, irregular: bool, system: System) -> list[Refusal]:
    """A refusal, if any two of a ply's holes overlap."""
    closest = closest_holes(ply.lines, ply.hole)
    if closest is None or closest[1] > 1e-9:
        return []
    in_line = any(b - a <= ply.hole.along + 1e-9 for line in ply.lines for a, b in itertools.pairwise(line.stations))
    cause = f"Holes overlap: the nearest two are {size(closest[0], system)} apart."
    key = "pitch" if in_line else "gage"
    return [Refusal("at" if irregular else key, cause, "Space them 3 diameters apart.")]


def in_fillet(element: Element) -> bool:
    """Whether any hole of an element reaches a fillet of the shape."""
    half = element.ply.hole.across / 2
    return bool(element.flat) and not all(
        any(at_least(line.y - half, low) and at_least(high, line.y + half) for low, high in element.flat)
        for line in element.ply.lines
    )


def _listed(value: object) -> tuple[object, ...]:
    return value if isinstance(value, tuple) else (value,)
