"""What gives the file format away, in words that the page shows."""

import re

from calcs.project.model import project  # noqa: F401  # with it, every section is defined
from calcs.project.model.fields import Section


def _sections(model):
    return [one for inner in model.__subclasses__() for one in (inner, *_sections(inner))]


KEYS = {key for model in _sections(Section) for key in model.model_fields}
_ANY = "|".join(sorted(KEYS, key=len, reverse=True))
# X stands for any value that a sentence of the source takes.
_SIGNS = re.compile(
    "|".join(
        (
            rf"(?<![\w.])(?![A-WYZ]\w?\.)(?:{_ANY}|defaults|details|X)\.(?:{_ANY})\b",  # a case's own name, as W.up, is no key
            r"\b[a-z]{2,}_[a-z]{2,}|\bx_bar\b",  # a symbol, as t_w, has one letter before its subscript
            r"[{}`]|\[[0-9][^\]]* (?:in|ft)\b",
            rf"'(?:{_ANY}|X): ",
            r"\bYAML\b|\.yaml:[0-9]|\bkeys?\b|\bcalcs [a-z]+|(?<!\w)--[a-z]",
        )
    )
)
QUOTED_KEY = re.compile(rf"(?<!\w)'(?:{_ANY})'")


def signs_of_the_file(text):
    return [found[0] for found in _SIGNS.finditer(text)]
