"""`compare`, random inputs, and the formats for a paper."""

import json

import heapworst
import pandas as pd
import pytest
from test_same_answers import cli

SCRIPT = "insert 5 9 2 7; deleteMin"


def test_the_rows_are_the_commands_and_go_into_pandas():
    for found, printed in [
        (heapworst.compare([9, 200], top=5), cli("compare", 9, 200, "--json", top=5)),
        (heapworst.compare(keys=[3, 1, 2, 2]), cli("compare", "--json", "--keys", 3, 1, 2, 2)),
        (heapworst.compare(keys=[[1, 4], [2, 3]], merge=2), cli("compare", "--json", "--keys", "1 4", "2 3", merge=2)),
        (heapworst.compare(ops=SCRIPT), cli("compare", "--json", ops=SCRIPT)),
    ]:
        assert found.rows == json.loads(printed.stdout)["rows"]
        assert pd.DataFrame(found)["name"].tolist() == [row["name"] for row in found]


def test_it_prints_and_saves_what_the_command_writes(tmp_path):
    found = heapworst.compare(100, models=["heapq --push", "weak-heap"])
    for suffix in ["txt", "csv", "md", "tex", "svg"]:
        found.save(tmp_path / f"ours.{suffix}")
        cli("compare", 100, "-o", tmp_path / f"theirs.{suffix}", models="heapq --push,weak-heap")
        assert (tmp_path / f"ours.{suffix}").read_bytes() == (tmp_path / f"theirs.{suffix}").read_bytes()
    assert f"{found}\n" == (tmp_path / "theirs.txt").read_text()


def test_trees_charts_and_shuffles_are_the_commands_too(tmp_path):
    heapworst.draw([1, 2, 3], plain=True).save(tmp_path / "tree.tex")
    assert (tmp_path / "tree.tex").read_text() == cli("draw", 1, 2, 3, plain=True, format="tikz").stdout
    heapworst.plot("bound", 9).save(tmp_path / "points.csv")
    assert (tmp_path / "points.csv").read_text() == cli("plot", "bound", 9, format="csv").stdout
    runs = [" ".join(map(str, run)) for run in heapworst.generate(9, merge=2, random=True, seed=3)]
    assert runs == cli("generate", 9, merge=2, random=True, seed=3).stdout.splitlines()


def test_a_bad_request_names_its_keyword():
    with pytest.raises(TypeError, match="either sizes"):
        heapworst.compare(5, keys=[1])
    with pytest.raises(ValueError, match="drop model=, or models="):
        heapworst.compare(5, "heapq", models="classic")
