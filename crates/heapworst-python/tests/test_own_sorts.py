"""Whether a user's sort really sorts, and sorts that ask in their own way."""

import heapq
import warnings

import heapworst
import numpy as np
import pytest


def heapsort(keys, last_swap=True):
    def sift(node, end):
        while (child := 2 * node + 1) < end:
            child += child + 1 < end and keys[child] < keys[child + 1]
            if not keys[node] < keys[child]:
                return
            keys[node], keys[child], node = keys[child], keys[node], child

    for node in reversed(range(len(keys) // 2)):
        sift(node, len(keys))
    for end in reversed(range(1 if last_swap else 2, len(keys))):
        keys[0], keys[end] = keys[end], keys[0]
        sift(0, end)


def popped(keys):
    heapq.heapify(keys)
    heap = list(keys)
    return [heapq.heappop(heap) for _ in keys]


@pytest.mark.parametrize(
    ("function", "is_sorted"),
    [
        (heapsort, True),
        (popped, True),
        (lambda keys: iter(popped(keys)), True),
        (lambda keys: heapsort(list(keys)), None),
        (lambda keys: len(popped(keys)), None),
        (lambda keys: heapsort(keys, last_swap=False), False),
        (lambda keys: popped(keys)[:-1], False),
        (lambda keys: heapsort(keys) or keys.__setitem__(0, keys[-1]), False),
    ],
)
def test_the_order_is_checked_where_it_can_be_seen(function, is_sorted):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        found = heapworst.identify(function)
    assert found.model and found.is_sorted is is_sorted
    assert ["unsorted" in str(own.message) for own in said] == [True] * (is_sorted is False)
    assert (found.unsorted is not None) == (is_sorted is False)


def numpy_sort(keys):
    array = np.empty(len(keys), object)
    array[:] = keys
    array.sort()
    return array


def test_numpys_sort_of_objects_is_driven_into_its_heapsort():
    class Counted(int):
        def __lt__(self, other):
            asked.append(1)
            return int(self) < int(other)

        def __gt__(self, other):
            asked.append(1)
            return int(self) > int(other)

    asked, found = [], heapworst.fallback(1000, numpy_sort)
    numpy_sort([Counted(key) for key in found.keys])
    assert (found.total, found.model, found.is_sorted) == (len(asked), "classic", True)
    assert found.range > 900 and found.fallback == heapworst.bound(found.range).total


def test_a_fallback_that_leaves_keys_unsorted_is_reported():
    with pytest.warns(UserWarning, match="unsorted"):
        assert heapworst.fallback(300, lambda keys: np.roll(numpy_sort(keys), 1)).is_sorted is False


def test_a_result_carries_its_librarys_caveat():
    results = [heapworst.bound(9, "msvc"), heapworst.count([2, 1], "msvc")]
    results += [heapworst.verify(9, "msvc"), heapworst.search(5, "msvc")]
    results += [heapworst.census(4, "msvc")]
    assert all("release build" in repr(result) for result in results)
    assert "DequeueEnqueue" in heapworst.run_script([("push", 1)], "dotnet-pq").caveat
    assert heapworst.bound(9).caveat is None


def test_numpy_is_refused_since_it_now_passes_the_budget_of_its_old_heapsort():
    class Counted(int):
        def __lt__(self, other):
            asked.append(1)
            return int(self) < int(other)

    asked, array = [], np.empty(16, object)
    array[:] = [Counted(key) for key in range(16, 0, -1)]
    array.sort(kind="heapsort")
    assert len(asked) > heapworst.bound(16, "numpy-2.3").budget
    with pytest.raises(ValueError, match=r"model='numpy-2\.3' \("):
        heapworst.bound(16, "numpy")


def test_a_budget_covers_the_ways_that_the_keywords_leave_open():
    unsaid = heapworst.bound(1000, "heapq", top=200)
    assert repr(unsaid).startswith(f"Bound(budget={unsaid.budget}, ") and len(unsaid.ways) == 2 * 3
    for way in unsaid.ways:
        filling = {"push": way["push"], "heapify": not way["push"]}
        said = heapworst.bound(1000, "heapq", top=200, loop=way["loop"], **filling)
        assert (said.budget, said.ways) == (way["budget"], []) and said.budget <= unsaid.budget
    with pytest.raises(ValueError, match=r"model='libstdc\+\+' and push=True"):
        heapworst.bound(8, "std::priority_queue")
    with pytest.raises(ValueError, match="arity=D"):
        heapworst.bound(8, "boost")
