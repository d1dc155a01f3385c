"""The gallery of an SI project."""

import re

from calcs.checks.project import each_result, open_project
from calcs.page import gallery
from calcs.page.metric import in_metric
from calcs.page.plain import field_text
from calcs.page.structure import cards

INCH = re.compile(r"""\d ?(in\b(?! \d)|ft\b|kip|ksi|psf|["']\B)|\d/\d+\b(?<!/\d{3})|\binch|\bfoot\b|\bfeet\b""")


def test_sizes_become_those_of_a_metric_shop():
    inches = {
        "member": {"shape": "2L4x3x3/8 LLBB", "length": "14 ft"},
        "bolts": {"diameter": "3/4 in", "pitch": "3 in", "end": "1.5 in", "gage": ["2 in", "5.5 in"]},
        "link": {"shape": "PL1/2x5 in", "welds": {"size": "5/16 in"}},
        "truss": {"pitch": "4 in 12"},
    }
    assert in_metric(inches) == {
        "member": {"shape": "2L102x76x9.5 LLBB", "length": "4.2 m"},
        "bolts": {"diameter": "M20", "pitch": "75 mm", "end": "40 mm", "gage": ["50 mm", "140 mm"]},
        "link": {"shape": "PL12x125 mm", "welds": {"size": "8 mm"}},
        "truss": {"pitch": "4 in 12"},
    }


def test_each_card_is_sized_and_drawn_in_millimeters():
    assert [one.id for one in gallery.typical("SI")] == [one.id for one in gallery.typical("US")]
    for start in gallery.typical("SI"):
        drawn = " ".join(re.findall(r">([^<]+)</t", start.sketch))
        assert drawn and not INCH.search(f"{field_text(start.keys)} {start.text} {drawn}"), start.id


def test_each_card_stands_as_it_does_in_inches():
    def verdicts(system):
        results = each_result(open_project(gallery.cards(gallery.FILE, system)).entries)
        return {one.connection.id: (one.status, len(one.warnings)) for one in results}

    assert verdicts("SI") == verdicts("US")


def test_each_structure_is_metric_and_its_members_stand_as_they_do_in_inches():
    def verdicts(system):
        entries = open_project(gallery.cards(cards.FILE, system)).entries
        return {one.connection.id: one.status for one in each_result(entry for entry in entries if not entry.is_joint)}

    for card in cards.structure_cards("SI"):
        assert not INCH.search(f"{field_text(card.keys)} {field_text(card.details)} {card.text}"), card.id
    assert verdicts("SI") == verdicts("US")
