"""Pictures that show themselves in a notebook, and as text anywhere else."""

import html
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Unpack

from . import _core
from ._inputs import Operation, split
from ._jobs import result
from ._keys import KeyOptions, Keys, Source, taken, taken_for, without_reading
from ._requests import Model, Span, problem, size, span


def _suffix(path: str | os.PathLike[str], *known: str) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in known:
        raise ValueError(f"cannot save this as {os.fspath(path)!r}: end it in {', '.join(known)}")
    return suffix


@dataclass(frozen=True, repr=False)
class Picture:
    """A tree or a chart."""

    text: str
    svg: str

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it to a file whose name ends in .svg or .png, or in .txt for its text."""
        suffix = _suffix(path, ".svg", ".png", ".txt")
        text = self.text if suffix == ".txt" else self.svg
        content = result(_core.png(text)) if suffix == ".png" else text.encode()
        if content is None:
            raise MemoryError("this picture is too large for a PNG: save it as .svg")
        Path(path).write_bytes(content)


@dataclass(frozen=True, repr=False)
class Trace:
    """A run, step by step. `html` is a whole page that works offline."""

    text: str
    html: str
    _height: int

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_html_(self) -> str:
        # In a frame of its own, the page shares no name, style or key press with another.
        return (
            f'<iframe sandbox="allow-scripts" title="Heapsort, step by step" width="100%" '
            f'height="{self._height}" style="border: 0" srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it to a file whose name ends in .html, or in .txt for its text."""
        is_text = _suffix(path, ".html", ".htm", ".txt") == ".txt"
        Path(path).write_bytes((self.text if is_text else self.html).encode())


def _shown(keys: Keys) -> tuple[list[int], list[str], list[int] | None]:
    spellings = [str(key).encode(errors="backslashreplace").decode() for key in keys.values]
    return keys.ranks.tolist(), spellings, keys.lengths


def draw(
    keys: Source,
    model: Model = "classic",
    *,
    sift: int | None = None,
    path: int | None = None,
    **options: Unpack[KeyOptions],
) -> Picture:
    """Up to 1,023 keys as a tree, marking where it is not a heap.

    `sift` shows the heap as that step of `trace` begins, and `path` marks the way to a position.

    >>> draw([3, 1, 2])
    ┌─3─┐
    1   2
    """
    if sift is not None and path is not None:
        raise ValueError("sift cannot be used with path: drop one")
    if any(size(mark) >= 2**32 for mark in (sift, path) if mark is not None):
        raise ValueError("there is no such step or position: they count from 1")
    asked = problem(model, without_reading(options))
    shown = _shown(taken_for(asked, keys, options, with_values=True))
    return Picture(*result(_core.draw(asked, shown, sift, path)))


def trace(
    keys: Source = (),
    model: Model = "classic",
    *,
    ops: Iterable[Operation] | None = None,
    **options: Unpack[KeyOptions],
) -> Trace:
    """Each comparison and swap of a real sort or merge of up to 1,023 keys, or of the script `ops`.

    >>> trace([1, 2]).text.splitlines()[2]
    '1. build: sift position 1: 1 of at most 1'
    """
    asked, names = problem(model, without_reading(options)), None
    if ops is not None:
        if len(taken(keys, options).ranks):
            raise ValueError("ops holds the keys: give no others")
        names, keys = split(ops)
    own = taken(keys, options, with_values=True) if names is not None else None
    shown = _shown(own or taken_for(asked, keys, options, with_values=True))
    height = 440 + 76 * len(shown[0]).bit_length()
    text, page = result(_core.trace(asked, shown, names))
    return Trace(text, page, height)


def plot(
    name: str,
    sizes: Span | None = None,
    model: Model = "classic",
    *,
    keys: Source | None = None,
    **options: Unpack[KeyOptions],
) -> Picture:
    """One of the charts that `heapworst plot` lists. "array" also takes your own `keys`.

    >>> plot("losses", (2, 130))
    <the chart "losses", as SVG>
    """
    if keys is None:
        svg = result(_core.plot(problem(model, options), name, None if sizes is None else span(sizes)))
    elif name == "array" and sizes is None:
        own = taken(keys, options)
        svg = result(_core.plot_keys(own.ranks, own.are_ranks))
    else:
        raise ValueError('only the chart "array" takes keys, and then no sizes')
    return Picture(f'<the chart "{name}", as SVG>', svg)
