"""Pictures that show themselves in a notebook, and as text anywhere else."""

import html
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, Unpack, overload

from . import _core
from ._jobs import result
from ._keys import KeyOptions, Keys, Source, is_file, shown, taken, taken_for, without_reading
from ._ranks import as_list
from ._requests import Model, Span, Switch, problem, size, span, spelt
from ._scripts import Script, script_of


def _suffix(path: str | os.PathLike[str], *known: str) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in known:
        raise ValueError(f"cannot save this as {os.fspath(path)!r}: end it in {', '.join(known)}")
    return suffix


def _picked(keys: Keys, indices: list[int]) -> list[Any]:
    values = as_list(keys.values)
    return [values[index] for index in indices]


@dataclass(frozen=True, repr=False)
class Picture:
    """A tree or a chart, which shows itself in a notebook.

    text  The tree as text. A chart has only its name here.
    svg   The picture as SVG.
    keys  The array of the heap that a tree shows, or that the last of several shows.
    """

    text: str
    svg: str
    keys: list[Any] | None = field(default=None, kw_only=True, compare=False)
    _others: Mapping[str, str] = field(default_factory=dict, kw_only=True, compare=False)

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it to a file whose name ends in .svg or .png, or in .txt for its text.

        A tree also goes to .tex, as TikZ, and a chart's points to .csv.
        """
        texts = {".svg": self.svg, ".png": self.svg, ".txt": self.text, **self._others}
        suffix = _suffix(path, *texts)
        text = texts[suffix]
        content = result(_core.png(text)) if suffix == ".png" else text.encode()
        if content is None:
            raise MemoryError("this picture is too large for a PNG: save it as .svg")
        Path(path).write_bytes(content)


@dataclass(frozen=True, repr=False)
class Trace:
    """A real run, step by step. A notebook shows it as a player.

    text  Each comparison and swap, as text.
    html  The player, as a whole page that works offline.
    """

    text: str
    html: str
    _height: int
    _fields: str = field(default="{}", kw_only=True, compare=False)
    _keys: Keys | None = field(default=None, kw_only=True, compare=False)

    @cached_property
    def _report(self) -> Any:
        return json.loads(self._fields)

    @cached_property
    def steps(self) -> list[dict[str, Any]]:
        """A dict for each step, which is a sift of the build, a push, a pop or the like.

        It has the step's `title`, its `cost`, and a `limit` that no keys can make it pass. `array`
        has the keys after it, of which the first `heap_len` are the heap. The other fields are
        those of `heapworst trace --json`.
        """
        if self._keys is None:
            return []
        steps = self._report["steps"]
        return [step | {"array": _picked(self._keys, step["array"])} for step in steps]

    @property
    def end_labels(self) -> list[str | None] | None:
        """The labels of the sorted or merged keys, if they have any."""
        labels: list[str | None] | None = self._report.get("end_labels")
        return labels

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_html_(self) -> str:
        # In a frame of its own, the page shares no name, style or key press with another.
        return (
            f'<iframe sandbox="allow-scripts" title="A heap, step by step" width="100%" '
            f'height="{self._height}" style="border: 0" srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it to a file whose name ends in .html, or in .txt for its text."""
        is_text = _suffix(path, ".html", ".htm", ".txt") == ".txt"
        Path(path).write_bytes((self.text if is_text else self.html).encode())


def given(
    asked: _core.Problem,
    keys: Source | None,
    ops: Script | None,
    labels: Iterable[object] | None,
    options: Mapping[str, Any],
    with_values: bool = True,
) -> tuple[_core.Script | None, Keys]:
    """Any script, and all the keys. The keywords for reading are for `keys` if that is a file."""
    keys, pushes = () if keys is None else keys, options.get("push")
    if ops is None:
        own = taken_for(asked, keys, options, with_values=with_values)
    elif is_file(keys):
        own = taken(keys, {**options, "verbs": None, "by": None}, with_values=True)
        is_text = isinstance(ops, str) or is_file(ops)
        options = {name: options.get(name) for name in ("text", "decimal", "list", "verbs", "by") if is_text}
    else:
        own = taken(keys, {})
    if labels is not None:
        own = replace(own, labels=[None if label is None else str(label) for label in labels])
        if len(own.labels or []) != len(own.ranks):
            raise ValueError(f"there are {len(own.ranks)} keys: give as many labels, with None for none")
    if ops is None:
        return None, own
    script, everything = script_of(ops, options, own)
    return script.building_first() if pushes and len(own.ranks) else script, everything


class _View(KeyOptions, total=False):
    labels: Iterable[object] | None
    after: int | Literal["build", "select", "end"] | None
    steps: Switch
    plain: Switch
    sift: int | None
    path: int | None


@overload
def draw(
    keys: Source, model: Model = ..., *, ops: Script | None = ..., **options: Unpack[_View]
) -> Picture: ...
@overload
def draw(*, ops: Script, model: Model = ..., **options: Unpack[_View]) -> Picture: ...
def draw(
    keys: Source | None = None,
    model: Model = "classic",
    *,
    ops: Script | None = None,
    labels: Iterable[object] | None = None,
    after: int | str | None = None,
    steps: Switch = False,
    plain: Switch = False,
    sift: int | None = None,
    path: int | None = None,
    **options: Unpack[KeyOptions],
) -> Picture:
    """Draws up to 1,023 keys as a tree, and marks each key that belongs above its parent.

    ops     Draw the heap that this script leaves, as `run_script` takes it. Any `keys` are the
            heap that it starts from.
    labels  Text to show with each key, or `None` for a key that has none.
    after   Draw the heap after this step of `trace`, or after "build", "select" or "end".
    steps   Draw a small tree for each step.
    plain   Leave out the marks, the verdict and the captions, for a question on a worksheet.
    sift    Draw the heap as this step begins, and mark the path that its key will take.
    path    Mark the path from the root to this position, which counts from 1.

    `Options` and `KeyOptions` explain the other keywords.

    >>> draw([3, 1, 2])
    ┌─3─┐
    1   2
    >>> draw([4, 1, 3, 2, 16, 9], after="build").keys
    [16, 4, 9, 2, 1, 3]
    """
    if keys is None and ops is None:
        raise TypeError("there is nothing to draw: give 'keys' or 'ops'")
    if sift is not None and path is not None:
        raise ValueError("sift cannot be used with path: drop one")
    if any(size(mark) >= 2**32 for mark in (sift, path) if mark is not None):
        raise ValueError("there is no such step or position: they count from 1")
    asked = problem(model, without_reading(options))
    script, own = given(asked, keys, ops, labels, options)
    view = (None if after is None else spelt(after), bool(steps), bool(plain), sift, path)
    text, svg, tikz, heap = result(_core.draw(asked, script, shown(own), view))
    return Picture(text, svg, keys=_picked(own, heap), _others={".tex": tikz})


def trace(
    keys: Source = (),
    model: Model = "classic",
    *,
    ops: Script | None = None,
    labels: Iterable[object] | None = None,
    **options: Unpack[KeyOptions],
) -> Trace:
    """Each comparison and swap of a real run on up to 1,023 keys, which a notebook can play.

    The keys are sorted, unless you give `top`, `merge` or `ops`. `ops` is a script, as `run_script`
    takes it, and any `keys` are then the heap that it starts from. `labels` has the text to show
    with each key. `Options` and `KeyOptions` explain the other keywords.

    >>> trace([1, 2]).text.splitlines()[2]
    '1. build: sift position 1: cost 1 of at most 1'
    >>> [step["array"] for step in trace([9, 5, 7], ops="pop; push 8").steps]
    [[7, 5], [8, 5, 7]]
    """
    asked = problem(model, without_reading(options))
    script, own = given(asked, keys, ops, labels, options)
    text, page, fields = result(_core.trace(asked, script, shown(own)))
    height = (480 if script is None else 600) + 76 * len(own.ranks).bit_length()
    return Trace(text, page, height, _fields=fields, _keys=own)


def plot(
    name: str,
    sizes: Span | None = None,
    model: Model = "classic",
    *,
    keys: Source | None = None,
    **options: Unpack[KeyOptions],
) -> Picture:
    """Draws the chart with this `name`. The command `heapworst plot` lists them all.

    "bound" shows the maximum of any model against N, and "models" sets the models side by side.
    "census" shows the inputs of one size at each cost. "array" shows the generated input of one
    size, or your own `keys`. The others, such as "maxima" and "losses", are the paper's functions.

    `sizes` is a pair of ends, a `range` or one size. `Options` and `KeyOptions` explain the
    keywords.

    >>> plot("losses", (2, 130))
    <the chart "losses", as SVG>
    """
    if keys is None:
        svg, csv = result(_core.plot(problem(model, options), name, None if sizes is None else span(sizes)))
    elif name == "array" and sizes is None:
        own = taken(keys, options)
        svg, csv = result(_core.plot_keys(own.ranks, own.are_ranks))
    else:
        raise ValueError('only the chart "array" takes keys, and then no sizes')
    return Picture(f'<the chart "{name}", as SVG>', svg, _others={".csv": csv})
