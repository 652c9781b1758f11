"""Pictures that show themselves in a notebook, and as text anywhere else."""

import html
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np

from . import _core
from ._inputs import Operation, split
from ._ranks import listed, ranked
from ._requests import Options, Span, flags, size, span


@dataclass(frozen=True, repr=False)
class Picture:
    """A tree or a chart."""

    text: str
    svg: str

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_svg_(self) -> str:
        return self.svg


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


def _shown(keys: Iterable[Any]) -> tuple[list[int], list[str]]:
    own = listed(keys)
    spellings = [str(key).encode(errors="backslashreplace").decode() for key in own]
    return ranked(own).tolist(), spellings


def draw(
    keys: Iterable[Any],
    model: str = "classic",
    *,
    sift: int | None = None,
    path: int | None = None,
    **options: Unpack[Options],
) -> Picture:
    """Up to 1,023 keys as a tree, marking where it is not a heap.

    `sift` shows the heap as that step of `trace` begins, and `path` marks the way to a position.

    >>> draw([3, 1, 2])
    ┌─3─┐
    1   2
    """
    if sift is not None and path is not None:
        raise ValueError("sift cannot be used with path: drop one")
    if any(not 0 <= int(size(mark)) < 2**32 for mark in (sift, path) if mark is not None):
        raise ValueError("there is no such step or position: they count from 1")
    return Picture(*_core.draw(flags(model, options), _shown(keys), sift, path))


def trace(
    keys: Iterable[Any] = (),
    model: str = "classic",
    *,
    ops: Iterable[Operation] | None = None,
    **options: Unpack[Options],
) -> Trace:
    """Each comparison and swap of a real sort of up to 1,023 keys, or of the script `ops`.

    >>> trace([1, 2]).text.splitlines()[2]
    '1. build: sift position 1: 1 of at most 1'
    """
    names = None
    if ops is not None:
        if len(listed(keys)):
            raise ValueError("ops holds the keys: give no others")
        names, keys = split(ops)
    shown = _shown(keys)
    height = 440 + 76 * len(shown[0]).bit_length()
    return Trace(*_core.trace(flags(model, options), shown, names), height)


def plot(
    name: str,
    sizes: Span | None = None,
    model: str = "classic",
    *,
    keys: Iterable[Any] | None = None,
    **options: Unpack[Options],
) -> Picture:
    """One of the charts that `heapworst plot` lists. "array" also takes your own `keys`.

    >>> plot("losses", (2, 130))
    <the chart "losses", as SVG>
    """
    if keys is None:
        sized = [] if sizes is None else [span(sizes)]
        svg = _core.run(["plot", *flags(model, options), "--", name, *sized])
    elif name == "array" and sizes is None:
        own = listed(keys)
        are_own = isinstance(own, np.ndarray) and np.can_cast(own.dtype, np.int64)
        svg = _core.plot_keys(ranked(own), "key" if are_own else "rank of the key")
    else:
        raise ValueError('only the chart "array" takes keys, and then no sizes')
    return Picture(f'<the chart "{name}", as SVG>', svg)
