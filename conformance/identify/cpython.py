"""A driver for `heapworst identify`, around heapq. It prints the popped keys too, to have their order checked."""

import heapq
import sys


class Key:
    comparisons: int = 0

    def __init__(self, word: str) -> None:
        self.value = int(word)

    def __lt__(self, other: "Key") -> bool:
        Key.comparisons += 1
        return self.value < other.value


for line in sys.stdin:
    heap = [Key(word) for word in line.split()[1:]]
    Key.comparisons = 0
    heapq.heapify(heap)
    popped = [heapq.heappop(heap).value for _ in range(len(heap))]
    print(Key.comparisons, *popped)
