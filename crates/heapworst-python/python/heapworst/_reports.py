"""The commands that take no keys."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, Unpack

from ._ranks import ranked
from ._requests import Options, Size, Span, flags, report, size, span
from ._results import Bound, Census, Claim, Game, Search, Verification


def bound(n: Size, model: str = "classic", **options: Unpack[Options]) -> Bound:
    """The most that `n` keys can cost.

    >>> bound(12).total, bound(10**12).total
    (59, 77800976744339)
    >>> bound(9, "std::partial_sort", top=4).upper
    27
    """
    return Bound._of(report("bound", flags(model, options), size(n)))


def verify(
    sizes: Span, model: str = "classic", *, seed: Size | None = None, **options: Unpack[Options]
) -> Verification:
    """Generates an input of each size, really sorts it, and compares the count with `bound`.

    >>> verify(500)
    Verification(checked=1, failures=0, total=7953)
    """
    seeding = [] if seed is None else [f"--seed={size(seed)}"]
    return Verification._of(report("verify", flags(model, options) + seeding, span(sizes)))


def table(
    sizes: Span,
    model: str = "classic",
    *,
    columns: Iterable[str] | str = (),
    **options: Unpack[Options],
) -> list[dict[str, Any]]:
    """A row for each size, ready for `pandas.DataFrame`.

    >>> table(range(12, 14), columns=["total", "c"])
    [{'n': 12, 'total': 59, 'c': 1}, {'n': 13, 'total': 66, 'c': 0}]
    """
    named = [f"--columns={name}" for name in ([columns] if isinstance(columns, str) else columns)]
    return list(report("table", flags(model, options) + named, span(sizes)))


def search(
    n: Size, model: str = "classic", *, best: bool = False, **options: Unpack[Options]
) -> Search:
    """The maximum, or with `best` the minimum, by exhaustive search.

    >>> search(13, ties=True).total
    67
    """
    return Search._of(report("search", flags(model, options) + ["--best"] * best, size(n)))


def census(
    n: Size, model: str = "classic", *, worst: bool = False, **options: Unpack[Options]
) -> Census:
    """The exact number of inputs at each cost. `worst` counts only the costliest, and goes further.

    >>> census(4).histogram, census(4).mean
    ({6: 12, 7: 12}, Fraction(13, 2))
    """
    found = report("census", flags(model, options) + ["--worst"] * worst, size(n))
    if not worst:
        found["mean"] = Fraction(found["mean"]["numerator"], found["mean"]["denominator"])
        found["histogram"] = {int(cost): inputs for cost, inputs in found["histogram"].items()}
    return Census._of(found)


def claims() -> list[Claim]:
    """Recomputes the paper's formulas, lemmas, theorems and examples, in a few seconds.

    >>> sum(claim.status == "failed" for claim in claims())
    0
    """
    return [Claim._of(row) for row in report("claims", [])]


def hereditary() -> list[list[int]]:
    """The worst-case heaps all of whose residues are worst cases too.

    >>> len(hereditary())
    1865
    """
    return [row["heap"] for row in report("hereditary", ["--list"])["list"]]


def models() -> list[dict[str, Any]]:
    """Each model, with the libraries that follow it.

    >>> models()[0]["model"]
    'classic'
    """
    return list(report("models", []))


def play(
    pulls: Iterable[int] = (),
    *,
    moves: Iterable[int] = (),
    strategy: Literal["par", "win", "z"] | None = None,
    size: Size | None = None,
    heap: Iterable[Any] | None = None,
) -> Game:
    """The game after pulling keys, after moves by index, by a strategy, or that makes a heap.

    >>> play([1, 1, 1])
    Game(heap=[4, 2, 3, 1], pulls=[1, 1, 1], payoff=3, loss=0, valid_pulls=[2, 1])
    """
    start = [f"--pulls={span(key)}" for key in pulls] + [f"--moves={span(at)}" for at in moves]
    start += [] if strategy is None else [f"--strategy={strategy}"]
    start += [] if size is None else [f"--size={span(size)}"]
    start += [] if heap is None else [f"--heap={ranked(heap).tolist()}"]
    return Game._of(report("play", start or ["--strategy=win", "--size=1"]))
