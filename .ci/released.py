#!/usr/bin/env python3
"""Holds the command line and the Python module to what earlier releases did.

released.py check BINARY
released.py check python
released.py record BINARY COMMIT > .ci/released/COMMIT.jsonl
released.py record python COMMIT > .ci/released/COMMIT.python.jsonl

`python` stands for the installed module. Record from a build of that commit, in its own checkout.
"""

import json
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

from gate import command_line, python_module
from gate.corrections import corrected, unused
from gate.keeping import keeps

RECORDS = Path(__file__).with_suffix("")
Observe = Callable[[str, str], Any]


def record(cases: Iterator[tuple[str, str]], observe: Observe, commit: str) -> int:
    print(json.dumps({"origin": f"Recorded from the release {commit} by released.py"}))
    for kind, request in cases:
        print(json.dumps([kind, request, observe(kind, request)], separators=(",", ":")))
    return 0


def rows_of(files: list[Path]) -> list[Any]:
    return [json.loads(line) for file in files for line in file.read_text().splitlines()[1:]]


def check(rows: list[Any], observe: Observe) -> int:
    def is_kept(row: Any) -> bool:
        kind, request, old = row
        is_counted = request.startswith(("count", "trace"))
        return keeps(corrected(request, old), observe(kind, request), is_counted)

    with ThreadPoolExecutor(2) as pool:
        broken = [row for row, kept in zip(rows, pool.map(is_kept, rows), strict=True) if not kept]
    for kind, request, _ in broken:
        print(f"changed since a release ({kind}): {request}")
    print(f"released: {len(rows) - len(broken)} passed, {len(broken)} failed")
    return 1 if broken or not rows else 0


def main() -> int:
    mode, subject, *commit = sys.argv[1:]
    is_python = subject == "python"
    observe = python_module.observe if is_python else partial(command_line.observe, subject)
    if mode == "record":
        cases = python_module.cases() if is_python else command_line.cases(subject)
        return record(cases, observe, commit[0])
    files = sorted(RECORDS.glob("*.jsonl"))
    if stale := unused(rows_of(files)):
        print(f"these corrections correct nothing that was recorded: {stale}")
        return 1
    return check(rows_of([file for file in files if (".python" in file.name) == is_python]), observe)


if __name__ == "__main__":
    sys.exit(main())
