"""The examples of the keys that no connection has: the project's and a structure's. Those of the schema too."""

from typing import get_origin

import pytest

from calcs.catalog.combinations import CASES
from calcs.page import edits, gallery
from calcs.page.structure import cards
from calcs.page.structure import edits as structure_edits
from calcs.page.structure.form import StructureForm
from calcs.page.structure.known import Known
from calcs.page.subjects import Subject
from calcs.project.draft import Draft
from calcs.project.model.examples import EXAMPLES
from calcs.project.model.fields import Section
from calcs.project.model.help import description, hint
from calcs.project.model.keys import keys_at, read_of
from calcs.project.reading import read_project
from calcs.project.yaml.editing import YamlFile
from calcs.project.yaml.reader import read_yaml
from calcs.project.yaml.style import Style

both_systems = pytest.mark.parametrize("system", ["US", "SI"])


def models(model=Section):
    for one in model.__subclasses__():
        yield one
        yield from models(one)


@both_systems
def test_every_example_of_the_schema_is_read_by_its_key(system):
    used = {id(hint("StructureLoad", "down").examples[-1])}
    for model in models():
        for key in keys_at(model, ()):
            for example in hint(model.__name__, key).examples:
                value, read = read_yaml(example.text(system), "", []), read_of(model, key)
                is_by_name = get_origin(model.model_fields[key].annotation) is dict
                assert all(read.parse(one) is not None for one in (value.values() if is_by_name else [value]))
                used.add(id(example))
    assert [name for name, every in EXAMPLES.items() if not used >= set(map(id, every))] == []


def test_the_schema_says_where_an_example_is_refused():
    assert description("Welds", "length") == (
        "Of each weld along the force. Such as 8 in (SI: 200 mm). At the heel and the toe: [8 in, 5 in] (SI: [200 mm, 125 mm]). "
        "To have it picked: auto, but not under link or erection_bolts."
    )


WEBS = {
    "stiffeners": {"thickness": "12 mm", "width": "75 mm", "weld": "6 mm"},
    "doubler": {"thickness": "12 mm", "weld": "CJP"},
}
AT_A_NODE = {"node": "C", "down": "1 kN"}
# What two of the cards are given, so that each field applies.
ADDED = {
    "gussets": {
        "truss": {"type": "pratt", "span": "24 m", "depth": "4 m", "panels": "8"},
        "spacing": "6 m",
        "loads": {"D": "1 kPa", "W": AT_A_NODE | {"node": "U1"}},
        "joints": {"all": {"gusset": {"thickness": "12 mm", "steel": "A36"}, "support": WEBS}},
    },
    "diagonal": {"loads": {"W": AT_A_NODE, "E": AT_A_NODE}},
}


@both_systems
def test_every_example_of_a_structure_is_accepted_in_its_field(system, tmp_path):
    """Its members have a connection's fields, so of theirs only `auto` is tried again."""
    root, faults = gallery.cards(cards.FILE, system), {}
    for card in (card | ADDED[card["id"]] for card in root["structures"] if card["id"] in ADDED):
        file = YamlFile(Style().flow(root | {"structures": [card]}).encode(), "project.yaml")
        subject = Subject("structures", card["id"])
        form = StructureForm(file, subject, None, Known())
        for item in (item for item in form.top.walk() if item.key.kind == "value" and item.path[0] != "leaning"):
            edit = structure_edits.with_text if structure_edits.is_unfolded(item.path) else edits.with_text
            place = ".".join(part for part in item.path if isinstance(part, str) and part not in CASES)
            for text in (text for texts in form.guide.of(item).examples.values() for text in texts):
                if faults.get((place, text)) != "" and (item.path[0] != "members" or text == "auto"):
                    project, _, problems = read_project(
                        Draft(tmp_path / file.name, edit(file, subject, item.path, text))
                    )
                    is_unpicked = text == "auto" and not problems and not project.structures[0].is_open
                    faults[place, text] = "It is not picked." if is_unpicked else "".join(one.cause for one in problems)
    assert len(faults) > 35 and {place: fault for place, fault in faults.items() if fault} == {}
