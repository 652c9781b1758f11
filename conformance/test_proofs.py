"""Coq's definition of the sort, against the real program.

heapworst must be on the path, and `make -C proofs` must have run.
"""

import json
import random
import subprocess

import pytest
from drivers import ROOT, heapworst

RULES = ["Left", "Right"]
PRELUDE = """
From Coq Require Import List ZArith.
From Heapworst Require Import Heapsort Statement Schedule.
Import ListNotations.
Set Printing Depth 1000000.
Set Warnings "-abstract-large-number".
Definition shown (r : run) := (map Z.of_nat (keys r), Z.of_nat (comparisons r)).
Definition counts rule a :=
  let heap := build rule a in
  (Z.of_nat (comparisons heap), Z.of_nat (comparisons (extract rule (keys heap)))).
Open Scope Z_scope.
"""


@pytest.fixture
def coq(tmp_path):
    def evaluate(terms):
        source = tmp_path / "Question.v"
        source.write_text(PRELUDE + "".join(f"Eval vm_compute in {term}.\n" for term in terms))
        command = ["coqc", "-q", "-Q", ROOT / "proofs", "Heapworst", source]
        answers = subprocess.check_output(command, text=True).split("=")[1:]
        values = [answer.split(":")[0].translate(str.maketrans("();", "[],")) for answer in answers]
        assert len(values) == len(terms) > 0
        return [json.loads(value) for value in values]

    return evaluate


def array(keys):
    return f"(map Z.to_nat [{'; '.join(map(str, keys))}])"


def tied(rule):
    return ["--ties", "--tie-rule", rule.lower()]


def random_inputs(sizes):
    """For each size: distinct keys, keys with a few ties, and keys with many."""
    source = random.Random(1)
    for n in sizes:
        yield source.sample(range(n), n)
        yield source.choices(range(n), k=n)
        yield source.choices(range(3), k=n)


@pytest.mark.parametrize("rule", RULES)
def test_each_phase_gives_the_same_array_and_count(rule, coq):
    terms, expected = [], []
    for keys in random_inputs([*range(2, 34), 63, 64, 65, 100]):
        trace = heapworst("trace", "--tie-rule", rule.lower(), keys=keys)
        heap = [step for step in trace["steps"] if step["phase"] == "build"][-1]["array"]
        output = trace["steps"][-1]["array"]
        for procedure, start, end, count in [
            ("build", keys, heap, trace["build"]),
            ("extract", heap, output, trace["extract"]),
            ("heapsort", keys, output, trace["total"]),
        ]:
            terms.append(f"shown ({procedure} {rule} {array(start)})")
            expected.append([end, count])
    assert coq(terms) == expected


@pytest.mark.parametrize("rule", RULES)
def test_each_sift_gives_the_same_array_and_count(rule, coq):
    terms, expected = [], []
    for keys in random_inputs([7, 12, 16, 21]):
        before = keys
        for step in heapworst("trace", "--tie-rule", rule.lower(), keys=keys)["steps"]:
            start, n = array(before), step["len"]
            if step["phase"] == "extract":
                start, n = f"(swap {start} 1 {n})", n - 1
            terms.append(f"shown (fix_heap {rule} {n} {step['node']} {n} {start})")
            expected.append([step["array"], step["cost"]])
            before = step["array"]
    assert coq(terms) == expected


@pytest.mark.parametrize("rule", [None, *RULES])
def test_the_formulas_agree_up_to_the_largest_size(rule, coq):
    source, largest = random.Random(1), 2**63 - 1
    ranges = [(2, 1100), *((2**k - 6, min(2**k + 2, largest)) for k in range(11, 64))]
    ranges += [(n, n) for n in (source.randrange(2**k, 2 ** (k + 1)) for k in range(11, 63))]
    flags = tied(rule) if rule else []
    rows = [row for low, high in ranges for row in heapworst("table", f"{low}..{high}", *flags)]
    assert rows[-1]["n"] > 2**62 and any(row["n"] == largest for row in rows)
    gain = f"gain {rule} N" if rule else "0"
    sizes = "; ".join(str(row["n"]) for row in rows)
    [formulas] = coq([f"map (fun N => (build_max N, extract_max N + {gain})) [{sizes}]"])
    assert formulas == [[row["build"], row["extract"]] for row in rows]


@pytest.mark.parametrize(
    ("rule", "flags", "seed"),
    [("Left", [], []), ("Right", [], ["--seed", 7]), ("Left", tied("Left"), [])],
)
def test_coq_counts_the_generated_inputs(rule, flags, seed, coq):
    sizes = [*range(2, 70), 124, 125, 127, 128, 500, 1021]
    inputs = [heapworst("generate", n, *flags, *seed) for n in sizes]
    bounds = [heapworst("bound", n, *flags) for n in sizes]
    counted = coq([f"counts {rule} {array(keys)}" for keys in inputs])
    assert counted == [[bound["build"], bound["extract"]] for bound in bounds]
    assert [sum(counts) for counts in counted] == [bound["upper"] for bound in bounds]


@pytest.mark.parametrize(("name", "flags"), [("worst_input", []), ("worst_tied_input", tied("Left"))])
def test_the_proved_schedules_make_the_generated_inputs(name, flags, coq):
    sizes = [*range(2, 70), *range(123, 135), 252, 255, 262]
    made = coq([f"map Z.of_nat ({name} {n})" for n in sizes])
    assert made == [heapworst("generate", n, *flags) for n in sizes]
