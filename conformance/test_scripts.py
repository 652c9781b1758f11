"""Scripts against the real libraries' removals and changes, by the drivers in scripts/.

A driver reads `heapify N`, then N keys; `push KEY`; `pop`; `remove VALUE`; and `change OLD NEW`. A key
is a value and a label. After each operation it prints its comparisons, and its array as `VALUE:LABEL`.
"""

import json
import random
import subprocess

import pytest
from drivers import BUILT, heapworst

HEAPS = {
    "java-pq": (["java", "-cp", BUILT, "QueueScript"], ["heapify", "remove"]),
    "go-heap": ([BUILT / "script-go"], ["heapify", "remove", "change"]),
    "libuv": ([BUILT / "script-libuv"], ["remove"]),
    **{f"boost --arity {d}": ([BUILT / "script-boost", str(d)], ["remove", "change"]) for d in [2, 3, 4]},
}


def random_script(seed, verbs, root_of):
    """Each operation, as a driver reads it and as heapworst does. The labels tell equal keys apart."""
    seeded = random.Random(seed)
    values, labels, held = range(seeded.choice([2, 5, 30, 1000])), iter(range(10**6)), []

    def taken(count):
        keys = [(seeded.choice(values), next(labels)) for _ in range(count)]
        held.extend(value for value, _ in keys)
        return " ".join(f"{v} {n}" for v, n in keys), " ".join(f"{v} k{n}" for v, n in keys)

    if "heapify" in verbs:
        real, ours = taken(seeded.randrange(1, 60))
        yield f"heapify {len(held)} {real}", f"heapify {ours}"
    others = ["pop", *(verb for verb in verbs if verb != "heapify")]
    for step in range(400):
        # The heap first grows, and then runs empty now and then.
        pushes = not held or seeded.random() < (0.7 if step < 120 else 0.3)
        verb = "push" if pushes else seeded.choice(others)
        if verb == "push":
            yield tuple(f"push {key}" for key in taken(1))
            continue
        old = root_of(held) if verb == "pop" else seeded.choice(held)
        held.remove(old)
        if verb == "change":
            held.append(seeded.choice(values))
        keys = {"pop": [], "remove": [old], "change": [old, *held[-1:]]}[verb]
        yield (" ".join(map(str, [verb, *keys])),) * 2


def real_steps(name, lines):
    output = subprocess.check_output(HEAPS[name][0], input="\n".join(lines), text=True)
    return [line.split() for line in output.splitlines()]


@pytest.mark.parametrize("name", HEAPS)
@pytest.mark.parametrize("seed", range(12))
def test_each_operation_has_the_real_count_and_the_real_array(name, seed):
    root_of = max if name.startswith("boost") else min
    real, ours = zip(*random_script(seed, HEAPS[name][1], root_of), strict=True)
    command = ["heapworst", "trace", "--json", "--ops", "-", "--model", *name.split()]
    steps = json.loads(subprocess.check_output(command, input="\n".join(ours), text=True))["steps"]
    for step, expected, line in zip(steps, real_steps(name, real), ours, strict=True):
        array = [f"{key}:{label[1:]}" for key, label in zip(step["array"], step["labels"], strict=True)]
        assert [str(step["cost"]), *array] == expected, line
        assert step["cost"] <= step["limit"], line


@pytest.mark.parametrize("name", HEAPS)
@pytest.mark.parametrize("fault", ["sink-only", "climb-only"])
def test_the_real_library_passes_the_counterexample(name, fault):
    found = heapworst("counterexample", fault, "--model", *name.split())
    lines = [*(f"push {key} {key}" for key in found["pushed"]), f"remove {found['removed']}"]
    left = [int(key.split(":")[0]) for key in real_steps(name, lines)[-1][1:]]
    assert left == found["heap"] != found["faulty_heap"]
