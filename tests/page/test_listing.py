"""The job's list: its filter, what stands above it, and the arrows that follow it."""

import html
import re
from urllib.parse import parse_qs, quote, urlsplit

import pytest

PROJECT = """\
project: {name: Hall}
code: AISC 360-22
defaults:
  member: {steel: A36, continuous: true, length: 8 ft}
details:
  Spare: {member: {shape: W8x31}}
connections:
  - {id: A, title: Hanger, member: {shape: W10x49}, loads: {Pu: 100 kip}}
  - {id: B, title: Look-out, member: {shape: HSS6x6x1/4, steel: A500 C}, loads: {Pu: 300 kip}}
  - {id: C, member: {shape: W250x73}, loads: {Pu: 900 kip}}
  - {id: D, title: Open web, member: {shape: W8x31}, loads: {Pu: 200 kip}}
  - {id: E, member: {shape: W10x49, length: long}, loads: {Pu: 5 kip}}
  - {id: F, member: {shape: W8x31}}
"""


@pytest.fixture
def page(tmp_path, page_of):
    (tmp_path / "project.yaml").write_text(PROJECT, encoding="utf-8")
    return page_of(tmp_path)


def link(text, pattern):
    return html.unescape(re.search(pattern, text)[1])


def test_the_filter_finds_a_shape_by_any_name_and_a_status_only_as_that(page):
    wanted = {
        **dict.fromkeys(("W10x49", "w10X49", "W10×49", "W250x73", "w250", "W10 x 49"), "ACE"),
        **dict.fromkeys(("hss6x6x1/4", "HSS6x6x.25", "HSS6×6×¼", "HSS152.4x152.4x6.4", "hss"), "B"),
        **{"NG": "BC", "ng w10": "C", "ok": "AD", "error": "E", "NG error": "BCE", "no load": "F", "open": ""},
        **{"hanger": "A", "hang": "A", "long": "E", "W99x1": ""},
    }
    found = {
        typed: "".join(re.findall(r"<tr><td><a [^>]*><b>(.*?)</b>", page.html(f"/?find={quote(typed)}")))
        for typed in wanted
    }
    assert found == wanted


def test_errors_warnings_and_details_stand_above_the_rows(page):
    words = page.words("/")
    places = [
        words.index(text) for text in ("1 error", "1 member has no forces", "Typical details Spare", "Governing check")
    ]
    assert places == sorted(places)


def test_the_arrows_follow_the_list_as_it_was_shown_and_job_keeps_it(page):
    def step(view, arrow):
        address = link(page.html(view), rf'id="{arrow}" href="([^"]*)"')
        return page.http.get(page.origin + address).location

    def name(view):
        return parse_qs(urlsplit(view).query)["name"][0]

    first = link(page.html("/?find=ng&sort=-ratio"), r'<tr><td><a href="([^"]*)"')
    assert [name(first), name(step(first, "next")), name(step(step(first, "next"), "next"))] == ["C", "B", "C"]
    page.set(first, "loads.Pu", "1 kip")  # it is now OK, and has the least ratio
    second = step(first, "next")
    assert [name(second), name(step(second, "previous"))] == ["B", "C"]
    renamed = page.act(second, "rename", text="B2")["go"]
    query = parse_qs(urlsplit(link(page.html(renamed), r'<a href="([^"]*)"[^>]*>Job</a>')).query)
    assert (query["find"], query["sort"]) == (["ng"], ["-ratio"])
    assert name(step("/form?kind=connections&name=C", "next")) == "D"
