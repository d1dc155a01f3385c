"""The form keeps the keys and the advice that the sheet beside it leaves out."""

from tests.support import write_project


def test_the_form_names_the_key_that_is_missing_and_one_that_is_idle(page_of, tmp_path):
    strut = {"member": {"shape": "W8x31", "steel": "A992", "Cb": 1.2}, "loads": {"Pu": "-30 kip"}}
    words = page_of(write_project(tmp_path, strut)).words("C1")
    assert "Buckling of the member needs its length, which is not given." in words
    assert "which is not given. Give Member: Length" in words
    assert "“Member: Cb” is not used by any check of this connection." in words
