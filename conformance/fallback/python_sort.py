"""A driver for `heapworst fallback`. Python's own sort has no heapsort, so this one has a small
introsort. To test another sort, change the call of `introsort` at the end.

docs/reference/drivers.md has the protocol.
"""

import sys

output = open(sys.stdout.fileno(), "w", buffering=1 << 16, closefd=False)  # noqa: SIM115
ranks: dict[int, int] = {}


def read_message() -> int:
    number, _, *settled = map(int, sys.stdin.readline().split())
    ranks.update({item: rank for rank, item in enumerate(settled, len(ranks))})
    return number


class Item(int):
    def __lt__(self, other: int) -> bool:
        output.write(f"{self} {other}\n")
        if self == other or self in ranks or other in ranks:
            return ranks.get(self, len(ranks)) < ranks.get(other, len(ranks))
        output.flush()
        return read_message() == 1


def sift(heap: list[Item], node: int, end: int) -> None:
    while (child := 2 * node + 1) < end:
        child += child + 1 < end and heap[child] < heap[child + 1]
        if not heap[node] < heap[child]:
            return
        heap[node], heap[child], node = heap[child], heap[node], child


def introsort(items: list[Item], depth: int) -> list[Item]:
    if len(items) < 2:
        return items
    if depth == 0:
        for node in reversed(range(len(items) // 2)):
            sift(items, node, len(items))
        for end in reversed(range(1, len(items))):
            items[0], items[end] = items[end], items[0]
            sift(items, 0, end)
        return items
    pivot = items.pop(len(items) // 2)
    low: list[Item] = []
    high: list[Item] = []
    for item in items:
        (low if item < pivot else high).append(item)
    return [*introsort(low, depth - 1), pivot, *introsort(high, depth - 1)]


n = read_message()
introsort([Item(item) for item in range(n)], 2 * n.bit_length())
output.flush()
