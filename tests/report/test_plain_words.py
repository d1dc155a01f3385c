"""A page speaks to a reviewer: it has no key of the project file, and no advice on what to type or run."""

import base64
import html
import re
import tempfile
from pathlib import Path

import pytest

import calcs as api
from calcs.advice import Advised
from calcs.checks.calculation import Options
from calcs.checks.project import every_result, open_project
from calcs.project.model.key_words import key_in_words
from calcs.report.for_page import for_page
from calcs.results.checks import Note
from tests.false_oks.jobs import changed, every_kind, leaves, random_job, saved, seeded

SAMPLES = Path(__file__).parents[2] / "projects"
_SECTIONS = (
    "member|bolts|welds|gusset|splice|support|corner|base|horizontal|beam_end|loads|seismic|forces|pin|clevis|hanger|"
    "link|defaults|project|connection_force|beam|column"
)
KEY = rf"\b(?:{_SECTIONS})\.(?!csv|xlsx|yaml)[A-Za-z]\w*|\b[a-z]{{2,}}_[a-z]{{2,}}\b|: (?:true|false)\b|'\w+: |calcs [a-z]+'| --[a-z]"
_VERBS = (
    "give|set|use|type|run|add|state|write|say|make|remove|choose|move|lengthen|shorten|confirm|name|list|thicken|"
    "stiffen|deepen|narrow|connect|describe|export|thread|arrange|take"
)
_OBJECTS = "it|its|them|the|a|an|this|that|each|one|both|their|another"
ADVICE = rf"(?:^|[.:;,] )(?:[Oo]r,? )?(?i:{_VERBS}) (?:{_OBJECTS})\b|\bCheck (?:the|their|each)\b"


def faults(sentences):
    return sorted({one for one in sentences if re.search(f"{KEY}|{ADVICE}", one)})


def lines_of(path):
    """The text of an HTML package and of its drawings, by paragraph, cell or label."""
    page = re.sub(r"(?s)<(style|script).*?</\1>", "", path.read_text(encoding="utf-8"))
    page += "".join(base64.b64decode(one).decode() for one in re.findall(r"svg\+xml;base64,([^\"]*)", page))
    page = re.sub(r"</(p|li|t[dh]|h\d|div|text)>|<br>", "\n", re.sub(r"(?s)<style.*?</style>", "", page))
    return html.unescape(re.sub("<[^>]*>", "", page)).replace("\u00a0", " ").splitlines()


def built(job, folder, **options):
    api.build(saved(job, folder), folder / "package.html", **options)
    return lines_of(folder / "package.html")


def test_the_scan_knows_a_key_and_advice():
    told = [
        "It needs member.length.",
        "To leave these out, write 'partial_snow: false'.",
        "It is thin. Use a thicker one.",
    ]
    assert faults([*told, "The member is thin. Its length is between work points."]) == sorted(told)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("sample", sorted(one.name for one in SAMPLES.iterdir() if one.name != "verification"))
def test_no_page_of_a_sample_has_a_key_or_advice(sample, tmp_path):
    api.build(SAMPLES / sample, tmp_path / "package.html", detail="governing")
    lines = lines_of(tmp_path / "package.html")
    assert len(lines) > 200 and faults(lines) == []
    assert not [line for line in lines if "(default)" in line or re.search(r"\(−?1\)[A-Z]|−\(−1\)", line)]


def test_no_statement_of_a_seeded_job_has_a_key_or_advice_even_with_a_value_left_out():
    stated, told = set(), set()
    for end, attachment in every_kind("words", 1):
        rng = seeded("words", end, attachment)
        job = random_job(rng, end, attachment)
        paths = [path for path, _ in leaves(job) if path[0] in ("connections", "joints") and isinstance(path[-1], str)]
        for one in (job, *(changed(job, path) for path in rng.sample(paths, 2))):
            with tempfile.TemporaryDirectory() as folder:
                try:
                    results = list(every_result(open_project(Path(saved(one, folder))), Options()))
                except api.InputError:
                    continue
            for result in results:
                page = for_page(result)
                stated |= {*page.assumptions, *page.warnings, *page.not_checked}
                stated |= {item.text for check in page.checks.values() for item in check.work if isinstance(item, Note)}
                stated |= {rule.place for check in page.checks.values() for rule in check.rules}
                told |= {*result.assumptions, *result.warnings, *result.not_checked}
    assert len(stated) > 200 and faults(stated) == []
    assert len(faults(told)) > 5, "the user is still told"


def test_the_user_is_told_the_keys_and_the_advice():
    assert (
        str(Advised("It has no length.", "Give one.", "It has no member.length."))
        == "It has no member.length. Give one."
    )
    assert key_in_words("corner.to_column.weld") == "corner, edge at the column, weld"
    assert key_in_words("loads.D[member B_1 at 2.5 ft].down") == "loads, D (member B_1 at 2.5 ft), down"


def job_of(*connections):
    return {"project": {"name": "Words"}, "code": "AISC 360-16", "connections": list(connections)}


def angle(name, loads, grade="A325-N", shape="L4x4x1/2", **bolts):
    return {
        "id": name,
        "member": {"shape": shape, "steel": "A36", "length": "8 ft"},
        "bolts": {"diameter": "3/4 in", "grade": grade, "per_line": 4, "pitch": "3 in", "end": "1.5 in", **bolts},
        "gusset": {"thickness": "1/2 in", "steel": "A36"},
        "loads": loads,
    }


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("memo", [False, True])
def test_an_incomplete_page_says_what_it_lacks_and_the_json_names_the_key(memo, tmp_path):
    job = job_of(angle("A", {"W": "20 kip"}) | {"seismic": {"rho": 1.3}, "connection_force": {}})
    job["connections"][0]["member"]["Cb"] = 1.2
    lines = built(job, tmp_path, memo=memo)
    text = "\n".join(lines)
    assert faults(lines) == [] and "The buckling of a single angle depends on how it is loaded" in text
    assert text.count("By default: LRFD; US customary units.") == 1 and "(default)" not in text
    assert re.search(r"Cu\s*=\s*W\s*=\s*20 kip", text)
    (result,) = api.check(job).to_dict()["connections"]
    assert any("needs member.single_angle" in one for one in result["warnings"])
    assert "member.Cb is not used by any check of this connection." in result["warnings"]
    assert {"The method is LRFD.", "Units are US customary."} <= set(result["assumptions"])


@pytest.mark.filterwarnings("ignore")
def test_a_failed_fit_names_its_parts_and_by_how_much(calcs, tmp_path):
    """A 3/4 in bolt's head is 1-1/4 in across. At a gage of 1 in it has 1/2 in to the other leg, and so lacks 1/8 in."""
    job = job_of(angle("A", {"Pu": "10 kip"}, gage="1 in"))
    words = "fit of the parts (bolt in the leg: center to the member, for its head, short by 0.125 in)"
    lines = [line for line in built(job, tmp_path) if words in line]
    assert [any(start in line for line in lines) for start in ("Not met: ", "; not met: ", "Detailing not met")] == [
        True
    ] * 3
    assert words in " ".join(calcs("check", tmp_path).out.split())


def _riveted(node):
    if isinstance(node, list):
        return [_riveted(one) for one in node]
    if not isinstance(node, dict):
        return node
    found = {key: _riveted(one) for key, one in node.items() if key not in ("slip", "pretensioned", "holes", "slots")}
    if "bolts" in found:
        found["bolts"]["grade"] = {"Fnv": "25 ksi", "Fnt": "45 ksi", "rivet": True}
    return found


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("end", "attachment"),
    [
        ("bolted pair", "clip angles"),
        ("bolted pair", "shear tab"),
        ("bolted pair", "two flanges"),
        ("hanger on a beam", "unattached"),
        ("beam's end", "unattached"),
    ],
)
def test_a_rivet_is_never_called_a_bolt(end, attachment, tmp_path):
    job = _riveted(random_job(seeded("rivets", end, attachment), end, attachment, "both senses"))
    lines = built(job, tmp_path)
    assert any("rivet" in line for line in lines)
    assert sorted({line for line in lines if re.search(r"(?i)\bbolt", line)}) == []
