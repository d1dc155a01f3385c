"""No one else gets in."""

import http.client
import os
import signal
import socket
import time
from urllib.parse import urlsplit

import pytest

from tests.page.serving import opened
from tests.support import ANGLE, write_project

SAVE = {"action": "save"}


@pytest.fixture
def page(page_of, tmp_path):
    return page_of(write_project(tmp_path / "job", ANGLE))


def test_every_address_needs_the_token(page):
    rules = [rule.rule for rule in page.http.application.url_map.iter_rules()]
    for rule in rules:
        path = rule.replace("<path:filename>", "page.js").replace("<int:number>", "0")
        for query in ("", "?token=", "?token=é", f"?token={page.guard.token[:-1]}"):
            assert page.http.get(page.origin + path + query).status_code == 403
            assert page.http.post(page.origin + path + query, headers={"Origin": page.origin}).status_code == 403
        assert page.http.get(page.url(path)).status_code == {"/package.pdf": 404, "/upload": 405}.get(path, 200)


@pytest.mark.parametrize("host", ["example.test:8123", "127.0.0.1:8124", "127.0.0.1", "127.0.0.1.example.test:8123"])
def test_another_host_is_refused(page, host):
    assert page.http.get(page.url("/"), headers={"Host": host}).status_code == 403


@pytest.mark.parametrize("origin", ["http://example.test", "null", "http://127.0.0.1:8124", None])
def test_another_origin_changes_nothing(page, origin):
    before = page.file.read_bytes()
    page.set("C1", "title", "New")
    assert page.http.post(page.url("/"), json=SAVE, headers={"Origin": origin} if origin else {}).status_code == 403
    assert page.file.read_bytes() == before


def test_the_address_for_the_browser_works_once(page):
    ticket = page.guard.ticket()
    assert page.guard.token not in ticket and page.guard.token in page.http.get(ticket).location
    assert page.http.get(ticket).status_code == 403


@pytest.mark.parametrize("view", ["/project.yaml", "/static/../app.py", "/static/..%2fapp.py", "/fonts/99"])
def test_no_other_file_is_served(page, view):
    assert page.http.get(page.url(view)).status_code == 404


@pytest.mark.parametrize("name", ["../out.pdf", "..\\out.pdf", "/out.pdf", "..", ""])
def test_a_package_is_built_only_into_the_build_folder(page, name):
    assert page.act("/build", "build", fields={"name": name})["refused"]


def test_nothing_outside_the_folder_is_shown(page, tmp_path):
    (tmp_path / "outside.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    page.set("C1", "notes", "![](../outside.svg)")
    page.set("/form?kind=project", "project.firm.logo", "../outside.svg")
    assert all("outside the project's folder" in page.words(view) for view in ("C1", "/form?kind=project"))


def test_only_a_plug_in_of_the_command_line_runs(page_of):
    page = page_of("warehouse")
    views = [f"/form?kind=connections&name={name}" for name in page.workspace.job.subjects]
    assert not any("user-supplied" in page.http.get(page.url(view)).text.lower() for view in views)
    named = page_of(page.file.parent, [page.file.with_name("office.py")])
    assert any("user-supplied" in named.http.get(named.url(view)).text.lower() for view in views)


@pytest.mark.parametrize("body", [b"[", b"[]", b'{"action": 1}', b'{"action": "set", "path": [null]}'])
def test_a_malformed_request_is_refused(page, body):
    assert page.http.post(page.url("/"), data=body, headers={"Origin": page.origin}).status_code == 400


@pytest.mark.parametrize(("action", "key"), [("run", ""), ("set", "plugin"), ("set", "member"), ("add", "member.0")])
def test_an_action_or_a_key_that_is_not_known_is_refused(page, action, key):
    assert page.act("C1", action, key, text="x")["refused"]


def test_the_command_listens_on_loopback_and_limits_a_request(tmp_path):
    with opened(write_project(tmp_path, ANGLE)) as one, opened(tmp_path) as other:
        address = urlsplit(one.address)
        assert address.hostname == "127.0.0.1" and address.query != urlsplit(other.address).query
        connection = http.client.HTTPConnection(address.netloc)
        connection.request("POST", f"/?{address.query}", headers={"Content-Length": str(2**21)})
        assert connection.getresponse().status == 413
        connection.close()


def test_a_port_that_is_taken_is_named(calcs, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = calcs("open", tmp_path, "--no-browser", "--port", taken.getsockname()[1])
    assert ran.status == 2 and "Cannot listen on port" in ran.err and not ran.out


@pytest.mark.skipif(os.name != "posix", reason="Ctrl-C is sent as a signal")
def test_unsaved_edits_outlast_the_command(tmp_path):
    before = (write_project(tmp_path, ANGLE) / "project.yaml").read_text()
    with opened(tmp_path) as server:
        address = urlsplit(server.address)
        connection = http.client.HTTPConnection(address.netloc)
        body = '{"action": "set", "path": ["loads", "D"], "text": "13 kip"}'
        view = f"/form?kind=connections&name=C1&{address.query}"
        connection.request("POST", view, body, {"Origin": f"http://{address.netloc}"})
        assert connection.getresponse().read()
        connection.close()
        server.send_signal(signal.SIGINT)
        assert server.wait(20) == 0 and "project.unsaved.yaml" in server.stderr.read()
    assert (tmp_path / "project.yaml").read_text() == before
    assert (tmp_path / "project.unsaved.yaml").read_text() == before.replace("12 kip", "13 kip")
    with opened(tmp_path) as server:
        server.stderr.readline()
        assert "project.unsaved.yaml holds edits that were never saved" in server.stderr.readline()


def test_a_signed_or_read_only_package_is_not_replaced(page):
    (old := page.file.parent / "build" / "job.pdf").parent.mkdir()
    old.write_bytes(b"sealed")
    old.chmod(0o444)
    page.act("/build", "build", fields={"name": "job.pdf"})
    while page.workspace.builder.progress.running:
        time.sleep(0.02)
    assert "read-only" in page.words("/build") and "--force" not in page.words("/build")
    assert old.read_bytes() == b"sealed"
