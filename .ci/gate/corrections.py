"""The released answers that were wrong. No other may change."""

import re
from typing import Any, NamedTuple


class Correction(NamedTuple):
    """In each request that `pattern` is found in, `field` was one value and is now another."""

    pattern: str
    field: str
    was: Any
    now: Any

    def applied(self, request: str, answer: Any) -> Any:
        if not re.search(self.pattern, request) or not isinstance(answer, dict):
            return answer
        is_wrong = self.field in answer and answer[self.field] == self.was
        return {**answer, self.field: self.now} if is_wrong else answer


CORRECTIONS: list[Correction] = []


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
