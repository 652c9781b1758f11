"""The keys that the user's own code gets, which can only be compared."""

from collections import deque
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np


class Key:
    """A key for the user's code, which calls `compare` at each `<`, `>`, `<=` and `>=`.

    Negated keys are in reverse order, which is how `heapq` is made a max-heap.
    """

    __slots__ = ("_compare", "_is_negated", "_value")

    def __init__(self, value: int, compare: Callable[[int, int], int], negated: bool = False):
        self._value, self._compare, self._is_negated = value, compare, negated

    def _order(self, other: "Key") -> int:
        if not isinstance(other, Key) or other._is_negated != self._is_negated:
            raise TypeError("a key can be compared only with another key: negate both or neither")
        order = self._compare(self._value, other._value)
        return -order if self._is_negated else order

    def __lt__(self, other: "Key") -> bool:
        return self._order(other) < 0

    def __gt__(self, other: "Key") -> bool:
        return self._order(other) > 0

    def __le__(self, other: "Key") -> bool:
        return self._order(other) <= 0

    def __ge__(self, other: "Key") -> bool:
        return self._order(other) >= 0

    # A tuple tests for equality before each comparison, so that is not counted.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and self._value == other._value

    def __hash__(self) -> int:
        return hash(self._value)

    def __neg__(self) -> "Key":
        return type(self)(self._value, self._compare, not self._is_negated)

    def __repr__(self) -> str:
        return f"Key({self._value})"


class RunKey(Key):
    """A key of a merge, for which an `==` that is true counts as a comparison too.

    A merge compares pairs of a key and its run's number. If the keys of two pairs are equal, Python
    goes on to the numbers, so that `==` is all that the keys are asked.
    """

    __slots__ = ()
    __hash__ = Key.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and self._value == other._value and self._order(other) == 0


def run_on(function: Callable[[list[Any]], object], keys: list[Any]) -> tuple[list[int], bool]:
    """Calls `function`. Gives the keys that it returns, or else leaves, and whether it returned them."""
    given = function(keys)
    if isinstance(given, list | tuple | Iterator | deque | np.ndarray) and given is not keys:
        returned = list(given)
        if returned and all(isinstance(key, Key) for key in returned):
            return [key._value for key in returned], True
    return [key._value for key in keys if isinstance(key, Key)], False
