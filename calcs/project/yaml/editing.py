"""Changing YAML text by replacing exact spans, so that every other character stays as it is."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from calcs.errors import InputError, KeyPath
from calcs.project.draft import YamlText
from calcs.project.original import Original, indent_of
from calcs.project.yaml.spans import Node, comments_in, spans_of
from calcs.project.yaml.style import Style

Span = tuple[tuple[int, int], str]
_COLON = re.compile(r":(?:[ \t]+[&!]\S*)*")
_COMMENT_NEXT = re.compile(r"[ \t]*(?=#)")


class Setting(NamedTuple):
    """`key` gets `text` in the section at `path`. It takes the place of the key `old`, which is often itself."""

    path: KeyPath
    key: str | int
    text: str
    old: str | int


def edited(data: bytes, settings: list[Setting]) -> bytes:
    """A value that aliases repeat is set where it stands, for all. Raises LookupError where a setting has no place."""
    original = Original(data)
    text, root = spans_of(original.read)
    editor = _Editor(text, Style())
    spans: dict[tuple[int, int], str] = {}
    added: dict[Node, dict[str, Any]] = {}
    for setting in settings:
        node, rest, outer = root, list(setting.path), None
        while rest and (holder := node.holder(rest[0])):
            node, rest, outer = holder[0].values[holder[1]].real, rest[1:], holder
        holder = None if rest else node.holder(setting.old)
        if outer and not rest and text[node.start : node.end].casefold() == "auto":
            spans.update(editor.replaced(*outer, setting.text))  # a section that is written as its one needed value
        elif holder:
            spans.update(editor.replaced(*holder, setting.text))
            spans.update(editor.renamed(holder[0], str(holder[1]), str(setting.key)) * (setting.key != setting.old))
        else:
            section = added.setdefault(node, {})
            for part in rest:
                section = section.setdefault(str(part), {})
            section[str(setting.key)] = setting.text
    spans.update(editor.inserted(node, new) for node, new in added.items())
    return original.edited(text, spans)


class YamlFile(YamlText):
    """A file's bytes. A change gives a new file, which has been read back, or raises LookupError.

    Keys are spelled as in the file. A value that an alias or a merge repeats is changed only at the path that is given.
    """

    @functools.cached_property
    def spans(self) -> tuple[Original, str, Node]:
        original = Original(self.data)
        return original, *spans_of(original.read)

    def with_value(self, path: KeyPath, value: Any) -> YamlFile:
        """None removes the key or the entry. The index after a list's last entry adds one."""
        wanted = _put(self.root, path, value)
        if wanted == self.root:
            return self
        if value is not None:
            return self._changed(path, wanted, lambda editor: editor.towards(self.spans[2], path, wanted))
        return self._changed(
            path[:-1], wanted, lambda editor: [*editor.towards(self.spans[2], path, wanted), *self._heirs(path, editor)]
        )

    def without(self, is_cut: Callable[[str], bool]) -> YamlFile:
        """Without every key that `is_cut`, with its value and the comments within it. The caller reads it back."""
        original, text, root = self.spans
        editor, spans, done = _Editor(text, Style()), dict[tuple[int, int], str](), 0
        cut = [(node, key) for _, node in root.within() for key in node.keys if is_cut(key)]
        for node, key in sorted(cut, key=lambda one: one[0].keys[one[1]].start):
            if node.keys[key].start >= done:
                spans |= {span: "" for span, _ in editor.removed(node, key)}
                done = node.values[key].end
        return YamlFile(original.edited(text, spans), self.name)

    def _heirs(self, path: KeyPath, editor: _Editor) -> Iterator[Span]:
        """An anchor within what is removed goes, with its value, to the first alias that stays."""
        nodes = self._own_nodes(path)
        gone = {node: inner for inner, node in nodes[-1].within(path)} if len(nodes) == len(path) else {}
        anchored = {node: inner for node, inner in gone.items() if node.anchor}
        for _, node in self.spans[2].within() if anchored else ():
            if node.target in anchored and node not in gone:
                value = editor.style.flow(value_at(self.root, anchored.pop(node.target)))
                yield (node.start, node.end), f"&{node.target.anchor} {value}"

    def with_key(self, path: KeyPath, key: str) -> YamlFile:
        """The value at `path` under another key, in its place."""
        section, old = value_at(self.root, path[:-1]), str(path[-1])
        renamed = {key if name == old else name: value for name, value in section.items()}
        nodes = self._own_nodes(path)
        if len(nodes) < len(path):
            return self.with_value(path[:-1], renamed)
        holder = [self.spans[2], *nodes][-2]
        return self._changed(path, _put(self.root, path[:-1], renamed), lambda one: one.renamed(holder, old, key))

    def anchors_on(self, path: KeyPath) -> list[str]:
        """Other places may repeat what stands under these."""
        return [node.anchor for node in self._own_nodes(path) if node.anchor]

    def _own_nodes(self, path: KeyPath) -> list[Node]:
        nodes = [self.spans[2]]
        for part in path:
            if part not in nodes[-1].values:
                break
            nodes.append(nodes[-1].values[part])
        return nodes[1:]

    def _changed(self, path: KeyPath, wanted: Any, spans: Callable[[_Editor], list[Span]]) -> YamlFile:
        original, text, _ = self.spans
        if self.repeated:
            raise LookupError(f"A key is repeated: {self.repeated[0]}")
        # What repeats an anchor changes with it, so only the anchor's own part is compared.
        shared = next((i + 1 for i, node in enumerate(self._own_nodes(path)) if node.anchor), 0)
        for style in (Style(), Style(escaped=True)):
            with suppress(ValueError, InputError):  # the encoding lacks a character, or the reader mends it
                new = YamlFile(original.edited(text, dict(spans(_Editor(text, style)))), self.name)
                if value_at(new.root, path[:shared]) == value_at(wanted, path[:shared]):
                    return new
        anchors = [node.anchor for node in self._own_nodes(path)[-1:] if node.anchor]
        hint = f"An alias needs &{anchors[0]}." if anchors else "It may hold an anchor that an alias needs."
        raise LookupError(f"The file would not read back as it should. {hint}")


def value_at(node: Any, path: KeyPath) -> Any:
    """None where there is none."""
    for part in path:
        if isinstance(node, list) and isinstance(part, int):
            node = node[part] if part < len(node) else None
        else:
            node = node.get(part) if isinstance(node, dict) else None
    return node


def _put(node: Any, path: KeyPath, value: Any) -> Any:
    """A copy of `node` with `value` at `path`. Nothing is made just to remove a value from it."""
    if not path:
        return value
    part, below = path[0], value_at(node, path[:1])
    if value is None and not isinstance(below if path[1:] else node, dict | list):
        return node
    new = _put(below, path[1:], value)
    if isinstance(part, int):
        items = node if isinstance(node, list) else []
        return [*items[:part], *([] if new is None else [new]), *items[part + 1 :]]
    section = dict(node) if isinstance(node, dict) else {}
    section[part] = new
    return {key: item for key, item in section.items() if key != part or new is not None}


class _Editor:
    """The spans for each kind of change. A comment within what goes is kept."""

    def __init__(self, text: str, style: Style) -> None:
        self.text, self.style = text, style

    def towards(self, node: Node, path: KeyPath, wanted: Any) -> list[Span]:
        """The least change that makes `node` read as `wanted`, which differs from it only at `path`."""
        part, rest = path[0], path[1:]
        new, child = value_at(wanted, (part,)), node.values.get(part)
        if child is None:
            return [self.appended(node, new) if isinstance(part, int) else self.inserted(node, {part: new})]
        if not rest:
            is_gone = len(wanted) < len(node.values) if isinstance(part, int) else new is None
            return list(self.removed(node, part) if is_gone else self.replaced(node, part, new))
        below = value_at(new, rest[:1])
        if child.target and child.target.keys and below is not None:
            alias = self.text[child.start : child.end]
            return [((child.start, child.end), f"{{<<: {alias}, {self.style.entry(rest[0], below)}}}")]
        fits = bool(child.values) and bool(child.keys) == isinstance(rest[0], str)
        would_return = below is None and any(source.holder(rest[0]) for source in child.merged())
        if fits and new and not would_return:
            return self.towards(child, rest, new)
        return list(self.replaced(node, part, new))

    def renamed(self, section: Node, typed: str, key: str) -> list[Span]:
        node = section.keys.get(typed)
        return [((node.start, node.end), self.style.scalar(key))] if node else []

    def replaced(self, section: Node, typed: str | int, new: Any) -> Iterator[Span]:
        text, value = self.text, section.values[typed]
        key = section.keys.get(typed) if isinstance(typed, str) else None
        lines = self.style.after_colon(new, indent_of(key.outer) if key and not section.flow else None)
        if not value.values or value.flow:
            comments = "".join(f"  {one}" for one in comments_in(text, value, value.start, value.end))
            start = len(text[: value.start].rstrip(" ")) if lines[0] == "\n" else value.start
            if key and section.flow and value.start == value.end and ":" not in text[key.end : value.start]:
                yield (key.end, key.end), f":{lines}"
            else:
                spaced = text[start - 1] in " \t\n[{," and lines[0] == " "
                yield (start, value.end), lines[spaced:] + comments
            return
        # Lines become one value. Their comments stay, on lines of their own.
        start = next(_COLON.finditer(text, key.end)).end() if key else value.start
        if key:
            yield (start, start), lines
            for part in value.values:
                yield from self._without_lines(value, part)
        else:
            yield (start, value.end), lines.lstrip(" ") + self._below(comments_in(text, value, start, value.end), start)

    def removed(self, node: Node, part: str | int) -> Iterator[Span]:
        parts = list(node.values)
        index, start, end = parts.index(part), self._start(node, part), node.values[part].end
        if not node.flow and not self.text[self.text.rfind("\n", 0, start) + 1 : start].strip():
            yield from self._without_lines(node, part)
            return
        if index + 1 < len(parts):
            end = self._start(node, parts[index + 1])
        else:
            start = node.values[parts[index - 1]].end
        comments = comments_in(self.text, node, start, end)
        if node.flow:
            kept = "".join(f" {one}" for one in comments)
        else:  # the first key after a dash
            kept = "".join(f"{one.rstrip()}\n{indent_of(start)}" for one in comments)
        yield (start, end), kept

    def _without_lines(self, node: Node, part: str | int) -> Iterator[Span]:
        text, start, end = self.text, self._start(node, part), node.values[part].end
        comments = comments_in(text, node, start, end)
        kept = f"\n{indent_of(start)}".join(one.rstrip() for one in comments)
        if last := _COMMENT_NEXT.match(text, end):
            yield (start, last.end()), f"{kept}\n{indent_of(start)}" if kept else ""
        elif kept:
            yield (start, end), kept
        elif (line := text.rfind("\n", 0, start)) < 0:
            yield (0, end + 1), ""
        else:  # with the blank line that set it off
            yield (line - (isinstance(part, int) and text[line - 1] == "\n"), end), ""

    def _below(self, comments: list[str], start: int) -> str:
        return "".join(f"\n{indent_of(start)}{one.rstrip()}" for one in comments)

    def _start(self, node: Node, part: str | int) -> int:
        """Of an entry: its key, or its dash."""
        if isinstance(part, str):
            return node.keys[part].outer
        start = node.values[part].outer
        if node.flow:
            return start
        after = node.values[part - 1].end if part else self.text.rfind("\n", 0, node.start) + 1
        return next(re.compile(r"^[ \t]*(-)(?!\S)", re.MULTILINE).finditer(self.text, after, start + 1)).start(1)

    def _line_end(self, node: Node) -> tuple[int, int]:
        end = f"{self.text}\n".index("\n", node.end)
        return end, end

    def inserted(self, node: Node, new: Mapping[str, Any]) -> Span:
        if not node.keys:
            return (node.start, node.end), (" " if self.text[node.start - 1] == ":" else "") + self.style.flow(new)
        if node.flow:
            end = list(node.values.values())[-1].end
            return (end, end), "".join(f", {self.style.entry(key, value)}" for key, value in new.items())
        indent = indent_of(next(iter(node.keys.values())).outer)
        lines = (f"\n{indent}{self.style.scalar(k)}:{self.style.after_colon(v, indent)}" for k, v in new.items())
        return self._line_end(node), "".join(lines)

    def appended(self, node: Node, new: Any) -> Span:
        last = len(node.values) - 1
        if node.flow:
            return (node.values[last].end,) * 2, f", {self.style.flow(new)}"
        item = self.style.item(new, indent_of(self._start(node, last)))
        return self._line_end(node), "\n" * (item.count("\n") > 1) + item
