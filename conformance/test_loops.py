"""The loops of top-k, and merges, against the real libraries."""

import random
import subprocess

import pytest
from drivers import BUILT, JAVA, ROOT, heapworst, real_counts

HEAPQ_MERGE = ["python3", ROOT / "conformance/cpython_merge.py"]
# Each is the flags up to K, and a driver. That of top-k takes K as its last argument.
LOOPS = [
    ("std::priority_queue --top", [BUILT / "std-loops", "pop-push"]),
    ("std::priority_queue --loop push-pop --top", [BUILT / "std-loops", "push-pop"]),
    ("std::priority_queue --order min --merge", [BUILT / "std-loops", "merge"]),
    ("std::priority_queue --order min --tie-rule by-run --merge", [BUILT / "std-loops", "merge", "by-run"]),
    ("libstdc++-ranges --top", [BUILT / "std-loops", "ranges"]),
    ("java-pq --top", [*JAVA, "top"]),
    ("java-pq --push --top", [*JAVA, "push", "top"]),
    ("java-pq --push --loop push-pop --top", [*JAVA, "push", "push-pop", "top"]),
    ("java-pq --merge", [*JAVA, "merge"]),
    ("java-pq --push --merge", [*JAVA, "push", "merge"]),
    ("guava --merge", [*JAVA, "guava", "merge"]),
    ("cpython --merge", HEAPQ_MERGE),
    ("cpython --order max --merge", [*HEAPQ_MERGE, "reverse"]),
    ("k_smallest --top", [BUILT / "rust", "k-smallest"]),
    ("k_smallest_by --top", [BUILT / "rust", "k-smallest-by"]),
    ("kmerge --merge", [BUILT / "rust", "kmerge"]),
]
each_loop = pytest.mark.parametrize(("flags", "driver"), LOOPS, ids=[flags for flags, _ in LOOPS])


def problem_and_driver(flags, driver, k):
    return ["--model", *flags.split(), k], [*driver, str(k)] if flags.endswith("--top") else driver


def dealt(keys, k, seeded, is_descending):
    runs = [[key] for key in keys[:k]]
    weights = [seeded.random() ** 4 for _ in runs]
    for key in keys[k:]:
        seeded.choices(runs, weights)[0].append(key)
    return [sorted(run, reverse=is_descending) for run in runs]


@each_loop
@pytest.mark.parametrize("k", [1, 2, 6, 13, 100])
def test_the_library_makes_our_count_on_generated_random_and_tied_inputs(flags, driver, k):
    (problem, driver), seeded = problem_and_driver(flags, driver, k), random.Random(k)
    made = [[n, *problem, *ties] for n in [k + 2, 5000] for ties in [[], ["--ties"]]]
    others = [seeded.sample(range(n), n) for n in [k, k + 30, 3000]]
    others += [seeded.choices(range(values), k=n) for n, values in [(k + 30, 3), (3000, 1), (3000, 40)]]
    if flags.endswith("--merge"):
        others = [dealt(keys, k, seeded, "--order max" in flags) for keys in others]
    inputs = [heapworst("generate", *request) for request in made] + others
    real, ours = real_counts(driver, inputs), [heapworst("count", *problem, keys=keys) for keys in inputs]
    assert real == [report["total"] for report in ours]
    assert all(report["total"] <= report["upper"] for report in ours)
    assert real[:4] == [heapworst("bound", *request)["total"] for request in made]


@each_loop
def test_identify_names_the_library_and_its_loop(flags, driver):
    problem, driver = problem_and_driver(flags, driver, 12)
    asked = heapworst("bound", 100, *problem)
    hints = ["--merge", 12, "--order", asked["order"]] if asked["merge"] else []
    found = heapworst("identify", *hints, "--", *driver)
    for field in ["order", "push", "top", "merge", "loop", "tie_rule"]:
        assert found[field] == asked[field], field
    assert asked["library"] in found["libraries"]


@pytest.mark.parametrize(("flags", "driver"), [LOOPS[2], LOOPS[10], LOOPS[11]])
def test_a_real_merger_confirms_a_million_keys_in_a_file_for_each_run(flags, driver, tmp_path):
    problem, folder = ["--model", *flags.split(), "1000"], tmp_path / "runs"
    subprocess.run(["heapworst", "generate", "1e6", *problem, "--split", folder], check=True)
    runs = [list(map(int, file.read_text().split())) for file in sorted(folder.iterdir())]
    total = heapworst("bound", "1e6", *problem)["total"]
    assert real_counts(driver, [runs]) == [total] == [heapworst("count", *problem, folder)["total"]]


def test_identify_checks_what_a_merge_gives_out():
    assert heapworst("identify", "--merge", 5, "--", *HEAPQ_MERGE, "show")["is_sorted"] is True
