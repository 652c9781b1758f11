"""`heapworst check` on the real queues, which also holds their removals and changes to our models."""

import subprocess

import pytest
from drivers import BUILT, JAVA, ROOT, RUST, heapworst

# Each library's driver, and what it lacks.
QUEUES = {
    "go-heap": ([BUILT / "check-go"], []),
    "java-pq": ([*JAVA, "CheckQueue"], ["change"]),
    "libuv": ([BUILT / "check-libuv"], ["heapify", "change"]),
    **{f"boost --arity {d}": ([BUILT / f"check-boost-{d}"], ["heapify"]) for d in [2, 3, 4]},
    "tinyqueue": (["node", ROOT / "conformance/check/tiny_queue.mjs"], ["remove", "change"]),
    "heapq": (["python3", ROOT / "conformance/check/python_heapq.py"], ["remove", "change"]),
}


@pytest.mark.parametrize("name", QUEUES)
def test_a_real_queue_is_right_and_has_its_models_counts_and_ties(name):
    driver, lacks = QUEUES[name]
    checked = heapworst("check", "--model", *name.split(), "--", *driver)
    assert (checked["passed"], checked["lacks"], checked["unmodelled"]) == (True, lacks, [])
    assert checked["comparisons"] > checked["operations"] > 150_000


def test_a_queue_need_not_count():
    checked = heapworst("check", "--", RUST / "check")
    assert (checked["passed"], checked["order"], checked["comparisons"]) == (True, "max", None)


def test_one_real_queue_fails_as_another():
    done = subprocess.run(["heapworst", "check", "--model", "go-heap", "--", BUILT / "check-libuv"], check=False)
    assert done.returncode == 1


@pytest.mark.parametrize("name", [name for name in QUEUES if "remove" not in QUEUES[name][1]])
@pytest.mark.parametrize("fault", ["sink-only", "climb-only"])
def test_the_real_library_passes_the_counterexample(name, fault):
    found = heapworst("counterexample", fault, "--model", *name.split())
    keys = found["pushed"]
    lines = ["new", *(f"push {id} {key}" for id, key in enumerate(keys)), f"remove {keys.index(found['removed'])}"]
    output = subprocess.check_output(QUEUES[name][0], input="\n".join(lines + ["pop"] * (len(keys) - 1)) + "\n", text=True)
    popped = [keys[int(line.split()[0])] for line in output.splitlines()[len(lines) :]]
    assert popped == found["popped"] != found["faulty_popped"]
