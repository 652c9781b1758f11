"""Python's heaps in every way. README.md has the arguments."""

import heapq
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from itertools import islice, pairwise
from typing import Any

LIBRARY, FILLING, WORK, K, LOOP, RULE = sys.argv[1:]
comparisons = 0


@dataclass(frozen=True, eq=False)
class Key:
    value: int
    position: int

    def __lt__(self, other: "Key") -> bool:
        global comparisons
        comparisons += 1
        if RULE == "by-run" and self.value == other.value:
            return self.position < other.position
        return self.value < other.value


class Heapq:
    def __init__(self, keys: list[Key]) -> None:
        self.heap: Any = keys
        heapq.heapify(keys)

    def root(self) -> Key:
        root: Key = self.heap[0]
        return root

    def push(self, key: Key) -> None:
        heapq.heappush(self.heap, key)

    def pop(self) -> None:
        heapq.heappop(self.heap)

    def replace(self, key: Key) -> None:
        heapq.heapreplace(self.heap, key)


class HeapDict(Heapq):
    def __init__(self, keys: list[Key]) -> None:
        self.heap = import_module("heapdict").heapdict({key: key for key in keys})

    def root(self) -> Key:
        root: Key = self.heap.peekitem()[0]
        return root

    def push(self, key: Key) -> None:
        self.heap[key] = key

    def pop(self) -> None:
        self.heap.popitem()


def filled(keys: list[Key]) -> Heapq:
    queue = {"cpython": Heapq, "heapdict": HeapDict}[LIBRARY](keys if FILLING == "heapify" else [])
    for key in keys if FILLING == "push" else []:
        queue.push(key)
    return queue


def admit(queue: Heapq, key: Key) -> None:
    if LOOP == "replace":
        queue.replace(key)
    else:
        queue.pop()
        queue.push(key)


def keep(keys: list[Key]) -> None:
    kept = int(K) if WORK == "top" else len(keys)
    queue = filled(keys[:kept])
    for key in keys[kept:]:
        if LOOP == "push-pop":
            queue.push(key)
            queue.pop()
        elif LOOP == "replace":
            heapq.heappushpop(queue.heap, key)
        elif queue.root() < key:
            admit(queue, key)
    while queue.heap:
        queue.pop()


def merge(runs: list[list[Key]]) -> None:
    after = {key: later for run in runs for key, later in pairwise(run)}
    queue = filled([run[0] for run in runs])
    while queue.heap:
        if queue.root() in after:
            admit(queue, after[queue.root()])
        else:
            queue.pop()


def read_keys(numbers: Iterator[tuple[int, int]]) -> list[Key]:
    _, count = next(numbers)
    return [Key(value, position) for position, value in islice(numbers, count)]


for line in sys.stdin:
    numbers, comparisons = enumerate(map(int, line.split())), 0
    if WORK == "merge":
        merge([read_keys(numbers) for _ in range(next(numbers)[1])])
    else:
        keep(read_keys(numbers))
    print(comparisons)
