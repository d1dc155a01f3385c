"""No sentence of the program's shows the file format in the page. Each is read here as the page would say it."""

import ast
import re
from pathlib import Path

import calcs
from calcs.message import Message
from calcs.page.labels import said
from tests.page.wording import QUOTED_KEY, signs_of_the_file

SOURCE = Path(calcs.__file__).parent
# These write no message, or only those of a command that the page does not have, or of a file that cannot be read.
NOT_FOR_THE_PAGE = re.compile(
    r"(cli|limit_states|equations|drawing|plugin|project/yaml|report/(drawings|sheets|pdf|workbook))/.*"
    r"|(__init__|api|outputs|page/server|project/draft|project/forces/frames/schedule|project/schedules/job)\.py"
    r"|design/(tables|beam_tables|column_tables|schedules|keys)\.py|project/model/(examples|hints|schema|structure_schema)\.py"
    r"|report/(cad|cache|memo|web_page|terminal)\.py|verify/mistakes/.*"
)
NO_MESSAGE = (
    r"design/seismic_changes\.py:\d+: \{|report/front/narrative\.py:\d+: @page|report/revisions/record\.py:\d+: \{"
    r"|errors\.py:\d+: an f-string|page/guard\.py:\d+: Use the whole address"
)
MAKERS = {"Message", "key_name", "key_names", "sentences", "nearest_key", "by_its_values"}
HELD = {"cause", "remedy", "told", "advice"}


class Anything:
    def __format__(self, spec):
        return "X"


def text_of(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "X" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def sentences_in(node):
    """With the line of each. Docstrings, patterns and the faults of programmers are left out."""
    function = node.func if isinstance(node, ast.Call) else None
    called = getattr(getattr(function, "value", function), "id", "")  # the module, for re.sub
    if (isinstance(node, ast.Expr) and text_of(node.value)) or called in ("re", "Markup", "LookupError"):
        return
    if called == "Message" and text_of(node.args[0]):
        values, form = [Anything()] * (len(node.args) - 1), {one.arg: text_of(one.value) for one in node.keywords}
        yield node.lineno, said(Message(text_of(node.args[0]), *values, **form))
        inner = node.args[1:]
    elif text := text_of(node):
        if re.search(r"[A-Za-z':] [A-Za-z'{\[]|^'.*'$", text) and "\\" not in text:
            yield node.lineno, text
        inner = [part.value for part in getattr(node, "values", ()) if isinstance(part, ast.FormattedValue)]
    else:
        inner = ast.iter_child_nodes(node)
    for child in inner:
        yield from sentences_in(child)


def is_message(node, names):
    """Whether it is made as one, or is a name or a function that gives one."""
    if isinstance(node, ast.IfExp | ast.BoolOp | ast.BinOp | ast.Call):
        inner = [node.func] if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
        return any(is_message(one, names) for one in inner if one is not getattr(node, "test", None))
    return getattr(node, "id", None) in names or getattr(node, "attr", None) in {*names, *HELD}


def assigned_in(nodes, names):
    assigned = (one for one in nodes if isinstance(one, ast.Assign) and is_message(one.value, names))
    return {target.id for one in assigned for target in one.targets if isinstance(target, ast.Name)}


def lost(tree):
    """The messages that are put into an f-string."""
    names = MAKERS | assigned_in(tree.body, MAKERS)
    outer = (one for node in tree.body for one in (node.body if isinstance(node, ast.ClassDef) else [node]))
    functions = [(one.name, list(ast.walk(one))) for one in outer if isinstance(one, ast.FunctionDef)]
    for name, nodes in functions:
        if any(isinstance(one, ast.Return) and is_message(one.value, MAKERS) for one in nodes):
            names.add(name)
    for _, nodes in functions:
        known = names | assigned_in(nodes, names)
        yield from (one.value for one in nodes if isinstance(one, ast.FormattedValue) and is_message(one.value, known))


def modules():
    for path in sorted(SOURCE.rglob("*.py")):
        if not NOT_FOR_THE_PAGE.fullmatch(name := path.relative_to(SOURCE).as_posix()):
            yield name, ast.parse(path.read_text(encoding="utf-8"))


def test_no_sentence_has_a_key_or_braces_or_a_command_and_none_loses_its_marks():
    found, count = [], 0
    for name, tree in modules():
        for line, text in sentences_in(tree):
            count += 1
            if signs_of_the_file(text) or QUOTED_KEY.search(text):
                found.append(f"{name}:{line}: {text}")
        found += (f"{name}:{value.lineno}: an f-string loses the keys of {ast.unparse(value)}" for value in lost(tree))
    found = [one for one in found if not re.match(NO_MESSAGE, one)]
    assert count > 2000
    assert not found, "\n".join(found)


def test_no_template_of_the_page_shows_a_key_or_a_command():
    for path in (SOURCE / "page/templates").glob("*.html"):
        words = re.sub(r"\{#.*?#\}|\{%.*?%\}|\{\{.*?\}\}", " ", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        words = re.sub(r"<[^>]*>", " ", words).replace("calcs open", "")  # the page cannot start itself
        assert not signs_of_the_file(words), path.name
