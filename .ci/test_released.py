"""The gate must fail on what it is there to catch. heapworst must be on the path."""

import pytest
import released
from gate import command_line, python_module
from gate.keeping import keeps

BOUND = {"model": "m", "build": 4, "extract": 6, "total": 10, "upper": 20, "status": "bracketed"}
EXACT = {**BOUND, "upper": 10, "upper_with_ties": 12, "status": "proved"}
ROW = {"build": 4, "extract": 6, "total": 10, "upper": 20, "status": "bracketed", "extract-upper": 9}


@pytest.mark.parametrize(
    ("old", "change", "is_kept"),
    [
        (BOUND, {"total": 11, "build": 3, "extract": 8}, True),
        (BOUND, {"upper": 10, "status": "proved", "added": 1}, True),
        ({**BOUND, "total": None}, {"total": 5}, True),
        (BOUND, {"total": 9}, False),
        (BOUND, {"total": None}, False),
        (BOUND, {"upper": 21}, False),
        (BOUND, {"upper": 9}, False),
        (EXACT, {"upper_with_ties": 11}, True),
        (EXACT, {"upper_with_ties": 13}, False),
        (EXACT, {"upper_with_ties": 9}, False),
        (EXACT, {"total": 11, "upper": 11}, False),
        (EXACT, {"status": "bracketed"}, False),
        (ROW, {"extract": 7, "extract-upper": 8}, True),
        (ROW, {"extract": 5}, False),
        (ROW, {"extract-upper": 10}, False),
    ],
)
def test_a_bracket_may_only_narrow(old, change, is_kept):
    assert keeps(old, {**old, **change}) == is_kept
    assert keeps([old], [{**old, **change}]) == is_kept


def test_a_real_count_may_not_move_beside_a_bracket():
    assert keeps(BOUND, {**BOUND, "upper": 19}, is_counted=True)
    assert not keeps(BOUND, {**BOUND, "total": 11}, is_counted=True)


def test_a_changed_seeded_byte_fails(monkeypatch):
    rows = released.rows_of([released.RECORDS / "985348b.jsonl"])
    rows = [row for row in rows if row[1] == "500 --seed 7"]

    def observe(kind, request):
        return command_line.observe("heapworst", kind, request)

    assert released.check(rows, observe) == 0
    run = command_line.run
    monkeypatch.setattr(command_line, "run", lambda *given: run(*given).replace(b"1", b"2", 1))
    assert released.check(rows, observe) == 1


def test_a_python_keyword_may_be_added_but_not_renamed_moved_or_required():
    old = python_module.signature(lambda n, model="classic", *, seed=None: 0)
    assert keeps(old, python_module.signature(lambda n, model="classic", *, seed=None, more=0: 0))
    for changed in [
        lambda n, model="classic", *, salt=None: 0,
        lambda size, model="classic", *, seed=None: 0,
        lambda n, more=0, model="classic", *, seed=None: 0,
        lambda n, model="classic", *, seed=None, more: 0,
        lambda n, model="heapq", *, seed=None: 0,
    ]:
        assert not keeps(old, python_module.signature(changed))
