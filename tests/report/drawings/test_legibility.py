"""No label overprints another or a dimension, and no bolt is off its plate: in the samples, and in random jobs."""

import pytest

import calcs
from calcs.checks.project import each_result, open_project
from calcs.drawing.annotations import Arrow, Dimension, WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.shapes import Viewport
from calcs.drawing.text import Text
from calcs.drawing.untangle import untangled
from calcs.drawing.view import View
from calcs.model.parts import Role
from calcs.report.drawings.sketch import sketches
from tests.checks.frame.helpers import results_of
from tests.false_oks import jobs
from tests.report.drawings.faults import across_members, holes_off_their_plates, overprints, scenes_of
from tests.report.drawings.helpers import BOLTS, PLATE, texts
from tests.support import PROJECTS, ROOT, project_of, result_of

_STRETCHED = ("start", "height", "width", "end", "from", "gage", "reach", "length", "offset")


def hold(result, job=None):
    """Only a connection that fails a rule of detailing may have a hole off its plate."""
    does_not_fit = any(check.status == "NG" and "detailing." in key for key, check in result.checks.items())
    for scene in scenes_of(result):
        assert not overprints(scene), (result.connection.id, job)
        assert does_not_fit or not holes_off_their_plates(scene), (result.connection.id, job)


@pytest.mark.parametrize(
    "project",
    [*sorted(PROJECTS.glob("*/project.yaml")), ROOT / "calcs/page/gallery.yaml", ROOT / "docs/figures/project.yaml"],
    ids=lambda path: path.parent.name,
)
def test_the_samples(project):
    seen = set()
    for entry in open_project(project).entries:
        one = entry.connection
        kind = one.id if entry.is_joint or not (one.detail or one.in_structure) else (one.detail, one.member.shape)
        if kind not in seen or getattr(one, "corner", None) or getattr(one, "base", None):
            seen.add(kind)
            hold(*each_result([entry]))


def varied(rng, job):
    """The job with longer and shorter bolt groups, plates and starts, and with its support on any side."""
    for path, value in jobs.sizes(job):
        if path[-1] in _STRETCHED and rng.random() < 0.2:
            job = jobs.changed(job, path, jobs.scaled(value, rng.uniform(0.5, 1.5)))
    for path, _ in list(jobs.leaves(job)):
        if path[-1] == "per_line" and rng.random() < 0.3:
            job = jobs.changed(job, path, rng.choice((2, 5, 7)))
        elif path[-1] == "start" and rng.random() < 0.25:
            job = jobs.changed(job, path)
    for one in (*job["connections"], *job.get("joints", ())):
        if "support" in one:
            one["support"] = one["support"] | {"drawn": rng.choice(("above", "below", "left", "right"))}
        if "welds" in one and "reinforcement" not in one and rng.random() < 0.2:
            one["erection_bolts"] = {
                "diameter": "3/4 in",
                "per_line": rng.randint(1, 3),
                "pitch": "4 in",
                "end": "2 in",
            }
    return job | {"units": rng.choice(("US", "US", "SI"))}


def test_random_jobs_of_every_kind():
    rng, drawn, kinds = jobs.seeded("legibility"), 0, jobs.every_kind("legibility", 3)
    for end, attachment in kinds:
        job = varied(rng, jobs.random_job(rng, end, attachment, "both senses"))
        try:
            results = list(each_result(open_project(job).entries))
        except calcs.InputError:
            continue
        drawn += 1
        for result in results:
            hold(result, job)
    assert drawn > 0.7 * len(kinds)


@pytest.mark.parametrize("kind, slope", [("howe", 2), ("howe", 5), ("howe", 8), ("fink", 5)])
def test_the_weld_symbols_at_a_ridge(kind, slope):
    welded = {
        "member": {"shape": "2L2-1/2x2-1/2x1/4", "steel": "A36"},
        "welds": {"size": "3/16 in", "length": ["4 in", "2 in"]},
    }
    tee = {"member": {"shape": "WT9x25", "steel": "A992"}}
    truss = {"type": kind, "span": "36 ft", "pitch": f"{slope} in 12"}
    truss |= {"panels": 6, "end_depth": "3 ft"} if kind == "howe" else {"panels": 8}
    members = {"top": tee, "bottom": tee, "webs": welded}
    structure = {"id": "T", "truss": truss, "members": members, "loads": {"D": "10 psf"}, "spacing": "10 ft"}
    project = open_project(project_of(structures=[structure]))
    (ridge,) = each_result(entry for entry in project.entries if entry.is_joint and entry.connection.in_structure.kink)
    (scene,) = sketches(ridge)
    assert sum(isinstance(one, WeldCallout) for one in scene.annotations) >= 2
    assert not overprints(scene) and not across_members(scene)


def test_labels_move_and_what_they_point_at_stays():
    canvas = Canvas()
    View(canvas, Viewport(10), "US").along([0, 6], 0, 10)
    canvas.text(30, 10, "on the dimension line", "middle")
    canvas.annotate(Arrow("leader", [(20, 16), (0, 40)], Text((22, 16), ["on its figure"])))
    canvas.annotate(WeldCallout(WeldSymbol("fillet", "1/4", "6"), (0, -30), (20, 8)))
    moved = untangled(canvas)
    assert len(overprints(canvas)) > 3 and not overprints(moved)
    string, _, leader, weld = moved.annotations
    assert isinstance(string, Dimension) and (string.marks, string.away) == ([0, 6], 10)
    assert (leader.points[-1], weld.tip) == ((0, 40), (0, -30))


def _joint(height):
    member = {"id": "B", "member": {"shape": "PL1/2x4 in", "steel": "A36"}, "loads": {"Pu": "10 kip"}, "bolts": BOLTS}
    support = {"shape": "W18x35", "steel": "A992", "length": "20 in", "weld": "1/4 in", "from_end": "8 ft"}
    joint = {"id": "J", "support": support, "gusset": PLATE | {"height": height}, "members": {"B": "90 deg"}}
    return list(results_of(project_of(member, joints=[joint])))[-1]


def test_a_member_without_a_start_is_drawn_where_its_bolts_fit():
    """The last hole's rim is 1.5 + 2 × 4 + 13/32 = 9.9 in from the member's end. That may touch the 1/4 in weld."""
    fits, does_not = _joint("10.9 in"), _joint("10 in")
    assert fits.checks["detailing.fit"].status == "OK" and not holes_off_their_plates(*sketches(fits))
    assert does_not.status == "NG" and "its holes do not fit on the plate" in texts(does_not)


@pytest.mark.parametrize("stagger", ["1 in", "1.25 in", "1.5 in", "2 in"])
def test_the_far_holes_of_a_staggered_splice_are_on_its_plate(stagger):
    member = {"shape": "PL1/2x8 in", "steel": "A36"}
    bolts = BOLTS | {"gage": "4 in", "stagger": stagger}
    result = result_of(
        {"member": member, "loads": {"Pu": "20 kip"}, "bolts": bolts, "splice": PLATE | {"width": "8 in"}}
    )
    assert result.layout.parts[-1].role is Role.SPLICE and not holes_off_their_plates(*sketches(result))
