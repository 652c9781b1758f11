#!/usr/bin/env python3
"""Holds the command line to what earlier releases did. Additions are allowed.

released.py check BINARY
released.py record BINARY COMMIT > .ci/released/COMMIT.jsonl    (at a release)
"""

import hashlib
import itertools
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# Prose may be reworded, and probes added. These keep only their type.
LOOSE = {"probes", "differences", "about", "computed", "printed", "range", "correction"}
FORMATS = ["lines", "csv", "json", "u32le", "u64le", "npy", "rust", "c"]
REPORTS = [
    "bound 500", "bound 1e18 --model cpython", "bound 20 --model libstdc++ --phase extract",
    "bound 9 --model go-heap --order max --cost swaps", "count 6 7 5 8 4 3 2 1", "verify 13",
    "verify 0..9", "table 2..4", "table 20 --model bsd", "table 12 --column c,sift --function digits",
    "play --pulls 1,1,1,2", "play --strategy z --size 13", "play --heap 3 1 2", "search 13",
    "search 9 --best", "census 5", "census 5 --phase extract --worst --list", "hereditary",
    "claims", "models", "plot", "trace 2 1 3", "draw 1 2 3 --path 3", "draw 1 2 3 --sift 1",
    "identify -- python3 conformance/cpython.py", "identify -- awk {print(length($1)>3)}",
]  # fmt: skip


def run(binary: str, command: str, given: bytes = b"") -> bytes:
    done = subprocess.run([binary, *command.split()], input=given, capture_output=True, check=False)
    return done.stdout if done.returncode in (0, 1) else b'"refused"'


def options(binary: str, command: str) -> list[str]:
    """Its flags, each with the name of its value, and the values that are listed."""
    text = run(binary, f"{command} --help").decode().split("Examples:")[0]
    flags = re.findall(r"^ +((?:-\w, )?--[\w-]+(?: <)?)", text, re.MULTILINE)
    values = re.findall(r"^ +- ([\w-]+)", text, re.MULTILINE)
    for listed in re.findall(r"\[possible values: ([^]]*)]", text):
        values += re.findall(r"[\w-]+", listed)
    return sorted({*flags, *values})


def observe(binary: str, kind: str, command: str) -> Any:
    if kind == "options":
        return options(binary, command)
    if kind == "json":
        return json.loads(run(binary, f"--json {command}"))
    if kind == "reads":
        raw = f"--input-format {command}" if command.endswith("le") else ""
        written = run(binary, f"generate 25 --format {command}")
        return json.loads(run(binary, f"draw --json {raw}", written))["keys"]
    digest = hashlib.sha256()
    for part in command.split("; "):
        digest.update(run(binary, f"generate {part}"))
    return digest.hexdigest()[:16]


def cases(binary: str) -> Iterator[tuple[str, str]]:
    listed = run(binary, "--help").decode().split("Commands:")[1].split("Options:")[0]
    yield from (("options", name) for name in re.findall(r"^  (\w+)", listed, re.MULTILINE)[:-1])
    yield from (("json", command) for command in REPORTS)
    for name in FORMATS:
        yield "reads", name
        yield "bytes", "; ".join(f"{n} --format {name}" for n in ["0", "25", "1e12 --shard 7/1e11"])
    models = json.loads(run(binary, "models --json"))
    problems = [f"--model {own['name']}" for model in models for own in model["libraries"]]
    for parts in itertools.product(models, ["all", "build", "extract"], ["comparisons", "swaps"]):
        problems.append(f"--model {parts[0]['model']} --phase {parts[1]} --cost {parts[2]}")
    for problem in problems:
        sizes = ["1", "8", "13", "18", "29", "500", "70000", "1e18 --range 2^59-9..2^59+9"]
        bounds = [observe(binary, "json", f"bound {n.split()[0]} {problem}") for n in sizes]
        exact = [
            n
            for n, b in zip(sizes, bounds, strict=True)
            if b != "refused" and b["total"] == b["upper"]
        ]
        if exact:
            yield "bytes", "; ".join(f"{n} {problem}" for n in exact)


def keeps(old: Any, new: Any, field: str = "") -> bool:
    if field in LOOSE:
        return type(old) is type(new)
    if field == "commands":
        # A suggested command may gain flags.
        return len(new) >= len(old) and all(f"{b} ".startswith(f"{a} ") for a, b in zip(old, new))
    if isinstance(old, dict):
        # A bracket may narrow.
        free = {"build", "extract", "total", "upper"} if old.get("status") == "bracketed" else set()
        return isinstance(new, dict) and all(
            key in new and (key in free or keeps(value, new[key], key))
            for key, value in old.items()
        )
    if isinstance(old, list) and old and not isinstance(old[0], int):
        return isinstance(new, list) and all(any(keeps(a, b) for b in new) for a in old)
    return bool(old == new)


def main() -> int:
    mode, binary, *commit = sys.argv[1:]
    if mode == "record":
        print(json.dumps({"origin": f"Recorded from the release {commit[0]} by released.py"}))
        for kind, command in cases(binary):
            print(
                json.dumps([kind, command, observe(binary, kind, command)], separators=(",", ":"))
            )
        return 0
    files = sorted(Path(__file__).with_suffix("").glob("*.jsonl"))
    rows = [json.loads(line) for file in files for line in file.read_text().splitlines()[1:]]
    broken = [row for row in rows if not keeps(row[2], observe(binary, row[0], row[1]))]
    for kind, command, _ in broken:
        print(f"changed since a release ({kind}): {command}")
    print(f"released: {len(rows) - len(broken)} passed, {len(broken)} failed")
    return 1 if broken or not rows else 0


if __name__ == "__main__":
    sys.exit(main())
