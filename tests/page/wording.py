"""What gives the file format away, in words that the page shows, and a job in which to provoke messages."""

import re

from calcs.project.model import project  # noqa: F401  # with it, every section is defined
from calcs.project.model.fields import Section

JOB = """\
project: {name: Job}
code: AISC 360-22
method: LRFD
seismic: {SDS: 1.0}
defaults:
  bolts: {grade: A325-N}
details:
  T:
    member: {shape: L4x4x1/2, steel: A36}
    bolts: {diameter: 3/4 in, Per Line: 3, pitch: 3 in, end: 1.5 in, gage: 2.5 in}
connections:
  - id: BR-1
    detail: T
    loads: {Pu: 20 kip}
  - id: BR-2
    member: {shape: L4x4x1/2, steel: A36}
    bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in, end: 1.75 in, gage: 2.5 in}
    loads: {Pu: 30 kip}
"""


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
