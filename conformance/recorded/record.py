"""Writes way-counts.jsonl from real runs. record.sh builds the drivers, and calls this."""

import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from drivers import ROOT, WAYS, dealt, heapworst, real_counts, way_arguments

BUILT = ROOT / "target/recorded"
Command = list[str | Path]
JAVA: Command = [BUILT / "java/bin/java", "-cp", f"{BUILT}:{BUILT}/jars/*"]
DOTNET: Command = [BUILT / "dotnet/lib/dotnet/dotnet", BUILT / "csharp/out/Ways.dll"]
NPM = ["fastpriorityqueue", "heap-js", "mnemonist", "npm-heap", "react-scheduler"]
DRIVERS: dict[str, Command] = {
    **{name: ["node", WAYS / "ways.js"] for name in NPM},
    **{name: [*JAVA, "OtherWays"] for name in ["fastutil", "lucene-10", "scala-pq"]},
    **{name: DOTNET for name in ["dotnet-pq", "dotnet-fallback"]},
    "guava": [*JAVA, "Ways"],
    "heapdict": [BUILT / "venv/bin/python", WAYS / "ways.py"],
    "libc++22-int": [BUILT / "ways-libc++22"],
    "rust-priority-queue": [BUILT / "cargo/release/ways"],
    "zig-pq": [BUILT / "ways-zig"],
}
ORIGIN = "Counts that conformance/recorded/record.sh measured in the real libraries, each as a min-heap."
# Each is N, the number of different values that a key may have, and K.
SHAPES = [(8, 1000, 2), (13, 2, 4), (40, 1, 6), (64, 4, 15), (150, 1000, 21), (150, 12, 32)]


def ways_of(name: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each workload that the library takes, in each of its ways."""
    [row] = (own for model in heapworst("models") for own in model["libraries"] if own["name"] == name)
    # Guava has only its merge.
    takes = {"sort": name != "guava", "top": row["top_loops"], "merge": row["merge_loops"]}
    for work in filter(takes.get, takes):
        # The ways are the same for every K, and a large one is answered soonest.
        bound = heapworst("bound", 200, "--model", name, *([] if work == "sort" else [f"--{work}", 200]))
        for way in bound["ways"] or [bound]:
            yield work, way


def main() -> None:
    seeded = random.Random(1)
    lines: list[dict[str, Any]] = [{"origin": ORIGIN}]
    for n, values, k in SHAPES:
        keys = seeded.sample(range(values), n) if values >= n else seeded.choices(range(values), k=n)
        runs = dealt(keys, k, seeded)
        counts: dict[str, dict[str, int]] = {name: {} for name in DRIVERS}
        for name, driver in DRIVERS.items():
            for work, way in ways_of(name):
                arguments = way_arguments(way, work, k)
                [count] = real_counts([*driver, name, *arguments], [runs if work == "merge" else keys])
                counts[name][" ".join(arguments)] = count
        lines.append({"keys": keys, "runs": runs, "counts": counts})
    text = "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines)
    (ROOT / "crates/heapworst/tests/data/way-counts.jsonl").write_text(text)


if __name__ == "__main__":
    main()
