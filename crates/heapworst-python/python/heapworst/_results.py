"""What the functions return. A field that the command line's JSON has too is named as there.

Fields are explained in their class's docstring, because `help` shows no other.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any, Literal, Self, TypedDict

import numpy as np
from numpy.typing import NDArray

Status = Literal["proved", "searched", "bracketed"]
Loop = Literal["replace", "pop-push", "push-pop"]


@dataclass(frozen=True)
class _Result:
    @classmethod
    def _of(cls, report: Mapping[str, Any]) -> Self:
        # A frozen class's own `__init__` would take longer than working out a bound does.
        result = object.__new__(cls)
        vars(result).update({name: report.get(name) for name in cls.__dataclass_fields__})
        return result

    def __repr__(self) -> str:
        def short(value: object) -> str:
            is_long = isinstance(value, list | dict | np.ndarray) and len(value) > 40
            return f"<{len(value)} items>" if is_long else repr(value)  # type: ignore[arg-type]

        # What was asked comes after the answer, and only where it is not the usual.
        ranks = {"budget": -1, "caveat": 1}
        in_order = sorted(fields(self), key=lambda own: (ranks.get(own.name, 0), own.kw_only))
        values = ((own, getattr(self, own.name)) for own in in_order if own.repr)
        shown = ((own.name, value) for own, value in values if not own.kw_only or value != own.default)
        parts = (f"{name}={short(value)}" for name, value in shown if value is not None)
        return f"{type(self).__name__}({', '.join(parts)})"


@dataclass(frozen=True, repr=False, kw_only=True)
class _Asked(_Result):
    """What was measured, under the names of the keywords that choose it.

    `push` is also true if it was not asked for, but the heap has no other way to be filled.
    """

    order: Literal["max", "min"] = field(default="max", compare=False)
    arity: int = field(default=2, compare=False)
    push: bool = field(default=False, compare=False)
    top: int | None = field(default=None, compare=False)
    merge: int | None = field(default=None, compare=False)
    loop: Loop | None = field(default=None, compare=False)
    ties: bool = field(default=False, compare=False)
    tie_rule: str = field(default="left", compare=False)
    phase: Literal["all", "build", "select", "extract"] = field(default="all", compare=False)
    cost: Literal["comparisons", "swaps"] = field(default="comparisons", compare=False)


@dataclass(frozen=True, repr=False)
class _Measured(_Asked):
    n: int
    model: str
    library: str | None
    build: int | None
    select: int | None
    extract: int | None
    caveat: str | None = field(default=None, kw_only=True)
    total_with_exchanges: int | None = field(default=None, kw_only=True, compare=False)


class Way(TypedDict):
    """One way to make the choices that a request leaves open, with the `budget` of that way alone.

    `flags` are those that fix it on the command line.
    """

    push: bool
    loop: Loop | None
    tie_rule: str
    budget: int
    flags: str


@dataclass(frozen=True, repr=False)
class Bound(_Measured):
    """A budget for `n` keys, and their maximum cost or a bracket: two ends between which that lies.

    budget              The number to put in a test. No run costs more, even with equal keys, in any
                        of the `ways`. It is `None` if no such number is known.
    ways                A dict for each filling and loop that the library offers and your keywords
                        leave open, with its own budget. It is empty if they fix one. The fields
                        below are for the one way that `push`, `loop` and `tie_rule` give.
    status              "proved" or "searched" if a theorem or an exhaustive search gives the
                        maximum. `total` and `upper` are then equal. Otherwise it is "bracketed".
    total               The maximum, or the lower end. It is what the input of `generate` costs,
                        or `None` if that is too large to make.
    upper               The maximum, or the upper end. It is for distinct keys, unless you gave
                        `ties`.
    upper_with_ties     The same for all inputs, equal keys included, or `None` if that is not known.
    total_by, upper_by  The method that gave each end, such as "theorem", "record" or "construction".
    build, extract      What that input costs to fill the heap, and to empty it.
    select              Under `top` or `merge`, what it costs for the keys that come to a full heap.
    upper_with_replace  For a loop that pops and pushes, what `upper` would be under "replace".
    loser_tree          For a merge, the most comparisons if a tree of losers took the heap's place.
    model, library      The model, and the library that follows it if you named one.
    caveat              What to know before you compare a real count with this library's.

    For the swaps of a sort, `total_with_exchanges` adds the N - 1 that take the root out. The other
    fields say what was measured, as in `Options`.
    """

    total: int | None
    upper: int
    upper_with_ties: int | None
    status: Status
    budget: int | None = field(default=None, kw_only=True, compare=False)
    ways: list[Way] = field(default_factory=list, kw_only=True, compare=False, repr=False)
    total_by: str | None = field(default=None, kw_only=True, compare=False, repr=False)
    upper_by: str = field(default="limits", kw_only=True, compare=False, repr=False)
    upper_with_replace: int | None = field(default=None, kw_only=True, compare=False)
    loser_tree: int | None = field(default=None, kw_only=True, compare=False)


@dataclass(frozen=True, repr=False)
class Count(_Measured):
    """What a real run on your `n` keys cost, and how that stands to the maximum.

    total           The cost, or that of one phase if you gave `phase`.
    build, extract  What it cost to fill the heap, and to empty it.
    select          Under `top` or `merge`, the cost of the keys that came to a full heap.
    upper           No input of this size costs more. It is for distinct keys, unless yours have
                    ties or you gave `ties`. It is `None` if no such number is known.
    status          "proved" or "searched" if `upper` is the maximum, and otherwise "bracketed".
    is_worst_case   Whether no input costs more than yours, or `None` if that is not known.
    has_ties        Whether some of your keys are equal.
    loser_tree      For a merge, the most comparisons if a tree of losers took the heap's place.
                    `loser_tree_counted` is what that tree really makes on your runs.
    model, library  The model, and the library that follows it if you named one.
    caveat          What to know before you compare a real count with this library's.

    For the swaps of a sort, `total_with_exchanges` adds the N - 1 that take the root out. The other
    fields say what was measured, as in `Options`.
    """

    total: int
    upper: int | None
    is_worst_case: bool | None
    has_ties: bool
    status: Status | None = field(default=None, kw_only=True, compare=False)
    loser_tree: int | None = field(default=None, kw_only=True, compare=False, repr=False)
    loser_tree_counted: int | None = field(default=None, kw_only=True, compare=False)


@dataclass(frozen=True, repr=False)
class Search(_Measured):
    """The greatest or least cost of `n` keys that a search found.

    total    That cost.
    witness  An input that has it: a list of keys, or for a merge a list of runs.
    status   "searched" after an exhaustive search. After a local one, it is as in `Bound`.
    before   After a local search, what the input of `generate` costs.
    upper    After a local search, a cost that no input passes.

    The other fields are as in `Count`.
    """

    total: int
    witness: list[Any]
    status: Status = field(default="searched", kw_only=True, compare=False)
    before: int | None = field(default=None, kw_only=True, compare=False)
    upper: int | None = field(default=None, kw_only=True, compare=False)


@dataclass(frozen=True, repr=False)
class Verification(_Asked):
    """Whether real runs agreed with `bound`. It is true if all did.

    checked   The number of sizes that were run.
    failures  The number of them that failed.
    total     The count, if there was just one size.
    caveat    What to know before you compare a real count with this library's.

    The other fields say what was measured, as in `Options`.
    """

    checked: int
    failures: int
    total: int | None
    caveat: str | None = None

    def __bool__(self) -> bool:
        return self.failures == 0


@dataclass(frozen=True, repr=False)
class Census(_Asked):
    """The number of inputs of `n` keys at each cost.

    max, min      The greatest cost, and the least.
    worst_inputs  How many inputs have the greatest.
    inputs        How many inputs there are.
    sum, mean     The sum of their costs, and its exact mean.
    histogram     For each cost, how many inputs have it.
    caveat        What to know before you compare a real count with this library's.

    With `worst=True`, only `max` and `worst_inputs` are found.
    The other fields say what was measured, as in `Options`.
    """

    n: int
    max: int
    worst_inputs: int
    min: int | None
    inputs: int | None
    sum: int | None
    mean: Fraction | None
    histogram: dict[int, int] | None
    caveat: str | None = None


@dataclass(frozen=True, repr=False)
class Claim(_Result):
    """A statement of the paper, beside what was computed.

    claim       Which statement it is.
    printed     What the paper says.
    computed    What heapworst finds.
    range       The cases on which it was checked.
    status      "holds" as it is printed, holds once it is "corrected", or "failed".
    correction  What has to be corrected, if anything.
    """

    claim: str
    printed: str
    computed: str
    range: str
    status: Literal["holds", "corrected", "failed"]
    correction: str | None


@dataclass(frozen=True, repr=False)
class Game(_Result):
    """The paper's game after some moves. `play(game.pulls + [key])` plays on.

    heap          The array of the heap that the moves made.
    pulls, moves  The key that each move pulled down, and its position, which counts from 1.
    credits       For each move, the comparisons of the pop that it undoes.
    losses        For each move, how far its credit is below the limit of a pop at that size.
    payoff        The sum of the credits, which is what it costs to empty the heap.
    loss          The sum of the losses.
    valid_pulls   The keys that can be pulled down next.
    input         An array from which the build makes this heap at the greatest cost.
    """

    heap: list[int]
    pulls: list[int]
    payoff: int
    loss: int
    valid_pulls: list[int]
    moves: list[int] = field(repr=False)
    credits: list[int] = field(repr=False)
    losses: list[int] = field(repr=False)
    input: list[int] = field(repr=False)


@dataclass(frozen=True, repr=False)
class ScriptRun(_Asked):
    """What a script did.

    total          The cost of the whole script.
    costs          The cost of each operation.
    limits         For each operation, a cost that no keys can make it pass on a heap of that size.
    popped         The keys that were popped, in order.
    peeked         The keys that a peek showed, in order.
    heap           The heap's array at the end.
    popped_labels  The label of each key in `popped`, or `None` where it has none.
    peeked_labels  The same for `peeked`.
    heap_labels    The same for `heap`.
    caveat         What to know before you compare a real count with this library's.

    The other fields say what was measured, as in `Options`.
    """

    total: int
    popped: list[Any]
    heap: list[Any]
    costs: list[int]
    limits: list[int | None]
    caveat: str | None = None
    peeked: list[Any] = field(default_factory=list, kw_only=True, repr=False)
    peeked_labels: list[str | None] = field(default_factory=list, kw_only=True, compare=False, repr=False)
    popped_labels: list[str | None] = field(default_factory=list, kw_only=True, compare=False, repr=False)
    heap_labels: list[str | None] = field(default_factory=list, kw_only=True, compare=False, repr=False)

    def __repr__(self) -> str:
        """Peeks and labels are shown only where there are some."""
        own = {name: getattr(self, name) for name in ("peeked", "peeked_labels", "popped_labels", "heap_labels")}
        shown = {name: found for name, found in own.items() if any(item is not None for item in found)}
        labels = [f", {name}={found!r}" for name, found in shown.items() if len(found) <= 40]
        return f"{super().__repr__()[:-1]}{''.join(labels)})"


@dataclass(frozen=True, repr=False)
class Counterexample(_Asked):
    """Some pushes and one removal, after which a right heap and a faulty one pop differently.

    pushed, removed             The keys to push in turn, and the key to remove.
    script                      The same as text, which `run_script` takes.
    heap, popped                The array that a right removal leaves, and the order of its pops.
    faulty_heap, faulty_popped  The same after a removal that has the `fault`.

    `caveat` is as in `Count`. The other fields say what was measured, as in `Options`.
    """

    fault: str
    script: str = field(repr=False)
    pushed: list[int]
    removed: int
    heap: list[int]
    popped: list[int]
    faulty_heap: list[int]
    faulty_popped: list[int]
    caveat: str | None = None


@dataclass(frozen=True, repr=False)
class _Explained(_Result):
    """A result that `print` gives in the command's sentences."""

    text: str = field(default="", repr=False, compare=False, kw_only=True)

    def __str__(self) -> str:
        return self.text.rstrip()


@dataclass(frozen=True, repr=False)
class Check(_Explained):
    """Whether a queue is right. It is true if the queue passed, and `print` explains it.

    passed       Whether every answer was right.
    failure      If not: its `kind`, a short `script` that `draw` takes as `ops`, and what was
                 `expected` at its end and what we `got`.
    order        The order that the queue was held to.
    operations   How many it answered rightly.
    comparisons  How many it made in those.
    lacks        The operations that it does not have, which were left out.
    unmodelled   Those that were tested, but not held to the model.
    """

    passed: bool
    failure: dict[str, Any] | None
    order: Literal["max", "min"]
    operations: int
    comparisons: int | None
    lacks: list[str]
    unmodelled: list[str]

    def __bool__(self) -> bool:
        return self.passed


@dataclass(frozen=True, repr=False)
class HeavyInput(_Explained):
    """The costliest input that `adversary` found. Another may cost more. `print` explains it.

    keys          The input.
    total         The comparisons of a real run on it.
    random        The mean of a few runs on random keys.
    method        Where it came from, which is one of those `tried`.
    tried         The most that each kind of input cost.
    is_quadratic  Whether the cost grows quadratically, or `None` if that could not be told.
    """

    keys: NDArray[np.uint32] = field(compare=False)
    total: int
    random: int
    method: str
    tried: dict[str, int]
    is_quadratic: bool | None


@dataclass(frozen=True, repr=False)
class Identification(_Explained):
    """The model that a heap follows. You may give this as the `model` of any other call.

    model      The model's name, or `None` if none fits.
    libraries  The libraries whose counts are the same on every probe.
    nearest    If no model fits, the one that comes closest, with an `input` on which it is
               `expected` to make one count and your heap `got` another. `print` says how near it is.
    probes     How many inputs were tried.
    is_sorted  Whether the keys came out in order, or `None` if they were not seen.
    unsorted   The first `input` that did not, with its `output`.

    The other fields say how the heap is used, as in `Options`. `tie_rule` is `None` if none fits.
    """

    model: str | None
    order: Literal["max", "min"] | None
    arity: int | None
    push: bool | None
    tie_rule: str | None
    libraries: list[str] | None
    nearest: dict[str, Any] | None
    probes: int
    is_sorted: bool | None = None
    unsorted: dict[str, list[int]] | None = None
    top: int | None = None
    merge: int | None = None
    loop: Loop | None = None


@dataclass(frozen=True, repr=False)
class Fallback(_Result):
    """An input that drives an introsort into its heapsort, with the counts of a real run on it.

    keys       The input.
    total      The comparisons of the whole sort.
    range      How many of the keys its heapsort gets.
    fallback   The comparisons of that heapsort.
    model      The model that the heapsort follows.
    shortfall  How far `fallback` is below the cost of that model's heaviest input, or else 0.
    is_sorted  Whether the sort left the keys in order, or `None` if they were not seen.
    """

    keys: NDArray[np.uint32] = field(compare=False)
    total: int
    range: int
    fallback: int
    model: str
    shortfall: int
    is_sorted: bool | None = None
