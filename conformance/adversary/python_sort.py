"""A driver for `heapworst adversary` and `fallback`. To test other code, change the call of `sorted`."""

import sys

output = open(sys.stdout.fileno(), "w", buffering=1 << 16, closefd=False)  # noqa: SIM115
ranks: dict[int, int] = {}  # Those of the settled items.


def read_message() -> int:
    number, _, *settled = map(int, (sys.stdin.readline() or sys.exit()).split())
    ranks.update({item: rank for rank, item in enumerate(settled, len(ranks))})
    return number


class Item(int):
    def __lt__(self, other: int) -> bool:
        output.write(f"{self} {other}\n")
        if self == other or self in ranks or other in ranks:
            return ranks.get(self, len(ranks)) < ranks.get(other, len(ranks))
        output.flush()
        return read_message() == 1


while True:
    ranks.clear()
    sorted(Item(item) for item in range(read_message()))
    print("done", file=output, flush=True)
