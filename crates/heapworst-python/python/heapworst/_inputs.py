"""Making inputs, and really running them."""

from itertools import accumulate, pairwise
from typing import Any, Unpack, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._jobs import result
from ._keys import KeyOptions, Source, taken, taken_for, without_reading
from ._requests import (
    Model,
    Options,
    OptionsButMerge,
    Size,
    Span,
    Switch,
    problem,
    size,
    span,
)
from ._results import Count

# An array is filled in parts of so many keys. Between them Ctrl-C is heard, and other threads run.
_KEYS_AT_ONCE = 1 << 22


@overload
def generate(  # type: ignore[overload-overlap]
    n: Size,
    model: Model = ...,
    *,
    merge: Size,
    seed: Size | None = ...,
    random: Switch = ...,
    range: Span | None = ...,
    shard: tuple[int, int] | str | None = ...,
    dtype: DTypeLike | None = ...,
    **options: Unpack[OptionsButMerge],
) -> list[NDArray[np.integer]]: ...
@overload
def generate(
    n: Size,
    model: Model = ...,
    *,
    seed: Size | None = ...,
    best: Switch = ...,
    random: Switch = ...,
    range: Span | None = ...,
    shard: tuple[int, int] | str | None = ...,
    dtype: DTypeLike | None = ...,
    **options: Unpack[Options],
) -> NDArray[np.integer]: ...
@overload
def generate(
    n: Size | None = ...,
    model: Model = ...,
    *,
    keys: Source,
    seed: Size | None = ...,
    best: Switch = ...,
    random: Switch = ...,
    range: Span | None = ...,
    shard: tuple[int, int] | str | None = ...,
    **options: Unpack[KeyOptions],
) -> Any: ...
def generate(
    n: Size | None = None,
    model: Model = "classic",
    *,
    keys: Source | None = None,
    seed: Size | None = None,
    best: Switch = False,
    random: Switch = False,
    range: Span | None = None,
    shard: tuple[int, int] | str | None = None,
    dtype: DTypeLike | None = None,
    **options: Any,
) -> Any:
    """A worst case of `n` keys, or the heaviest input that can be made if none is known.

    It costs the `total` of `bound`. It is a NumPy array of keys from 1 to `n`, or with `merge` a
    list of such arrays, one for each sorted run.

    keys    Put your own distinct keys in that order, in which case `n` may be left out. An array
            or a pandas object gives another, a file of integers an array, and anything else a list.
    seed    Choose another worst case of the classic sort, whose sifts are scattered.
    best    Make the lightest input that can be constructed for the classic sort instead.
    random  Make a shuffle instead, which `seed` fixes. A merge gets runs of equal length.
    range   Make only these positions, which count from 1. A pair includes both of its ends.
    shard   `(k, m)` makes only the k-th of m consecutive parts. Where a theorem gives the input,
            a range or a shard costs only its own keys, however large `n` is.
    dtype   uint32, uint64, int32 or int64. The default is uint32 if the keys fit, or else uint64.

    `Options` explains the other keywords, and `KeyOptions` those for a file of `keys`.

    >>> generate(keys=["ash", "birch", "cedar", "elm", "fir"])
    ['birch', 'elm', 'cedar', 'fir', 'ash']
    >>> generate(12).tolist()
    [6, 9, 1, 11, 5, 2, 3, 12, 8, 10, 4, 7]
    >>> generate(10**18, range=(1, 2)).tolist()
    [36028865738440686, 144115188075856850]
    >>> [run.tolist() for run in generate(6, "heapq", merge=2)]
    [[2, 4, 6], [1, 3, 5]]
    """
    positions = None if range is None else span(range)
    part = (bool(best), bool(random), positions, None if shard is None else span(shard).replace("..", "/"))
    if keys is None:
        if n is None:
            raise TypeError("there is nothing to generate: give 'n' or 'keys'")
        asked = problem(model, options, seed)
        generated = result(_core.generate(asked, size(n), part))
        array = _filled(generated, size(n), dtype)
        return _in_runs(array, generated) if asked.is_merge else array
    if dtype is not None:
        raise TypeError("your own keys keep their type: drop dtype")
    asked, own = problem(model, without_reading(options), seed), taken(keys, options, with_values=True)
    order = result(_core.arrange(asked, None if n is None else size(n), part, own.ranks))

    def picked(indices: NDArray[np.integer]) -> Any:
        if take := getattr(keys, "take", None):
            return take(indices.astype(np.intp))
        if isinstance(own.values, np.ndarray):
            return own.values[indices]
        return [own.values[index] for index in indices.tolist()]

    if not asked.is_merge:
        return picked(order)
    return [picked(run) for run in _in_runs(order, result(_core.generate(asked, len(own.ranks), part)))]


def _in_runs(array: NDArray[np.integer], generated: _core.Generated) -> list[NDArray[np.integer]]:
    return [array[start:end] for start, end in pairwise(accumulate(generated.lengths, initial=0))]


def _filled(generated: _core.Generated, n: int, dtype: DTypeLike | None) -> NDArray[np.integer]:
    narrowest = np.uint32 if n < 2**32 else np.uint64
    chosen = np.dtype(narrowest if dtype is None else dtype)
    try:
        keys = np.empty(generated.count, chosen)
    except (MemoryError, ValueError):
        message = f"{generated.count:,} keys do not fit in memory: ask for a range or a shard"
        raise MemoryError(message) from None
    for done in range(0, max(len(keys), 1), _KEYS_AT_ONCE):
        generated.fill(keys[done : done + _KEYS_AT_ONCE], done)
    return keys


def count(keys: Source, model: Model = "classic", **options: Unpack[KeyOptions]) -> Count:
    """Really sorts your keys with a heap, counts the comparisons, and says if that is a worst case.

    `keys` may be any comparable objects, or a flat array, and are left as they are. They may also
    be a `pathlib.Path` or an open file, which is read as the command line reads it. With `merge`,
    they are sorted runs: a list of lists or of files, or one file with a run on each line.

    `Count` explains the result, and `Options` and `KeyOptions` the keywords.

    >>> count([(2, "b"), (1, "a"), (3, "c")], "heapq").total
    3
    >>> count(generate(13)).is_worst_case
    True
    >>> count([[1, 3, 5], [2, 4]], "heapq.merge", merge=2).total
    4
    """
    asked = problem(model, without_reading(options))
    own = taken_for(asked, keys, options)
    return Count._of(result(_core.count(asked, own.ranks, own.lengths)))
