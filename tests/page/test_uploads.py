"""A spreadsheet is copied into the project's folder, where it replaces nothing."""

import pytest

from calcs.page.guard import LARGEST_REQUEST
from calcs.project.tables.sheet import LARGEST_TABLE
from tests.page.tables import VIEW, bring, export, started, upload

TABLE = b"id,Pu (kip)\nA,10\n"


@pytest.fixture
def page(page_of, tmp_path):
    return started(page_of, tmp_path / "job")


def files(page):
    return {path.name for path in page.file.parent.iterdir()} - {"project.yaml"}


def test_a_file_larger_than_one_request_comes_in_pieces(page):
    data = b"Bar,Case,FX\n" + b"".join(b"%d,ULS1,12.5\n" % n for n in range(80_000))
    assert len(data) > LARGEST_REQUEST
    assert upload(page, "big.csv", data) == {"name": "big.csv"}
    assert (page.file.parent / "big.csv").read_bytes() == data


def test_the_guard_holds_for_an_upload_as_for_any_request(page):
    address, own = page.url("/upload?name=a.csv&size=17&start=0"), {"Origin": page.origin}
    assert page.http.post(address, data=TABLE).status_code == 403
    assert page.http.post(address, data=TABLE, headers={"Origin": "http://other.test"}).status_code == 403
    assert page.http.post(address, data=TABLE, headers=own | {"Host": "other.test"}).status_code == 403
    assert page.http.post(address + "x", data=TABLE, headers=own).status_code == 403
    assert page.http.post(address, data=b"x" * (LARGEST_REQUEST + 1), headers=own).status_code == 413
    assert not files(page)


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (f"size={LARGEST_TABLE + 1}&start=0", "larger than the limit of 50 MB"),
        ("size=40&start=23", "interrupted"),
        ("size=5&start=0", "interrupted"),
        ("", "interrupted"),
    ],
)
def test_a_piece_that_does_not_fit_is_refused(page, query, cause):
    answer = page.http.post(page.url(f"/upload?name=a.csv&{query}"), data=TABLE, headers={"Origin": page.origin})
    assert cause in answer.json["refused"] and not files(page)


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("../../up.csv", "up.csv"),
        ("C:\\jobs\\Braces (rev 2).CSV", "Braces (rev 2).csv"),
        (".hidden.csv", "hidden.csv"),
        ("NUL.csv", "table-NUL.csv"),
        ('a<b>:"c\n\0.csv', "a-b-c.csv"),
        ("Träger.csv", "Träger.csv"),
        (".csv", "table.csv"),
        ("x" * 300 + ".csv", "x" * 60 + ".csv"),
    ],
)
def test_its_name_is_made_safe(page, name, stored):
    assert upload(page, name, TABLE) == {"name": stored} and files(page) == {stored}


def test_it_replaces_nothing_and_an_identical_file_is_used_again(page):
    other = TABLE.replace(b"10", b"20")
    sent = [("a.csv", TABLE), ("A.csv", other), ("a.csv", other), ("copy.csv", TABLE)]
    assert [upload(page, *one)["name"] for one in sent] == ["a.csv", "A-2.csv", "A-2.csv", "a.csv"]
    assert files(page) == {"a.csv", "A-2.csv"} and (page.file.parent / "a.csv").read_bytes() == TABLE


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("project.yaml", TABLE),
        ("plug.py", TABLE),
        ("empty.csv", b""),
        ("photo.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"),
        ("cut.xlsx", export()[:900]),
        ("letter.txt", b"Dear all,\nhere, at last, they are.\nYours\n"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_leaves_nothing_behind(page, name, data):
    assert name in upload(page, name, data)["refused"] and not files(page)


def test_only_a_table_within_the_folder_is_taken(page, tmp_path):
    (tmp_path / "outside.csv").write_bytes(TABLE)
    (page.file.parent / "link.csv").symlink_to(tmp_path / "outside.csv")
    (page.file.parent / "notes.txt").write_text("Call the fabricator.")
    (page.file.parent / "own.csv").write_bytes(TABLE)
    assert "own.csv" in page.html(VIEW) and "link.csv" not in page.html(VIEW)
    for name in ("../outside.csv", "link.csv", "notes.txt", "project.yaml"):
        assert page.act(VIEW, "take_table", "schedule", fields={"file": name})["refused"]
    assert "already reads" not in page.act(VIEW, "take_table", "schedule", fields={"file": "own.csv"})["notice"]
    assert "already reads" in bring(page, "schedule", "own.csv", TABLE)["notice"]
    assert page.saved().count("own.csv") == 1
