"""A driver for `heapworst check`, around heapq."""

import heapq
import sys


class Entry:
    comparisons: int = 0

    def __init__(self, id: int, key: int) -> None:
        self.id, self.key = id, key

    def __lt__(self, other: "Entry") -> bool:
        Entry.comparisons += 1
        return self.key < other.key


heap: list[Entry] = []
for line in sys.stdin:
    verb, *words = line.split()
    answer, Entry.comparisons = "-", 0
    if verb in ("new", "heapify"):
        heap = [Entry(id, int(key)) for id, key in enumerate(words)]
        heapq.heapify(heap)
    elif verb == "push":
        heapq.heappush(heap, Entry(*map(int, words)))
    elif verb == "pop":
        answer = str(heapq.heappop(heap).id)
    else:
        answer = "?"
    print(answer, Entry.comparisons)
