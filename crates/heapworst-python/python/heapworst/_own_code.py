"""Questions about the user's own heap or sort."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, Literal

import numpy as np

from . import _core
from ._jobs import result
from ._requests import Size, size
from ._results import Fallback, Identification
from ._warn import warn


class _Key:
    """A key for the user's code, which calls `compare` at each `<`, `>`, `<=` and `>=`.

    Negated keys are in reverse order, which is how `heapq` is made a max-heap.
    """

    __slots__ = ("_compare", "_is_negated", "_value")

    def __init__(self, value: int, compare: Callable[[int, int], int], negated: bool = False):
        self._value, self._compare, self._is_negated = value, compare, negated

    def _order(self, other: "_Key") -> int:
        if not isinstance(other, _Key) or other._is_negated != self._is_negated:
            raise TypeError("a key can be compared only with another key: negate both or neither")
        order = self._compare(self._value, other._value)
        return -order if self._is_negated else order

    def __lt__(self, other: "_Key") -> bool:
        return self._order(other) < 0

    def __gt__(self, other: "_Key") -> bool:
        return self._order(other) > 0

    def __le__(self, other: "_Key") -> bool:
        return self._order(other) <= 0

    def __ge__(self, other: "_Key") -> bool:
        return self._order(other) >= 0

    # A tuple tests for equality before each comparison, so that is not counted.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Key) and self._value == other._value

    def __hash__(self) -> int:
        return hash(self._value)

    def __neg__(self) -> "_Key":
        return type(self)(self._value, self._compare, not self._is_negated)

    def __repr__(self) -> str:
        return f"Key({self._value})"


class _RunKey(_Key):
    """A key of a merge, for which an `==` that is true counts as a comparison too.

    A merge compares pairs of a key and its run's number. If the keys of two pairs are equal, Python
    goes on to the numbers, so that `==` is all that the keys are asked.
    """

    __slots__ = ()
    __hash__ = _Key.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Key) and self._value == other._value and self._order(other) == 0


def _run(function: Callable[[list[Any]], object], keys: list[Any]) -> tuple[list[int], bool]:
    """Calls `function`. Gives the keys that it returns, or else leaves, and whether it returned them."""
    given = function(keys)
    if isinstance(given, list | tuple | Iterator | deque | np.ndarray) and given is not keys:
        returned = list(given)
        if returned and all(isinstance(key, _Key) for key in returned):
            return [key._value for key in returned], True
    return [key._value for key in keys if isinstance(key, _Key)], False


def identify(
    function: Callable[[list[Any]], object],
    *,
    top: Size | None = None,
    merge: Size | None = None,
    order: Literal["max", "min"] | None = None,
) -> Identification:
    """Finds which model your heap follows, from the comparisons that it makes.

    `function` gets a list of keys, and must fill your heap with them and pop them all. It is called
    on about 100,000 lists, most of them short. The keys can only be compared and negated. If it
    returns them or sorts the list in place, their order is checked too, and a warning says if it is
    wrong. You may give the resulting `Identification` as the `model` of any other call.

    A function that keeps only the top K keys is recognised too. Give that K as `top` if it is over
    1,024, or if the function returns just those keys. With `merge=K`, the function gets a list of K
    sorted runs to merge, which ascend unless `order` is "max".

    >>> import heapq
    >>> def drain(keys):
    ...     heapq.heapify(keys)
    ...     while keys:
    ...         heapq.heappop(keys)
    >>> found = identify(drain)
    >>> found.model, found.order, found.libraries
    ('bottom-up', 'min', ['cpython', 'mnemonist', 'npm-heap', 'linux-min-heap'])
    >>> merger = identify(lambda runs: heapq.merge(*runs), merge=12)
    >>> merger.loop, merger.tie_rule, "cpython" in merger.libraries
    ('replace', 'by-run', True)
    """
    if top is not None and merge is not None:
        raise ValueError("a merge gives out every key: drop top or merge")
    if order is not None and merge is None:
        raise ValueError("order is that of a merge's runs: add merge=K, or drop it")
    asked = 0

    def compare(a: int, b: int) -> int:
        nonlocal asked
        asked += 1
        return a - b

    def probe(values: list[Any]) -> list[Any]:
        if merge is None:
            return [_Key(value, compare) for value in values]
        return [[_RunKey(value, compare) for value in run] for run in values]

    def answer(values: list[Any]) -> tuple[int, list[int], bool]:
        before = asked
        keys, are_returned = _run(function, probe(values))
        return asked - before, keys, are_returned

    def ask(question: tuple[list[list[Any]], bool]) -> list[tuple[int, list[int], bool]]:
        arrays, have_ties = question
        try:
            return [answer(values) for values in arrays]
        except Exception as error:
            if not have_ties:
                raise
            warn(f"the tie rule is unknown, because your function raises {error!r} on equal keys")
            return []

    runs = None if merge is None else (size(merge), order or "min")
    found = Identification._of(result(_core.identify(None if top is None else size(top), runs), ask))
    if found.unsorted:
        given, output = found.unsorted["input"], found.unsorted["output"]
        warn(f"the keys are left unsorted: {given} came out as {output}")
    return found


def fallback(
    n: Size,
    function: Callable[[list[Any]], object] | None = None,
    *,
    sort: Literal["rust", "libstdc++"] | None = None,
) -> Fallback:
    """An input of `n` keys that drives an introsort into its heapsort, and is heavy there.

    An introsort is a quicksort that falls back on heapsort when its partitions keep failing. The
    input is the heaviest that can be made for that heapsort. It is not the whole sort's worst case.

    Give either a `function` that sorts a list of keys and is deterministic, or the name of a
    built-in `sort`. A sort that never falls back raises `ValueError`, and one that leaves the keys
    unsorted brings a warning. `Fallback` explains the result.

    >>> from heapworst import bound
    >>> found = fallback(1000, sort="libstdc++")
    >>> found.model, found.fallback == bound(found.range, found.model).total
    ('bottom-up', True)
    """
    length = size(n)
    if (function is None) == (sort is None):
        raise ValueError("fallback needs exactly one sort: give either your function or sort=")

    def run(own: Callable[[list[Any]], object], referee: _core.Referee) -> _core.Referee:
        try:
            items, are_returned = _run(own, [_Key(item, referee.compare) for item in range(length)])
        finally:
            referee.check()
        # A sort that takes keys out of the list keeps its result elsewhere.
        if are_returned or len(items) == length:
            referee.see_result(items)
        return referee

    answer = None if function is None else partial(run, function)
    report, keys = result(_core.fallback(length, sort), answer)
    found = Fallback._of(report | {"keys": keys})
    if found.is_sorted is False:
        warn("the sort leaves its input unsorted: the result's `keys` show the fault")
    return found
