"""What the functions return. The fields are those of the command line's JSON."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any, Literal, Self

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
        in_order = sorted(fields(self), key=lambda own: (own.name == "caveat", own.kw_only))
        values = ((own, getattr(self, own.name)) for own in in_order if own.repr)
        shown = ((own.name, value) for own, value in values if not own.kw_only or value != own.default)
        parts = (f"{name}={short(value)}" for name, value in shown if value is not None)
        return f"{type(self).__name__}({', '.join(parts)})"


@dataclass(frozen=True, repr=False, kw_only=True)
class _Asked(_Result):
    """What was measured, under the names of the keywords that choose it."""

    order: Literal["max", "min"] = field(default="max", compare=False)
    arity: int = field(default=2, compare=False)
    push: bool = field(default=False, compare=False)
    """Whether the heap was filled by pushes, as asked or because it has no other build."""
    top: int | None = field(default=None, compare=False)
    merge: int | None = field(default=None, compare=False)
    loop: Loop | None = field(default=None, compare=False)
    """How each later key of top-k or a merge entered."""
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
    """The later keys' share, in top-k or a merge."""
    extract: int | None
    caveat: str | None = field(default=None, kw_only=True)
    """What to know before trusting a number under the library's name."""


@dataclass(frozen=True, repr=False)
class Bound(_Measured):
    """The most that a heap can cost. `total` is `upper` unless the status is "bracketed"."""

    total: int | None
    """What `generate`'s input costs, or `None` if that is too large to make."""
    upper: int
    """No input of the problem costs more."""
    upper_with_ties: int | None
    """No input at all costs more, even with equal keys."""
    status: Status
    upper_with_replace: int | None = field(default=None, kw_only=True, compare=False)
    """For a loop that pops and pushes: `upper` if the heap replaced its root in one sift instead."""
    loser_tree: int | None = field(default=None, kw_only=True, compare=False)
    """For a merge: the most comparisons that a tree of losers makes."""


@dataclass(frozen=True, repr=False)
class Count(_Measured):
    """What a real sort cost. With ties, `upper` and `is_worst_case` are about all inputs."""

    total: int
    upper: int | None
    is_worst_case: bool | None
    """`None` if that is not known."""
    has_ties: bool
    status: Status | None = field(default=None, kw_only=True, compare=False)
    """How well the maximum is known. Unless it is "bracketed", `upper` is the maximum."""
    loser_tree: int | None = field(default=None, kw_only=True, compare=False)
    """For a merge: the most comparisons that a tree of losers makes."""


@dataclass(frozen=True, repr=False)
class Search(_Measured):
    """The greatest or least cost, by exhaustive search, and an input that has it."""

    total: int
    witness: list[Any]
    """Its keys, or a merge's runs."""


@dataclass(frozen=True, repr=False)
class Verification(_Asked):
    """How many sizes were really sorted, and how many failed. It is true if none did."""

    checked: int
    failures: int
    total: int | None
    """The count, if there was one size."""
    caveat: str | None = None

    def __bool__(self) -> bool:
        return self.failures == 0


@dataclass(frozen=True, repr=False)
class Census(_Asked):
    """The inputs at each cost. A census of the worst cases has only the first three fields."""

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
    """A statement of the paper, beside what was computed."""

    claim: str
    printed: str
    computed: str
    range: str
    status: Literal["holds", "corrected", "failed"]
    correction: str | None


@dataclass(frozen=True, repr=False)
class Game(_Result):
    """A position in the game of pull downs. `play(game.pulls + [key])` plays on."""

    heap: list[int]
    pulls: list[int]
    payoff: int
    loss: int
    valid_pulls: list[int]
    moves: list[int] = field(repr=False)
    credits: list[int] = field(repr=False)
    losses: list[int] = field(repr=False)
    input: list[int] = field(repr=False)
    """An array that builds the heap at the greatest cost."""


@dataclass(frozen=True, repr=False)
class ScriptRun(_Asked):
    """What a script did. `costs` and `limits` have an entry for each operation."""

    total: int
    popped: list[Any]
    heap: list[Any]
    costs: list[int]
    limits: list[int | None]
    caveat: str | None = None
    popped_labels: list[str | None] = field(default_factory=list, kw_only=True, compare=False, repr=False)
    """The label of each key in `popped`, or `None` where it has none."""
    heap_labels: list[str | None] = field(default_factory=list, kw_only=True, compare=False, repr=False)

    def __repr__(self) -> str:
        """Labels are shown only where there are some."""
        own = {name: getattr(self, name) for name in ("popped_labels", "heap_labels")}
        labels = [f", {name}={found!r}" for name, found in own.items() if any(found) and len(found) <= 40]
        return f"{super().__repr__()[:-1]}{''.join(labels)})"


@dataclass(frozen=True, repr=False)
class Counterexample(_Asked):
    """Pushes and one removal, with what a right heap and a faulty one then hold and pop."""

    fault: str
    script: str = field(repr=False)
    """The pushes and the removal, as `run_script` takes them."""
    pushed: list[int]
    removed: int
    heap: list[int]
    popped: list[int]
    faulty_heap: list[int]
    faulty_popped: list[int]
    caveat: str | None = None


@dataclass(frozen=True, repr=False)
class Identification(_Result):
    """The model that a heap follows. If there is none, `nearest` is set in its place."""

    model: str | None
    order: Literal["max", "min"] | None
    arity: int | None
    push: bool | None
    tie_rule: str | None
    libraries: list[str] | None
    """Those that match on every probe."""
    nearest: dict[str, Any] | None
    probes: int
    is_sorted: bool | None = None
    """Whether the keys came out in order, or `None` if they were not seen."""
    unsorted: dict[str, list[int]] | None = None
    """The first `input` that did not, with its `output`."""
    top: int | None = None
    merge: int | None = None
    loop: Loop | None = None


@dataclass(frozen=True, repr=False)
class Fallback(_Result):
    """An input that ends in a sort's heapsort, with the counts of a real run on it."""

    keys: NDArray[np.uint32] = field(compare=False)
    total: int
    range: int
    """How many keys the heapsort gets."""
    fallback: int
    """Its comparisons."""
    model: str
    shortfall: int
    """0 if the model's heaviest input was placed exactly."""
    is_sorted: bool | None = None
    """Whether that run left the keys in order, or `None` if they were not seen."""
