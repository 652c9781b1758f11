"""Waiting for the Rust code's long work. Other threads run meanwhile, and Ctrl-C stops it."""

import time
from collections.abc import Callable
from typing import Any, TypeVar

from . import _core

T = TypeVar("T")

_LONGEST_NAP = 0.02


def _nap(since: float) -> None:
    """Sleeps for a small share of the wait so far, so that short work is not kept waiting."""
    time.sleep(min((time.monotonic() - since) / 32, _LONGEST_NAP))


def result(job: "_core.Job[T]", answer: Callable[[Any], object] | None = None) -> T:
    """Runs `job`, and gives its questions to `answer`. The work has ended when this returns or raises."""
    since = time.monotonic()
    try:
        job.start()
        while job.is_running():
            if answer is not None and (question := job.question()) is not None:
                job.answer(answer(question))
                since = time.monotonic()
            _nap(since)
    finally:
        job.cancel()
        while job.is_running():
            _nap(since)
    return job.result()
