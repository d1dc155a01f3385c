"""A whole truss, in Chromium."""

import pikepdf
import yaml
from playwright.sync_api import expect

from tests.page.browsers import button, field, go, working_in


def test_from_an_empty_folder_to_the_pdf_of_a_truss(browser, tmp_path):
    with working_in(browser, tmp_path) as page:
        result = page.locator("#app:not([data-quick]) .result")
        page.get_by_label("Project name").fill("Shed")
        button(page, "Start the project").click()
        page.get_by_role("button", name="Warren truss").click()
        for name, text in {"span": "24 ft", "depth": "4 ft", "panels": "3"}.items():
            field(page, f"truss.{name}").fill(text)
        expect(page.locator("#span")).to_have_text("24 ft")
        page.get_by_label("D, dead: Down").fill("20 psf")
        expect(page.locator("#stale")).to_contain_text("Spacing")
        field(page, "spacing").fill("25 ft")
        page.get_by_label("S, snow: Down").fill("250 psf")
        expect(result).to_have_attribute("data-status", "NG")

        page.locator("a.mark.NG[id^=mark-Member]").first.press("Enter")
        expect(page.locator("#sheet .verdict .badge")).to_have_text("NG")
        page.locator("#deciding").get_by_role("link", name="Loads").click()
        expect(field(page, "spacing")).to_be_focused()
        page.get_by_label("S, snow: Down").fill("40 psf")
        page.locator("#verdict").get_by_role("button", name="webs").click()
        field(page, "members.webs.member.select").fill("2L2x2")
        field(page, "members.webs.welds.length").fill("auto")
        button(page, "Apply these picks").click()
        expect(result).to_have_attribute("data-status", "OK")
        page.get_by_role("link", name="Joint L1").click()
        expect(page.locator("#sheet")).to_contain_text("Tee stem")
        page.get_by_role("link", name="Back to T1").click()

        go(page, "Package")
        page.locator("[name=depth]").select_option("summary")
        button(page, "Build the PDF").click()
        with page.expect_download() as download:
            page.get_by_role("link", name="Download").click()
        with pikepdf.open(download.value.path()) as pdf:
            (truss,) = yaml.safe_load(pdf.attachments["project.yaml"].get_file().read_bytes())["structures"]
    assert truss["loads"] == {"D": "20 psf", "S": "40 psf"}
    assert truss["members"]["webs"]["member"]["shape"].startswith("2L2x2x")
