"""A user's keys, whether they come as objects or in a file."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import IO, Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._jobs import result
from ._ranks import category_codes, listed, ranked
from ._requests import Options, Size, Switch, texts
from ._warn import warn

Source = Iterable[Any] | os.PathLike[str] | IO[str] | IO[bytes]
"""The keys themselves, or a `Path` or an open file that holds them."""


class KeyOptions(Options, total=False):
    """The keywords of `Options`, and those that say how a file of keys is read.

    To have a file read, give a `pathlib.Path` or an open file in place of the keys. Most files need
    none of these keywords, and a refusal names the one that would settle a doubt.

    column         The column of a table, or the field of a record, that holds the keys: its name,
                   or its number from 1.
    label          The column whose text goes with each key, and is never compared.
    text           Compare the keys as strings, by code point.
    list           Take each value for a key, so that rows are one list and not a table.
    decimal        The decimal mark: "point" or "comma".
    skip           Leave out so many values at the start, such as a count of the keys.
    doubtful_rows  "keep" or "drop" a table's rows that may be totals or comments.
    input_format   "u32le" or "u64le" for raw integers. The other formats are recognised.
    verbs          A script's own words or codes, as {"1": "push", "2": "pop"} or "1=push,2=pop".
    by             What the number means by which a script's text names a key: its "value", its
                   "position" in the array, or its "arrival". The last two count from 1.
    """

    column: str | int | None
    label: str | int | None
    text: Switch
    list: Switch
    decimal: Literal["point", "comma"] | None
    skip: Size | None
    doubtful_rows: Literal["keep", "drop"] | None
    input_format: Literal["u32le", "u64le", "npy"] | None
    verbs: str | Mapping[str, str] | Mapping[int, str] | None
    by: Literal["value", "position", "arrival"] | None


_READING = [name for name in KeyOptions.__annotations__ if name not in Options.__annotations__]


@dataclass(frozen=True)
class Keys:
    values: list[Any] | NDArray[Any]
    """The keys as the user knows them. A file's are left out unless they are asked for."""
    ranks: NDArray[np.int64]
    """Integers that compare just as the keys do."""
    are_ranks: bool
    """False if those integers are the keys themselves."""
    lengths: list[int] | None = None
    """For a merge, how many keys each run has. They come run after run."""
    labels: list[str | None] | None = None


def shown(keys: Keys) -> tuple[list[int], list[str], list[int] | None, list[str | None]]:
    """What the Rust code needs to show the keys: ranks, spellings, runs' lengths and labels."""

    def spelt(value: object) -> str:
        return str(value).encode(errors="backslashreplace").decode()

    labels = [None if label is None else spelt(label) for label in keys.labels or []]
    return keys.ranks.tolist(), list(map(spelt, keys.values)), keys.lengths, labels


def without_reading(options: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in options.items() if name not in _READING}


def is_file(source: object) -> bool:
    return isinstance(source, os.PathLike) or callable(getattr(source, "read", None))


def taken_for(
    asked: _core.Problem, source: Any, options: Mapping[str, Any], *, with_values: bool = False
) -> Keys:
    """The keys that a problem is run on. A merge's are runs: in one file, or each a source of its own."""
    if not asked.is_merge:
        return taken(source, options, with_values=with_values)
    if is_file(source):
        return _read(source, options, with_values, merge=asked)
    parts = [_run(run, options) for run in source]
    runs = [part.values for part in parts]
    types = {getattr(run, "dtype", None) for run in runs}
    # Arrays of different types would be rounded to a common one.
    if len(types) == 1 and all(isinstance(run, np.ndarray) for run in runs):
        keys = _of_objects(np.concatenate(runs))
    else:
        keys = _of_objects([key for run in runs for key in (run if isinstance(run, list) else run.tolist())])
    labels = [label for part in parts for label in part.labels or []]
    return replace(keys, lengths=[len(run) for run in runs], labels=labels)


def _run(source: Any, options: Mapping[str, Any]) -> Keys:
    if isinstance(source, str | bytes) or not (is_file(source) or isinstance(source, Iterable)):
        raise TypeError(f"a merge takes runs, and {source!r:.40} is not one: give a list of lists, or of Paths")
    if category_codes(source) is not None:
        raise TypeError("the runs of a merge cannot be ordered categories: give their codes")
    return _read(source, options, True, is_a_run=True) if is_file(source) else taken(source, options)


def taken(source: Any, options: Mapping[str, Any], *, with_values: bool = False) -> Keys:
    """One list of keys, read from `source` if that is a file."""
    if is_file(source):
        return _read(source, options, with_values)
    ensure_no_reading(options)
    return _of_objects(source)


def ensure_no_reading(options: Mapping[str, Any]) -> None:
    if given := [name for name in _READING if options.get(name) not in (None, False)]:
        raise TypeError(f"{given[0]} is for reading a file: give a Path or an open file, or drop it")


def _of_objects(source: Iterable[Any]) -> Keys:
    if isinstance(source, str | bytes) and source:
        parts = "characters" if isinstance(source, str) else "bytes"
        warn(
            f"{source[:40]!r} is taken for {len(source)} keys, its {parts}: give a pathlib.Path to "
            "read a file, or a list if you do mean those keys"
        )
    codes = category_codes(source)
    values = listed(source)
    if codes is not None:
        return Keys(values, codes, are_ranks=True)
    are_own = isinstance(values, np.ndarray) and np.can_cast(values.dtype, np.int64)
    return Keys(values, ranked(values), are_ranks=not are_own)


def content_of(file: Any) -> tuple[str, bytes]:
    """A file's name, and all its bytes."""
    is_path = isinstance(file, os.PathLike)
    name = os.fsdecode(file) if is_path else getattr(file, "name", "the file")
    content = Path(name).read_bytes() if is_path else file.read()
    return str(name), content.encode() if isinstance(content, str) else bytes(content)


def reading(options: Mapping[str, Any]) -> dict[str, str]:
    """The keywords for reading, as the Rust code takes them."""
    return texts({name: options.get(name) for name in _READING})


def _read(
    file: Any,
    options: Mapping[str, Any],
    with_values: bool,
    *,
    is_a_run: bool = False,
    merge: _core.Problem | None = None,
) -> Keys:
    name, content = content_of(file)
    job = _core.read(content, name, reading(options), with_values, is_a_run, merge)
    ranks, are_own, values, labels, notes, lengths = result(job)
    for note in notes:
        warn(note)
    return Keys(ranks if are_own else values_of(values or []), ranks, not are_own, lengths, labels)


def values_of(spellings: list[str]) -> list[Any]:
    """Words as `str`, and numbers as `int` or `Decimal`, so that they keep their order."""
    values = [json.loads(text, parse_float=Decimal) for text in spellings]
    if all(isinstance(value, str) for value in values):
        return values
    # The only numbers that JSON lacks are the infinities.
    return [
        Decimal("-inf" if value.startswith(("-", "−")) else "inf") if isinstance(value, str) else value
        for value in values
    ]
