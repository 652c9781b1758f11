"""Whether a new answer keeps the promise of a released one.

Fields and list items may be added, and a bracket may narrow. Nothing else may change.
"""

from typing import Any

# Prose may be reworded, and probes added. These keep only their type.
LOOSE = {"probes", "differences", "about", "computed", "printed", "range", "correction"}
SHARES = {"build", "select", "extract"}
# The pairs of fields in which the first is never above the second.
ORDERED = [("total", "upper"), ("upper", "upper_with_ties"), ("extract", "extract-upper")]


def keeps(old: Any, new: Any, is_counted: bool = False) -> bool:
    """In an answer that `is_counted`, the total is a real run's, and no end of a bracket."""
    if isinstance(old, dict):
        return (
            isinstance(new, dict)
            and all(name in new and keeps_field(name, old, new[name], is_counted) for name in old)
            and all(is_at_most(new[a], new[b]) for a, b in ORDERED if new.get(a) and new.get(b))
        )
    if isinstance(old, list) and old and not isinstance(old[0], int):
        return isinstance(new, list) and all(
            any(keeps(item, other, is_counted) for other in new) for item in old
        )
    return type(old) is type(new) and bool(old == new)


def is_at_most(low: Any, high: Any) -> bool:
    return isinstance(low, int) and isinstance(high, int) and low <= high


def keeps_field(name: str, answer: dict[str, Any], new: Any, is_counted: bool) -> bool:
    old = answer[name]
    if name in LOOSE and not (name == "range" and isinstance(old, int)):
        return type(old) is type(new)
    if name == "commands":
        # A suggested command may gain flags.
        pairs = zip(old, new, strict=False)
        return len(new) >= len(old) and all(f"{b} ".startswith(f"{a} ") for a, b in pairs)
    # These are upper ends, whatever the status of the answer that they stand in.
    if name in ("upper_with_ties", "extract-upper"):
        return old is None or is_at_most(new, old)
    if answer.get("status") != "bracketed":
        return keeps(old, new, is_counted)
    if name == "upper":
        return is_at_most(new, old)
    if name == "status" or (name == "is_worst_case" and old is None):
        return True
    if is_counted or name not in {"total", *SHARES}:
        return keeps(old, new, is_counted)
    # In a table each phase is a lower end of its own. Elsewhere it is a share of one input, and a
    # heavier input may divide its cost in another way.
    is_lower_end = name == "total" or "model" not in answer
    return old is None or is_at_most(old if is_lower_end else 0, new)
