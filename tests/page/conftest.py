import html
import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

from calcs.page.app import create_app
from calcs.page.guard import Guard
from calcs.page.workspace import Workspace
from tests.page.browsers import launched
from tests.support import PROJECTS


class Client:
    """The page without a browser. `view` is an address such as /form?kind=project."""

    def __init__(self, folder, plugins=()):
        self.workspace, self.guard = Workspace(folder, plugins), Guard(8123)
        self.http = create_app(self.workspace, self.guard).test_client()
        self.file, self.origin = self.workspace.path, "http://127.0.0.1:8123"

    def url(self, view):
        return f"{self.origin}{view}{'&' if '?' in view else '?'}token={self.guard.token}"

    def act(self, view, action, key="", **more):
        view = view if view.startswith("/") else f"/form?kind=connections&name={view}"
        path = [int(part) if part.isdecimal() else part for part in key.split(".") if part]
        response = self.http.post(
            self.url(view), json={"action": action, "path": path, **more}, headers={"Origin": self.origin}
        )
        assert response.status_code == 200, response.text
        return response.json

    def set(self, view, key, text, **more):
        return self.act(view, "set", key, text=text, **more)

    def seen(self, view):
        """What a tab that now shows `view` sends with its next action."""
        return self.act(view, "look")["after"]

    def html(self, view):
        return self.act(view, "look")["html"]

    def words(self, view):
        """What is read on the page and its sheets."""
        page = re.sub(r'<calcs-sheet [^>]*head="([^"]*)"', lambda found: html.unescape(found[1]) + "<", self.html(view))
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())

    def saved(self):
        self.act("/", "save")
        return self.file.read_text(encoding="utf-8")


@pytest.fixture
def page_of(tmp_path):
    """The page on a copy of a sample, or on a folder."""

    def make(source, plugins=()):
        if isinstance(source, str):
            source = shutil.copytree(PROJECTS / source, tmp_path / source)
        return Client(source, plugins)

    return make


@pytest.fixture(scope="module")
def playwright():
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="module")
def browser(playwright):
    with launched(playwright, "chromium") as one:
        yield one


@pytest.fixture(params=["chromium", "firefox"])
def each_browser(request, playwright):
    if request.param == "chromium":
        yield request.getfixturevalue("browser")
    else:
        with launched(playwright, request.param) as one:
            yield one
