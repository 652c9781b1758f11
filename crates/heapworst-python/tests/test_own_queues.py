"""`check`, `identify` and `adversary` on a queue's class, in each form that one may have."""

import heapq
from collections import UserDict
from functools import partial

import heapworst
import pytest


class Bare:
    def __init__(self, sign=1):
        self.heap, self.sign = [], sign

    def insert(self, key):
        heapq.heappush(self.heap, key if self.sign > 0 else -key)

    def extract(self):
        key = heapq.heappop(self.heap)
        return key if self.sign > 0 else -key

    def heapify(self, node):
        raise AssertionError("a textbook's heapify is one sift")


class Removing(Bare):
    """It removes any of several equal keys, and its comparisons have a branch for `==`."""

    climbs = True

    def remove(self, key):
        at = self.heap.index(key)
        last = self.heap.pop()
        if at < len(self.heap):
            self.heap[at] = last
            heapq._siftup(self.heap, at)
            if self.climbs:
                heapq._siftdown(self.heap, 0, at)

    def change(self, old, new):
        assert old < new or old == new or old > new
        self.remove(old)
        self.insert(new)


class KeyFirst:
    def __init__(self):
        self.heap = []

    def push(self, priority, item):
        heapq.heappush(self.heap, (priority, item))

    def pop(self):
        return heapq.heappop(self.heap)


class IdFirst(KeyFirst):
    def push(self, key, value=0):
        super().push(value, key)

    def pop(self):
        return super().pop()[1]


class Mapping(UserDict):
    def __init__(self):
        super().__init__()
        self.heap = []

    def __setitem__(self, id, key):
        self.data[id] = key
        heapq.heappush(self.heap, (key, id))

    def popitem(self):
        while self.get((entry := heapq.heappop(self.heap))[1]) != entry[0]:
            pass
        return entry[1], self.data.pop(entry[1])


@pytest.mark.parametrize(
    ("queue", "order", "lacks"),
    [
        (Bare, "min", "heapify remove change"),
        (lambda: Bare(-1), "max", "heapify remove change"),
        (partial(Bare, sign=-1), "max", "heapify remove change"),
        (lambda *arguments: Bare(*arguments), "min", "heapify remove change"),
        (Removing, "min", "heapify"),
        (KeyFirst, "min", "heapify remove change"),
        (IdFirst, "min", "heapify remove change"),
        (Mapping, "min", "heapify"),
    ],
)
def test_a_right_queue_passes_and_gets_the_input_of_its_model(queue, order, lacks):
    checked = heapworst.check(queue)
    assert checked and (checked.order, checked.lacks) == (order, lacks.split())
    found = heapworst.adversary(100, queue, effort=0.01)
    assert found.total >= heapworst.bound(100, "heapq", push=True).total > found.random


def test_a_failure_is_false_and_its_script_runs():
    checked = heapworst.check(type("Sinking", (Removing,), {"climbs": False}))
    assert not checked and str(checked).startswith("# FAILED")
    run = heapworst.run_script(checked.failure["script"])
    assert len(run.costs) <= 12 and checked.failure["expected"] == f"key {run.popped[-1]}"


def loop_for_ever(self):
    while len(self.heap) == 3 and not self.heap[1] < self.heap[0]:
        pass
    return Bare.extract(self)


@pytest.mark.parametrize(
    ("extract", "kind", "got"),
    [
        (lambda self: self.heap[1], "crash", "IndexError"),
        (loop_for_ever, "crash", "without end"),
        (lambda self: Bare.extract(self) and None, "answer", "None"),
        (lambda self: Bare.extract(self) + 10**7, "answer", "key 1000000"),
        (lambda self: self.heap[0], "order", "had left already"),
    ],
)
def test_each_way_to_go_wrong_is_named(extract, kind, got):
    failure = heapworst.check(type("Wrong", (Bare,), {"extract": extract}), order="min").failure
    assert failure["kind"] == kind and got in failure["got"]


def test_a_function_gets_the_operations():
    heap = []

    def queue(operation, *arguments):
        if operation == "new":
            return heap.clear()
        if operation == "push":
            return heapq.heappush(heap, arguments[::-1])
        return heapq.heappop(heap)[1] if operation == "pop" else NotImplemented

    assert heapworst.check(queue).lacks == ["heapify", "remove", "change"]
    assert heapworst.check(queue, "heapq").failure["kind"] in ["count", "tie"]


def test_a_gate_takes_the_options_of_its_model():
    assert heapworst.check(Bare, "heapq") and not heapworst.check(Bare, "heapq", tie_rule="left")
    found = heapworst.identify(Bare, model="heapq")
    assert found.push and heapworst.check(Bare, found)
    assert heapworst.identify(Bare, model=found, heapify=True).model is None
    with pytest.raises(ValueError, match="model="):
        heapworst.check(Bare, arity=4)


def test_a_class_whose_pop_is_in_doubt_is_refused():
    with pytest.raises(TypeError, match="name a method `pop`"):
        heapworst.check(type("MinMax", (), {"push": Bare.insert, "pop_min": Bare.extract, "pop_max": Bare.extract}))


def test_an_exception_in_the_adversarys_code_says_at_which_size():
    with pytest.raises(IndexError) as raised:
        heapworst.adversary(1000, lambda keys: sorted(keys)[500])
    assert "with 200 keys" in raised.value.__notes__[0]


def test_a_function_whose_keys_have_a_default_is_no_maker_of_queues():
    assert heapworst.adversary(9, lambda keys=None: sorted(keys), effort=0.1).total >= 19  # That is ⌈log₂ 9!⌉.
    assert heapworst.check(lambda sign=-1: Bare(sign)).order == "max"
