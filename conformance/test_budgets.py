"""Each real library stays within `budget`, in every way that it offers."""

import random

import pytest
from drivers import QUEUES, dealt, heapworst, real_counts, way_arguments

# The small heaps have exact maxima, so a budget has no slack there.
WORKLOADS = [("sort", 0, 7), ("sort", 0, 1000), ("top", 3, 1000), ("top", 150, 1000), ("merge", 4, 1000), ("merge", 150, 1000)]
ROWS = {row["name"]: row for model in heapworst("models") for row in model["libraries"]}


def ways_offered(name, work):
    """How many there are, from what the library has and apart from what `bound` lists."""
    row = ROWS[name.split()[0]]
    fillings = 1 if name.split()[0] in ["boost", "libuv", "rust-push"] else 2
    return fillings * {"sort": 1, "top": len(row["top_loops"]), "merge": 2 * len(row["merge_loops"])}[work]


@pytest.mark.parametrize("name", QUEUES)
@pytest.mark.parametrize(("work", "k", "n"), WORKLOADS)
def test_the_generated_input_of_each_way_keeps_to_the_budget(name, work, k, n):
    request, seeded = ["--model", *name.split(), "--order", "min", *([f"--{work}", k] if k else [])], random.Random(k)
    bound = heapworst("bound", n, *request)
    ways = bound["ways"] or [{**bound, "flags": ""}]
    assert len(ways) == ways_offered(name, work)
    assert bound["budget"] == max(way["budget"] for way in ways)
    tied = seeded.choices(range(9), k=n)
    tied = dealt(tied, k, seeded) if work == "merge" else tied
    for way in ways:
        fixed = [*request, *way["flags"].split()]
        made = [[n, *fixed], [n, *fixed, "--ties"]]
        inputs = [*(heapworst("generate", *own) for own in made), tied]
        real = real_counts([*QUEUES[name], *way_arguments(way, work, k)], inputs)
        assert max(real) <= way["budget"], fixed
        ours = [*(heapworst("bound", *own) for own in made), heapworst("count", *fixed, keys=tied)]
        assert real == [own["total"] for own in ours], fixed
        assert all((own["budget"], own["ways"]) == (way["budget"], []) for own in ours[:2]), fixed
