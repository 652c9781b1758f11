"""Python's arguments as the command line's, which checks them."""

import json
import operator
from collections.abc import Mapping
from typing import Any, Literal, SupportsIndex, TypedDict

from . import _core

Size = SupportsIndex | float | str
"""A whole number, or its spelling, such as "2^20-4"."""
Span = Size | range | tuple[Size, Size]
"""One size, a `range`, "A..B", or a pair. The last two include both ends."""


class Options(TypedDict, total=False):
    """The keywords that choose a problem. `None` leaves one out."""

    order: Literal["max", "min"] | None
    arity: Size | None
    push: bool
    top: Size | None
    ties: bool
    tie_rule: str | None
    phase: Literal["all", "build", "select", "extract"] | None
    cost: Literal["comparisons", "swaps"] | None


def size(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        if abs(value) > 2**53:
            raise ValueError(f"the float {value} is not exact: use an int, such as 10**18")
        return str(int(value) if value.is_integer() else value)
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        raise TypeError(f"expected a whole number, not {type(value).__name__}")
    return str(operator.index(value))


def span(value: object) -> str:
    if isinstance(value, range):
        if value.step != 1 or not value:
            raise ValueError(f"{value} is empty or has gaps: use a rising range with step 1")
        return f"{value.start}..{value.stop - 1}"
    if isinstance(value, tuple) and len(value) == 2:
        return f"{size(value[0])}..{size(value[1])}"
    return size(value)


def flags(model: str, options: Mapping[str, object]) -> list[str]:
    found = []
    for name, value in {"model": model, **options}.items():
        if name != "model" and name not in Options.__annotations__:
            known = ", ".join(Options.__annotations__)
            raise TypeError(f"unexpected keyword argument {name!r}: a problem takes {known}")
        flag = "--" + name.replace("_", "-")
        if value is None:
            continue
        if name in ("push", "ties"):
            found += [flag] * bool(value)
        elif name in ("arity", "top"):
            found.append(f"{flag}={size(value)}")
        elif isinstance(value, str):
            found.append(f"{flag}={value}")
        else:
            raise TypeError(f"{name} must be a str, not {type(value).__name__}")
    return found


def report(command: str, own_flags: list[str], *positional: str) -> Any:
    return json.loads(_core.run([command, "--json", *own_flags, "--", *positional]))
