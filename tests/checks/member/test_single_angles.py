"""Single angles: loaded at the centroid, and through one leg by E5."""

from dataclasses import replace

import pytest

from calcs.catalog import shapes
from calcs.catalog.shapes import find_shape
from calcs.catalog.spellings import name_key
from tests.checks.member.columns import (
    BOLTS,
    OVER,
    UNDER,
    WELDS,
    WIDTH_YEARS,
    YEARS,
    agree,
    gusset,
    is_eccentric,
    run,
    same,
)
from tests.checks.member.reference import Column, OutOfScope, strength

e5_editions = pytest.mark.parametrize("year", YEARS[:-1])
both_trusses = pytest.mark.parametrize("truss", ["planar", "space"])


def has_no_strength(result):
    return result["status"] == "INCOMPLETE" and "member.buckling" not in result["checks"]


@pytest.fixture
def unrolled(monkeypatch):
    """Adds to the catalog an angle that is a rolled one but for a dimension, to reach a limit that none of them does."""

    def add(rolled, **dimensions):
        s = replace(find_shape(rolled), **dimensions)
        name = f"L{s.b:g}x{s.d:g}x{s.t:g}"
        monkeypatch.setitem(shapes._index(False), name_key(name), replace(s, name=name))
        return name

    yield add
    find_shape.cache_clear()


@pytest.mark.parametrize("year", YEARS)
@pytest.mark.parametrize("shape", ["L4x4x1/2", "L6x4x1/2", "L8x4x1"])
@pytest.mark.parametrize(("ratio", "part"), [(60, "inelastic"), (160, "elastic")])
def test_concentric_takes_the_least_radius(year, shape, ratio, part):
    r = agree(Column(shape, ratio * find_shape(shape).rz, 36, year))
    assert r.slenderness == same(ratio)
    assert part in r.branches


@pytest.mark.parametrize("year", WIDTH_YEARS)
@pytest.mark.parametrize("shape", ["L6x6x3/8", "L6x4x3/8"])
@pytest.mark.parametrize("side", [UNDER, OVER])
def test_twist_from_360_16_depends_on_the_steel(year, shape, side):
    r = agree(Column(shape, 30, 29_000 * (side * 0.71 / 16) ** 2, year))
    assert r.mode == ("twist" if side > 1 else "flexure")


@pytest.mark.parametrize(
    ("shape", "b_t"), [("L6x6x5/16", 19.2), ("L5x3x1/4", 20), ("L5x3-1/2x1/4", 20), ("L8x6x7/16", 8 / 0.4375)]
)
def test_no_rolled_angle_twists_in_360_10(shape, b_t):
    """Its limit is b/t over 20, which the thinnest rolled legs reach and do not pass."""
    c = Column(shape, 30, year=2010)
    assert c.piece.b / c.piece.t == same(b_t)
    assert "twist" not in agree(c).modes
    assert strength(replace(c, year=2016)).mode == "twist"


@pytest.mark.parametrize("rolled", ["L6x6x5/16", "L6x4x5/16"])
@pytest.mark.parametrize("side", [UNDER, OVER])
def test_360_10_twists_an_angle_over_20(unrolled, rolled, side):
    c = Column(unrolled(rolled, t=6 / (side * 20)), 30, year=2010)
    assert agree(c).mode == ("twist" if side > 1 else "flexure")
    assert agree(replace(c, year=2005)).mode == "flexure"


@pytest.mark.parametrize("shape", ["L6x6x5/16", "L5x3x1/4"])
def test_360_05_never_twists_an_angle(shape):
    assert "twist" not in agree(Column(shape, 30, 100, 2005)).modes


@pytest.mark.parametrize("shape", ["L4x4x1/2", "L6x4x1/2", "L6x6x5/16", "L5x3x1/4"])
def test_1999_twists_every_angle(shape):
    assert agree(Column(shape, 15, 36, 1999)).mode == "twist"


@pytest.mark.parametrize("year", WIDTH_YEARS)
@pytest.mark.parametrize("shape", ["L6x6x5/16", "L5x3x1/4"])
@pytest.mark.parametrize(("L", "twist"), [(4, False), (36, True)])
def test_a_slender_angle_has_the_lesser_of_flexure_on_ae_and_twist_on_ag(year, shape, L, twist):
    r = agree(Column(shape, L, 65, year))
    assert r.mode == "twist"
    assert ("twist on Ag" in r.branches) == twist
    assert (r.Ae == r.Ag) == twist


@e5_editions
@pytest.mark.parametrize(
    ("truss", "L_ra", "equation"),
    [
        ("planar", UNDER * 80, "E5-1"),
        ("planar", OVER * 80, "E5-2"),
        ("space", UNDER * 75, "E5-3"),
        ("space", OVER * 75, "E5-4"),
    ],
)
@pytest.mark.parametrize(
    ("shape", "leg", "ra"),
    [
        ("L4x4x3/8", "long leg", 1.23),
        ("L4x4x3/8", "short leg", 1.23),
        ("L4x3x3/8", "long leg", 0.873),
        ("L4x3x3/8", "short leg", 1.26),
    ],
)
def test_e5_equations(year, truss, L_ra, equation, shape, leg, ra):
    r = agree(Column(shape, L_ra * ra, 36, year, single_angle=truss, leg=leg))
    assert equation in r.branches


@e5_editions
@pytest.mark.parametrize(
    ("truss", "L", "slenderness", "branch"),
    [
        ("planar", 60, 72 + 0.75 * 60 / 1.58 + 4 * (25 / 9 - 1), "E5 short leg"),
        ("planar", 100, 0.95 * 100 / 0.642, "E5 floor"),
        ("space", 60, 60 + 0.8 * 60 / 1.58 + 6 * (25 / 9 - 1), "E5 short leg"),
        ("space", 120, 0.82 * 120 / 0.642, "E5 floor"),
    ],
)
def test_the_short_leg(year, truss, L, slenderness, branch):
    r = agree(Column("L5x3x1/2", L, 36, year, single_angle=truss, leg="short leg"))
    assert r.slenderness == same(slenderness)
    assert branch in r.branches


@pytest.mark.parametrize("year", WIDTH_YEARS)
@pytest.mark.parametrize(("L", "twist"), [(24, False), (84, True)])
def test_twist_under_e5(year, L, twist):
    r = agree(Column("L5x3x1/4", L, 50, year, single_angle="space", leg="short leg"))
    assert "twist" in r.modes
    assert ("twist on Ag" in r.branches) == twist


@e5_editions
def test_slender_legs_under_e5(year):
    r = agree(Column("L6x6x3/8", 24, 50, year, single_angle="space"))
    assert r.Ae * r.Q < r.Ag


@e5_editions
@pytest.mark.parametrize(
    ("truss", "leg", "length"),
    [
        ("planar", "long leg", lambda ratio: (ratio - 32) / 1.25 * 0.824),
        ("space", "long leg", lambda ratio: (ratio - 45) * 0.824),
        ("planar", "short leg", lambda ratio: ratio * 0.642 / 0.95),
    ],
    ids=["planar", "space", "floor"],
)
def test_e5_ends_at_200(year, truss, leg, length):
    c = Column("L5x3x1/2", length(UNDER * 200), 36, year, single_angle=truss, leg=leg)
    assert agree(c).slenderness == same(UNDER * 200)
    c = replace(c, L=length(OVER * 200))
    with pytest.raises(OutOfScope, match="200"):
        strength(c)
    assert is_eccentric(c, "over 200")


@e5_editions
@both_trusses
@pytest.mark.parametrize("leg", ["long leg", "short leg"])
def test_e5_needs_legs_under_1_7_to_1(year, truss, leg):
    """5/3 and 6/3.5 are the nearest rolled ratios."""
    c = Column("L5x3x1/2", 60, 36, year, single_angle=truss, leg=leg)
    assert agree(c).Pn > 0
    c = replace(c, shape="L6x3-1/2x1/2")
    with pytest.raises(OutOfScope, match="legs"):
        strength(c)
    assert is_eccentric(c, "1.7 times")


def test_legs_of_exactly_1_7_to_1_are_outside_e5(unrolled):
    c = Column(unrolled("L5x3x1/2", b=4.25, d=2.5), 60, single_angle="planar")
    with pytest.raises(OutOfScope, match="legs"):
        strength(c)
    assert is_eccentric(c, "1.7 times")


@e5_editions
@both_trusses
def test_e5_needs_two_bolts_or_a_weld(year, truss):
    c, plate = Column("L4x4x3/8", 60, 36, year, single_angle=truss), gusset(width="8 in")
    assert agree(c, bolts=BOLTS | {"per_line": 2}, gusset=plate) == agree(c, welds=WELDS, gusset=plate)
    assert is_eccentric(c, "one fastener", bolts=BOLTS | {"per_line": 1}, gusset=plate)


@both_trusses
def test_1999_has_no_e5(truss):
    assert has_no_strength(run(Column("L4x4x3/8", 60, 36, 1999, single_angle=truss)))


def test_a_single_angle_must_say_how_it_is_loaded():
    assert has_no_strength(run(Column("L4x4x3/8", 60), {"single_angle": None}))


def test_k_does_not_shorten_an_angle_under_e5():
    assert agree(Column("L4x4x3/8", 60, single_angle="planar"), {"K": 0.65}).slenderness == same(72 + 0.75 * 60 / 1.23)


def test_an_angle_on_one_leg_does_not_pass_as_concentric():
    assert run(Column("L4x4x3/8", 48), bolts=BOLTS, gusset=gusset())["status"] == "INCOMPLETE"
