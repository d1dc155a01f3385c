"""Every example, choice and gray default is tried in its field, on the gallery's cards and on `hosts.yaml`."""

import copy
import functools
import re
from collections import defaultdict
from pathlib import Path

import pytest

from calcs.catalog.shapes import find_shape
from calcs.checks.project import check_connection
from calcs.design.families import lightest_first
from calcs.errors import InputError, Refusal
from calcs.page import gallery, offers
from calcs.page.form import Form
from calcs.page.origins import Origins
from calcs.page.plain import meaning, typed_value
from calcs.page.subjects import Subject
from calcs.project.model.examples import EXAMPLES
from calcs.project.model.help import hint
from calcs.project.model.hints import HINTS
from calcs.project.reading import read_project
from calcs.project.yaml.editing import YamlFile
from calcs.project.yaml.style import Style

US_UNIT = re.compile(r"""[0-9] ?(in2?\b(?! [0-9])|["'](?!s))|\b(ft|foot|feet|inch|inches|kips?|lbs?|ksi|psf)\b""")
both_systems = pytest.mark.parametrize("system", ["US", "SI"])


class Host:
    """One connection or joint, in a project of its own."""

    def __init__(self, root, kind, keys):
        members = [one for one in root["connections"] if one["id"] in keys.get("members", ())]
        self.root = {name: root[name] for name in ("project", "code", "units") if name in root}
        self.root |= {"connections": members} | {kind: [keys]}
        self.kind, self.id = kind, keys["id"]
        subject = Subject(kind, self.id)
        self.form = Form(
            subject, Origins(YamlFile(Style().flow(self.root).encode(), "project.yaml"), subject, None), [], None, ""
        )
        self.fields = [
            (item, self.form.guide.of(item)) for item in self.form.by_name.values() if item.key.kind == "value"
        ]

    def with_text(self, item, text):
        root = copy.deepcopy(self.root)
        root[self.kind][0] = section = unshared(root[self.kind][0])
        key = self.form.subject.key
        for part in item.path[:-1]:
            key = key.child(part)
            if isinstance(part, str) and not isinstance(section.get(part), dict | list):
                section[part] = {key.short: section[part]} if key.short and part in section else {}
            section = section[part]
        section.pop({"select": "shape"}.get(item.key.name), None)
        section[item.path[-1]] = typed_value(item.key, text)
        return root

    def checked(self, root):
        """Its result; or, where something is left open, those keys; or the fault."""
        _, entries, problems = read_project(root)
        if problems:
            return Refusal(problems[0].key, problems[0].cause, "")
        own = next(entry.connection for entry in entries if entry.connection.id == self.id)
        try:
            if self.kind == "connections":
                lightest_first(own.member.select or (), own.units)
            return own.left_open or check_connection(own)
        except (Refusal, InputError) as refusal:
            return refusal

    def fault(self, item, text):
        found = self.checked(self.with_text(item, text))
        if text == "auto" and not (isinstance(found, list) and item.name in found):
            return f"not picked: {found}"
        return repr(found) if isinstance(found, Exception) else ""


def unshared(value):
    if isinstance(value, dict):
        return {key: unshared(one) for key, one in value.items()}
    return [unshared(one) for one in value] if isinstance(value, list) else value


@functools.cache
def hosts(system):
    roots = [unshared(gallery.cards(file, system)) for file in (gallery.FILE, Path(__file__).with_name("hosts.yaml"))]
    return [
        Host(root, kind, keys) for root in roots for kind in ("connections", "joints") for keys in root.get(kind, ())
    ]


def examples(told):
    return [text for texts in told.examples.values() for text in texts]


@both_systems
def test_every_example_is_accepted_in_its_field(system):
    """Each is read wherever it is shown. In each place it is also checked, on some connection that it suits."""
    places = defaultdict(list)
    for host in hosts(system):
        for item, told in host.fields:
            for text in examples(told):
                assert meaning(item.key, typed_value(item.key, text)) is not None, (item.name, text)
                places[host.kind, re.sub(r"\[\d\]", "", item.name), text].append((host, item))
    refused = {}
    for place, shown in places.items():
        shown.sort(key=lambda one: not one[1].text)
        if all(host.fault(item, place[2]) for host, item in shown):
            refused[place] = shown[0][0].fault(shown[0][1], place[2])
    assert len(places) > 400 and not refused


@both_systems
def test_typing_a_gray_default_changes_no_ratio(system):
    def ratios(result):
        return {
            (key, method): round(ratio, 9)
            for key, check in result.checks.items()
            for method, ratio in check.ratio.items()
        }

    tried, changed = set(), {}
    for host in hosts(system):
        keys = host.root[host.kind][0]
        if host.kind == "connections" and "loads" not in keys:
            host = Host(host.root, host.kind, keys | {"loads": {"Pu": "±20 kip"}})
        before = host.checked(host.root)
        for item, told in host.fields:
            if told.default and not (item.text or item.inherited) and (item.name, told.default) not in tried:
                tried.add((item.name, told.default))
                after = host.checked(host.with_text(item, told.default))
                if isinstance(after, Exception) or not ratios(before).items() <= ratios(after).items():
                    changed[host.id, item.name, told.default] = repr(after)[:150]
    assert len(tried) > 100 and not changed


def told(system, host, name):
    return next(told for one in hosts(system) if one.id == host for item, told in one.fields if item.name == name)


@both_systems
def test_a_word_is_accepted_wherever_it_is_offered(system):
    """One model serves several places, and they do not all take auto, CJP or a zero."""
    offered = {
        (host.kind, item.name, text, *host.root[host.kind][0]): (host, item, text)
        for host in hosts(system)
        for item, told in host.fields
        for text in (*examples(told), "" if item.text else told.default)
        if text in ("auto", "CJP", "all", "0", "0 ft", "0 m") and not item.key.choices
    }
    assert len(offered) > 40 and not {
        place: fault for place, (host, *one) in offered.items() if (fault := host.fault(*one))
    }
    for host, name, word in [
        ("welded-link", "link.welds.length", "auto"),
        ("bolted-link", "link.bolts.per_line", "auto"),
        ("tee-hanger", "hanger.bolts.per_line", "auto"),
        ("tab", "beam_end.bolts.per_line", "4, 3"),
        ("tab", "beam_end.weld", "CJP"),
        ("clipped-corner", "corner.to_column.weld", "CJP"),
        ("horizontal-brace", "horizontal.beams[1].weld", "CJP"),
        ("rod-hanger", "support.length", "auto"),
        ("chevron", "gusset.K", "x: 1, y: 0.5, z: 1"),
    ]:
        assert word not in examples(told(system, host, name)), name


def test_an_si_project_is_told_of_no_inch_foot_or_kip():
    said = [*HINTS.values(), *(one.text("SI") for every in EXAMPLES.values() for one in every)]
    for host in hosts("SI"):
        for _, one in host.fields:
            said += (one.help, one.default, *one.suggestions, *examples(one))
    assert [text for text in set(said) if US_UNIT.search(text)] == []
    names = offers.shape_names("members", "SI")
    assert "W250x67" in names and "2L102x76x9.5 LLBB" in names and "W10x45" not in names


@pytest.mark.parametrize(
    ("host", "name", "offered", "not_offered"),
    [
        ("bolted-angle", "member.connected", {"long leg", "short leg", "both legs"}, {"web", "slotted", "stem"}),
        ("horizontal-brace", "member.connected", {"long leg"}, {"both legs"}),
        ("pipe", "member.connected", {"slotted"}, {"side plates"}),
        ("pipe", "member.steel", {"A53-B"}, {"A992", "A500-C"}),
        ("flange-splice", "member.steel", {"A992", "A36"}, {"A500-C", "F1554-55"}),
        ("flange-splice", "splice.steel", {"A572-50"}, {"A992", "A500-C"}),
        ("brace-base", "base.rods.steel", {"F1554-55"}, {"A992"}),
        ("bolted-angle", "member.select", {"L", "W", "PL"}, {"Pipe", "ROD"}),
        ("slotted-hss", "member.select", {"square HSS", "Pipe"}, {"W", "L"}),
        ("rod", "member.select", {"ROD"}, {"W"}),
        ("bolted-angle", "bolts.diameter", {"3/4 in"}, {"M20", "1/4 in"}),
        ("welded-angle", "welds.type", {"fillet", "CJP"}, {"flare bevel"}),
        ("brace-on-beam", "support.face", {"flange", "web"}, {"wall", "stem"}),
        ("truss-joint", "support.face", {"flange", "stem"}, {"web"}),
    ],
)
def test_choices_fit_the_shape_and_its_end(host, name, offered, not_offered):
    one = told("US", host, name)
    assert offered <= {*one.choices, *one.suggestions} and not_offered.isdisjoint({*one.choices, *one.suggestions})


@both_systems
def test_every_suggested_family_and_shape_is_known(system):
    families = {
        name
        for host in hosts(system)
        for item, one in host.fields
        if item.key.name == "select"
        for name in one.suggestions
    }
    assert len(families) > 12 and all(lightest_first([name], system) for name in families)
    assert all(find_shape(name, system) for name in offers.shape_names("members", system))


def test_gray_defaults_follow_the_shape_the_edition_and_the_units(page_of, tmp_path):
    def gray(shows, name):
        return re.search(rf'name="{name}"[^>]*?(?:placeholder="|><option value="">)([^"<]*)', shows)[1].removesuffix(
            " (default)"
        )

    page = page_of(tmp_path)
    page.act("/", "start", fields={"name": "New", "code": "AISC 360-10", "method": "ASD", "units": "SI"})
    page.act("/new", "create", text="bolted-angle", fields={"mark": "A"})
    shows = page.set("A", "bolts.diameter", "1 in")["html"]
    # Table J3.3 gave a 1 in bolt a 1-1/16 in hole until 2016. Manual Table 1-7A gives a 4 in leg a gage of 2-1/2 in.
    expected = {"bolts.hole": "1-1/16 in", "bolts.gage": "63.5 mm", "gusset.end": "40 mm", "combinations": "ASCE 7-10"}
    assert {name: gray(shows, name) for name in expected} == expected
    assert gray(page.set("A", "code", "AISC 360-22")["html"], "bolts.hole") == "1-1/8 in"
    assert gray(page.set("A", "member.shape", "C200x17.1")["html"], "member.connected") == "web"
    defaults = page.html("/form?kind=defaults")
    assert (gray(defaults, "method"), gray(defaults, "units")) == ("ASD", "SI")


def test_a_base_s_shear_is_chosen_from_its_rods_friction_or_a_lug(page_of, tmp_path):
    page = page_of(tmp_path)
    page.act("/", "start", fields={"name": "New", "code": "AISC 360-22", "method": "LRFD", "units": "US"})
    page.act("/new", "create", text="brace-base", fields={"mark": "B"})
    assert "aria-invalid" not in page.set("B", "base.shear", "friction")["html"] and "shear: friction" in page.saved()
    assert 'name="base.shear.lug.embedment"' in page.set("B", "base.shear", "lug")["html"]
    assert '<option value="friction"' in page.act("B", "remove", "base.shear")["html"]


def test_each_place_that_has_an_example_is_on_some_connection():
    """The four elements that may have their own bolts and plates share one model, so one of them stands for all."""

    def places(key, path=()):
        for name, one in (key.entry or key).keys.items():
            if one.kind == "value" and hint(one.owner, name, path).examples:
                yield (*path, name)
            yield from places(one, (*path, name))

    tried = {
        tuple(part for part in item.path if isinstance(part, str)) for host in hosts("US") for item, _ in host.fields
    }
    alike = {"short_leg", "flanges", "web"}
    untried = [path for path in places(Subject("connections").key) if path not in tried and alike.isdisjoint(path)]
    # A link is a plate, and has no leg. A base's column has no span.
    assert sorted({".".join(path[:-1]) for path in untried}) == ["base.column.loads.transverse", "link.bolts.long_leg"]
