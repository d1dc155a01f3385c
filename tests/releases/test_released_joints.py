"""The release that added frames and joints: its samples, a package that it built, and its templates."""

import shutil
from pathlib import Path

import pytest

import calcs as api
from tests.pdfs import stored_results

RELEASE = Path(__file__).parent / "format-1-joints"
SAMPLES, PACKAGE = RELEASE / "samples", RELEASE / "braced-frame.pdf"

CONNECTIONS_AND_JOINTS = {
    "braced-frame": (4, 2),
    "canopy": (14, 0),
    "footbridge-si": (4, 0),
    "hangar": (204, 0),
    "roof-truss": (9, 7),
    "verification": (112, 0),
    "warehouse": (12, 0),
}


@pytest.mark.parametrize("sample", CONNECTIONS_AND_JOINTS)
def test_a_released_sample_opens_whole(sample):
    results = api.check(api.load(SAMPLES / sample)).to_dict()
    assert (len(results["connections"]), len(results["joints"])) == CONNECTIONS_AND_JOINTS[sample]


def test_a_released_package_with_joints_opens_whole(calcs):
    changes = calcs("diff", PACKAGE, SAMPLES / "braced-frame", "--json").json
    assert not changes["added"] and not changes["removed"]
    assert not any(change["inputs"] for change in changes["changed"])


def test_every_check_and_interface_of_the_released_package_remains():
    old, new = stored_results(PACKAGE), api.check(api.load(SAMPLES / "braced-frame")).to_dict()
    for before, after in zip(old["connections"] + old["joints"], new["connections"] + new["joints"], strict=True):
        assert set(before) <= set(after)
        assert set(before["interfaces"]) <= set(after["interfaces"])
        assert set(before["checks"]) <= set(after["checks"])


@pytest.mark.parametrize(
    "sample, printed", [("braced-frame", "Chevron under the floor beam"), ("warehouse", "Collector")]
)
def test_an_office_s_copies_of_the_released_templates_still_build(calcs, tmp_path, sample, printed):
    shutil.copytree(SAMPLES / sample, tmp_path, dirs_exist_ok=True)
    shutil.copytree(RELEASE / "templates", tmp_path / "templates")
    assert calcs("build", tmp_path, "-o", tmp_path / "out.html").status == 0
    assert printed in (tmp_path / "out.html").read_text(encoding="utf-8")
