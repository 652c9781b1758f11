"""Questions about sizes, the models, the paper and its game."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, Unpack

from . import _core
from ._jobs import result
from ._keys import Source, taken
from ._requests import Model, Options, Size, Sizes, Switch, problem, spans
from ._requests import size as whole
from ._results import Bound, Census, Claim, Game, Search, Verification


def bound(n: Size, model: Model = "classic", **options: Unpack[Options]) -> Bound:
    """The most comparisons that `n` keys can cost, or two numbers between which that maximum lies.

    For a test, take the result's `budget`. No run passes it, even with equal keys, whichever filling
    and loop your code has. `Bound` explains the other fields, and `Options` the keywords.

    >>> bound(1000, "java-pq").budget, bound(1000, "java-pq", heapify=True).budget
    (23929, 17927)
    >>> bound(12).total, bound(10**12).total
    (59, 77800976744339)
    >>> bound(9, "libstdc++", top=4).upper
    27
    """
    asked, n = problem(model, options), whole(n)
    at_once = _core.bound_at_once(asked, n)
    return Bound._of(at_once or result(_core.bound(asked, n)))


def verify(
    sizes: Sizes, model: Model = "classic", *, seed: Size | None = None, **options: Unpack[Options]
) -> Verification:
    """Generates an input of each size, really sorts it, and compares the count with `bound`.

    `sizes` are as in `table`, `seed` is as in `generate`, and `Options` explains the other
    keywords. The result is true if every size passed.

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
    """The maxima at each size, as rows that are ready for `pandas.DataFrame`.

    `sizes` may be one size, a list or a `range`. A pair such as `(10, 100)`, or the text "10..100",
    is every size from the one to the other.

    The default `columns` are "build", "extract" and "total". Each is its own maximum, so the first
    two need not add up to the third. Where a maximum is not known exactly, the column has the lower
    end of its bracket, and "upper" or "extract-upper" has the other. "mean" is the cost of random
    keys, and brings its standard "error". The command `heapworst table --help` lists all the
    columns, and `Options` explains the other keywords.

    >>> table(range(12, 14), columns=["total", "c"])
    [{'n': 12, 'total': 59, 'c': 1}, {'n': 13, 'total': 66, 'c': 0}]
    """
    given = [columns] if isinstance(columns, str) else columns
    names = [name for several in given for name in several.split(",")]
    return result(_core.table(problem(model, options), spans(sizes), names))


def search(
    n: Size,
    model: Model = "classic",
    *,
    best: Switch = False,
    heavier: Switch = False,
    effort: int | None = None,
    seed: int | None = None,
    **options: Unpack[Options],
) -> Search:
    """Finds the maximum, or with `best` the minimum, by an exhaustive search of a small size.

    With `heavier` it is a local search instead, for up to 10^5 keys, which starts from the input of
    `generate` and tries to make it costlier. An `effort` of 1, the default, takes a few seconds. The
    same `seed` and effort find the same input.

    The result has an input with that cost as its `witness`. `Options` explains the other keywords.

    >>> search(13, ties=True).total
    67
    """
    asked, n = problem(model, options), whole(n)
    if not heavier:
        if (effort, seed) != (None, None):
            raise ValueError("effort and seed are for a local search: add heavier=True")
        return Search._of(result(_core.search(asked, n, bool(best))))
    if best:
        raise ValueError("a local search looks only for heavier inputs: drop best")
    effort, seed = 1 if effort is None else operator.index(effort), operator.index(seed or 0)
    if not (0 < effort < 2**64 and 0 <= seed < 2**64):
        raise ValueError("use an effort from 1 and a seed from 0, each below 2^64")
    return Search._of(result(_core.heavier(asked, n, effort, seed)))


def census(
    n: Size, model: Model = "classic", *, worst: Switch = False, **options: Unpack[Options]
) -> Census:
    """The exact number of inputs of `n` keys at each cost, for a small `n`.

    With `worst`, only the worst cases are counted, which reaches larger sizes. `Census` explains
    the result, and `Options` the other keywords.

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
    """Every heap that is a worst case of the extraction, and stays one after each pop.

    The paper calls those hereditary. They are of the classic model, and have up to 22 keys.

    >>> len(hereditary())
    1865
    """
    return [row["heap"] for row in result(_core.hereditary())["list"]]


def models() -> list[dict[str, Any]]:
    """Each model, with the libraries that follow it.

    A row's "model", and the "name" of each of its "libraries", can be given as any call's `model`.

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
    """Plays the paper's game, which grows a heap by running the classic extraction backwards.

    The heap starts as the key 1. A move undoes one pop: the chosen key is pulled down to a new last
    position, each key above it comes down a level, and a new largest key becomes the root. The aim
    is the heap that costs most to empty. `Game` explains the result. Give at most one of these:

    pulls     The keys to pull down, in turn.
    moves     The same by their positions, which count from 1.
    strategy  One of the paper's ways to play. It goes on until the heap has `size` keys.
    heap      A heap, whose moves are then recovered.

    >>> play([1, 1, 1])
    Game(heap=[4, 2, 3, 1], pulls=[1, 1, 1], payoff=3, loss=0, valid_pulls=[2, 1])
    """
    keys, positions = [whole(key) for key in pulls], [whole(position) for position in moves]
    if bool(keys) + bool(positions) + (strategy is not None) + (heap is not None) > 1:
        raise ValueError("a game has one start: give only one of pulls, moves, strategy and heap")
    if (strategy is None) != (size is None):
        raise ValueError("a strategy plays up to a size: give both strategy and size")
    if any(number >= 2**32 for number in keys + positions):
        raise ValueError("no game has so many keys: pull a key that is in the heap")
    plan = None if strategy is None else (strategy, whole(size))
    ranks = None if heap is None else taken(heap, {}).ranks.tolist()
    return Game._of(result(_core.play(keys, positions, plan, ranks)))
