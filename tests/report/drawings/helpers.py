"""Connections that the tests of drawings share, and the words on their sketches."""

from calcs.drawing.text import Text
from calcs.report.drawings.sketch import sketches

BOLTS = {"diameter": "3/4 in", "grade": "A325-N", "per_line": 3, "pitch": "4 in", "end": "1.5 in"}
PLATE = {"thickness": "1/2 in", "steel": "A36"}
SUPPORT = {"shape": "W18x50", "steel": "A992", "length": "20 in", "weld": "1/4 in", "from_end": "6 ft"}
# A bar 4 in wide stands square on an 18 in beam. Its end is 12 in from the beam's axis, so 3 in from its face.
BAR = {
    "member": {"shape": "PL1/2x4 in", "steel": "A36", "length": "4 ft"},
    "loads": {"Pu": "20 kip"},
    "bolts": {"diameter": "3/4 in", "per_line": 2, "pitch": "3 in", "end": "1.5 in"},
    "gusset": {"thickness": "1/2 in", "steel": "A36", "end": "2 in", "width": "8 in"},
    "support": {**SUPPORT, "angle": "90 deg", "start": "12 in"},
}


def changed(connection, **sections):
    merged = {key: {**connection.get(key, {}), **own} for key, own in sections.items()}
    return connection | {key: {k: v for k, v in own.items() if v is not None} for key, own in merged.items()}


def placed(scene):
    return [line for shape in scene.on_paper() if isinstance(shape, Text) for line in shape.placed_lines()]


def texts(result):
    return [text for scene in sketches(result) for *_, text in placed(scene)]
