"""Running heapworst and the drivers that install.sh builds."""

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path
from random import Random
from typing import Any

ROOT = Path(__file__).parent.parent
BUILT = ROOT / "target/conformance"
RUST = BUILT / "cargo/release"
JAVA = ["java", "-cp", f"{BUILT}:/usr/share/java/guava.jar"]
WAYS = ROOT / "conformance/ways"
# Each library that its user drives, after --model, and its driver in ways/ with its first argument.
QUEUES = {
    **{name: [BUILT / "ways-rust", name] for name in ["rust-pop", "rust-sorted-vec", "rust-push"]},
    **{f"dary_heap --arity {d}": [BUILT / "ways-rust", f"dary_heap-{d}"] for d in [2, 8]},
    "dary_heap-sorted-vec --arity 8": [BUILT / "ways-rust", "dary_heap-sorted-vec-8"],
    **{f"boost --arity {d}": [BUILT / "ways-cpp", f"boost-{d}"] for d in [2, 8]},
    **{name: [BUILT / "ways-cpp", name] for name in ["libstdc++", "libuv"]},
    **{name: [BUILT / f"ways-{name}", name] for name in ["libc++14", "libc++15"]},
    "cpython": ["python3", WAYS / "ways.py", "cpython"],
    "go-heap": [BUILT / "ways-go", "go-heap"],
    "java-pq": [*JAVA, "Ways", "java-pq"],
    "tinyqueue": ["node", WAYS / "ways.js", "tinyqueue"],
}


def heapworst(*arguments: object, keys: Sequence[Any] = ()) -> Any:
    command = ["heapworst", "--json", *map(str, arguments)]
    return json.loads(subprocess.check_output(command, input=json.dumps(keys), text=True))


def with_lengths(items: Sequence[Any]) -> str:
    """A driver's line: the number of keys and then the keys, or the number of runs and then each run."""
    return " ".join([str(len(items)), *(with_lengths(own) if isinstance(own, list) else str(own) for own in items)])


def real_counts(driver: Sequence[str | Path], inputs: Sequence[Sequence[Any]]) -> list[int]:
    lines = "".join(with_lengths(keys) + "\n" for keys in inputs)
    return [int(line.split()[0]) for line in subprocess.check_output(driver, input=lines, text=True).splitlines()]


def questions(driver: Sequence[str | Path], keys: Sequence[int]) -> list[set[str]]:
    """The pairs that a driver in adversary/ really compares on `keys`."""
    rising = sorted(range(len(keys)), key=keys.__getitem__)
    asked = subprocess.check_output(driver, input=f"{len(keys)} {with_lengths(rising)}\n", text=True)
    return [set(line.split()) for line in asked.splitlines() if line != "done"]


def way_arguments(way: dict[str, Any], work: str, k: int) -> list[str]:
    """The last five arguments of a driver in ways/, for a `way` as `bound` gives it."""
    return ["push" if way["push"] else "heapify", work, str(k), way["loop"] or "none", way["tie_rule"]]


def dealt(keys: list[int], k: int, seeded: Random, is_descending: bool = False) -> list[list[int]]:
    """`keys` as `k` sorted runs, of very different lengths."""
    runs = [[key] for key in keys[:k]]
    weights = [seeded.random() ** 4 for _ in runs]
    for key in keys[k:]:
        seeded.choices(runs, weights)[0].append(key)
    return [sorted(run, reverse=is_descending) for run in runs]
