"""Any comparable keys as integers that compare just as they do."""

from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

_NAN = "NaN cannot be compared with other keys: remove it"


def listed(keys: Iterable[Any]) -> list[Any] | NDArray[Any]:
    """The keys as a list of their own, or as a flat array that is never written to."""
    if isinstance(keys, AbstractSet | Mapping):
        raise TypeError(f"a {type(keys).__name__} is not a sequence of keys: make a list of them")
    if not hasattr(keys, "__array__"):
        return list(keys)
    if np.ma.is_masked(keys):
        raise ValueError("a masked key cannot be compared with other keys: remove it")
    array = np.asarray(keys)
    if array.ndim != 1:
        raise ValueError(f"the array's shape is {array.shape}: use one row or column, or ravel()")
    return array if array.dtype.kind in "biufmM" else list(array.tolist())


def as_list(keys: list[Any] | NDArray[Any]) -> list[Any]:
    return keys if isinstance(keys, list) else list(keys.tolist())


def category_codes(keys: object) -> NDArray[np.int64] | None:
    """The places in its own order of an ordered pandas Categorical's keys, if it is one."""
    if getattr(getattr(keys, "dtype", None), "ordered", None) is not True:
        return None
    categorical: Any = getattr(keys, "cat", keys)
    codes = np.array(categorical.codes, np.int64)
    if (codes < 0).any():
        raise ValueError(_NAN)
    return codes


def _holds_nan(key: Any) -> bool:
    if isinstance(key, tuple | list):
        return any(map(_holds_nan, key))
    is_unequal = key != key  # noqa: PLR0124
    return isinstance(is_unequal, bool | np.bool_) and bool(is_unequal)


def ranked(own: list[Any] | NDArray[Any]) -> NDArray[np.int64]:
    """Objects need only `<`. The heap then really sorts these integers in their place."""
    if isinstance(own, np.ndarray):
        if np.can_cast(own.dtype, np.int64):
            # A field of a packed record array is neither contiguous nor aligned.
            return np.require(own, np.int64, ["C_CONTIGUOUS", "ALIGNED"])
        if (own != own).any():  # noqa: PLR0124
            raise ValueError(_NAN)
        return np.unique(own, return_inverse=True)[1].astype(np.int64, copy=False)
    if any(map(_holds_nan, own)):
        raise ValueError(_NAN)
    rising, ranks = sorted(range(len(own)), key=own.__getitem__), np.zeros(len(own), np.int64)
    ranks[rising[1:]] = np.cumsum([bool(own[a] < own[b]) for a, b in pairwise(rising)])
    return ranks
