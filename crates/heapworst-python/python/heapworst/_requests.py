"""Python's arguments as the Rust code takes them, which checks their values."""

import operator
from collections.abc import Iterable, Mapping
from typing import Literal, SupportsIndex, TypedDict

import numpy as np

from . import _core
from ._results import Identification
from ._warn import warn

Size = SupportsIndex | float | str
"""A whole number, or its spelling, such as "2^20-4"."""
Span = Size | range | tuple[Size, Size]
"""One size, a `range`, "A..B", or a pair. The last two include both ends."""
Sizes = Span | Iterable[Size]
"""A span, or a list or an array of sizes."""
Model = str | Identification
"""The name of a model or a library, or what `identify` found."""
Switch = bool | np.bool_

_KINDS = _core.kinds()


class ModelOptions(TypedDict, total=False):
    """Those of `Options` that only describe a model. `check` and `identify` take them beside one."""

    arity: Size | None
    heapify: Switch
    push: Switch
    loop: Literal["replace", "pop-push", "push-pop"] | None
    tie_rule: str | None


class OptionsButMerge(ModelOptions, total=False):
    """All of `Options` but `merge`, which changes the type that `generate` returns."""

    order: Literal["max", "min"] | None
    top: Size | None
    ties: Switch
    phase: Literal["all", "build", "select", "extract"] | None
    cost: Literal["comparisons", "swaps"] | None


class Options(OptionsButMerge, total=False):
    """The keywords that say what is measured. Any of them may be left out, or be `None`.

    order     "max" or "min": whether the root holds the largest key or the smallest.
    arity     The most children that a node has, from 2 to 256.
    heapify   Fill the heap from the whole array at once.
    push      Fill the heap by pushing each key in turn.
    top       Do not sort, but keep only so many keys. A max-heap keeps the smallest.
    merge     Do not sort, but merge so many sorted lists, called runs. They ascend for a
              min-heap, and descend for a max-heap.
    loop      How a key enters the full heap under `top` or `merge`: "replace" puts it in the
              root's place, and "pop-push" and "push-pop" do those two in that order.
    ties      Cover all inputs, and not only those whose keys are distinct.
    tie_rule  Which of two equal children is taken: "left" or "right". Add ",sinks-on" or
              ",climbs-on" if a key goes on past an equal one. In a merge, "by-run" lets the
              earlier run go first.
    phase     Measure one part alone. "build" fills the heap, "select" handles the keys that come
              when it is full, and "extract" empties it. The default is "all".
    cost      What is counted: "comparisons", which is the default, or "swaps".

    A library brings its own order, arity, loop and tie rule. Without one, the heap is a binary
    max-heap with the tie rule "left". A heap is heapified unless it can only be pushed. If a library
    leaves the filling or the loop to you, and you do not give it, a `budget` covers each choice.
    """

    merge: Size | None


def spelt(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        if abs(value) > 2**53:
            raise ValueError(f"the float {value} is not exact: use an int, such as 10**18")
        return str(int(value) if value.is_integer() else value)
    if isinstance(value, bool | np.bool_) or not isinstance(value, SupportsIndex):
        raise TypeError(f"expected a whole number, not {type(value).__name__}")
    return str(operator.index(value))


def size(value: object) -> int:
    return value if type(value) is int and 0 <= value < 2**63 else _core.size(spelt(value))


def span(value: object) -> str:
    if isinstance(value, range):
        if value.step != 1 or not value:
            raise ValueError(f"{value} is empty or has gaps: use a rising range with step 1")
        return f"{value.start}..{value.stop - 1}"
    if isinstance(value, tuple) and len(value) == 2:
        return f"{spelt(value[0])}..{spelt(value[1])}"
    return spelt(value)


def spans(value: Sizes) -> list[str]:
    is_one_span = (
        isinstance(value, str)
        or (isinstance(value, tuple) and len(value) == 2)
        or (isinstance(value, range) and value.step == 1)
        or getattr(value, "ndim", None) == 0
    )
    if is_one_span or not isinstance(value, Iterable):
        return [span(value)]
    if listed := [spelt(each) for each in value]:
        return listed
    raise ValueError("there are no sizes: give at least one")


def _found(found: object, options: Mapping[str, object]) -> tuple[str, Mapping[str, object]]:
    """The model and the options that `identify` found. Those that the caller gives come first."""
    if not isinstance(found, Identification):
        why = ", as after an `identify` that found no model" if found is None else ""
        raise TypeError(f"model must be a name or an Identification, not {found!r}{why}")
    if found.model is None:
        raise ValueError("`identify` found no model for this heap: see its `nearest`")
    given = {name: value for name, value in options.items() if value is not None}
    names = ("order", "arity", "push", "top", "merge", "loop", "tie_rule")
    own = {name: getattr(found, name) for name in names}
    if given.get("heapify"):
        del own["push"]
    own |= given
    if own.get("ties") and own["tie_rule"] is None:
        warn("`identify` found no tie rule for this heap, so a bound for equal keys may be wrong")
    return found.model, own


def texts(options: Mapping[str, object]) -> dict[str, str]:
    """The text of each option that is set, as a flag would give it."""
    own = {}
    for name, value in options.items():
        if value is None or (_KINDS[name] == "switch" and not value):
            continue
        if _KINDS[name] == "size":
            value = size(value)
        elif name == "verbs" and isinstance(value, Mapping):
            value = ",".join(f"{word}={verb}" for word, verb in value.items())
        elif _KINDS[name] == "text" and not isinstance(value, str) and name not in ("column", "label"):
            raise TypeError(f"{name} must be a str, not {type(value).__name__}")
        own[name] = str(value)
    return own


def keywords(model: Model | None, options: Mapping[str, object]) -> dict[str, str]:
    """The texts of the options, and of the model if there is one."""
    if not isinstance(model, str | None):
        model, options = _found(model, options)
    if unknown := [name for name in options if name not in Options.__annotations__]:
        known = ", ".join(Options.__annotations__)
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}: the options are {known}")
    return texts({**options, "model": model})


def problem(model: Model, options: Mapping[str, object], seed: Size | None = None) -> _core.Problem:
    if not isinstance(model, str):
        model, options = _found(model, options)
    return _core.Problem(keywords(model, options) | texts({"seed": None if seed is None else spelt(seed)}))
