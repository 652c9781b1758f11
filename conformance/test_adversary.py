"""`heapworst adversary` on the real sorts, through the drivers that users copy."""

import subprocess

import pytest
from drivers import BUILT, JAVA, ROOT, RUST, heapworst, questions

DRIVERS = {
    "c++": [BUILT / "sort-libstdc++"],
    "go": [BUILT / "sort-go"],
    "java": [*JAVA, "ListSort"],
    "javascript": ["node", ROOT / "conformance/adversary/array_sort.mjs"],
    "python": ["python3", ROOT / "conformance/adversary/python_sort.py"],
    "rust": [RUST / "adversary"],
}


@pytest.mark.parametrize("language", DRIVERS)
def test_the_total_is_that_of_a_real_run_and_passes_random_keys(language):
    found = heapworst("adversary", 200, "--effort", 0.02, "--", *DRIVERS[language])
    assert sorted(found["keys"]) == list(range(1, 201))
    assert len(questions(DRIVERS[language], found["keys"])) == found["total"] > found["random"]
    assert found["is_quadratic"] is False


def test_fallback_points_a_sort_that_has_none_to_it():
    done = subprocess.run(["heapworst", "fallback", "500", "--", *DRIVERS["python"]], capture_output=True, check=False)
    assert (done.returncode, done.stdout) == (1, b"") and b"heapworst adversary" in done.stderr
