"""Questions about the user's own code."""

from collections.abc import Callable
from functools import partial
from itertools import groupby
from typing import Any, Literal, Unpack

from . import _core
from ._jobs import result
from ._own_keys import Key, RunKey, run_on
from ._queues import answerer, as_sort
from ._requests import Model, ModelOptions, Size, keywords, size
from ._results import Check, Fallback, HeavyInput, Identification
from ._warn import warn

Code = Callable[..., object]
"""A function, or a queue's class. A function without parameters that makes a queue serves as its class."""


def check(
    queue: Code,
    model: Model | None = None,
    *,
    order: Literal["max", "min"] | None = None,
    seed: Size = 0,
    **options: Unpack[ModelOptions],
) -> Check:
    """Tests that your priority queue is right, and shrinks a failure to a few operations.

    `queue` is a class with `push(key)` and `pop()`, or with `push(id, key)` and a `pop()` that gives
    the ID. A mapping from IDs to keys with `popitem()` will do too. The methods `remove`, `change`
    and `heapify(keys)` are tested if it has them. Instead you may give a function, which is called
    as `queue("push", id, key)`, `queue("pop")` and so on, and returns `NotImplemented` for what it lacks.

    The keys are integers that count their comparisons. Whether the least or the greatest comes first
    is found out, unless `order` says. With a `model`, each count and each tie must be that model's.
    The result is true if the queue passed, and `print` explains it.

    >>> import queue
    >>> checked = check(queue.PriorityQueue, "heapq")
    >>> checked.passed, checked.order, checked.lacks
    (True, 'min', ['heapify', 'remove', 'change'])
    >>> print(check(queue.LifoQueue, order="min").failure["script"], end="")
    push 1 id0
    push 2 id1
    pop-min
    """
    # That `identify` filled a heap by pushes says nothing about its heapify.
    job = _core.check(keywords(model, {"push": False, **options, "order": order}), size(seed))
    text, report = result(job, answerer(queue, is_held=model is not None))
    return Check._of(report | {"text": text})


def identify(
    function: Code,
    *,
    model: Model | None = None,
    top: Size | None = None,
    merge: Size | None = None,
    order: Literal["max", "min"] | None = None,
    **options: Unpack[ModelOptions],
) -> Identification:
    """Finds which model your heap follows, from the comparisons that it makes.

    `function` gets a list of keys, and must fill your heap with them and pop them all. It is called
    on about 100,000 lists, most of them short. The keys can only be compared and negated. If it
    returns them or sorts the list in place, their order is checked too, and a warning says if it is
    wrong. It may also be a queue's class, as for `check`. You may give the resulting `Identification`
    as the `model` of any other call. With `model`, nothing else matches, and ties must agree too.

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
    request = keywords(model, {**options, "top": top, "merge": merge, "order": order})
    job, sort = _core.identify(request), function if "merge" in request else as_sort(function)
    asked = 0

    def compare(a: int, b: int) -> int:
        nonlocal asked
        asked += 1
        return a - b

    def probe(values: list[Any]) -> list[Any]:
        if "merge" not in request:
            return [Key(value, compare) for value in values]
        runs = (run for is_a_run, run in groupby(values, bool) if is_a_run)
        return [[RunKey(value, compare) for value in run] for run in runs]

    def answer(values: list[Any]) -> tuple[int, list[int], bool]:
        before = asked
        keys, are_returned = run_on(sort, probe(values))
        return asked - before, keys, are_returned

    def ask(question: tuple[list[list[Any]], bool]) -> list[tuple[int, list[int], bool]]:
        arrays, have_ties = question
        try:
            return [answer(values) for values in arrays]
        except Exception as error:
            if not have_ties or model is not None:
                raise
            warn(f"the tie rule is unknown, because your function raises {error!r} on equal keys")
            return []

    text, report = result(job, ask)
    found = Identification._of(report | {"text": text})
    if found.unsorted:
        given, output = found.unsorted["input"], found.unsorted["output"]
        warn(f"the keys are left unsorted: {given} came out as {output}")
    return found


def _refereed(code: Callable[[list[Any]], object], referee: _core.Referee) -> _core.Referee:
    compare = referee.compare
    try:
        items, are_returned = run_on(code, [Key(item, compare) for item in range(referee.n)])
    except Exception as error:
        if referee.has_stopped:
            return referee
        error.add_note(f"heapworst had called your code with {referee.n} keys")
        raise
    # A sort that takes keys out of the list keeps its result elsewhere.
    if are_returned or len(items) == referee.n:
        referee.see_result(items)
    return referee


def adversary(n: Size, function: Code, *, effort: float = 1, seed: Size = 0) -> HeavyInput:
    """An input of `n` keys on which your code makes many comparisons. It needs no model.

    `function` gets a list of keys that can only be compared and negated. It may be a heap of any kind,
    a sort or a selection, or a queue's class as for `check`. It is called thousands of times, with `n`
    keys and with fewer, and must be deterministic. `effort` multiplies the work, and `seed` varies it.

    >>> def quicksort(keys):
    ...     if len(keys) < 2:
    ...         return keys
    ...     low, high = [], []
    ...     for key in keys[1:]:
    ...         (low if key < keys[0] else high).append(key)
    ...     return [*quicksort(low), keys[0], *quicksort(high)]
    >>> found = adversary(200, quicksort, effort=0.05)
    >>> found.total, found.is_quadratic
    (19900, True)
    """
    job = _core.adversary(size(n), effort, size(seed))
    text, report, keys = result(job, partial(_refereed, as_sort(function)))
    return HeavyInput._of(report | {"keys": keys, "text": text})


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
    answer = None if function is None else partial(_refereed, function)
    report, keys = result(_core.fallback(length, sort), answer)
    found = Fallback._of(report | {"n": length, "keys": keys})
    if found.is_sorted is False:
        warn("the sort leaves its input unsorted: the result's `keys` show the fault")
    return found
