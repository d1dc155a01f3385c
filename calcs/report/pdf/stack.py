"""Room on the interpreter's stack for code that calls deeply, as layout does.

CPython keeps its frames in blocks of 16 KB, and gives a block back to the system as soon as it is empty. So a loop whose calls
cross the end of a block maps and unmaps memory at every turn, which took a tenth of the time of layout.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


def with_room(work: Callable[[], T]) -> T:
    """Call `work`, with 256 KB of stack that stays mapped until it returns."""
    return work()


# Blocks double in size until the frame fits. This one just overfills 256 KB, and so leaves half of the next size free.
with_room.__code__ = with_room.__code__.replace(co_stacksize=2**15)
