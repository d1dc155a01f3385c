"""Which bolts, bolted joints and rod fittings the method and each edition cover."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.catalog.bolts import OWN
from calcs.catalog.editions import Edition
from calcs.catalog.hardware import turnbuckle_strength
from calcs.catalog.shapes import Shape
from calcs.errors import KeyCause, Refusal
from calcs.message import Message
from calcs.project.model.connection import Bolts, Connection, HangerBolts
from calcs.project.model.frame import ColumnBolts
from calcs.project.model.hardware import Clevis
from calcs.units.kinds import at_least


def hardware_faults(connection: Connection, shape: Shape) -> Iterator[Refusal]:
    for key, spec in (("clevis", connection.clevis), ("turnbuckle", connection.turnbuckle)):
        if spec is None:
            continue
        if shape.family != "rod":
            yield Refusal(key, f"A {key} is for a threaded rod, and {shape.name} is none.", "Remove this section.")
        elif spec.LRFD or spec.ASD:
            for method in (method for method in connection.methods if not getattr(spec, method)):
                yield Refusal(
                    key,
                    f"The maker's strength by {method} is not given.",
                    Message("Add '{}: …'.", method, form="Type a value for {} too."),
                )
        elif key == "turnbuckle" and not turnbuckle_strength(shape.d):
            yield Refusal(
                key,
                f"The table has no turnbuckle for {shape.name}.",
                Message("Give the maker's strength, as 'LRFD: …'.", form="Give the maker's strength, under `LRFD`."),
            )
        elif isinstance(spec, Clevis) and not spec.size:
            yield Refusal(
                "clevis.size",
                KeyCause.MISSING,
                Message(
                    "Add its number, or the maker's strength as 'LRFD: …'.",
                    form="Add its number, or the maker's strength under `LRFD`.",
                ),
            )
        elif isinstance(spec, Clevis) and spec.size and spec.ear and not at_least(spec.ear, spec.size.ear):
            cause = f"The ears are thinner than those of the tabulated {spec.size.name}, so its strength does not hold."
            yield Refusal(
                "clevis.ear",
                cause,
                Message(
                    "Give the maker's strength as 'LRFD: …', or remove 'ear'.",
                    form="Give the maker's strength under `LRFD`, or remove `'ear'`.",
                ),
            )
    if connection.clevis and connection.eyebar:
        yield Refusal("eyebar", "An eyebar is a plate, and has no clevis.", "Remove one of the two.")


def bolt_faults(bolts: Bolts | HangerBolts | ColumnBolts, key: str, edition: Edition) -> Iterator[Refusal]:
    if bolts.grade.group == OWN:
        if key != "bolts" and not bolts.grade.Fnt:
            yield Refusal(
                f"{key}.grade.Fnt", "These bolts may be in tension, and no Fnt is given.", Message("Add `'Fnt'`.")
            )
    elif bolts.grade.group not in edition.bolt_stresses:
        yield Refusal(f"{key}.grade", f"{edition.name} does not list {bolts.grade.name} bolts.", "Use another grade.")
    if bolts.diameter.is_small and bolts.grade.group not in ("A307", OWN):
        cause = f"{bolts.grade.name} bolts are not made as small as {bolts.diameter.name}."
        yield Refusal(
            f"{key}.diameter",
            cause,
            Message(
                "Write 'grade: A307', or use 1/2 in or larger.", form="Set `grade` to A307, or use 1/2 in or larger."
            ),
        )
    if bolts.diameter.name == "M12" and not edition.has_m12:
        yield Refusal(f"{key}.diameter", f"{edition.name} does not list M12 bolts.", "Use M16 or larger.")


def bolted_joint_faults(bolts: Bolts, edition: Edition) -> Iterator[Refusal]:
    if bolts.hole and not at_least(bolts.hole, bolts.diameter.d):
        yield Refusal("bolts.hole", "The hole is smaller than the bolt.", "Give the hole's nominal size.")
    if bolts.diameter.is_small and bolts.holes != "standard":
        yield Refusal("bolts.holes", "Table J3.3 has no such hole for a bolt under 1/2 in.", "Use standard holes.")
    if bolts.slip and bolts.slip not in edition.slip_coefficients:
        yield Refusal("bolts.slip", f"{edition.name} has no {bolts.slip} surface.", "Use class A or class B.")
    if bolts.grade.group == OWN:
        for key in (key for key in ("slip", "pretensioned") if getattr(bolts, key)):
            cause = f"'{bolts.grade.name}' is given by its stresses, so Table J3.1 has no pretension for it."
            rivets = (
                ""
                if bolts.grade.rivet
                else Message(
                    " For a rivet, add 'rivet: true' to its grade.",
                    form=" For a rivet, type rivet: true after the stresses of its `grade`.",
                )
            )
            yield Refusal(
                f"bolts.{key}", cause, Message("Remove `'{}'`, or name a listed high-strength grade.{}", key, rivets)
            )
        return
    if bolts.slip and bolts.diameter.nominal not in edition.pretension.get(bolts.grade.group, {}):
        cause = f"{edition.name} lists no pretension for {bolts.diameter.name} {bolts.grade.name} bolts."
        yield Refusal("bolts.slip", cause, Message("Use a high-strength bolt of a listed size, or remove `'slip'`."))
    if bolts.pretensioned and bolts.grade.group not in edition.pretension:
        yield Refusal(
            "bolts.pretensioned", f"{bolts.grade.name} bolts cannot be pretensioned.", "Use high-strength bolts."
        )
    if bolts.slip and bolts.states("pretensioned") and not bolts.pretensioned:
        yield Refusal(
            "bolts.pretensioned",
            "The bolts of a slip-critical joint are pretensioned.",
            Message("Remove this key, or 'slip'.", form="Remove it, or `'slip'`."),
        )
