"""`heapworst fallback` against the real introsorts. Run install.sh and `cargo test` first."""

import random

import pytest
from drivers import BUILT, ROOT, RUST, heapworst, questions


@pytest.mark.parametrize(
    ("driver", "model", "aim"),
    [
        ([BUILT / "sort-libstdc++"], "bottom-up", 442_000),
        ([BUILT / "sort-go"], "classic", 393_000),
        ([BUILT / "sort-libc++19"], "full-descent", 425_000),
        ([RUST / "adversary"], "classic", 490_000),
    ],
)
def test_a_real_introsort_ends_in_its_heaviest_heapsort(driver, model, aim):
    found = heapworst("fallback", 10_000, "--", *driver)
    assert sorted(found["keys"]) == list(range(1, 10_001))
    assert len(questions(driver, found["keys"])) == found["total"] >= aim
    bound = heapworst("bound", found["range"], "--model", model)
    assert (found["model"], found["shortfall"]) == (model, max(0, bound["total"] - found["fallback"]))
    # libc++ moves keys as it partitions, which within a bracket can leave them a little heavier.
    surplus = found["fallback"] - bound["total"]
    assert 0 <= surplus <= (bound["total"] // 500 if model == "full-descent" else 0)
    assert found["fallback"] <= bound["upper"]


def test_the_built_in_libstdcxx_compares_what_the_real_one_does():
    seeded, built_in = random.Random(1), [ROOT / "target/debug/examples/introsort"]
    arrays = [seeded.sample(range(n), n) for n in [*range(40), 100, 1000, 20_000]]
    arrays += [list(range(500)), list(range(500, 0, -1))]
    made = [heapworst("fallback", n, "--sort", "libstdc++") for n in [100, 777, 10_000]]
    for keys in arrays + [found["keys"] for found in made]:
        assert questions(built_in, keys) == questions([BUILT / "sort-libstdc++"], keys)
    assert len(questions([BUILT / "sort-libstdc++"], made[-1]["keys"])) == made[-1]["total"]


def test_a_compiled_sort_unstable_makes_the_same_count():
    found = heapworst("fallback", 10_000, "--sort", "rust")
    assert len(questions([RUST / "adversary"], found["keys"])) == found["total"]
