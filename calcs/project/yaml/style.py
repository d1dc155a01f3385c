"""Values as YAML text, in the style of the samples."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import yaml

_PLAIN = re.compile(r"(?!(?:null|Null|NULL)\Z)(?:[\w±+]|-[\w.])(?:[\w ./\\'\"%°±+()-]*[\w./\\'\"%°)-])?")
_LONGEST = 100  # characters, of a section of sections on one line


@dataclass(frozen=True)
class Style:
    """With `escaped`, whatever is not ASCII is spelled out, for a file whose encoding lacks it."""

    escaped: bool = False

    def scalar(self, text: str) -> str:
        """Safe in block and flow style."""
        if not text.isprintable() or (self.escaped and not text.isascii()):
            return yaml.safe_dump(text, default_style='"', allow_unicode=not self.escaped, width=2**30).rstrip("\n")
        return text if _PLAIN.fullmatch(text) else "'" + text.replace("'", "''") + "'"

    def entry(self, key: str | int, value: Any) -> str:
        return f"{self.scalar(str(key))}: {self.flow(value)}"

    def flow(self, value: Any) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(self.entry(key, item) for key, item in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.flow, value))}]"
        return "null" if value is None else self.scalar(value)

    def item(self, value: Any, indent: str) -> str:
        """An entry of a list, from a new line. One that holds sections gets a line for each key, and so does a deep one of those."""
        if isinstance(value, dict) and any(isinstance(one, dict) for one in value.values()):
            inner = f"{indent}  "
            lines = (
                f"{self.scalar(str(key))}:{self.after_colon(one, inner if _depth(one) > 2 else None)}"
                for key, one in value.items()
            )
            return f"\n{indent}- " + f"\n{inner}".join(lines)
        return f"\n{indent}- {self.flow(value)}"

    def after_colon(self, value: Any, indent: str | None) -> str:
        """`indent` is that of its key, or None within brackets. A deep or long section gets a line for each key."""
        if indent is not None and isinstance(value, list) and any(isinstance(one, dict) for one in value):
            return "".join(self.item(one, f"{indent}  ") for one in value)
        if indent is not None and (_depth(value) > 2 or (_depth(value) == 2 and len(self.flow(value)) > _LONGEST)):
            inner = f"{indent}  "
            return "".join(f"\n{inner}{self.scalar(str(k))}:{self.after_colon(v, inner)}" for k, v in value.items())
        return f" {self.flow(value)}"


def _depth(value: Any) -> int:
    """How many sections stand within each other."""
    return 1 + max(map(_depth, value.values()), default=0) if isinstance(value, dict) else 0
