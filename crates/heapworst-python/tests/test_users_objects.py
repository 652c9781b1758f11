"""Users' keys, functions and interruptions."""

import heapq
import html
import os
import signal
import threading

import heapworst
import numpy as np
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
    class Counted(int):
        def __lt__(self, other):
            asked.append(1)
            return int(self) < int(other)

    asked, found = [], heapworst.fallback(400, introsort)
    introsort([Counted(key) for key in found.keys])
    assert found.total == len(asked) and found.range > 300
    assert found.fallback == heapworst.bound(found.range, "heapq").total


def test_keys_stay_text_and_each_trace_has_its_own_frame():
    keys = ['</script><img src="x">', "b", "a"]
    frame = heapworst.trace(keys)._repr_html_()
    assert frame.startswith('<iframe sandbox="allow-scripts"')
    assert frame.count("<") == 2
    assert "<img" not in html.unescape(frame) + heapworst.draw(keys)._repr_svg_()


# Another thread can send the signal only if the interpreter is released.
@pytest.mark.parametrize(
    "call", [lambda: heapworst.census(21), lambda: heapworst.verify("2..10000000")]
)
def test_long_work_stops_on_ctrl_c(call):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    signal.signal(signal.SIGINT, previous)
    assert heapworst.verify(500).total == 7953
