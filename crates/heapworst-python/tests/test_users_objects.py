"""Users' keys and functions."""

import heapq
import html

import heapworst
import numpy as np
import pandas as pd
import pytest


@pytest.mark.parametrize("dtype", ["<i8", ">i8", ">u8", "<u2", ">f4", "U5", object])
def test_any_stride_or_byte_order_counts_alike_and_is_left_alone(dtype):
    worst = heapworst.generate(500) + 1000
    wide = np.zeros((500, 3), dtype)
    column = wide[::-1, 1]
    column[:] = worst
    before = wide.copy()
    assert heapworst.count(column).total == 7953
    assert (wide == before).all()


@pytest.mark.parametrize("dtype", ["u1,i8", "u1,>i8", "u1,f8", "i8,u1,i8"])
def test_a_field_of_a_packed_record_array_counts_as_a_plain_array_does(dtype):
    records = np.zeros(500, dtype)
    field = records[records.dtype.names[-1]]
    field[:] = heapworst.generate(500)
    assert heapworst.count(field).total == 7953


def test_an_array_that_is_contiguous_but_not_aligned_counts_alike():
    keys = np.frombuffer(bytes(1) + heapworst.generate(500, dtype="i8").tobytes(), "i8", offset=1)
    assert heapworst.count(keys).total == 7953


@pytest.mark.parametrize("wrap", [lambda keys: keys, pd.Series, pd.Index])
def test_an_ordered_categorical_follows_its_own_order(wrap):
    names = [f"size {key}" for key in range(500, 0, -1)]
    keys = pd.Categorical.from_codes(heapworst.generate(500).astype(int) - 1, names, ordered=True)
    assert heapworst.count(wrap(keys)).total == 7953
    assert heapworst.count(heapworst.generate(keys=wrap(keys.sort_values()))).total == 7953
    assert heapworst.draw(wrap(keys[:1])).text.strip() == keys[0]
    with pytest.raises(ValueError, match="NaN"):
        heapworst.count(wrap(pd.Categorical(["a", None], ordered=True)))


def test_keys_past_64_bits_stay_distinct_and_in_place():
    keys = [2**80 + key for key in heapworst.generate(500).tolist()]
    before = list(keys)
    assert heapworst.count(keys).total == 7953
    assert keys == before


def test_the_users_own_exception_comes_through():
    error = KeyError("mine")

    def fail(*_):
        raise error

    key = type("Key", (), {"__lt__": fail})
    for call in (
        lambda: heapworst.count([key(), key()]),
        lambda: heapworst.identify(fail),
        lambda: heapworst.fallback(100, fail),
    ):
        with pytest.raises(KeyError) as caught:
            call()
        assert caught.value is error


@pytest.mark.parametrize("keys", [[1, float("nan")], np.array([1, np.nan]), [(np.nan, "a")]])
def test_nan_is_refused(keys):
    with pytest.raises(ValueError, match="NaN"):
        heapworst.count(keys)


@pytest.mark.parametrize(
    ("kind", "words", "call"),
    [
        (MemoryError, "range", lambda: heapworst.generate(10**18)),
        (ValueError, "classic", lambda: heapworst.bound(5, "clasic")),
        (ValueError, "negative", lambda: heapworst.bound(-1)),
        (ValueError, "not exact", lambda: heapworst.bound(1e18)),
        (TypeError, "whole number", lambda: heapworst.bound([5])),
        (TypeError, "arity", lambda: heapworst.bound(5, children=3)),
        (TypeError, "not supported", lambda: heapworst.count([1, "a"])),
        (ValueError, "heapsort", lambda: heapworst.fallback(200, sorted)),
    ],
)
def test_a_bad_request_names_its_cause(kind, words, call):
    with pytest.raises(kind, match=words):
        call()


def test_a_heap_of_negated_keys_filled_by_pushes_is_identified():
    def drain(keys):
        heap = []
        for key in keys:
            heapq.heappush(heap, -key)
        while heap:
            heapq.heappop(heap)

    found = heapworst.identify(drain)
    assert (found.model, found.order, found.push) == ("bottom-up", "max", True)
    # What was found stands for the model, with its pushes and its order.
    keys, asked = heapworst.generate(300, found).tolist(), []
    drain([Counted(key, asked) for key in keys])
    assert len(asked) == heapworst.bound(300, found).total == heapworst.count(keys, found).total
    assert len(asked) > heapworst.bound(300, found.model).upper
    assert heapworst.bound(300, found, push=False).push is False


class Counted:
    def __init__(self, value, asked):
        self.value, self.asked = value, asked

    def __neg__(self):
        return Counted(-self.value, self.asked)

    def __lt__(self, other):
        self.asked.append(1)
        return self.value < other.value


def test_a_failed_identify_is_not_taken_for_the_classic_sort():
    found = heapworst.identify(sorted)
    with pytest.raises(TypeError, match="identify"):
        heapworst.bound(5, found.model)
    with pytest.raises(ValueError, match="nearest"):
        heapworst.bound(5, found)


def introsort(keys, depth=8):
    if len(keys) > 1 and depth:
        sides = ([], [])
        for key in keys[1:]:
            sides[key < keys[0]].append(key)
        for side in sides:
            introsort(side, depth - 1)
    else:
        heapq.heapify(keys)
        while keys:
            heapq.heappop(keys)


def test_a_python_introsort_is_driven_into_its_heap():
    asked, found = [], heapworst.fallback(400, introsort)
    introsort([Counted(key, asked) for key in found.keys.tolist()])
    assert found.total == len(asked) and found.range > 300
    assert found.fallback == heapworst.bound(found.range, "heapq").total


def test_keys_stay_text_and_each_trace_has_its_own_frame():
    keys = ['</script><img src="x">', "b", "a"]
    frame = heapworst.trace(keys)._repr_html_()
    assert frame.startswith('<iframe sandbox="allow-scripts"')
    assert frame.count("<") == 2
    assert "<img" not in html.unescape(frame) + heapworst.draw(keys)._repr_svg_()
