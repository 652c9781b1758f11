"""Means against the real libraries, and LaTeX through the real pdflatex."""

import json
import random
import statistics
import subprocess

import pytest
from drivers import QUEUES, heapworst, real_counts, way_arguments

RUNS = 200


@pytest.mark.parametrize("name", ["cpython", "libstdc++"])
@pytest.mark.parametrize(("work", "k"), [("sort", 0), ("top", 20), ("merge", 8)])
def test_each_mean_is_within_its_error_of_the_real_librarys(name, work, k):
    """The shuffles are Python's, so they share nothing with ours."""
    seeded, n = random.Random(1), 1000
    inputs = [seeded.sample(range(n), n) for _ in range(RUNS)]
    if work == "merge":
        inputs = [[sorted(keys[run::k]) for run in range(k)] for keys in inputs]
    rows = heapworst("compare", n, "--model", name, *([f"--{work}", k] if k else []))["rows"]
    assert len(rows) == (3 if work == "top" else 2)
    for row in rows:
        counts = real_counts([*QUEUES[name], *way_arguments(row, work, k)], inputs)
        spread = statistics.stdev(counts)
        assert abs(statistics.mean(counts) - row["mean"]) < 3 * (spread**2 / RUNS + row["error"] ** 2) ** 0.5, row
        assert row["error"] == pytest.approx(spread / row["samples"] ** 0.5, rel=0.2)


LABELS = ["a_b & 50%", "#1 $x^2$ {~}", "\\input{none}", "<a|b> \"q\" 'r' `s", "--- [x] *", "é ß þ ą", "洗 α 😀"]
OUTPUTS = [
    ["table", "10", "100", "1e6", "--model", "gsl", "--columns", "mean,total,log2-factorial"],
    ["table", "5..9", "--model", "heapq", "--top", "3"],
    ["compare", "100"],
    # These two are taller than a page.
    ["compare", "1e4", "--top", "9"],
    ["table", "1..70"],
    ["compare", "9", "1e4", "--models", "weak-heap,dary_heap --arity 4 --push,libstdc++"],
    ["compare", "--keys", "3", "1", "2", "--models", "k_smallest_by,heapq"],
    ["draw", "labelled.json", "--column", "key", "--label", "label"],
    ["draw", "--ops", "insert 5 5 9 2; deleteMin", "--steps"],
    ["draw", "1", "2", "3", "--plain"],
    ["draw", *map(str, range(1, 60)), "--arity", "7"],
    # This tree is wider in pixels than TeX's largest number.
    ["draw", *map(str, range(1, 721))],
]


def test_pdflatex_compiles_each_table_and_tree_within_the_margins(tmp_path):
    (tmp_path / "labelled.json").write_text(json.dumps([{"key": at, "label": own} for at, own in enumerate(LABELS)]))
    for number, arguments in enumerate(OUTPUTS):
        subprocess.run(["heapworst", *arguments, "-o", f"{number}.tex"], cwd=tmp_path, check=True)
    body = "\n\n\\bigskip ".join(f"\\input{{{number}}}" for number in range(len(OUTPUTS)))
    paper = f"\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}{body}\\end{{document}}"
    (tmp_path / "paper.tex").write_text(paper)
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", check=False)
    assert done.returncode == 0 and "Overfull" not in done.stdout, done.stdout
    text = subprocess.check_output(["pdftotext", "paper.pdf", "-"], cwd=tmp_path, text=True)
    assert all(words in text for words in ["& 50%", "\\input{none}", "[U+6D17]", "--arity"])
