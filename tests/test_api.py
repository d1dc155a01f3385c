import pytest
import yaml

import calcs
from tests import pdfs
from tests.support import ANGLE, project_of


def test_load_check_and_build_from_a_dict(tmp_path):
    project = calcs.load(project_of(ANGLE))
    results = calcs.check(project)
    assert results.status == "OK" == results.to_dict()["status"] and "L6×4×1/2" in repr(results)
    assert results["C1"]["checks"]["member.yielding"]["nominal"] == pytest.approx(50 * 4.75)
    path = calcs.build(project, tmp_path / "out.pdf", detail="summary")
    assert calcs.check(calcs.load(project_of(ANGLE))).to_dict() == pdfs.stored_results(path)
    (tmp_path / "project.yaml").write_bytes(pdfs.embedded(path)["project.yaml"])
    assert calcs.check(calcs.load(tmp_path)).to_dict() == results.to_dict()


def test_sentences_that_name_keys_reach_a_program_as_plain_text(tmp_path):
    project = project_of(ANGLE | {"loads": {"W": "20 kip"}})  # it lacks what a check of compression needs
    sentences = {key: calcs.check(project)["C1"][key] for key in ("assumptions", "not_checked", "warnings")}
    assert "gusset.unbraced" in yaml.safe_dump(sentences)
    idle = ANGLE | {"member": ANGLE["member"] | {"Cb": 1.2}}
    with pytest.warns(UserWarning, match="member.Cb") as caught:
        calcs.build(project_of(idle), tmp_path / "out.html")
    assert {type(one.message.args[0]) for one in caught} == {str}


def test_load_raises_every_fault():
    faulty = [{**ANGLE, "bolts": {**ANGLE["bolts"], "gage": "7 in"}}, {**ANGLE, "lods": {}}]
    with pytest.raises(calcs.InputError) as raised:
        calcs.load(project_of(*faulty))
    assert sorted(problem.key for problem in raised.value.problems) == ["C1: bolts.gage", "C2: lods"]


def test_a_result_shows_its_equations_in_a_notebook():
    result = calcs.limit_states.tensile_yielding(F_y="50 ksi", A_g="4.75 in2")
    assert "<sub>y</sub>" in result._repr_html_() and repr(result).endswith("(50 ksi)(4.75 in²) = 237.5 kip")
