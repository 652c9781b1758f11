"""Scripts, labels and states from Python."""

import heapq
import io
import random

import heapworst
import numpy as np
import pytest


def test_a_text_a_file_and_a_list_run_alike(tmp_path):
    text = "heapify 15 62 8\ninsert 37 wash; decreaseKey(37, 3)\nremove 15; extract-min"
    (tmp_path / "a.ops").write_text(text)
    listed = [("heapify", np.array([15, 62, 8])), ("insert", 37, "wash"), ("decreaseKey", 37, 3), ("remove", 15), "extract-min"]
    runs = [heapworst.run_script(ops) for ops in [text, tmp_path / "a.ops", io.StringIO(text), listed]]
    for run in runs:
        assert (run.order, run.popped, run.popped_labels) == ("min", [3], ["wash"])
        assert (run.heap, run.heap_labels) == ([8, 62], [None, None])
        assert run == runs[0]


def test_the_arrays_are_those_of_the_real_heapq():
    seeded = random.Random(1)
    heap = seeded.sample(range(1000), 20)
    ops, arrays = [("heapify", list(heap))], []
    heapq.heapify(heap)
    for key in seeded.sample(range(1000), 60):
        arrays.append(list(heap))
        verb = seeded.choice(["heappush", "heappop", "heapreplace"])
        ops.append((verb,) if verb == "heappop" else (verb, key))
        getattr(heapq, verb)(heap, *ops[-1][1:])
    assert [step["array"] for step in heapworst.trace(ops=ops, model="heapq").steps] == [*arrays, heap]


def test_pictures_take_scripts_moments_and_labels():
    assert heapworst.draw(ops="insert S O R T; delMax").keys == ["S", "O", "R"]
    assert heapworst.draw([1, 2, 3, 4], push=True).keys == [4, 3, 2, 1]
    assert heapworst.draw([0.3, 0.1], ops="remove 0.1").keys == [0.3]
    assert heapworst.draw([7, 5], labels="BC", ops="change C 9").text.count("9:C") == 2
    assert "2. extract 3" in heapworst.draw([1, 2, 3], steps=True, after=2).svg
    assert heapworst.trace([2, 1, 2], labels=["wash", "soak", "hang"]).end_labels == ["soak", "hang", "wash"]
    table = io.StringIO("task,priority\nwash,2\nsoak,1\nhang,2\n")
    assert heapworst.trace(table, label="task").end_labels == ["soak", "hang", "wash"]


def test_a_peek_shows_the_root_for_nothing():
    for ops in ["push 5 wash; push 9 dry; peek; pop; peek", [("push", 5, "wash"), ("push", 9, "dry"), "peek", "pop", "peek"]]:
        run = heapworst.run_script(ops)
        assert (run.peeked, run.peeked_labels, run.popped) == ([9, 5], ["dry", "wash"], [9])
        assert run.costs == [0, 1, 0, 0, 0]


@pytest.mark.parametrize("verbs", ["1=push,2=remove,3=peek", {1: "push", 2: "remove", 3: "peek"}])
def test_a_script_may_have_its_own_codes_and_names(verbs):
    ops = "5\n1 2\n1 3\n1 1\n2 1\n3"
    with pytest.warns(UserWarning, match="the number of operations"):
        left = {by: heapworst.run_script(ops, verbs=verbs, by=by).heap for by in ("value", "position", "arrival")}
    assert left == {"value": [3, 2], "position": [2, 1], "arrival": [3, 1]}


def test_a_key_that_cannot_be_spelt_still_runs():
    assert heapworst.run_script([("push", 10**5000), ("push", 1), "pop"]).heap == [1]


def test_a_counterexample_runs_as_a_script():
    found = heapworst.counterexample("sink-only", "java-pq")
    assert heapworst.run_script(found.script, "java-pq").heap == found.heap != found.faulty_heap


@pytest.mark.parametrize(
    ("ops", "model", "words"),
    [
        ("push 1\njump", "classic", 'line 2: "jump" is not an operation'),
        ([("push", 1), ("remove", 2)], "classic", 'operation 2: cannot remove the key "2"'),
        ([("change", 1)], "classic", r'\("change", old, new\)'),
        ("push(7, 40)", "classic", "column=1, column=2, or list=True"),
        ("push 1; delMax", "heapq", "order='max'"),
        ("push 1; remove 1", "heapq", "model='bottom-up' and order='min'"),
    ],
)
def test_a_refusal_speaks_in_keywords(ops, model, words):
    with pytest.raises(ValueError, match=words):
        heapworst.run_script(ops, model)
