"""Arguments and results as Python programs write and read them."""

import importlib.metadata
import pickle
import subprocess
import sys

import heapworst
import numpy as np
import pytest


def test_a_result_says_what_was_measured():
    asked = {"phase": "build", "cost": "swaps", "top": 3, "push": True, "arity": 3, "order": "min"}
    for result in (
        heapworst.bound(6, **asked),
        heapworst.count(range(6), **asked),
        heapworst.search(6, **asked),
        heapworst.census(6, **asked),
        heapworst.verify(6, **asked),
    ):
        assert {name: getattr(result, name) for name in asked} == asked
        assert "phase='build'" in repr(result)
        assert vars(pickle.loads(pickle.dumps(result))) == vars(result)
    assert heapworst.run_script([("push", 1)], cost="swaps").cost == "swaps"
    assert heapworst.bound(6, "libuv").push and "phase" not in repr(heapworst.bound(6))


def test_the_version_is_the_packages():
    assert heapworst.__version__ == importlib.metadata.version("heapworst")


def test_a_picture_of_nothing_is_refused():
    with pytest.raises(TypeError, match="'keys' or 'ops'"):
        heapworst.draw()


def test_numpys_booleans_are_switches():
    assert heapworst.search(12, best=np.True_).total == 41
    assert heapworst.count(heapworst.generate(12, best=np.True_)).total == 41
    assert heapworst.census(7, worst=np.True_).histogram is None
    assert heapworst.bound(13, ties=np.True_, push=np.False_).total == 67


@pytest.mark.parametrize("sizes", [[12, 500], np.array([12, 500]), range(12, 501, 488), ["12", 5e2]])
def test_a_table_takes_a_list_of_sizes(sizes):
    assert [(row["n"], row["total"]) for row in heapworst.table(sizes)] == [(12, 59), (500, 7953)]


def test_a_pair_of_sizes_is_still_a_span():
    assert len(heapworst.table((10, 100))) == 91
    assert heapworst.verify([10, 100]).checked == 2


def test_the_typed_keywords_are_the_commands_options():
    assert {*heapworst.KeyOptions.__annotations__, "model", "seed"} == set(heapworst._core.kinds())


def test_a_refusal_names_keywords_and_no_flags():
    for fix, call in [
        ("top=K", lambda: heapworst.bound(5, phase="select")),
        ("drop seed=", lambda: heapworst.generate(5, "libstdc++", seed=1)),
        ("worst=True", lambda: heapworst.census(30)),
        (r"heapworst\.models\(\)", lambda: heapworst.bound(5, "nonesuch")),
        ("use max, min", lambda: heapworst.bound(5, order="up")),
    ]:
        with pytest.raises(ValueError, match=fix):
            call()


def test_the_examples_pass_mypy(tmp_path):
    (tmp_path / "user.py").write_text("""
from pathlib import Path
import numpy as np
import heapworst

heapworst.run_script([("push", 5), ("push", 2), "pop"], "heapq")
ops = [("push", 5), ("push", 2), "pop", ("replace", 3)]
heapworst.run_script(ops)
heapworst.trace(ops=ops)
heapworst.draw(ops="push 1 2; pop", steps=True, order="min").save("steps.svg")
upper: int = heapworst.bound(5, heapworst.identify(sorted), ties=np.True_).upper
heapworst.count(Path("keys.csv"), "heapq", column="score", top=3)
heapworst.count(heapworst.generate(keys=["b", "a"]))
heapworst.generate(5).tolist()
heapworst.table([10, 100])
""")
    command = [sys.executable, "-m", "mypy", "--strict", "user.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


def test_a_local_search_gives_a_heavier_witness():
    asked = {"model": "bottom-up", "arity": 6}
    found, bound = heapworst.search(2000, heavier=True, seed=3, **asked), heapworst.bound(2000, **asked)
    assert heapworst.count(found.witness, **asked).total == found.total > bound.total == found.before
    assert (found.upper, found.status) == (bound.upper, "bracketed")
    assert (bound.total_by, bound.upper_by) == ("construction", "theorem")


@pytest.mark.parametrize(
    "asked",
    [{"seed": 1}, {"effort": 2}, {"heavier": True, "best": True}, {"heavier": True, "effort": 0}],
)
def test_a_local_searchs_keywords_are_checked(asked):
    with pytest.raises(ValueError):
        heapworst.search(9, **asked)
