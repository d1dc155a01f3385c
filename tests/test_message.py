"""A message is one sentence for the terminal, and another for the form."""

import copy
import json
import pickle

from markupsafe import Markup

from calcs.advice import Advised, about
from calcs.errors import CalcsError, Refusal, nearest_key
from calcs.message import Message, as_clause, for_the_form, key_names, sentences


def in_form(text):
    return for_the_form(text, lambda key: f"<{key}>")


def test_the_terminal_has_the_keys_as_the_file_spells_them():
    message = Message("Add `'pitch'` to `{}.web`, as {:g} in or {{a: 1}}.", "bolts", 3.0)
    assert message == "Add 'pitch' to bolts.web, as 3 in or {a: 1}." and json.loads(json.dumps(message)) == message
    assert in_form(message) == "Add <pitch> to <bolts.web>, as 3 in or {a: 1}."


def test_the_form_may_have_other_words():
    message = Message("Give {} 'ends: {{{}: by others}}'.", "B1", "C", form="Under `ends`, leave {1} of {0} to others.")
    assert (message, in_form(message)) == ("Give B1 'ends: {C: by others}'.", "Under <ends>, leave C of B1 to others.")


def test_a_value_is_never_searched_for_keys():
    typed = "`bolts.per_line` {0} 'pitch'"
    message = Message("'{}' is not known. See `member.steel`.", typed)
    assert message == f"'{typed}' is not known. See member.steel."
    assert in_form(message) == f"'{typed}' is not known. See <member.steel>." and in_form(typed) == typed


def test_its_keys_last_through_all_that_carries_it():
    add = Message("Add `gusset.K`.")
    for carried, expected in (
        (Message("{}: {}", "B1", add), "B1: Add <gusset.K>."),
        ("First. " + add * True + " Last." + add * False, "First. Add <gusset.K>. Last."),
        (sentences("", "First.", add), "First. Add <gusset.K>."),
        (as_clause(add), "Add <gusset.K>"),
        (key_names(["a.b", "c"], " and "), "<a.b> and <c>"),
        (nearest_key("per_lin", ["per_line", "gage"]), "Did you mean <per_line>?"),
        (str(Refusal("gusset", "It buckles.", add)), "It buckles. Add <gusset.K>."),
        (str(CalcsError(add)), "Add <gusset.K>."),
        (str(about("B1", Advised("It buckles.", add))), "B1: It buckles. Add <gusset.K>."),
        (pickle.loads(pickle.dumps(add)), "Add <gusset.K>."),
        (copy.deepcopy(add), "Add <gusset.K>."),
    ):
        assert (in_form(carried), carried) == (expected, expected.replace("<", "").replace(">", ""))


def test_markup_still_escapes_it():
    assert Message("<{}>", "b") + Markup("<i>") == "&lt;b&gt;<i>" and Markup("<i>") + Message("<b>") == "<i>&lt;b&gt;"
