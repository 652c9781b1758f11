"""Python and the command line agree, and both agree with answers from outside."""

import heapq
import json
import subprocess

import heapworst
import pandas as pd
import pytest

MODELS = ["classic", "libstdc++", "heapq", "rust-pop", "linux-6.12", "gsl", "libuv"]
WORKLOADS = [{}, {"push": True}, {"top": 3}, {"ties": True}, {"arity": 4}, {"phase": "extract"}]
WORKLOADS += [{"top": 3, "loop": "push-pop"}]


def cli(*arguments, keys=(), **options):
    flags = [f"--{name}" + (f"={value}", "")[value is True] for name, value in options.items()]
    text = "\n".join(map(str, keys))
    command = ["heapworst", *map(str, arguments), *flags]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("n", [7, 200])
@pytest.mark.parametrize("options", WORKLOADS, ids=str)
@pytest.mark.parametrize("model", MODELS)
def test_a_problem_has_the_same_answers_or_the_same_refusal(model, options, n):
    printed = cli("bound", n, "--json", model=model, **options)
    if printed.returncode:
        with pytest.raises(ValueError) as refusal:
            heapworst.bound(n, model, **options)
        cause, fix = str(refusal.value).split(": ", 1)
        assert cause in printed.stderr and "--" not in fix
        return
    bound, expected = heapworst.bound(n, model, **options), json.loads(printed.stdout)
    for field in ("total", "upper", "status", "budget", "ways"):
        assert getattr(bound, field) == expected[field], field
    keys = heapworst.generate(n, model, **options)
    written = cli("generate", n, model=model, **options).stdout
    assert keys.tolist() == list(map(int, written.split()))
    run = {name: value for name, value in options.items() if name != "ties"}
    counted = json.loads(cli("count", "--json", keys=keys, model=model, **run).stdout)
    assert heapworst.count(keys, model, **run).total == counted["total"] == bound.total


def test_tuples_cost_what_the_real_heapq_makes():
    class Entry(tuple):
        def __lt__(self, other):
            asked.append(1)
            return tuple.__lt__(self, other)

    asked, keys = [], [(i * 37 % 11, "ab"[i % 2]) for i in range(90)]
    heap = list(map(Entry, keys))
    heapq.heapify(heap)
    while heap:
        heapq.heappop(heap)
    assert heapworst.count(keys, "heapq").total == len(asked)


def test_a_table_is_a_data_frame_of_the_papers_numbers():
    frame = pd.DataFrame(heapworst.table("499..501")).set_index("n")
    assert frame.loc[500, ["build", "extract", "total"]].tolist() == [986, 6967, 7953]


def test_a_huge_bound_is_an_exact_int():
    printed = json.loads(cli("bound", 2**63 - 1, "--json").stdout)
    assert heapworst.bound(2**63 - 1).total == printed["total"] > 2**64


def test_shards_and_seeds_are_the_command_lines():
    for own, flags in [({"shard": (2, 3)}, {"shard": "2/3"}), ({"seed": 5}, {"seed": 5})]:
        written = cli("generate", 1000, **flags).stdout
        assert heapworst.generate(1000, **own).tolist() == list(map(int, written.split()))
