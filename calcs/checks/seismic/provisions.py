"""Which provisions of AISC 341 a connection is under, and a steel's Ry and Rt."""

from __future__ import annotations

from typing import NamedTuple

from calcs.catalog.seismic import GOES_WITH, RATIOS, SEISMIC_CODES, BracedFrame, Product, Ratios, SeismicCode
from calcs.catalog.steels import Steel
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model.connection import Connection


class Provisions(NamedTuple):
    """The system that a brace is part of, and the edition of AISC 341."""

    system: BracedFrame
    code: SeismicCode


def provisions_of(connection: Connection) -> Provisions | None:
    """None where the member is not a brace of an OCBF or an SCBF. A beam, which has a `beam_end`, never is."""
    system, named = connection.seismic.system, connection.seismic.code
    if system is None or system == "none" or connection.beam_end:
        return None
    code = SEISMIC_CODES[named] if named else GOES_WITH.get(connection.code)
    if code is None:
        cause = f"The edition of AISC 341 that goes with {connection.code} is not held."
        raise Refusal("seismic.system", cause, Message("Give `seismic.code`: {}.", " or ".join(SEISMIC_CODES)))
    return Provisions(system, code)


def ratios_of(steel: Steel, product: Product, key: str) -> Ratios:
    """Ry and Rt of the steel at `key`, such as gusset.steel."""
    if not steel.name:
        if steel.Ry and steel.Rt:
            return Ratios(steel.Ry, steel.Rt)
        cause = "AISC 341 needs the expected strengths of a steel that is given by its values."
        raise Refusal(
            key,
            cause,
            Message(
                "Add Ry and Rt, as in {{Fy: 50 ksi, Fu: 65 ksi, Ry: 1.1, Rt: 1.1}}.",
                form="Type Ry and Rt too, as in Fy: 50 ksi, Fu: 65 ksi, Ry: 1.1, Rt: 1.1.",
            ),
        )
    if "/" in steel.name:
        cause = f"{steel.label} has two grades, whose expected strengths differ."
        raise Refusal(key, cause, "Name the stronger grade alone.")
    if steel.name not in RATIOS[product]:
        cause = f"AISC 341 gives no Ry or Rt for {product} of {steel.label}."
        listed = ", ".join(
            name for name in RATIOS[product] if not name.startswith(("A709", "A913", "A500-B4", "A500-C4"))
        )
        raise Refusal(
            key,
            cause,
            Message(
                "Use one of {}; or give {{Fy: …, Fu: …, Ry: …, Rt: …}} from tests.",
                listed,
                form="Use one of {}; or type the values from tests, as Fy: …, Fu: …, Ry: …, Rt: …",
            ),
        )
    return RATIOS[product][steel.name]
