"""Scripts, as text or as a list of operations."""

import functools
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import IO, Any, Literal, Unpack

from . import _core
from ._jobs import result
from ._keys import (
    KeyOptions,
    Keys,
    content_of,
    ensure_no_reading,
    is_file,
    reading,
    shown,
    values_of,
    without_reading,
)
from ._ranks import as_list, listed, ranked
from ._requests import Model, Options, problem
from ._results import Counterexample, ScriptRun
from ._warn import warn

Operation = str | Sequence[Any]
"""("heap", keys), ("heapify", keys), ("push", key), "pop", "peek", ("replace", key), ("remove", key) or
("change", old, new). A label may follow the last key of a push, replace, remove or change."""
Script = str | Iterable[Operation] | os.PathLike[str] | IO[str] | IO[bytes]
"""A script's text, a list of its operations, or a `Path` or an open file that holds it."""

_KEY_COUNTS = {"push": 1, "replace": 1, "remove": 1, "change": 2}
_FORMS = (
    '("push", key), "pop", "peek", ("replace", key), ("remove", key), ("change", old, new) '
    'or, at the start, ("heap", keys) or ("heapify", keys)'
)
_main_name = functools.lru_cache(_core.verb)

_Parts = tuple[_core.Script, list[Any], list[str | None]]


def _of_operations(ops: Iterable[Operation]) -> _Parts:
    verbs: list[str] = []
    keys: list[Any] = []
    labels: list[str | None] = []
    first_keys = 0
    for op in ops:
        if isinstance(op, str) and any(map(str.isdigit, op)):
            raise ValueError(f"{op!r} is a script's text: join the lines into one str, or use {_FORMS}")
        step = (op,) if isinstance(op, str) else tuple(op)
        verb = _main_name(step[0]) if step and isinstance(step[0], str) else None
        count, given = _KEY_COUNTS.get(verb or "", 0), list(step[1:])
        label = None
        if verb in ("heap", "heapify") and len(given) == 1 and not verbs:
            given = as_list(listed(given[0]))
            first_keys = len(given)
        elif count > 0 and len(given) == count + 1:
            label = given.pop()
        elif verb is None or len(given) != count:
            raise ValueError(f"{step!r} is not an operation: use {_FORMS}")
        verbs.append(step[0])
        keys += given
        labels += [None] * len(given)
        if label is not None:
            labels[-1] = str(label)
    return _core.Script(verbs).starting_with(first_keys), keys, labels


def _of_text(ops: Any, options: Mapping[str, Any], start: list[Any]) -> _Parts:
    name, content = ("the script", ops.encode()) if isinstance(ops, str) else content_of(ops)
    follows_words = isinstance(start[0], str) if start else None
    script, texts, labels, notes = result(_core.read_script(content, name, reading(options), follows_words))
    for note in notes:
        warn(note)
    keys = values_of(texts)
    # The text "0.1" is read as a Decimal, which would not equal the float 0.1 of the starting heap.
    if any(isinstance(key, float) for key in start):
        keys = [float(key) if isinstance(key, Decimal) else key for key in keys]
    return script, keys, labels


def script_of(ops: Script, options: Mapping[str, Any], start: Keys | None = None) -> tuple[_core.Script, Keys]:
    """The script, and all its keys. Those of `start` are the heap that it starts from."""
    first = as_list(start.values) if start else []
    if isinstance(ops, str) or is_file(ops):
        script, keys, labels = _of_text(ops, options, first)
    else:
        ensure_no_reading(options)
        script, keys, labels = _of_operations(ops)  # type: ignore[arg-type]
    first_labels = (start and start.labels) or [None] * len(first)
    keys = first + keys
    try:
        own = Keys(keys, ranked(keys), are_ranks=True, labels=first_labels + labels)
    except TypeError as refusal:
        refusal.add_note("All keys must be comparable. Only a script's text can name a key by its label.")
        raise
    return script.starting_with(len(first)), own


def run_script(ops: Script, model: Model = "classic", **options: Unpack[KeyOptions]) -> ScriptRun:
    """Really runs a list of operations on one heap, and counts the comparisons of each.

    `ops` is a script's text, such as "push 5; push 2; pop", or a `pathlib.Path` or an open file
    that holds one. It may also be a list of these operations, on any comparable keys:

    ("heap", keys)        Start from this array, which must be a heap. Only as the first.
    ("heapify", keys)     Start by building a heap of these keys. Only as the first.
    ("push", key)         Add a key.
    "pop"                 Take out the root.
    "peek"                Show the root, which costs nothing.
    ("replace", key)      Take out the root, and put the key in its place.
    ("remove", key)       Take out the first equal key in the array.
    ("change", old, new)  Find a key in the same way, and give it a new value.

    The last key of a push, replace, remove or change may be followed by a label, which is text that
    is never compared. `ScriptRun` explains the result, and `Options` and `KeyOptions` the keywords.

    >>> run = run_script([("push", 5), ("push", 2), "pop"], "heapq")
    >>> run.total, run.popped, run.heap, run.costs, run.limits
    (1, [2], [5], [0, 1, 0], [0, 1, 0])
    >>> run = run_script("insert 2 rinse; insert 1 soak; extract-min")
    >>> run.popped, run.popped_labels
    ([1], ['soak'])
    """
    asked = problem(model, without_reading(options))
    script, keys = script_of(ops, options)
    # Only a refusal needs the keys as text, and `str` is slow or fails on some keys.
    spelt = keys if script.may_name_a_key else replace(keys, values=[""] * len(keys.values))
    about, steps, lists = result(_core.script(asked, script, shown(spelt)))
    costs = [cost for cost, _ in steps]
    own: dict[str, Any] = {"total": sum(costs), "costs": costs, "limits": [limit for _, limit in steps]}
    for name, found in zip(("popped", "peeked", "heap"), lists, strict=True):
        own[name] = [keys.values[index] for index, _ in found]
        own[f"{name}_labels"] = [label for _, label in found]
    return ScriptRun._of(about | own)


def counterexample(
    fault: Literal["sink-only", "climb-only"], model: Model = "classic", **options: Unpack[Options]
) -> Counterexample:
    """A short script on which a faulty removal breaks the heap, for a test of your own heap.

    When a key is removed, the last key takes its place, and may have to sink or to climb. `fault`
    names a removal that tries only one of the two. `Counterexample` explains the result, and
    `Options` the keywords.

    >>> found = counterexample("climb-only")
    >>> found.pushed, found.removed, found.faulty_popped
    ([6, 5, 2, 4, 3, 1], 5, [6, 3, 4, 2, 1])
    """
    return Counterexample._of(result(_core.counterexample(problem(model, options), fault)))
