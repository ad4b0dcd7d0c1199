"""Measures the event loop's CPU time, for the benchmarks that run under pytest."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
import gc
from time import thread_time
from unittest.mock import patch


@contextmanager
def loop_time(spent: list[float]) -> Iterator[None]:
    """Add to a list the milliseconds that the event loop's steps take meanwhile.

    The test's own steps are left out, as they run the simulated clock. To have
    something counted that the test starts, make a task of it.
    """
    run, test, total = asyncio.Handle._run, asyncio.current_task(), 0.0

    def timed(handle: asyncio.Handle) -> None:
        nonlocal total
        start = thread_time()
        run(handle)
        if getattr(handle._callback, "__self__", None) is not test:
            total += thread_time() - start

    # Otherwise a collection of everything that pytest has loaded lands in some step.
    gc.freeze()
    with patch.object(asyncio.Handle, "_run", timed):
        yield
    spent.append(total * 1000)
