"""heapworst against the real libraries. Run install.sh first; heapworst must be on the path."""

import json
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BUILT = ROOT / "target/conformance"
DRIVERS = {
    "rust-sorted-vec": ("classic", "max", [BUILT / "rust", "sorted-vec"]),
    "rust-pop": ("bottom-up-extract", "max", [BUILT / "rust", "pop"]),
    "rust-push": ("insertion-build", "max", [BUILT / "rust", "push"]),
    "libstdc++": ("bottom-up", "max", [BUILT / "libstdc++"]),
    "libc++14": ("classic", "max", [BUILT / "libc++14"]),
    "libc++15": ("full-descent", "max", [BUILT / "libc++15"]),
    "cpython": ("bottom-up", "min", ["python3", ROOT / "conformance/cpython.py"]),
    "java-pq": ("classic", "min", ["java", "-cp", BUILT, "JavaQueue"]),
    "go-heap": ("classic", "min", [BUILT / "go-heap"]),
    "bsd": ("bottom-up-extract", "max", [BUILT / "bsd"]),
    "gsl": ("single-child-root", "max", [BUILT / "gsl"]),
    "libuv": ("sink-and-climb", "min", [BUILT / "uv-heap"]),
}


def heapworst(*arguments):
    return json.loads(subprocess.check_output(["heapworst", "--json", *map(str, arguments)]))


def real_counts(driver, arrays):
    lines = "".join(" ".join(map(str, [len(keys), *keys])) + "\n" for keys in arrays)
    return [int(count) for count in subprocess.check_output(driver, input=lines, text=True).split()]


def test_just_these_libraries_are_listed_as_run():
    listed = [library for model in heapworst("models") for library in model["libraries"]]
    assert {library["name"] for library in listed if library["evidence"] == "run"} == set(DRIVERS)


@pytest.mark.parametrize("name", DRIVERS)
def test_identify_names_the_driver(name):
    model, order, driver = DRIVERS[name]
    found = heapworst("identify", "--", *driver)
    assert (found["model"], found["order"]) == (model, order)
    assert name in found["libraries"]


@pytest.mark.parametrize("name", DRIVERS)
def test_the_library_makes_exactly_the_total(name):
    sizes = [0, 1, 2, 3, 12, 13, 20, 500, 100_000]
    arrays = [heapworst("generate", n, "--model", name) for n in sizes]
    totals = [heapworst("bound", n, "--model", name)["total"] for n in sizes]
    assert real_counts(DRIVERS[name][2], arrays) == totals


@pytest.mark.parametrize("language", ["cpp", "python"])
def test_the_documented_recipe_passes(language, tmp_path):
    page = (ROOT / "docs/budgets.md").read_text()
    setup, source = re.findall(rf"```sh\n([^`]*)```\n\n```{language}\n([^`]*)```", page)[0]
    (tmp_path / {"cpp": "budget.cpp", "python": "budget.py"}[language]).write_text(source)
    subprocess.run(["sh", "-e", "-c", setup], cwd=tmp_path, check=True)


@pytest.mark.parametrize("n", [1024, 16_384, 65_536, 1_000_000])
def test_sort_heap_confirms_the_heavy_heaps(n):
    problem = ["--model", "libstdc++", "--phase", "extract"]
    counts = real_counts([BUILT / "libstdc++", "extract"], [heapworst("generate", n, *problem)])
    assert counts == [heapworst("bound", n, *problem)["total"]]
