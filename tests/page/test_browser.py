"""The page in a browser, used as an engineer would."""

import os
import re

import pikepdf
import pytest
import yaml
from playwright.sync_api import expect

import calcs
from tests.page.browsers import button, expect_status, field, go, working_in
from tests.page.wording import JOB
from tests.support import ANGLE, write_project

pytestmark = pytest.mark.xdist_group("browser")


def test_from_an_empty_folder_to_a_downloaded_pdf(each_browser, tmp_path):
    with working_in(each_browser, tmp_path) as page:
        page.get_by_label("Project name").fill("Pump house")
        button(page, "Start the project").click()

        page.get_by_label("Id", exact=True).fill("BR-1")
        button(page, "Bolted angle").click()
        expect_status(page, "NO LOAD")
        page.locator("#asked button").click()
        page.keyboard.type("20 kip")
        expect(field(page, "loads.D")).to_have_value("20 kip")
        field(page, "loads.L").press_sequentially("30 kip")
        expect_status(page, "NG")
        page.locator("#remedies tr", has_text="More bolts").get_by_role("button").click()
        expect_status(page, "OK")
        expect(field(page, "bolts.per_line")).to_be_focused()
        expect(page.get_by_role("heading", name="Tensile rupture")).to_be_attached()

        field(page, "bolts.pitch").fill("3")
        expect(page.locator(".field", has=field(page, "bolts.pitch"))).to_contain_text("has no unit")
        expect(page.locator("#stale")).to_be_visible()
        expect(page.locator(".verdict")).to_be_visible()
        field(page, "bolts.pitch").press_sequentially(" in")
        expect_status(page, "OK")

        page.locator("summary", has_text="Hand calc").click()
        page.get_by_label("Value to compare").select_option("member.rupture.An")
        page.get_by_label("Your value").fill("2.555 in2")
        button(page, "Compare").click()
        expect(page.locator(".compared")).to_contain_text("Computed 2.532 in²")
        field(page, "hand_calc.member.rupture.An").fill("2.86 in2")
        expect(page.locator(".compared.differs p")).not_to_have_count(0)

        button(page, "Copy").click()
        expect(page.get_by_role("heading", name="BR-2").first).to_be_visible()
        field(page, "member.select").fill("L4")
        field(page, "bolts.per_line").fill("auto")
        button(page, "Apply these picks").click()
        expect_status(page, "OK")
        expect(field(page, "member.shape")).to_have_value(re.compile("^L4x"))
        expect(page.locator("main :focus")).to_have_count(1)  # though the button is gone

        go(page, "Project")
        page.locator("details", has=page.locator("> summary", has_text="Revisions")).last.get_by_text("Add").click()
        expect(field(page, "project.revisions[1].id")).to_be_focused()
        for text in ("A", "2026-12-21", "For permit"):
            page.keyboard.type(text)
            page.keyboard.press("Tab")
        expect(page.locator(".result:not(.stale) calcs-sheet")).to_contain_text("For permit")

        go(page, "Job")
        expect(page.locator(".job .status")).to_have_text(["OK", "OK"])
        go(page, "Package")
        button(page, "Save and build the PDF").click()
        expect(page.get_by_role("progressbar")).to_be_visible()
        with page.expect_download() as download:
            page.get_by_role("link", name="Download").click()
        with pikepdf.open(download.value.path()) as pdf:
            assert pdf.attachments["project.yaml"].get_file().read_bytes() == (tmp_path / "project.yaml").read_bytes()
        assert download.value.path().read_bytes() == calcs.build(tmp_path, tmp_path / "command.pdf").read_bytes()

        expect(page.get_by_label("Mark")).to_be_hidden()
        page.get_by_label("Issue the next revision").check()
        page.get_by_label("Description").fill("Resubmittal")
        page.locator("#depth").select_option("summary")
        button(page, "Build the PDF").click()
        expect(page.locator("#about")).to_have_text("Revision B, with the changes since revision A marked.")
        expect(page.get_by_role("radio", name=re.compile("Revision B.*Resubmittal"))).to_be_checked()


def test_a_tie_takes_a_first_moment_and_then_a_load_along_it(browser, tmp_path):
    member = {"shape": "W10x33", "steel": "A992", "length": "14 ft", "continuous": True}
    with working_in(browser, write_project(tmp_path, {"member": member, "loads": {"Pu": "100 kip"}})) as page:
        page.get_by_role("cell").get_by_role("link", name="C1").click()
        expect_status(page, "OK")
        for name in ("loads.Mux", "member.Lb", "member.self_weight"):
            expect(field(page, name)).to_be_hidden()
        page.get_by_label("Show moments and shears").check()
        expect(field(page, "loads.Max")).to_be_hidden()
        field(page, "loads.Mux").press_sequentially("200 kip-ft")
        expect_status(page, "NG")
        expect(field(page, "member.Lb")).to_be_visible()
        expect(page.get_by_text("Show moments and shears")).to_be_hidden()
        field(page, "loads.Mux").fill("")
        expect_status(page, "OK")
        expect(field(page, "loads.Muy")).to_be_visible()

        button(page, "+ Transverse").click()
        expect(field(page, "loads.transverse.LRFD")).to_be_focused()
        page.keyboard.type("[0.5 kip/ft, 4 kip at 7 ft]")
        flexure = page.locator("calcs-sheet section", has=page.locator('[id="member.flexure_x"]'))
        expect(flexure.locator("svg")).to_contain_text("26.25")  # wL²/8 + PL/4, in kip-ft
        expect(flexure.locator("svg")).to_be_visible()
        expect_status(page, "OK")


def test_by_keyboard_alone(browser, tmp_path):
    file = write_project(tmp_path, ANGLE, ANGLE, ANGLE | {"id": "C20"}) / "project.yaml"
    before = file.read_text()

    def tab_to(target):
        for _ in range(60):
            if target.evaluate("element => element === document.activeElement"):
                return
            page.keyboard.press("Tab")
        pytest.fail("Tab does not reach it")

    with working_in(browser, tmp_path) as page:
        page.keyboard.type("/c2")
        expect(page.locator(".job tbody tr")).to_have_count(2)
        tab_to(page.locator(".job tbody a").first)
        page.keyboard.press("Enter")
        expect_status(page, "OK")
        tab_to(field(page, "loads.D"))
        page.keyboard.type("120 kip")
        expect_status(page, "NG")
        expect(field(page, "loads.D")).to_be_focused()
        page.keyboard.press("Control+s")
        expect(page.locator("#saved")).to_have_text("project.yaml: saved")
        assert calcs.check(file)["C2"]["status"] == "NG"
        page.keyboard.press("Control+z")
        page.keyboard.press("Control+z")
        expect(field(page, "loads.D")).to_have_value("12 kip")
        assert file.read_text() == before
        page.keyboard.press("Alt+PageUp")
        expect(field(page, "id")).to_have_value("C20")  # C1 is outside the filter
        assert page.evaluate(
            "[...document.querySelectorAll('html, .form, .result')].every(e => e.scrollWidth <= e.clientWidth)"
        )


def test_the_page_follows_the_disk_or_asks_and_says_when_it_is_cut_off(browser, tmp_path):
    file = write_project(tmp_path, ANGLE) / "project.yaml"
    with working_in(browser, tmp_path) as page:
        page.locator(".job tbody a").click()
        field(page, "loads.D").focus()
        file.write_text(file.read_text().replace("12 kip", "14 kip"))
        expect(field(page, "loads.D")).to_have_value("14 kip")

        field(page, "title").fill("Mine")
        expect(page.locator("#saved")).to_contain_text("not saved")
        file.write_text(file.read_text().replace("14 kip", "15 kip"))
        button(page, "Make my edits to the changed file").click()
        button(page, "Save").last.click()
        expect(page.locator("#saved")).to_have_text("project.yaml: saved")
        assert "title: Mine" in file.read_text() and "15 kip" in file.read_text()

        page.server.kill()
        expect(page.locator("#lost")).to_be_visible()


def test_a_new_id_arrives_before_the_form_is_left(browser, tmp_path):
    write_project(tmp_path, ANGLE, ANGLE)
    with working_in(browser, tmp_path) as page:
        page.locator(".job tbody a").first.click()
        field(page, "id").fill("A")
        page.keyboard.press("Alt+PageDown")
        expect(page.get_by_role("heading", name="C2").first).to_be_visible()
        field(page, "id").fill("B-1")
        button(page, "Copy").click()
        expect(field(page, "id")).to_have_value("B-2")
        go(page, "Job")
        expect(page.locator(".job tbody a b")).to_have_text(["A", "B-1", "B-2"])


def test_a_reload_keeps_what_the_server_has_not_yet_taken(browser, tmp_path):
    with working_in(browser, write_project(tmp_path, ANGLE)) as page:
        page.on("dialog", lambda dialog: dialog.accept())
        go(page, "New connection")
        page.get_by_label("Id", exact=True).fill("BR-1")
        page.reload()
        expect(page.get_by_label("Id", exact=True)).to_have_value("BR-1")
        button(page, "Bolted angle").click()
        field(page, "id").press("End")
        page.keyboard.type("7")
        page.reload()
        expect(page.get_by_role("heading", name="BR-17").first).to_be_visible()
        go(page, "Job")
        expect(page.locator(".job tbody a b")).to_have_text(["C1", "BR-17"])


def test_users_text_stays_text(browser, tmp_path):
    text = "'\"></textarea><img src=x id=in onerror=alert(1)>"
    member = ANGLE["member"] | {"steel": {"name": "<i id=in>", "Fy": "50 ksi", "Fu": "65 ksi"}}
    detail = {"member": member, "bolts": ANGLE["bolts"]}
    own = {"id": text, "title": text, "notes": text, "detail": text, "hand_calc": {text: text}}
    write_project(tmp_path, own, details={text: detail}, project={"name": text})
    with working_in(browser, tmp_path) as page:
        expect(page.locator(".job tbody b").first).to_have_text(text)
        for view in ("Job", "New connection", "Project", "Package", None):
            if view is None:
                go(page, "Job")
                page.locator(".job tbody a").click()
                expect_status(page, "NO LOAD")
                expect(field(page, "notes")).to_have_value(text)
            else:
                go(page, view)
            expect(page.locator(".bar .name")).to_have_text(text)
            assert page.locator("#in").count() == 0


@pytest.mark.parametrize("slow", [False, True])
def test_a_double_click_acts_once(browser, tmp_path, slow):
    """If it is `slow`, the page has answered the first click by the time of the second."""
    revisions = [{"id": name, "date": "2026-01-05"} for name in "ABC"]
    write_project(tmp_path, ANGLE, project={"name": "Job", "revisions": revisions})

    def twice(target, answered):
        if not slow:
            target.dblclick()
            return answered()
        target.click()
        answered()
        page.mouse.down(click_count=2)
        page.mouse.up(click_count=2)

    with working_in(browser, tmp_path) as page:
        go(page, "Project")
        first = field(page, "project.revisions[1].id")
        twice(button(page, "Remove Project, Revisions: No. 1"), lambda: expect(first).to_have_value("B"))
        go(page, "New connection")
        twice(button(page, "Bolted angle"), lambda: expect(field(page, "id")).to_have_value("C-1"))
        twice(button(page, "Copy"), lambda: expect(field(page, "id")).to_have_value("C-2"))
        field(page, "loads.D").fill("20 kip")
        field(page, "bolts.per_line").fill("auto")
        twice(button(page, "Apply these picks"), lambda: expect_status(page, "OK"))
        expect(page.locator("#notice.bad")).to_have_count(0)
        page.keyboard.press("Control+s")
        expect(page.locator("#saved")).to_have_text("project.yaml: saved")
    saved = yaml.safe_load((tmp_path / "project.yaml").read_text())
    assert [one["id"] for one in saved["project"]["revisions"]] == ["B", "C"]
    assert [one["id"] for one in saved["connections"]] == ["C1", "C-1", "C-2"]


def test_edits_outlast_a_kill(browser, tmp_path):
    file = write_project(tmp_path, ANGLE) / "project.yaml"
    with working_in(browser, tmp_path) as page:
        page.locator(".job tbody a").click()
        field(page, "loads.D").fill("120 kip")
        expect_status(page, "NG")
        page.server.kill()
        expect(page.locator("#saved")).to_have_text("project.yaml: not connected")
    with working_in(browser, tmp_path) as page:
        expect(page.locator("#saved")).to_have_text("project.yaml: edits to restore")
        button(page, "Restore the edits").click()
        expect(page.locator(".job .status")).to_have_text("NG")
        page.keyboard.press("Control+z")
        expect(page.locator("#notice")).to_contain_text("That changed C1")
        page.keyboard.press("Control+y")
        page.keyboard.press("Control+s")
        expect(page.locator("#saved")).to_have_text("project.yaml: saved")
    assert "120 kip" in file.read_text() and os.listdir(tmp_path) == ["project.yaml"]


def test_what_is_typed_before_the_page_has_loaded_is_taken(browser, tmp_path):
    write_project(tmp_path, ANGLE)
    with working_in(browser, tmp_path) as page:
        held = []
        page.route("**/sheet.js*", lambda route: held.append(route))
        page.locator(".job tbody a").click(no_wait_after=True)
        field(page, "loads.D").fill("120 kip")
        held.pop().continue_()
        expect_status(page, "NG")


def test_an_error_s_link_opens_the_group_and_focuses_the_field(browser, tmp_path):
    """In another form, and in the form in view."""
    (tmp_path / "project.yaml").write_text(JOB.replace("{grade: A325-N}", "{grade: A307, slip: class A}"))
    with working_in(browser, tmp_path) as page:
        go(page, "Package")
        page.get_by_role("link", name="Defaults, Bolts: Slip").last.click()
        expect(field(page, "bolts.slip")).to_be_focused()
        field(page, "bolts.slip").select_option("")
        go(page, "Job")
        page.locator("table.job").get_by_role("link", name="BR-2").click()
        field(page, "bolts.end").fill("")
        page.locator("summary", has_text="Bolts").first.click()
        button(page, "BR-2, Bolts: End").click()
        expect(field(page, "bolts.end")).to_be_focused()
