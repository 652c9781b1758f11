"""The calls that do top-k or a merge, and `identify` on loops, against the real libraries."""

import random
import subprocess

import pytest
from drivers import BUILT, JAVA, QUEUES, ROOT, RUST, dealt, heapworst, real_counts

HEAPQ_MERGE = ["python3", ROOT / "conformance/calls/cpython_merge.py"]
# Each is the flags up to K, and a driver in which "K" stands for that.
GUAVA = ("guava-31 --merge", [*JAVA, "Ways", "guava-31", "push", "merge", "K", "pop-push", "left"])
CALLS = [
    GUAVA,
    ("libstdc++-ranges --top", [BUILT / "libstdc++-ranges_partial_sort", "K"]),
    ("heapq.merge --merge", HEAPQ_MERGE),
    ("heapq.merge --order max --merge", [*HEAPQ_MERGE, "reverse"]),
    ("k_smallest --top", [RUST / "k_smallest", "K"]),
    ("k_smallest_by --top", [RUST / "k_smallest_by", "K"]),
    ("kmerge --merge", [RUST / "kmerge"]),
]
CPP, PUSHED_CPP = QUEUES["libstdc++"], "libstdc++ --order min --push"
CPP_MERGE = (f"{PUSHED_CPP} --merge", [*CPP, "push", "merge", "K", "pop-push", "right"])
LOOPS = [
    *CALLS,
    CPP_MERGE,
    (f"{PUSHED_CPP} --top", [*CPP, "push", "top", "K", "pop-push", "right"]),
    (f"{PUSHED_CPP} --loop push-pop --top", [*CPP, "push", "top", "K", "push-pop", "right"]),
    (f"{PUSHED_CPP} --tie-rule by-run --merge", [*CPP, "push", "merge", "K", "pop-push", "by-run"]),
    ("java-pq --top", [*QUEUES["java-pq"], "heapify", "top", "K", "pop-push", "left"]),
    ("java-pq --merge", [*QUEUES["java-pq"], "heapify", "merge", "K", "pop-push", "left"]),
]
each_loop = pytest.mark.parametrize(("flags", "driver"), LOOPS, ids=[flags for flags, _ in LOOPS])


def problem_and_driver(flags, driver, k):
    return ["--model", *flags.split(), k], [str(k) if word == "K" else word for word in driver]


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
    bounds = [heapworst("bound", *request) for request in made]
    assert real[:4] == [bound["total"] for bound in bounds]
    assert all(bound["total"] <= bound["budget"] for bound in bounds)


@each_loop
def test_identify_names_the_library_and_its_loop(flags, driver):
    problem, driver = problem_and_driver(flags, driver, 12)
    asked = heapworst("bound", 100, *problem)
    hints = ["--merge", 12, "--order", asked["order"]] if asked["merge"] else []
    found = heapworst("identify", *hints, "--", *driver)
    for field in ["order", "push", "top", "merge", "loop", "tie_rule"]:
        assert found[field] == asked[field], field
    assert asked["library"] in found["libraries"]


@pytest.mark.parametrize(("flags", "driver"), [CPP_MERGE, GUAVA, CALLS[2]])
def test_a_real_merger_confirms_a_million_keys_in_a_file_for_each_run(flags, driver, tmp_path):
    (problem, driver), folder = problem_and_driver(flags, driver, "1000"), tmp_path / "runs"
    subprocess.run(["heapworst", "generate", "1e6", *problem, "--split", folder], check=True)
    runs = [list(map(int, file.read_text().split())) for file in sorted(folder.iterdir())]
    total = heapworst("bound", "1e6", *problem)["total"]
    assert real_counts(driver, [runs]) == [total] == [heapworst("count", *problem, folder)["total"]]


def test_identify_checks_what_a_merge_gives_out():
    assert heapworst("identify", "--merge", 5, "--", *HEAPQ_MERGE)["is_sorted"] is True
