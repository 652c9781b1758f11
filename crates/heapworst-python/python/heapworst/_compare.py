"""One workload under many heaps."""

import os
from collections.abc import Iterable
from typing import Any, Unpack

from . import _core
from ._jobs import result
from ._keys import KeyOptions, Source, shown, without_reading
from ._pictures import Picture, given
from ._requests import Model, Sizes, keywords, spans
from ._scripts import Script


class Comparison(list[dict[str, Any]]):
    """A list with a dict for each heap, the cheapest first. It is ready for `pandas.DataFrame`.

    Each row has the fields that say what was measured, as in `Options`, and then these:

    name            Its model or library, with the flags of its way. `models` takes the same.
    libraries       The libraries that work so.
    n               The number of keys, or of a script's operations.
    counted         For your keys or your script: what a real run cost, in place of the rest.
    mean, error     What random keys cost on average, and the standard error of that.
    samples         How many seeded runs the mean is from, or `None` if it is exact.
    total, upper    The two ends of the worst case, with their `status`, as in `Bound`.
    log2_factorial  For a sort, the fewest comparisons that any can make on average.

    The swaps of a sort also come as `total_with_exchanges`, with the N - 1 that take the root out.
    """

    def __init__(self, rows: Iterable[dict[str, Any]], picture: Picture) -> None:
        super().__init__(rows)
        self._picture = picture

    @property
    def rows(self) -> list[dict[str, Any]]:
        """The same rows, as a plain list."""
        return list(self)

    @property
    def chart(self) -> Picture:
        """A bar for each row, or over several sizes a line for each heap."""
        if not self._picture.svg:
            raise ValueError("a chart cannot tell so many lines apart: choose some with models=")
        return self._picture

    def __repr__(self) -> str:
        return repr(self._picture)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the table to a .txt, .csv, .md or .tex file, or the chart to a .svg or .png one."""
        is_a_chart = os.fspath(path).lower().endswith((".svg", ".png"))
        (self.chart if is_a_chart else self._picture).save(path)


def compare(
    sizes: Sizes | None = None,
    model: Model | None = None,
    *,
    keys: Source | None = None,
    ops: Script | None = None,
    models: Iterable[str] | str | None = None,
    **options: Unpack[KeyOptions],
) -> Comparison:
    """Sets the heaps side by side, with a row for each distinct way to do the work.

    sizes   One size or several, as in `table`. Each row then has the mean on random keys and the
            worst case. A range of over 16 sizes stands for 16 at equal ratios.
    keys    Your own keys or runs, as `count` takes them. Each row then has a real count.
    ops     Your own script, as `run_script` takes it. Any `keys` are the heap that it starts from.
    models  The rows that you want. Each is a name with any flags for its way, as "heapq --push".
    model   Show only the ways of this library.

    `Comparison` explains the result, and `Options` and `KeyOptions` the other keywords.

    >>> [(row["name"], row["mean"], row["total"]) for row in compare(4, models=["classic", "weak-heap"])]
    [('weak-heap', 5.5, 6), ('classic', 6.5, 7)]
    >>> compare(keys=[[1, 4, 7], [2, 3], [5, 6]], merge=3)[0]["counted"]
    9
    """
    if (sizes is None) == (keys is None and ops is None):
        raise TypeError("compare takes either sizes, or your keys or ops")
    names = models if isinstance(models, str | None) else ",".join(models)
    asked = _core.Comparing(keywords(model, without_reading(options) if sizes is None else options), names)
    if sizes is not None:
        job = asked.sizes(spans(sizes))
    else:
        script, own = given(asked.reading(), keys, ops, None, options, with_values=ops is not None)
        job = asked.keys(own.ranks, own.lengths) if script is None else asked.script(script, shown(own))
    report, text, tables, svg = result(job)
    others = dict(zip((".csv", ".md", ".tex"), tables, strict=True))
    return Comparison(report["rows"], Picture(text, svg or "", _others=others))
