"""A hand value on a link is explained as one on a member is. Each wrong value is worked here by hand."""

import pytest

from calcs.checks.project import open_project
from calcs.outputs import Output
from calcs.verify.compare import verify
from calcs.verify.pages import write_record
from tests.support import project_of
from tests.verify.bolted_ends import BOLTED, HOLE, PAIR, WELDED
from tests.verify.helpers import compared, mistakes_named

BOLT = 54 * 0.6013  # Fnv Ab
FILLETS = 0.6 * 0.7071 * 5 / 16 * 2 * 9  # times FEXX


@pytest.mark.parametrize(
    ("connection", "key", "value", "mistake"),
    [
        (BOLTED, "link.rupture", 0.75 * 58 * 0.75 * (7 - 2 * HOLE), "hole allowance"),
        (PAIR, "link.rupture", 0.75 * 58 * 0.75 * (7 - 2 * 7 / 8), "hole allowance"),
        (PAIR, "link.rupture", 0.75 * 58 * (5.25 - 2 * 0.375), "holes of one piece"),
        (PAIR, "link.yielding", 0.9 * 36 * 0.375 * 7, "one piece"),
        (PAIR, "link_end.yielding", 0.9 * 36 * 0.375 * 7, "one piece"),
        (BOLTED, "link.buckling", 0.9 * 58 * 5.25, "stress"),
        (BOLTED, "link.yielding", 0.9 * 58 * 5.25, "stress"),
        (BOLTED, "gusset.yielding", 0.9 * 65 * 0.625 * (4 + 12 * 0.57735), "stress"),
        (BOLTED, "link.bearing", 0.75 * 6 * 1.2 * (1.5 - HOLE / 2) * 0.75 * 58, "end bolt"),
        (BOLTED, "link.bearing", 0.75 * 6 * 2.4 * 0.875 * 0.75 * 58, "term left out"),
        (BOLTED, "link_bolts.shear", 0.75 * 6 * 2 * BOLT, "shear planes"),
        (PAIR, "link_bolts.shear", 0.75 * 6 * BOLT, "shear planes"),
        (PAIR, "link_bolts.group", 0.75 * 6 * 2 * BOLT, "term left out"),
        (WELDED, "link.rupture", 0.75 * 58 * 5.25, "no shear lag"),
        (WELDED, "link.rupture", 0.75 * 58 * 5.25 * 0.75, "shear lag case"),
        (WELDED, "link_welds.strength", 70 * FILLETS, "nominal"),
        (WELDED, "link_welds.strength", 70 * FILLETS / 2, "method"),
    ],
)
def test_a_mistake_on_a_link_is_named(connection, key, value, mistake):
    comparison = compared(connection, key, f"{value:.1f} kip")
    assert not comparison.agrees and (mistake,) in mistakes_named(comparison)


def test_a_links_wrong_shear_lag_factor_is_where_the_calculations_part():
    comparison = compared(WELDED, "link.rupture", f"{0.75 * 58 * 5.25:.1f} kip", **{"link.rupture.U": "1.0"})
    assert comparison.parts_at.key == "link.rupture.U" and ("no shear lag",) in mistakes_named(comparison)


def test_a_link_with_another_length_factor_is_explained():
    long = BOLTED | {"link": BOLTED["link"] | {"unbraced": "12 in"}}
    slenderness = 0.65 * 12 / (0.75 / 12**0.5)
    comparison = compared(long, "link.buckling.slenderness", f"{slenderness:.1f}")
    assert comparison.causes[0].sentence.startswith("K = 0.65 is used for the link in place of 1.2")


def test_a_wrong_value_for_the_lap_of_a_link_differs():
    assert not compared(BOLTED, "gusset.lap", "1234 kip").agrees


def test_the_record_draws_the_block_that_was_taken_in_the_link(tmp_path):
    between_the_lines = 0.75 * (0.6 * 36 * 2 * 7.5 * 0.75 + 58 * 0.75 * (4 - 1))
    project = open_project(project_of(BOLTED | {"hand_calc": {"link.block_shear": f"{between_the_lines:.1f} kip"}}))
    write_record(project, verify(project.entries), Output(tmp_path / "qa.html"))
    page = (tmp_path / "qa.html").read_text(encoding="utf-8")
    assert page.count("The block that gives the source") == page.count("The block that governs") == 1
