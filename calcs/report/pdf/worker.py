"""What a process of the `WorkerPool` runs: it makes each call that it is sent, and answers with the result."""

from __future__ import annotations

import gc
import itertools
import os
import pickle
import signal
import sys
from contextlib import suppress

from calcs.errors import CalcsError
from calcs.report.pdf.stack import with_room


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a plug-in prints must not reach the pipe
    gc.disable()  # one collection after each part is enough
    from calcs.report.pdf.layout import get_ready

    with suppress(CalcsError, OSError):  # it recurs when the parent asks, and is told then
        with_room(get_ready)
    gc.freeze()  # the libraries are loaded: collections need not walk them
    # These mean that the parent has gone. Windows does not call that a broken pipe.
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        for count in itertools.count(1):
            call = pickle.load(sys.stdin.buffer)
            try:
                answer = with_room(call)
            except (CalcsError, OSError) as error:
                answer = error
            pickle.dump(answer, answers)
            answers.flush()
            gc.collect(0 if count % 50 else 2)
