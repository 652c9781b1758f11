"""Loops and merges from Python, against the real heapq."""

import heapq
import io

import heapworst
import numpy as np
import pytest


def real_merge(runs):
    class Key(int):
        __hash__ = int.__hash__

        def __eq__(self, other):
            asked.append(1)
            return int(self) == int(other)

    asked = []
    list(heapq.merge(*([Key(key) for key in run] for run in runs)))
    return len(asked)


def test_generated_runs_cost_the_real_merge_what_bound_says():
    runs, bound = heapworst.generate(2000, "heapq", merge=20), heapworst.bound(2000, "heapq", merge=20)
    assert len(runs) == 20 and (bound.merge, bound.loop, bound.loser_tree) == (20, "replace", 9969)
    assert real_merge(runs) == bound.total == heapworst.count(runs, "heapq", merge=20).total
    assert heapworst.verify(2000, "heapq", merge=20)


def test_runs_may_be_any_objects_or_files(tmp_path):
    runs = [[1, 4, 4, 6], [2, 4], [4, 5]]
    files = [tmp_path / f"{number}.txt" for number in range(3)]
    for file, run in zip(files, runs, strict=True):
        file.write_text("\n".join(map(str, run)))
    words = [["abcdefg"[key] for key in run] for run in runs]
    mixed = [np.array(runs[0], np.uint64), np.array(runs[1], np.int8), iter(runs[2])]
    for given in [runs, words, mixed, files, io.StringIO(str(runs))]:
        counted = heapworst.count(given, "heapq.merge", merge=3)
        assert (counted.total, counted.has_ties) == (real_merge(runs), True)
    assert "merged a b c" in heapworst.trace([["a", "c"], ["b"]], merge=2, order="min").text
    assert heapworst.draw([[3, 1], [2]], merge=2).text.startswith("┌─3\n2\nwaiting  [1] []\n")


def test_own_keys_are_dealt_into_runs():
    runs = heapworst.generate(keys=list("gfedcba"), merge=3, order="min")
    assert list(heapq.merge(*runs)) == list("abcdefg")
    assert heapworst.count(runs, merge=3, order="min").is_worst_case


@pytest.mark.parametrize(
    ("runs", "error", "words"),
    [
        ([[1, 2], [3, 4]], ValueError, "or use order='min'"),
        ([[1], []], ValueError, "run 2 is empty"),
        ([[1]], ValueError, "not 2: .* or use merge=1"),
        ([], ValueError, "runs is 0"),
        ([2, 1], TypeError, "a merge takes runs"),
        (io.StringIO("2 1\n\n3 5 4"), ValueError, "^the file: line 3: run 2 is out of order"),
    ],
)
def test_bad_runs_are_refused(runs, error, words):
    with pytest.raises(error, match=words):
        heapworst.count(runs, merge=2)


def test_identify_finds_a_loop_whose_budget_then_holds():
    def largest(keys):
        heap = []
        for key in keys:
            heapq.heappush(heap, key)
            if len(heap) > 10:
                heapq.heappop(heap)
        return [heapq.heappop(heap) for _ in range(len(heap))]

    found = heapworst.identify(largest)
    assert (found.top, found.loop, found.push, found.is_sorted) == (10, "push-pop", True, True)
    assert heapworst.bound(99, found).loop == "push-pop"
    merger = heapworst.identify(lambda runs: heapq.merge(*runs, reverse=True), merge=9, order="max")
    assert (merger.tie_rule, merger.is_sorted) == ("by-run", True)
    runs = heapworst.generate(99, merger)
    assert real_merge([[-int(key) for key in run] for run in runs]) == heapworst.bound(99, merger).total
