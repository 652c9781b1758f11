"""Driver for heapq. Its arguments may be "show", "push" and "top K", in that order.

With "show" the popped keys follow each count, so that `identify` checks their order too.
docs/reference/drivers.md has the protocol.
"""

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
    keys = [Key(word) for word in line.split()[1:]]
    kept = int(sys.argv[-1]) if "top" in sys.argv else len(keys)
    Key.comparisons = 0
    heap: list[Key] = []
    if "push" in sys.argv:
        for key in keys[:kept]:
            heapq.heappush(heap, key)
    else:
        heap = keys[:kept]
        heapq.heapify(heap)
    for key in keys[kept:]:
        heapq.heappushpop(heap, key)
    popped = [heapq.heappop(heap).value for _ in range(len(heap))]
    print(Key.comparisons, *(popped if "show" in sys.argv else []))
