"""Driver for heapq.merge. With "reverse" it merges descending runs."""

import heapq
import sys
from itertools import islice


class Key:
    """The heap holds lists of a key and its run's number. Each comparison of two starts with `==`."""

    comparisons: int = 0

    def __init__(self, value: int) -> None:
        self.value = value

    def __eq__(self, other: object) -> bool:
        Key.comparisons += 1
        return isinstance(other, Key) and self.value == other.value

    def __lt__(self, other: "Key") -> bool:
        return self.value < other.value

    def __hash__(self) -> int:
        return self.value


for line in sys.stdin:
    numbers = map(int, line.split())
    runs = [list(map(Key, islice(numbers, next(numbers)))) for _ in range(next(numbers))]
    Key.comparisons = 0
    merged = [key.value for key in heapq.merge(*runs, reverse="reverse" in sys.argv)]
    print(Key.comparisons, *merged)
