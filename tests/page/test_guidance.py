"""Every example, choice and gray default is tried in its field, on the gallery's cards and on `hosts.yaml`."""

import copy
import functools
import re
from collections import defaultdict
from pathlib import Path

import pytest

from calcs.checks.project import check_connection
from calcs.design.families import lightest_first
from calcs.errors import InputError, Refusal
from calcs.page import gallery, offers
from calcs.page.form import Form
from calcs.page.origins import Origins
from calcs.page.plain import meaning, typed_value
from calcs.page.subjects import Subject
from calcs.project.model.examples import EXAMPLES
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
        project, entries, problems = read_project(root)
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
    print(*refused.items(), sep="\n")
    assert len(places) > 400 and not refused


@both_systems
def test_typing_a_gray_default_changes_no_ratio(system):
    def ratios(result):
        return {key: check.ratio for key, check in result.checks.items()}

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
                if isinstance(after, Exception) or ratios(after) != ratios(before):
                    changed[host.id, item.name, told.default] = repr(after)[:150]
    print(*changed.items(), sep="\n")
    assert len(tried) > 100 and not changed
