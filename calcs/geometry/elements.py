"""A shape's elements: which can be connected, and each as a ply without fasteners."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from calcs.catalog.shapes import Shape, back_to_back_unsaid
from calcs.errors import Refusal
from calcs.geometry.plies import Junction, Ply, Side
from calcs.message import Message
from calcs.project.model.connection import ELEMENTS, Bolts, Gusset, Member

Rectangle = tuple[float, float, float]  # count, width, thickness

# For each family: what `connected` may say, and what it means when it says nothing.
_CHOICES = {
    "I": (("flanges", "web", "all"), ""),
    "tee": (("flange", "stem", "all"), ""),
    "channel": (("web", "flanges", "all"), "web"),
    "angle": (("long leg", "short leg", "both legs"), ""),
    "plate": (("all",), "all"),
    "box": (("slotted", "side plates"), ""),
    "round": (("slotted",), "slotted"),
}
_OTHER_LEG = {"long leg": "short leg", "short leg": "long leg"}


@dataclass(frozen=True)
class Element:
    """One connected element of the member, in its own y from the heel, a toe or an edge (0) to `width`."""

    key: str  # its sub-section of `bolts` and `gusset`
    name: str
    ply: Ply
    width: float
    gages_from: Literal["heel", "center"]
    counted: float  # the width that counts as this element's area
    taken: tuple[tuple[float, float], ...] = ()  # where other elements stand on it
    flat: tuple[tuple[float, float], ...] = ()  # clear of the fillets
    junction: tuple[Rectangle, ...] = ()  # one piece's flat parts, whose remainder tears with this element
    straddles: bool = False  # the two pieces of a pair, around one ply
    corner: Side | None = None  # its joined side when the next element tears with it

    @property
    def sets(self) -> int:
        """How many like groups of bolts there are."""
        return 1 if self.straddles else self.ply.count

    @property
    def rectangle(self) -> Rectangle:
        """Its count, width and thickness, whose product is its gross area."""
        return self.ply.count, self.counted, self.ply.t


def stray_sections(name: str, section: Bolts | Gusset, elements: tuple[Element, ...]) -> list[Refusal]:
    """A refusal for each sub-section of the input's section `name` that is not of one of several connected elements."""
    keys = [element.key for element in elements] if len(elements) > 1 else []
    return [
        Refusal(
            f"{name}.{key}",
            Message("`'{}'` is not one of several connected elements here.", key),
            "Remove this section.",
        )
        for key in ELEMENTS
        if getattr(section, key) and key not in keys
    ]


def ways_to_connect(shape: Shape, pair: str | None = None) -> tuple[tuple[str, ...], str]:
    """What `connected` may say of a shape, and what it means when it says nothing, if anything."""
    choices, usual = _CHOICES.get(shape.family, ((), ""))
    if shape.family == "angle":
        usual = shape.back or shape.vertical or ("long leg" if shape.b == shape.d else "")
        if shape.back and pair == "one face":
            usual = _OTHER_LEG[shape.back]
    if shape.family == "box" and shape.Ht == shape.B:
        usual = "slotted"
    if shape.family == "channel" and shape.pieces == 2:
        choices = ("web",)
    return choices, usual


def families_connected_by(word: str) -> list[str]:
    return [family for family, (choices, _) in _CHOICES.items() if word in choices]


def connected_word(shape: Shape, member: Member) -> str:
    """What is connected, as given or by the one usual choice. A double angle's `back` is already settled."""
    choices, usual = ways_to_connect(shape, member.pair if shape.family == "angle" and shape.back else None)
    word = member.connected or usual
    if shape.family == "angle" and word == "all":
        word = "both legs"
    if word not in choices:
        cause = f"{shape.name} cannot be connected by '{word}'." if word else f"Say how {shape.name} is connected."
        raise Refusal("member.connected", cause, f"Use one of: {', '.join(choices)}.")
    if word == "both legs" and shape.pieces == 2 and not usual:
        raise back_to_back_unsaid(shape)
    return word


def back_legs(shape: Shape, member: Member) -> str:
    """The legs of a double angle that are back to back; empty where nothing says."""
    connected, one_face = member.connected, member.pair == "one face"
    if one_face and connected in ("both legs", "all"):
        cause = "Angles on one face of a gusset are connected by one leg each."
        raise Refusal("member.pair", cause, Message("Remove `'pair'`, or name that leg under `'connected'`."))
    if shape.back:
        if member.pair and connected in _OTHER_LEG and (connected != shape.back) != one_face:
            legs = "back to back" if one_face else "outstanding"
            cause = f"The {connected}s of {shape.name} are {legs}, so the pair is not '{member.pair}'."
            raise Refusal("member.pair", cause, Message("Change `'pair'` or `'connected'`."))
        return shape.back
    if connected in _OTHER_LEG:
        return _OTHER_LEG[connected] if one_face else connected
    if shape.b == shape.d:
        return "short leg" if one_face else "long leg"
    return ""


def elements_of(shape: Shape, connected: str, plane: str) -> tuple[Element, ...]:
    """The elements that are `connected`. `plane` says which walls of a rectangular HSS lie along the gusset."""
    if shape.family == "plate":
        ply = Ply(shape.t, shape.pieces, Side(0, "cut"), Side(shape.b, "cut"))
        return (Element("", "plate", ply, shape.b, "center", shape.b, straddles=shape.pieces == 2),)
    if shape.hollow:
        depth = shape.OD or (shape.Ht if plane == "long" else shape.B)
        ply = Ply(shape.tdes, 2, Side(0, "joined"), Side(depth, "joined"))
        return (Element("", "wall", ply, depth, "center", depth),)
    if shape.family == "angle":
        legs = ("long leg", "short leg") if connected == "both legs" else (connected,)
        return tuple(_leg(shape, leg, connected) for leg in legs)
    if connected == "all":
        return _flange(shape), _web(shape, connected)
    return (_flange(shape),) if connected in ("flange", "flanges") else (_web(shape, connected),)


def _leg(shape: Shape, leg: str, connected: str) -> Element:
    own, other = (shape.b, shape.d) if leg == "long leg" else (shape.d, shape.b)
    t = shape.t
    return Element(
        leg.replace(" ", "_"),
        "leg" if own == other and connected != "both legs" else leg,
        Ply(t, shape.pieces, Side(0, "joined"), Side(own, "rolled"), (Junction(0, t, fillets=True),)),
        own,
        "heel",
        own - t / 2 if connected == "both legs" else own,
        taken=((0, t),),
        flat=((shape.k, own),),
        junction=((1, own, t), (1, other - shape.k, t)),
        straddles=shape.pieces == 2 and leg == shape.back,
        corner=Side(t / 2, "joined"),
    )


def _flange(shape: Shape) -> Element:
    count = 1 if shape.family == "tee" else 2
    junction = ((count, shape.bf, shape.tf), (1, shape.d - count * shape.k, shape.tw))
    fillet = shape.k - shape.tf
    if shape.family == "channel":
        ply = Ply(shape.tf, count, Side(0, "joined"), Side(shape.bf, "rolled"), (Junction(0, shape.tw, fillets=True),))
        flat = ((shape.tw + fillet / 2, shape.bf),)
        return Element("flanges", "flanges", ply, shape.bf, "heel", shape.bf, ((0, shape.tw),), flat, junction)
    middle, half = shape.bf / 2, shape.tw / 2
    ply = Ply(shape.tf, count, Side(0, "rolled"), Side(shape.bf, "rolled"), (Junction(middle, shape.tw, fillets=True),))
    taken = ((middle - half, middle + half),)
    flats = ((0, middle - half - fillet), (middle + half + fillet, shape.bf))
    name = "flange" if count == 1 else "flanges"
    return Element("flanges", name, ply, shape.bf, "center", shape.bf, taken, flats, junction)


def _web(shape: Shape, connected: str) -> Element:
    """A web or a stem. It parts from a flange along the toe of the fillet, so its ply runs from toe to toe."""
    d, k, tf, tw = shape.d, shape.k, shape.tf, shape.tw
    if shape.family == "tee":
        ply = Ply(tw, 1, Side(k, "joined"), Side(d, "rolled"), (Junction(0, tw),))
        return Element("web", "stem", ply, d, "heel", d - tf, ((0, k),), ((k, d),))
    ply = Ply(tw, shape.pieces, Side(k, "joined"), Side(d - k, "joined"), (Junction(0, tw), Junction(d, tw)))
    counted = d if shape.family == "channel" and connected == "web" else d - 2 * tf
    taken = ((0, k), (d - k, d))
    return Element("web", "web", ply, d, "center", counted, taken, ((k, d - k),), straddles=shape.pieces == 2)


def without_junction_shear(element: Element) -> Ply:
    """The element's ply when its neighbor tears with it, so that the junction between them stays whole."""
    ply = element.ply
    junctions = tuple(Junction(junction.y, 0, junction.fillets and not element.corner) for junction in ply.junctions)
    return replace(ply, junctions=junctions, low=element.corner or ply.low)
