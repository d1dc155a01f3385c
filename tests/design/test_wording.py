"""The design goes by ids and tags, so no message or title can change a pick or a remedy."""

import random

import pytest

from calcs.advice import Advised
from calcs.checks.working import BaseWork
from calcs.errors import Refusal
from calcs.model.findings import Finding
from calcs.results.checks import Rule
from calcs.results.names import Title
from tests.design.enumeration import open_job
from tests.design.helpers import BOLTS, changed
from tests.support import ANGLE, write_project

OPEN = {"member": {"select": "L4x4", "steel": "A36"}, "loads": {"Pu": "60 kip"}, "bolts": BOLTS}
TUBE = {
    "member": {"shape": "HSS6x6x1/4", "steel": "A500-C"},
    "loads": {"Pu": "20 kip"},
    "welds": {"size": "1/4 in", "length": "auto"},
    "gusset": {"thickness": "auto", "steel": "A36"},
}
EDGE = {"shape": "W12x65", "steel": "A992", "angle": "90 deg", "length": "auto", "weld": "auto"}
JOBS = {
    "a key is missing": changed(OPEN, member={"length": "4 ft"}, loads={"Pu": "-10 kip"}),
    "a fixed end distance is short": changed(OPEN, bolts={"end": "7/8 in"}),
    "the welds are too short for U": TUBE | {"code": "AISC 360-10", "design": {"max_length": "4 in"}},
    "one bolt has no Whitmore section": OPEN | {"gusset": {"thickness": "auto", "steel": "A36"}},
    "an edge is open": TUBE | {"support": EDGE},
    "remedies": ANGLE | {"loads": {"Pu": "60 kip"}},
    **{f"random {seed}": open_job(random.Random(seed)) for seed in range(6)},
}


def upper(sentence):
    if isinstance(sentence, Advised):
        return Advised(sentence.statement.upper(), sentence.advice.upper(), sentence.keyed.upper())
    return sentence.upper()


def reword(monkeypatch):
    """Put every title, place, finding and refusal in capitals."""

    def in_capitals(kind, *fields):
        init = kind.__init__

        def reworded(self, *args, **keywords):
            init(self, *args, **keywords)
            for name in fields:
                object.__setattr__(self, name, upper(getattr(self, name)))

        monkeypatch.setattr(kind, "__init__", reworded)

    in_capitals(Rule, "place")
    in_capitals(Finding, "sentence")
    in_capitals(Refusal, "cause", "remedy")
    named = BaseWork._named
    monkeypatch.setattr(BaseWork, "_named", lambda work, title: Title(*map(str.upper, named(work, title))))


@pytest.mark.parametrize("name", JOBS)
def test_other_words_give_the_same_design(name, calcs, tmp_path, monkeypatch):
    path = write_project(tmp_path, JOBS[name])
    before = calcs("design", path, "--json")
    reword(monkeypatch)
    after = calcs("design", path, "--json")
    assert before.status in (0, 1) and after.status == before.status
    assert after.out != before.out

    def decided(ran):
        (found,) = ran.json["connections"]
        reasons = found["reasons"] or {"rejected": [], "nearest": None}
        rejected = [(one["values"], one["check"]) for one in (*reasons["rejected"], reasons["nearest"]) if one]
        return found["status"], found["design"], found["remedies"], rejected

    assert decided(after) == decided(before)


def test_other_words_leave_a_table_its_doubt_of_the_steel(calcs, monkeypatch):
    reword(monkeypatch)
    assert "NOT USUALLY MADE OF" in calcs("table", "W8", "--steel", "A500-C").out
    assert "DID YOU MEAN" in (err := calcs("table", "W8x22", "--steel", "A36").err) and "NEITHER A FAMILY" in err
