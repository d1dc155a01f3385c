"""A joint's height and its members' starts as remedies, and a member's remedies at its joints."""

import copy

import pytest
import yaml

import calcs as api
from tests.checks.frame.helpers import put, saved
from tests.design.chevrons import chevron


@pytest.fixture
def remedies(calcs, tmp_path):
    def of(project, name, *flags):
        found = calcs("check", saved(tmp_path, project), "--json", *flags).json
        (result,) = (one for one in (*found["connections"], *found["joints"]) if one["id"] == name)
        assert result["status"] == "NG"
        return {one["key"]: one for one in result["remedies"]}

    return of


def statuses(project, section, remedy):
    project = copy.deepcopy(project)
    put(project[section][0], remedy["key"], yaml.safe_load(remedy["value"]))
    found = api.check(project).to_dict()
    return {one["id"]: one["status"] for one in (*found["connections"], *found["joints"])}


@pytest.mark.parametrize(
    ("project", "keys"),
    [
        (chevron(start=13, height=12), {"members.R.start"}),  # it runs into the beam
        (chevron(start=23, height=12), {"members.R.start", "gusset.height"}),  # its last bolt is off the plate
        (chevron(start=17, height=8), {"gusset.height"}),
    ],
)
def test_a_joint_is_mended_by_its_height_or_a_members_start(remedies, project, keys):
    found = remedies(project, "J")
    assert keys <= found.keys()
    assert all(statuses(project, "joints", one)["J"] == "OK" for one in found.values())


@pytest.mark.parametrize("flags", [(), ("--only", "R")])
def test_a_members_remedy_says_so_if_it_leaves_its_joint_ng(remedies, flags):
    project = chevron(force=60, start=17, height=10)  # a fourth bolt would be off the plate
    found = remedies(project, "R", *flags)
    assert found["bolts.per_line"]["description"] == "More bolts (J becomes NG)"
    assert found["bolts.grade"]["description"] == "Stronger bolts"
    for one in found.values():
        after = statuses(project, "connections", one)
        assert after["R"] == "OK" and (after["J"] == "NG") == ("J becomes NG" in one["description"])


def test_a_joint_that_fails_for_its_own_reason_is_named_as_still_ng(remedies):
    found = remedies(chevron(force=60, start=17, height=8), "R")
    assert found and all(one["description"].endswith("(J is still NG)") for one in found.values())
