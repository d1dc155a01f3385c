"""A panel's effective and unbraced lengths: those that the structure gives it, together with any that are typed."""

from __future__ import annotations

from typing import Any, NamedTuple

from calcs.advice import Advised
from calcs.message import Message
from calcs.model.findings import Findings, Topic
from calcs.project.model.analyzed import PanelSection
from calcs.project.model.bending import Flanges
from calcs.project.model.connection import EffectiveLengths, Member
from calcs.structures.unbraced import Unbraced
from calcs.units.format import quantity
from calcs.units.kinds import SPAN, System, at_least, same


class Bracing(NamedTuple):
    """How a structure holds one panel. `own_keys` are the member's keys that the structure's own entry gives."""

    length: float
    in_plane: float
    out_of_plane: Unbraced
    section: PanelSection
    own_keys: frozenset[str]
    is_compressed: bool


def lengths_of(typed: Member, bracing: Bracing, system: System, findings: Findings) -> dict[str, Any]:
    """The member's keys that change: K, Lc, Lb, Cb and Cm. Where the panel's length serves for all, there are none."""
    changes = _without_favors(typed, bracing, findings)
    member, (sideways, free, *_) = typed.model_copy(update=changes), bracing.out_of_plane
    _state_free_ends(member, bracing, findings)
    if free and "Cb" not in bracing.own_keys:
        changes["Cb"] = 1.0
    if not same(bracing.in_plane, bracing.length):
        changes |= {} if "Cm" in bracing.own_keys else {"Cm": 1.0}
        findings.assume(
            f"Not both of the member's nodes hold it in the plane, so its effective length there is "
            f"{quantity(bracing.in_plane, SPAN, system)}.",
            Topic.BRACING_LENGTH,
        )
    elif same(sideways, bracing.length) and not free:
        return changes
    if not same(sideways, bracing.length):
        findings.assume(
            f"The structure holds the member out of its plane at {quantity(sideways, SPAN, system)}.",
            Topic.BRACING_LENGTH,
        )
    return changes | {
        "K": None,
        "Lc": _effective(member, bracing, findings),
        "Lb": _unbraced(member, bracing, findings),
    }


def _without_favors(member: Member, bracing: Bracing, findings: Findings) -> dict[str, Any]:
    """What a detail or the defaults say may be of another member, so it stands only where it is on the safe side."""
    changes: dict[str, Any] = {}
    for key, least in (("K", 1), ("Lc", bracing.length), ("Lb", bracing.length), ("Cm", 1)):
        value = getattr(member, key)
        parts = {} if value is None else {"": value} if isinstance(value, float) else dict(value)
        short = [name for name, one in parts.items() if one is not None and not at_least(one, least)]
        if short and key not in bracing.own_keys:
            changes[key] = None if "" in short else value.model_copy(update=dict.fromkeys(short))
    if (member.Cb or 1) > 1 and "Cb" not in bracing.own_keys:
        changes["Cb"] = None
    for key in changes:
        findings.warn(
            Advised(
                f"The typical {key} is more favorable than the structure shows, so it is not used.",
                "If it holds here, give it in the structure's own entry.",
                keyed=Message(
                    "`member.{}` of the detail or the defaults is more favorable than the structure shows, so it is not used.",
                    key,
                ),
            )
        )
    return changes


def _state_free_ends(member: Member, bracing: Bracing, findings: Findings) -> None:
    _, free, is_jointed, _ = bracing.out_of_plane
    nodes = " or ".join(free)
    if free:
        findings.assume(f"Nothing holds {nodes} out of the plane, so in bending the member is taken as a cantilever.")
    if not bracing.is_compressed or member.compression:
        return
    if free and "Lc" in bracing.own_keys:
        findings.warn(
            Advised(
                f"Nothing holds {nodes} out of the plane, and the given effective length is taken to allow for that.",
                "Confirm it.",
                keyed=Message("Nothing holds {} out of the plane, and `member.Lc` is taken to allow for that.", nodes),
            )
        )
    elif free:
        findings.incomplete(
            Advised(
                f"The member is compressed, and nothing holds {nodes} out of the plane.",
                Message(
                    "List what holds it under the structure's `'bracing'`; or, where another member steadies that node, "
                    "give this one's effective length as `member.Lc`."
                ),
            ),
            ["bracing"],
            ["member.Lc"],
        )
    elif is_jointed:
        findings.assume(
            "Where nothing holds its node, the member is joined stiffly to the next in its line, out of the plane."
        )


def _effective(member: Member, bracing: Bracing, findings: Findings) -> EffectiveLengths:
    """A brace between the nodes holds one flange, and need not stop twist.

    An I-shape or a channel could twist about that flange, so such a brace does not shorten its length at all.
    """
    sideways, axis = bracing.out_of_plane.length, bracing.section.axis
    whole = max(sideways, bracing.length)
    can_roll = bracing.section.shape.family in ("I", "channel")
    if can_roll and sideways < whole and bracing.is_compressed:
        findings.assume("The purlins hold one flange only, so they do not shorten the member's effective length.")
    found = {axis: bracing.in_plane, "y" if axis == "x" else "x": whole if can_roll else sideways, "z": whole}
    for name, length in found.items():
        factor, typed = (_about(value, name) for value in (member.K, member.Lc))
        found[name] = _governing(typed, length * (factor or 1), "Lc", bracing, findings)
    return EffectiveLengths.model_construct(None, **found)


def _about(value: object, axis: str) -> float | None:
    """One figure is for x and y, and not for twist."""
    return (None if axis == "z" else value) if isinstance(value, float) else getattr(value, axis, None)


def _unbraced(member: Member, bracing: Bracing, findings: Findings) -> Flanges:
    sideways = bracing.out_of_plane.length
    found = {"top": sideways, "bottom": max(sideways, bracing.length)}
    for side, length in found.items():
        typed = member.Lb if isinstance(member.Lb, float) else getattr(member.Lb, side, None)
        found[side] = _governing(typed, length, "Lb", bracing, findings)
    return Flanges.model_construct(None, **found)


def _governing(typed: float | None, found: float, key: str, bracing: Bracing, findings: Findings) -> float:
    """A length that the structure's own entry gives stands. One from a detail or the defaults can only lengthen it."""
    if typed is None or key not in bracing.own_keys:
        return max(typed or 0, found)
    if not at_least(typed, found):
        findings.warn(
            Advised(
                f"The length that the given {key} sets is less than the length between the points that the structure holds.",
                "Confirm that bracing.",
                keyed=Message("`member.{}` is less than the length between the points that the structure holds.", key),
            )
        )
    return typed
