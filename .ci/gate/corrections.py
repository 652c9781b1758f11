"""The released answers that were wrong. No other may change."""

import re
from typing import Any, NamedTuple


class Correction(NamedTuple):
    """In each request that `pattern` is found in, `field` was one value and is now another."""

    pattern: str
    field: str
    was: Any
    now: Any
    beside: dict[str, Any] | None = None
    """The other fields of an object in one of the answer's lists, if it is there."""

    def applied(self, request: str, answer: Any) -> Any:
        if not re.search(self.pattern, request) or not isinstance(answer, dict):
            return answer
        if self.beside is None:
            return self.mended(answer)
        lists = {name: own for name, own in answer.items() if isinstance(own, list)}
        return answer | {name: list(map(self.mended, own)) for name, own in lists.items()}

    def mended(self, item: Any) -> Any:
        wrong = {self.field: self.was, **(self.beside or {})}
        is_wrong = isinstance(item, dict) and wrong.items() <= item.items()
        return {**item, self.field: self.now} if is_wrong else item


LIBUV = "^bound 100 --model libuv --tie-rule"
ODD_CLIMB = "^count .* full-descent-odd --tie-rule left,climbs-on"
ODD_WALK = "^bound 9 --model full-descent-odd --ties"
CORRECTIONS = [
    # These heaps are filled by pushes.
    Correction("--model (libuv|rust-push|insertion-build)", "push", False, True),
    # A key that passes equal ones can climb further than the limits allowed.
    Correction(LIBUV, "upper", 1520, 1896),
    Correction(LIBUV, "upper_with_ties", 1520, 1896),
    Correction(ODD_CLIMB, "upper", 14, 15),
    Correction(ODD_CLIMB, "is_worst_case", None, True),
    # The search left out a step of the build, and so missed inputs that cost one more.
    Correction(ODD_WALK, "extract", 21, 22),
    *(Correction(ODD_WALK, field, 36, 37) for field in ["total", "upper", "upper_with_ties"]),
    # No keys are no worst case.
    Correction(r"^count( <<< |\(\[\]\))$", "is_worst_case", True, None),
    # DequeueEnqueue first compares the key with the root.
    *(Correction("dotnet-pq --ops", field, 10, 11) for field in ["total", "upper"]),
    *(Correction("dotnet-pq --ops", field, 3, 4, {"op": "replace"}) for field in ["cost", "limit"]),
    # BinaryHeap::pop is bottom-up.
    Correction("rust-push --ops", "total", 10, 9),
    Correction("rust-push --ops", "cost", 3, 2, {"op": "pop"}),
]


def corrected(request: str, answer: Any) -> Any:
    for correction in CORRECTIONS:
        answer = correction.applied(request, answer)
    return answer


def unused(rows: list[Any]) -> list[Correction]:
    return [
        correction
        for correction in CORRECTIONS
        if all(correction.applied(request, answer) == answer for _, request, answer in rows)
    ]
