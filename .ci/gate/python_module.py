"""What is recorded of the Python module: its names, its signatures and what some calls return."""

import dataclasses
import heapq
import importlib
import inspect
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

OPS = '[("push", 5), ("push", 2), ("push", 9), "pop", ("replace", 3)]'
CALLS = [
    "bound(500)", 'bound(n="2^20-4", model="heapq")', 'bound(1000, "libstdc++")',
    'bound(50, order="min", arity=3, push=True, top=7, ties=True, tie_rule="right")',
    'bound(50, phase="extract", cost="swaps")', "generate(12)", "generate(40, seed=7)",
    "generate(12, best=True)", "generate(10**18, range=(1, 2))", "generate(10, shard=(2, 3))",
    'generate(5, dtype="int64").dtype.name', "generate(5).dtype.name", "count([6, 7, 5, 8, 4])",
    'count(keys=["b", "a", "b"], model="heapq", top=2)', "count([])", f"run_script({OPS})",
    f'run_script(ops={OPS}, model="heapq")', "verify(500)", 'verify("2..9", seed=1)',
    'table(range(12, 14), columns=["total", "c"])', "search(9, best=True)", "search(7, ties=True)",
    "census(4)", "census(7, worst=True)", "claims()[0].status", "len(hereditary())", "models()",
    "play([1, 1, 1])", "play(moves=[1, 2])", 'play(strategy="z", size=13)', "play(heap=[3, 1, 2])",
    "draw([3, 1, 2], path=3)", "draw([3, 1, 2], sift=1)", "trace([1, 2])", f"trace(ops={OPS})",
    'plot("losses", (2, 30))', 'plot("array", keys=[2, 1])', "identify(drain)",
    'fallback(60, sort="libstdc++")',
]  # fmt: skip


def drain(keys: list[Any]) -> None:
    heapq.heapify(keys)
    while keys:
        heapq.heappop(keys)


def signature(item: Any) -> dict[str, Any]:
    """A parameter may be added if it has a default, and moves no other."""
    if issubclass(item if inspect.isclass(item) else object, dict):
        return {"keys": list(item.__annotations__)}
    parameters = list(inspect.signature(item).parameters.values())
    named = [own for own in parameters if own.kind != own.VAR_KEYWORD]
    positional = [own.name for own in named if own.kind != own.KEYWORD_ONLY]
    return {
        "positions": {name: place for place, name in enumerate(positional)},
        "defaults": {own.name: repr(own.default) for own in named if own.default is not own.empty},
        "required": " ".join(own.name for own in named if own.default is own.empty),
    }


def plain(value: Any) -> Any:
    """The value as JSON holds it. Of a picture, only the fields and their types are promised."""
    if dataclasses.is_dataclass(value):
        names = [own.name for own in dataclasses.fields(value) if not own.name.startswith("_")]
        fields = {name: getattr(value, name) for name in names}
        is_picture = "text" in fields
        return {name: type(own).__name__ if is_picture else plain(own) for name, own in fields.items()}
    if isinstance(value, dict):
        return {str(name): plain(own) for name, own in value.items()}
    if isinstance(value, list):
        return [plain(own) for own in value]
    if isinstance(value, Fraction):
        return repr(value)
    return value.tolist() if hasattr(value, "tolist") else value


def observe(kind: str, request: str) -> Any:
    module = importlib.import_module("heapworst")
    names = {name: getattr(module, name) for name in module.__all__}
    try:
        value = eval(request, {**names, "drain": drain})
    except (AttributeError, NameError, TypeError, ValueError) as error:
        return f"refused: {error}"
    return signature(value) if kind == "signature" else plain(value)


def cases() -> Iterator[tuple[str, str]]:
    yield from (("signature", name) for name in importlib.import_module("heapworst").__all__)
    yield from (("call", call) for call in CALLS)
