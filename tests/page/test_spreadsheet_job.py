"""A whole job from spreadsheets, in Chromium and in Firefox."""

import pikepdf
import pytest
from playwright.sync_api import expect

import calcs
from tests.page.browsers import button, field, go, working_in
from tests.page.tables import SCHEDULE, export

pytestmark = pytest.mark.xdist_group("browser")

DROPPED = """([name, text]) => {
  const dropped = new DataTransfer();
  dropped.items.add(new File([text], name));
  return dropped;
}"""


def drop(page, name, text):
    page.dispatch_event("#drop-schedule", "drop", {"dataTransfer": page.evaluate_handle(DROPPED, [name, text])})


def test_from_a_schedule_and_an_export_to_a_pdf(each_browser, tmp_path):
    with working_in(each_browser, tmp_path) as page:
        page.get_by_label("Project name").fill("Pump house")
        button(page, "Start the project").click()
        page.get_by_role("link", name="bring in a schedule").click()
        drop(page, "letter.txt", "Dear all,\nthe braces follow.\n")
        expect(page.locator("#notice")).to_contain_text("letter.txt holds no table")
        drop(page, "Brace schedule.csv", SCHEDULE)
        expect(page.get_by_role("cell", name="<b>by the door</b>")).to_be_visible()
        page.get_by_label("Read Crane (kip) as").select_option(label="Ignored")
        page.get_by_label("Unit of Length").select_option("ft")
        expect(page.locator("select.needed")).to_have_count(0)

        page.get_by_role("link", name="Make detail A").click()
        expect(page.get_by_label("Name", exact=True)).to_have_value("A")
        button(page, "Bolted angle").click()
        expect(field(page, "member.shape")).to_have_value("")
        expect(page.locator("#samples")).to_contain_text("3/4 in")
        field(page, "bolts.diameter").fill("7/8 in")
        expect(page.locator("#samples")).not_to_contain_text("3/4 in")
        page.locator("#missing").get_by_role("link", name="B").click()
        button(page, "Slotted HSS A tube").click()
        expect(page.get_by_role("heading", name="Detail B").first).to_be_visible()

        go(page, "Spreadsheets")
        chosen = {"name": "model.xlsx", "mimeType": "application/octet-stream", "buffer": export()}
        page.get_by_label("Choose an export").set_input_files(chosen)
        expect(page.locator("#forces-0")).to_contain_text("Choose the program")
        page.get_by_label("Program").select_option("ETABS")
        page.get_by_role("checkbox", name="DStlS1 for LRFD").click()
        page.get_by_role("checkbox", name="DStlS2 for LRFD").press("Space")
        expect(page.get_by_role("checkbox", checked=True)).to_have_count(2)
        page.get_by_role("link", name="See the results").click()
        expect(page.get_by_role("row", name="BR-2")).to_contain_text("55 kip")

        go(page, "Package")
        button(page, "Build the PDF").click()
        with page.expect_download() as download:
            page.get_by_role("link", name="Download").click()
        with pikepdf.open(download.value.path()) as pdf:
            assert {"Brace schedule.csv", "model.xlsx"} <= set(pdf.attachments)

    names = {path.name for path in tmp_path.iterdir()}
    assert names == {"project.yaml", "Brace schedule.csv", "model.xlsx", "build"}
    results = {one["id"]: one for one in calcs.check(tmp_path).to_dict()["connections"]}
    forces = {name: (one["required"]["LRFD"], one["compression"]["LRFD"] or 0) for name, one in results.items()}
    assert forces == {"BR-1": (41.2, 0), "BR-2": (55, 0), "BR-3": (48.3, 36.7)}
