"""Users' text stays text, and a build reads nothing but its own files."""

import http.server
import re
import threading

import pytest
from PIL import Image

from calcs.errors import Refusal
from calcs.project.folder import Folder
from calcs.report.front.markup import markdown_document, markdown_html
from tests import pdfs
from tests.pdfs import ROD, build
from tests.support import write_project

MARKUP = ["<b>x</b>&amp;", '"};*{color:red}</style>', "{{7*7}}{%x%}", "<script>a()</script>", "Çà Ørsted Łódź ž"]


@pytest.mark.parametrize("typed", MARKUP)
def test_names_print_as_typed(calcs, tmp_path, typed):
    identity = {"name": typed, "client": typed, "draft_text": typed, "firm": {"name": typed}}
    connection = {**ROD, "id": typed, "title": typed, "drawing": typed}
    path = build(calcs, tmp_path, connection, project=identity)
    pages = [page.replace(" ", "") for page in pdfs.texts(path)]
    assert pages[0].count(typed.replace(" ", "")) >= 6 and pages[3].count(typed.replace(" ", "")) >= 8
    assert pdfs.labels(path)[3] == f"{typed}.1"
    html = build(calcs, tmp_path, connection, project=identity, name="out.html").read_text(encoding="utf-8")
    assert "<script" not in html and "<b>x" not in html and html.count("</style>") == 1


def test_control_characters_are_spelled_out(calcs, tmp_path):
    connection = {**ROD, "title": "a\x1b[31mb\x00c\u202ed", "notes": "e\x07f"}
    text = pdfs.text(build(calcs, tmp_path, connection, project={"name": "g\x08h"}))
    assert all(words in text for words in (r"a\x1b[31mb\x00c\u202ed", r"e\x07f", r"g\x08h"))
    assert not re.search("[\x00\x07\x1b]", calcs("check", tmp_path, "--show").out)


def test_markdown_cannot_bring_script_or_style(calcs, tmp_path):
    notes = '<style>p{display:none}</style>\n\n<img src=x onerror="a()"> [link](javascript:a()) **bold** {: style="x"}'
    html = build(calcs, tmp_path, {**ROD, "notes": notes}, name="out.html").read_text(encoding="utf-8")
    assert "&lt;style&gt;p{display:none}" in html and "<strong>bold</strong>" in html
    assert "<img" not in html and "javascript:" not in html
    assert "<style>p{display:none}</style>" in pdfs.text(build(calcs, tmp_path, {**ROD, "notes": notes}))


def test_long_names_wrap_inside_the_page(calcs, tmp_path):
    long, word = "A very long name of many words " * 7 + "end", "W" * 120
    identity = dict.fromkeys(("name", "client", "number", "by"), long) | {
        "location": word,
        "firm": {"name": long, "address": word},
    }
    path = build(
        calcs, tmp_path, {**ROD, "id": "M" * 60, "title": long, "drawing": word, "notes": word}, project=identity
    )
    assert long in pdfs.texts(path)[0] and pdfs.labels(path)[1] in ("Contents.1", "Cover.2")
    for number in range(len(pdfs.labels(path))):
        picture = pdfs.image(path, number)
        left, _, right, _ = pdfs.ink(picture)
        assert left >= 56 and right <= 568 and pdfs.ink(picture, (0, 90, 612, 95)) is None, number


@pytest.fixture
def server():
    """A local server that notes every request."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}", asked
        running.shutdown()


def test_nothing_is_fetched_or_read_from_outside(calcs, tmp_path, server):
    url, asked = server
    Image.new("RGB", (300, 300), "black").save(secret := tmp_path / "secret.png")
    folder = tmp_path / "job"
    (folder / "templates").mkdir(parents=True)
    (folder / "link.png").symlink_to(secret)
    for name in (f"{url}/a.png", "../secret.png", str(secret), secret.as_uri(), "link.png"):
        write_project(folder, {**ROD, "notes": f"![x]({name})"})
        ran = calcs("build", folder, "-o", tmp_path / "out.pdf")
        assert ran.status == 2 and "notes" in ran.err, name
    images = "".join(f'<image href="{source}" width="60" height="60"/>' for source in (f"{url}/b.png", secret.as_uri()))
    (folder / "logo.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 60">{images}</svg>')
    (folder / "templates" / "style.css").write_text(
        f"@import url({url}/c.css); h1 {{background: url({secret.as_uri()})}}"
    )
    path = build(calcs, folder, ROD, project={"name": "Job", "firm": {"logo": "logo.svg"}})
    assert not asked and b"/Image" not in path.read_bytes()


def test_a_project_overrides_a_template_and_the_stylesheet(calcs, tmp_path):
    plain = pdfs.image(build(calcs, tmp_path, ROD), 0)
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "style.css").write_text(".cover h1 { background: #000 }")
    (tmp_path / "templates" / "connection.html").write_text(
        '<p>Office note on {{ id }}</p>{% include "bundled/connection.html" %}'
    )
    path = build(calcs, tmp_path, ROD)
    assert "Office note on C1" in pdfs.text(path) and "Rod rupture" in pdfs.text(path)
    assert pdfs.image(path, 0).histogram()[0] > plain.histogram()[0] + 10_000


@pytest.mark.parametrize(
    "template",
    [
        "{{ ''.__class__.__mro__ }}",
        "{{ cycler.__init__.__globals__ }}",
        "{% include '../project.yaml' %}",
        "{% if %}",
        "{{ nothing }}",
    ],
)
def test_a_template_runs_in_the_sandbox_and_its_faults_are_located(calcs, tmp_path, template):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "cover.html").write_text(f"<p>Cover</p>\n{template}")
    ran = calcs("build", write_project(tmp_path, ROD), "-o", tmp_path / "out.pdf")
    assert ran.status == 2 and "templates/cover.html:2" in ran.err


@pytest.mark.parametrize(
    "typed",
    [
        "2*3*4",
        "2 * 3 * 4 and 2 *3* 4",
        "0.6*Fy*Ag + 0.75*F_u*A_e",
        "(a+b)*(c+d)*(e+f)",
        "2**3 + 4**2",
        '6"*4"*1/2" under P*',
        "0.9*-3*.5*2",
        "P* and M*, N**",
        "*.csv and DStlS*",
        "A_(net) + x_ + (a)_1 + (b)_2",
        "By ____ on ____",
        "#4 bars at 12 in",
        ">= 3 in",
        "> 5 kip",
        "[0.6 + 0.4](12 - 3)",
        "[1]: Manual",
        r"\\server\jobs\_old and C:\jobs\(2)\#3",
    ],
)
@pytest.mark.parametrize("form", ["{}", "- {}", "Before.\n\n{}\n\nAfter.", "| a |\n|---|\n| {} |", "`{}`", "    {}"])
def test_arithmetic_prints_as_typed(tmp_path, typed, form):
    html = markdown_html(form.format(typed), Folder(tmp_path))
    assert typed in html.striptags() and not re.search("<(em|strong|h1|blockquote|a)", html)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        (
            "*a* **b** ***c*** _d_ __e__",
            "<em>a</em> <strong>b</strong> <strong><em>c</em></strong> <em>d</em> <strong>e</strong>",
        ),
        ("*take 2*3*4 here*, then", "<em>take 2*3*4 here</em>, then"),
        ("**2*3*4 = 24**", "<strong>2*3*4 = 24</strong>"),
        ("(*over\ntwo lines*).", "(<em>over\ntwo lines</em>)."),
        ("**Note:**see *F_y*'s", "<strong>Note:</strong>see <em>F_y</em>'s"),
        ("**a *b***", "<strong>a <em>b</em></strong>"),
        ("non-*slip*-critical", "non-<em>slip</em>-critical"),
        ("[*a*](https://example.com/a_b*c*d)", '<a href="https://example.com/a_b*c*d"><em>a</em></a>'),
        ("[a][b_c]\n\n[b_c]: https://example.com", '<a href="https://example.com">a</a>'),
        (r"2\*3\*4 and F\_y", "2*3*4 and F_y"),
        ("# 4 bars\n\n#Loads", "<h1>4 bars</h1>\n<h1>Loads</h1>"),
        ("> Quoted", "<blockquote>"),
    ],
)
def test_markup_that_is_meant_still_works(tmp_path, typed, printed):
    assert printed in markdown_html(typed, Folder(tmp_path))


def test_notes_narrative_and_letter_all_keep_arithmetic(calcs, tmp_path):
    (tmp_path / "basis.md").write_text("# Area 1*2*3\n\n5*6*7")
    more = {"narrative": "basis.md", "letter": {"text": "7*8*9"}}
    html = build(calcs, tmp_path, {**ROD, "notes": "2*3*4"}, name="out.html", **more).read_text(encoding="utf-8")
    assert all(typed in html for typed in ("Area 1*2*3", "2*3*4", "5*6*7", "7*8*9"))


def test_a_narrative_takes_its_title_from_its_first_heading_alone(tmp_path):
    title, body = markdown_document("# *Dead* & `<live>` 2\\*3\n\n# Wind\n\n```\n<h1>a</h1>\n```", Folder(tmp_path), "")
    assert title == "Dead & <live> 2*3"
    assert body.startswith("<h2>Wind</h2>") and "&lt;h1&gt;a&lt;/h1&gt;" in body
    assert markdown_document("Text\n\n# Wind", Folder(tmp_path), "") == ("", "<p>Text</p>\n<h2>Wind</h2>")


@pytest.mark.parametrize("typed", ["a_b & c.png", "a_b%20&amp;%20c.png", r"a\_b & c.png"])
def test_an_image_is_carried_inside_the_page(tmp_path, typed):
    Image.new("RGB", (2, 2)).save(tmp_path / "a_b & c.png")
    assert 'src="data:image/png;base64,' in markdown_html(f"![plan]({typed})", Folder(tmp_path))


@pytest.mark.parametrize(
    "typed", ["![a]()", "![a](data:image/png;base64,AA)", "![a](C:/plan.png)", "![a](missing.png)"]
)
def test_an_image_that_is_not_in_the_folder_is_refused(tmp_path, typed):
    with pytest.raises(Refusal):
        markdown_html(typed, Folder(tmp_path))


def test_a_link_leads_only_to_the_web(tmp_path):
    assert markdown_html("[a](data:text/html,b)", Folder(tmp_path)) == "<p><a>a</a></p>"


def test_the_anchors_of_an_offices_template_are_told_apart_on_one_page(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "connection.html").write_text(
        '<h2\nid=\'own\'>a</h2><A HREF=#own>id="own"</A><a href="part:criteria?1">b</a><!-- <p id="own"> -->'
    )
    html = build(calcs, tmp_path, ROD, ROD, name="out.html").read_text(encoding="utf-8")
    for part in ("sheets-C1", "sheets-C2"):
        assert (
            f'<h2 id="{part}-own">a</h2><a href="#{part}-own">id="own"</A><a href="#criteria">b</a><!-- <p id="own">'
            in html
        )
