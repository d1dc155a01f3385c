"""A project's input without its hand values, for a package that is issued with no comparison of them."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from calcs.errors import InputError
from calcs.project.model.fields import fold
from calcs.project.tables.sheet import Cells
from calcs.project.yaml.editing import YamlFile


def is_hand_key(key: str) -> bool:
    """Whether a key, which may be dotted, lies in a `hand_calc` section."""
    return any(fold(name) == "handcalc" for name in key.split("."))


def without_hand_values(node: Any) -> Any:
    """A copy of what was read from a project file, or of a record's values by dotted key."""
    if isinstance(node, dict):
        return {key: without_hand_values(value) for key, value in node.items() if not is_hand_key(str(key))}
    return [without_hand_values(item) for item in node] if isinstance(node, list) else node


def project_text(data: bytes, name: str) -> bytes:
    """The project file with those sections cut out, and the comments within them.

    Where that would change anything else, as when an alias needs what is cut, it is written anew from what it reads as.
    """
    file = YamlFile(data, name)
    wanted = without_hand_values(file.root)
    if wanted == file.root:
        return data
    with suppress(LookupError, ValueError, InputError):
        cut = file.without(is_hand_key)
        if cut.root == wanted:
            return cut.data
    return json.dumps(wanted, indent=1, ensure_ascii=False).encode()


def schedule_texts(cells: list[Cells]) -> Iterator[tuple[str, bytes]]:
    """Each sheet as CSV with those cells empty, and its name. A workbook's is named for the workbook and the sheet."""
    sheets = {(one.file, one.sheet.name): one.sheet for one in cells}
    for (file, name), sheet in sheets.items():
        own = [one for one in cells if (one.file, one.sheet.name) == (file, name)]
        text, written = io.StringIO(), 0
        writer = csv.writer(text, delimiter=sheet.delimiter or ",")
        for row in sheet.rows:
            writer.writerows([[]] * (row.number - written - 1))  # so that each row keeps its number
            emptied = {column for one in own if row.number in one.rows for column in one.columns}
            writer.writerow("" if i in emptied else cell for i, cell in enumerate(row.cells))
            written = row.number
        yield (file if sheet.delimiter else f"{file}-{name}.csv"), text.getvalue().encode()
