"""A user's queue, whatever its methods are called, as the operations of `check`."""

import inspect
from collections.abc import Callable, MutableMapping
from contextlib import suppress
from numbers import Integral, Real
from typing import Any, NamedTuple, Self

from . import _core


class _Tally:
    """Counts one operation's comparisons, and ends a loop that would make them for ever."""

    def __init__(self) -> None:
        self.count, self.most = 0, 1000
        self.sought: int | None = None
        """The ID of an entry that is to equal no other, though it has the same key."""


def _counted(compare: Callable[[int, Any], bool]) -> Callable[["_Entry", Any], bool]:
    def method(self: "_Entry", other: Any) -> bool:
        self.tally.count += 1
        if self.tally.count > self.tally.most:
            raise RuntimeError("one operation compares keys without end")
        return compare(self, other)

    return method


class _Entry(int):
    """An integer key that knows its entry's ID, and counts its comparisons."""

    id: int
    tally: _Tally

    def __new__(cls, key: int, id: int, tally: _Tally) -> Self:
        self = super().__new__(cls, key)
        self.id, self.tally = id, tally
        return self

    __lt__, __gt__, __le__, __ge__ = map(_counted, [int.__lt__, int.__gt__, int.__le__, int.__ge__])
    __hash__ = int.__hash__

    def __eq__(self, other: object) -> bool:
        if isinstance(other, _Entry) and self.tally.sought in (self.id, other.id):
            return self.id == other.id and int(self) == int(other)
        return int.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __neg__(self) -> "_Entry":
        return _Entry(-int(self), self.id, self.tally)


def _required(function: Callable[..., object]) -> list[str] | None:
    """The names of the parameters that a call must give, or `None` if it takes any number."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return None
    if any(own.kind == own.VAR_POSITIONAL for own in parameters):
        return None
    return [own.name for own in parameters if own.default is own.empty and own.kind != own.VAR_KEYWORD]


def _makes_a_queue(code: Callable[..., object]) -> bool:
    made = getattr(code, "func", code)  # That of a `functools.partial`.
    if isinstance(made, type):
        return True
    required = _required(code)
    if required == [] and not inspect.signature(code).parameters:
        return True
    if not required:
        # It can be called with keys or without, so only a call without any can tell.
        with suppress(Exception):
            return "pop" in map(_operation, dir(code()))
    return False


def _operation(name: str) -> str | None:
    with suppress(ValueError):
        return _core.verb(name)
    return None


def _method(queue: object, operation: str, last_resort: str) -> str:
    """The name of its push or its pop, which may be any that a script knows."""
    names = [name for name in dir(queue) if not name.startswith("_") and _operation(name) == operation]
    names = [operation] if operation in names else names or [last_resort]
    if len(names) > 1 or not callable(getattr(queue, names[0], None)):
        raise TypeError(f"cannot tell the {operation} of {type(queue).__name__}: name a method `{operation}`")
    return names[0]


class _Methods(NamedTuple):
    """How to push and to pop. Both take the queue first, and a push then takes an ID and a key."""

    push: Callable[[Any, int, Any], object]
    pop: Callable[[Any], Any]
    has_ids: bool

    @classmethod
    def of(cls, make: Callable[[], Any]) -> "_Methods":
        queue = make()
        if isinstance(queue, MutableMapping):
            return cls(type(queue).__setitem__, lambda own: own.popitem()[0], True)
        push, pop = _method(queue, "push", "put"), _method(queue, "pop", "get")

        def popped(own: Any) -> Any:
            return getattr(own, pop)()

        # If it takes two arguments, the key is the one that it compares.
        first, second, required = _Tally(), _Tally(), _required(getattr(queue, push))
        with suppress(Exception):
            for number in range(3):
                getattr(queue, push)(_Entry(number, number, first), _Entry(number, number, second))
            popped(queue)
        if required is None or (len(required) < 2 and second.count == 0):
            return cls(lambda own, _, key: getattr(own, push)(key), popped, False)
        step = -1 if first.count > second.count else 1
        return cls(lambda own, *entry: getattr(own, push)(*entry[::step]), popped, True)


def _is_an_id(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, _Entry | bool)


def _id_in(popped: Any) -> Any:
    """The ID that a pop gave, alone or in a pair with its key."""
    parts = popped if isinstance(popped, tuple | list) else [popped]
    return next((part for part in parts if _is_an_id(part)), popped)


def as_sort(code: Callable[..., object]) -> Callable[[list[Any]], object]:
    """A function stays as it is. A queue gets each key by a push, and is then emptied."""
    if not _makes_a_queue(code):
        return code
    push, pop, has_ids = _Methods.of(code)

    def sort(keys: list[Any]) -> list[Any]:
        queue = code()
        for id, key in enumerate(keys):
            push(queue, id, key)
        return [keys[_id_in(pop(queue))] if has_ids else pop(queue) for _ in keys]

    return sort


class _Queue:
    """A class's instances, as a function of operations."""

    def __init__(self, make: Callable[[], Any]) -> None:
        self.make, self.methods = make, _Methods.of(make)
        self.queue: Any = None
        self.held: dict[int, _Entry] = {}

    def __call__(self, operation: str, *arguments: Any) -> object:
        return getattr(self, operation)(*arguments)

    def new(self) -> None:
        self.queue, self.held = self.make(), {}

    def heapify(self, keys: list[_Entry]) -> object:
        self.new()
        # A textbook's `heapify(i)` is one sift, and no build.
        if not hasattr(self.queue, "heapify") or _required(self.queue.heapify) not in (["keys"], ["items"]):
            return NotImplemented
        self.held = dict(enumerate(keys))
        self.queue.heapify(keys)
        return None

    def push(self, id: int, key: _Entry) -> None:
        self.held[id] = key
        self.methods.push(self.queue, id, key)

    def pop(self) -> object:
        popped = self.methods.pop(self.queue)
        if self.methods.has_ids:
            return _id_in(popped)
        if not isinstance(popped, Real):
            return popped
        # A queue of bare keys may remove any of several equal ones, or give back a plain copy.
        id = getattr(popped, "id", -1)
        if self.held.get(id) != popped:
            id = next((own for own, key in self.held.items() if key == popped), id)
        return id if self.held.pop(id, None) is not None or id >= 0 else f"key {popped}"

    def remove(self, id: int) -> object:
        if isinstance(self.queue, MutableMapping):
            del self.queue[id]
            return None
        return self._call("remove", id if self.methods.has_ids else self.held.pop(id))

    def change(self, id: int, key: _Entry) -> object:
        if isinstance(self.queue, MutableMapping):
            self.queue[id] = key
            return None
        old, self.held[id] = self.held[id], key
        return self._call("change", id if self.methods.has_ids else old, key)

    def _call(self, name: str, *arguments: object) -> object:
        method = getattr(self.queue, name, None)
        if method is None or len(_required(method) or []) != len(arguments):
            return NotImplemented
        method(*arguments)
        return None


def answerer(queue: Callable[..., object], is_held: bool) -> Callable[[list[str]], tuple[list[str], str | None]]:
    """What a driver around `queue` would print for some lines, and the exception that ended it, if one did."""
    function = _Queue(queue) if _makes_a_queue(queue) else queue
    tally = _Tally()

    def answer(line: str) -> str:
        operation, *words = line.split()
        arguments: list[Any] = [int(word) for word in words]
        if operation == "heapify":
            arguments = [[_Entry(key, id, tally) for id, key in enumerate(arguments)]]
        elif len(arguments) == 2:
            arguments[1] = _Entry(arguments[1], arguments[0], tally)
        if operation in ("new", "heapify", "push"):
            entries = int(words[0]) if operation == "push" else len(words)
            tally.most = 1000 + 10 * entries**2
        # A model removes the very entry that is named, so a search by `==` must find that one.
        tally.sought = int(words[0]) if is_held and operation in ("remove", "change") else None
        tally.count = 0
        try:
            given = function(operation, *arguments)
        except NotImplementedError:
            return "?"
        if given is NotImplemented:
            return "?"
        if operation != "pop":
            return f"- {tally.count}"
        return f"{given} {tally.count}" if _is_an_id(given) else f"<{given!r}>"

    def answers(lines: list[str]) -> tuple[list[str], str | None]:
        given: list[str] = []
        try:
            given.extend(map(answer, lines))
        except Exception as error:  # noqa: BLE001
            return given, f"the exception {error!r}"
        return given, None

    return answers
