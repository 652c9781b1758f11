"""Making inputs, and really running them."""

import json
from collections.abc import Iterable
from typing import Any, Unpack

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._ranks import ranked
from ._requests import Options, Size, Span, flags, size, span
from ._results import Count, ScriptRun

Operation = str | tuple[str] | tuple[str, Any]
"""("push", key), "pop" or ("replace", key)."""


def generate(
    n: Size,
    model: str = "classic",
    *,
    seed: Size | None = None,
    best: bool = False,
    range: Span | None = None,
    shard: tuple[int, int] | str | None = None,
    dtype: DTypeLike | None = None,
    **options: Unpack[Options],
) -> NDArray[np.integer]:
    """An input that costs `bound`'s `total`, with keys from 1 to `n`.

    `range` and `shard` choose positions, from 1. Where a theorem gives the input, only those are
    computed. The type is `uint32` if the keys fit, and otherwise `uint64`.

    >>> generate(12).tolist()
    [6, 9, 1, 11, 5, 2, 3, 12, 8, 10, 4, 7]
    >>> generate(10**18, range=(1, 2)).tolist()
    [36028865738440686, 144115188075856850]
    """
    own = flags(model, options) + ["--best"] * best
    own += [] if seed is None else [f"--seed={size(seed)}"]
    own += [] if range is None else [f"--range={span(range)}"]
    own += [] if shard is None else [f"--shard={span(shard).replace('..', '/')}"]
    generated = _core.Generated([*own, "--", size(n)])
    narrowest = np.uint32 if generated.largest < 2**32 else np.uint64
    chosen = np.dtype(narrowest if dtype is None else dtype)
    try:
        keys = np.empty(generated.count, chosen)
    except (MemoryError, ValueError):
        message = f"{generated.count:,} keys do not fit in memory: ask for a range or a shard"
        raise MemoryError(message) from None
    generated.fill(keys)
    return keys


def count(keys: Iterable[Any], model: str = "classic", **options: Unpack[Options]) -> Count:
    """Really sorts any comparable keys, which stay as they are, and counts the comparisons.

    >>> count([(2, "b"), (1, "a"), (3, "c")], "heapq").total
    3
    >>> count(generate(13)).is_worst_case
    True
    """
    own = flags(model, options)
    return Count._of(json.loads(_core.count(own, ranked(keys))))


def split(ops: Iterable[Operation]) -> tuple[list[str], list[Any]]:
    """A script's verbs, and its keys."""
    steps = [(op,) if isinstance(op, str) else tuple(op) for op in ops]
    for step in steps:
        if len(step) != (1 if step[:1] == ("pop",) else 2):
            raise ValueError(f'{step!r} is not ("push", key), "pop" or ("replace", key)')
    return [step[0] for step in steps], [key for step in steps for key in step[1:]]


def run_script(
    ops: Iterable[Operation], model: str = "classic", **options: Unpack[Options]
) -> ScriptRun:
    """Really runs pushes, pops and replacements on an empty heap, as `count --ops` does.

    >>> run_script([("push", 5), ("push", 2), "pop"], "heapq")
    ScriptRun(total=1, popped=[2], heap=[5], costs=[0, 1, 0], limits=[0, 1, 0])
    """
    names, keys = split(ops)
    own = flags(model, options)
    outcomes, heap = _core.script(own, names, ranked(keys))
    costs, limits = [cost for cost, _, _ in outcomes], [limit for _, limit, _ in outcomes]
    popped = [keys[index] for _, _, index in outcomes if index is not None]
    left = [keys[index] for index in heap]
    return ScriptRun(sum(costs), popped, left, costs, limits, _core.caveat(own))
