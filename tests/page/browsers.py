"""The real browsers, and what a test does in them."""

import os
import shutil
from contextlib import contextmanager
from importlib.metadata import version

import pytest
from playwright.sync_api import expect

from tests.page.serving import QUIET, chromium, opened

expect.set_options(timeout=60_000)
_DRIVES_FIREFOX = "1.64"  # as pyproject.toml has it
# Playwright's own profile already turns off updates, health reports and most of safe browsing.
QUIET_FIREFOX = {
    "app.normandy.enabled": False,
    "app.update.auto": False,
    "browser.region.update.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.downloads.remote.enabled": False,
    "browser.safebrowsing.update.enabled": False,
    "browser.topsites.contile.enabled": False,
    "dom.push.connection.enabled": False,
    "extensions.blocklist.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "network.captive-portal-service.enabled": False,
    "network.dns.disabled": True,  # the page is at 127.0.0.1, so nothing that has a name is reached
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "toolkit.telemetry.enabled": False,
    "toolkit.telemetry.unified": False,
}


def firefox():
    """The browser's path, or None."""
    return os.environ.get("CALCS_FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")


def _missing(reason):
    assert not os.environ.get("CALCS_NEED_BROWSER"), f"CALCS_NEED_BROWSER is set, and {reason}"
    pytest.skip(reason)


def launched(playwright, name):
    """The system's own browser. Playwright drives a stock Firefox by WebDriver BiDi, as the channel moz-firefox."""
    path = {"chromium": chromium, "firefox": firefox}[name]()
    if not path:
        _missing(f"there is no {name}: put it on PATH, or name it in CALCS_{name.upper()}")
    if name == "chromium":
        return playwright.chromium.launch(executable_path=path, args=QUIET)
    if not version("playwright").startswith(f"{_DRIVES_FIREFOX}."):
        _missing(f"Firefox needs Playwright {_DRIVES_FIREFOX}: install the dev extra again")
    return playwright.firefox.launch(channel="moz-firefox", executable_path=path, firefox_user_prefs=QUIET_FIREFOX)


@contextmanager
def working_in(browser, folder):
    """At laptop width. Nothing may be asked of another host, and no script may fail."""
    with opened(folder) as server, browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        page, asked, failures = context.new_page(), [], []
        page.set_default_timeout(60_000)
        page.on("request", lambda request: asked.append(request.url))
        page.on("pageerror", lambda error: failures.append(error))
        page.goto(server.address)
        page.server = server
        yield page
        assert not failures
        assert all(url.startswith((server.address.partition("?")[0], "data:")) for url in asked)


def field(page, name):
    return page.locator(f'[data-field][name="{name}"]')


def button(page, name):
    return page.get_by_role("button", name=name)


def go(page, view):
    page.get_by_role("navigation").get_by_role("link", name=view).click()


def expect_status(page, status):
    expect(page.locator("#app:not([data-quick]) .result:not(.stale) .verdict .badge")).to_have_text(status)
