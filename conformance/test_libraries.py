"""heapworst against the real libraries. Run install.sh first; heapworst must be on the path."""

import random

import pytest
from drivers import BUILT, JAVA, QUEUES, ROOT, RUST, heapworst, real_counts
from test_loops import CALLS

DRIVERS = {
    "rust-sorted-vec": ("classic", "max", [RUST / "sorted_vec"]),
    "rust-pop": ("bottom-up-extract", "max", [RUST / "identify"]),
    "rust-push": ("insertion-build", "max", [RUST / "pushed_sorted_vec"]),
    "libstdc++": ("bottom-up", "max", [BUILT / "libstdc++"]),
    "libc++14": ("classic", "max", [BUILT / "libc++14"]),
    "libc++15": ("full-descent", "max", [BUILT / "libc++15"]),
    "cpython": ("bottom-up", "min", ["python3", ROOT / "conformance/identify/cpython.py"]),
    "java-pq": ("classic", "min", [*JAVA, "JavaQueue"]),
    "go-heap": ("classic", "min", [BUILT / "go-heap"]),
    "bsd": ("bottom-up-extract", "max", [BUILT / "bsd"]),
    "gsl": ("single-child-root", "max", [BUILT / "gsl"]),
    "libuv": ("sink-and-climb", "min", [BUILT / "uv-heap"]),
    "libstdc++ --push": ("bottom-up", "max", [BUILT / "libstdc++-priority_queue"]),
    "boost --arity 4": ("insertion-build", "max", [BUILT / "boost"]),
    "dary_heap --arity 4": ("bottom-up-extract", "max", [RUST / "quaternary_heap"]),
    "ocaml": ("bottom-up-extract", "max", [BUILT / "ocaml"]),
    "tinyqueue": ("classic", "min", ["node", ROOT / "conformance/identify/tiny_queue.mjs"]),
}
# priority_queue and partial_sort themselves. test_budgets.py has every other way.
WAYS = {"priority_queue": "--push", **{f"partial_sort {k}": f"--top {k}" for k in [1, 12, 100]}}
WORKLOADS = [(name, way, flags) for name in ["libstdc++", "libc++14", "libc++15"] for way, flags in WAYS.items()]


def test_just_these_libraries_are_listed_as_run_and_each_queue_runs_in_every_way():
    listed = [library for model in heapworst("models") for library in model["libraries"]]
    run = [library for library in listed if library["evidence"] == "run"]
    sorts, calls, queues = ({flags.split()[0] for flags in own} for own in [DRIVERS, dict(CALLS), QUEUES])
    assert {library["name"] for library in run} == (sorts | calls | queues) - {"heapq.merge"}
    assert {library["name"] for library in run if library["can_push"]} - calls == queues


@pytest.mark.parametrize("name", DRIVERS)
def test_identify_names_the_driver(name):
    """A full match is one on every permutation to 8 keys, and every weak ordering to 7."""
    model, order, driver = DRIVERS[name]
    found = heapworst("identify", "--", *driver)
    assert (found["model"], found["order"]) == (model, order)
    assert name.split()[0] in found["libraries"] and found["tie_rule"]
    assert found["probes"] > 46_233 + 52_609
    # Only this driver prints its keys.
    assert found["is_sorted"] is (True if name == "cpython" else None)


def test_identify_holds_a_driver_to_a_library_in_any_way_that_it_offers():
    assert heapworst("identify", "--model", "libstdc++", "--", *DRIVERS["libstdc++ --push"][2])["push"]


@pytest.mark.parametrize("name", DRIVERS)
def test_tied_arrays_cost_what_count_says_and_keep_to_the_bound(name):
    seeded = random.Random(1)
    shapes = [(13, 4), (100, 2), (1000, 1), (1000, 30), (10_000, 3), (10_000, 2000)]
    arrays = [[seeded.randrange(values) for _ in range(n)] for n, values in shapes]
    arrays += [heapworst("generate", n, "--model", *name.split(), "--ties") for n in [13, 32, 10_000]]
    for keys, real in zip(arrays, real_counts(DRIVERS[name][2], arrays), strict=True):
        assert real == heapworst("count", "--model", *name.split(), keys=keys)["total"]
        assert real <= heapworst("bound", len(keys), "--model", *name.split())["upper_with_ties"]


@pytest.mark.parametrize(("name", "way", "flags"), WORKLOADS)
def test_each_workload_costs_what_count_and_bound_say(name, way, flags):
    problem, seeded = ["--model", name, *flags.split()], random.Random(2)
    made = [[n, *problem, *ties] for n in [7, 1000] for ties in [[], ["--ties"]]]
    arrays = [heapworst("generate", *request) for request in made]
    arrays += [seeded.sample(range(n), n) for n in [30, 3000]]
    arrays += [seeded.choices(range(values), k=n) for n, values in [(30, 3), (3000, 40)]]
    call, *k = way.split()
    real = real_counts([BUILT / f"{name}-{call}", *k], arrays)
    assert real == [heapworst("count", *problem, keys=keys)["total"] for keys in arrays]
    assert real[:4] == [heapworst("bound", *request)["total"] for request in made]


def test_identify_finds_another_arity():
    found = heapworst("identify", "--", RUST / "pushed_ternary_heap")
    assert (found["arity"], found["push"], found["libraries"]) == (3, True, ["dary_heap"])


def test_the_real_partial_sort_confirms_the_heavy_top_100():
    keys = heapworst("generate", 10**6, "--model", "libstdc++", "--top", 100)
    assert real_counts([BUILT / "libstdc++-partial_sort", "100"], [keys])[0] >= 12_999_518


def test_the_real_libstdcxx_passes_its_bound_for_distinct_keys_on_two_values():
    keys = heapworst("generate", 10**6, "--model", "libstdc++", "--ties")
    assert len(set(keys)) == 2
    [real] = real_counts(DRIVERS["libstdc++"][2], [keys])
    assert real > heapworst("bound", 10**6, "--model", "libstdc++")["upper"]


@pytest.mark.parametrize("name", DRIVERS)
def test_the_library_makes_exactly_the_total(name):
    sizes = [0, 1, 2, 3, 12, 13, 20, 500, 100_000]
    arrays = [heapworst("generate", n, "--model", *name.split()) for n in sizes]
    totals = [heapworst("bound", n, "--model", *name.split())["total"] for n in sizes]
    assert real_counts(DRIVERS[name][2], arrays) == totals


@pytest.mark.parametrize("n", [40, 64, 100, 200, 500, 1000, 1024, 16_384, 65_536, 1_000_000])
def test_sort_heap_confirms_the_heavy_heaps(n):
    problem = ["--model", "libstdc++", "--phase", "extract"]
    counts = real_counts([BUILT / "libstdc++-sort_heap"], [heapworst("generate", n, *problem)])
    assert counts == [heapworst("bound", n, *problem)["total"]]
