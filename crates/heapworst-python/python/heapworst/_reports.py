"""The commands that take no keys."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, Unpack

from . import _core
from ._jobs import per_thread, result
from ._keys import Source, taken
from ._requests import Model, Options, Size, Sizes, Switch, problem, spans
from ._requests import size as whole
from ._results import Bound, Census, Claim, Game, Search, Verification


def bound(n: Size, model: Model = "classic", **options: Unpack[Options]) -> Bound:
    """The most that `n` keys can cost.

    >>> bound(12).total, bound(10**12).total
    (59, 77800976744339)
    >>> bound(9, "std::partial_sort", top=4).upper
    27
    """
    asked, n = problem(model, options), whole(n)
    at_once = _core.bound_at_once(asked, n, per_thread.cache)
    return Bound._of(at_once or result(_core.bound(asked, n)))


def verify(
    sizes: Sizes, model: Model = "classic", *, seed: Size | None = None, **options: Unpack[Options]
) -> Verification:
    """Generates an input of each size, really sorts it, and compares the count with `bound`.

    >>> verify(500)
    Verification(checked=1, failures=0, total=7953)
    """
    return Verification._of(result(_core.verify(problem(model, options, seed), spans(sizes))))


def table(
    sizes: Sizes,
    model: Model = "classic",
    *,
    columns: Iterable[str] | str = (),
    **options: Unpack[Options],
) -> list[dict[str, Any]]:
    """A row for each size, ready for `pandas.DataFrame`.

    A list names the sizes one by one, but a pair such as `(10, 100)` is every size between its ends.

    >>> table(range(12, 14), columns=["total", "c"])
    [{'n': 12, 'total': 59, 'c': 1}, {'n': 13, 'total': 66, 'c': 0}]
    """
    given = [columns] if isinstance(columns, str) else columns
    names = [name for several in given for name in several.split(",")]
    return result(_core.table(problem(model, options), spans(sizes), names))


def search(
    n: Size, model: Model = "classic", *, best: Switch = False, **options: Unpack[Options]
) -> Search:
    """The maximum, or with `best` the minimum, by exhaustive search.

    >>> search(13, ties=True).total
    67
    """
    return Search._of(result(_core.search(problem(model, options), whole(n), bool(best))))


def census(
    n: Size, model: Model = "classic", *, worst: Switch = False, **options: Unpack[Options]
) -> Census:
    """The exact number of inputs at each cost. `worst` counts only the costliest, and goes further.

    >>> census(4).histogram, census(4).mean
    ({6: 12, 7: 12}, Fraction(13, 2))
    """
    found = result(_core.census(problem(model, options), whole(n), bool(worst)))
    if not worst:
        found["mean"] = Fraction(found["mean"]["numerator"], found["mean"]["denominator"])
    return Census._of(found)


def claims() -> list[Claim]:
    """Recomputes the paper's formulas, lemmas, theorems and examples, in a few seconds.

    >>> sum(claim.status == "failed" for claim in claims())
    0
    """
    return [Claim._of(row) for row in result(_core.claims())]


def hereditary() -> list[list[int]]:
    """The worst-case heaps all of whose residues are worst cases too.

    >>> len(hereditary())
    1865
    """
    return [row["heap"] for row in result(_core.hereditary())["list"]]


def models() -> list[dict[str, Any]]:
    """Each model, with the libraries that follow it.

    >>> models()[0]["model"]
    'classic'
    """
    return _core.models()


def play(
    pulls: Iterable[int] = (),
    *,
    moves: Iterable[int] = (),
    strategy: Literal["par", "win", "z"] | None = None,
    size: Size | None = None,
    heap: Source | None = None,
) -> Game:
    """The game after pulling keys, after moves by index, by a strategy, or that makes a heap.

    >>> play([1, 1, 1])
    Game(heap=[4, 2, 3, 1], pulls=[1, 1, 1], payoff=3, loss=0, valid_pulls=[2, 1])
    """
    keys, indices = [whole(key) for key in pulls], [whole(index) for index in moves]
    if bool(keys) + bool(indices) + (strategy is not None) + (heap is not None) > 1:
        raise ValueError("a game has one start: give only one of pulls, moves, strategy and heap")
    if (strategy is None) != (size is None):
        raise ValueError("a strategy plays up to a size: give both strategy and size")
    if any(number >= 2**32 for number in keys + indices):
        raise ValueError("no game has so many keys: pull a key that is in the heap")
    plan = None if strategy is None else (strategy, whole(size))
    ranks = None if heap is None else taken(heap, {}).ranks.tolist()
    return Game._of(result(_core.play(keys, indices, plan, ranks)))
