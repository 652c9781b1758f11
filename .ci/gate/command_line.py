"""What is recorded of the command line: its flags, its JSON, its brackets and its bytes."""

import hashlib
import itertools
import json
import re
import subprocess
from collections.abc import Iterator
from typing import Any

FORMATS = ["lines", "csv", "json", "u32le", "u64le", "npy", "rust", "c"]
# What follows <<< is the standard input.
SCRIPT = "--ops - <<< push 5\npush 2\npush 9\npush 7\npush 1\npop\nreplace 3"
REPORTS = [
    "bound 500", "bound 1e18 --model cpython", "bound 20 --model libstdc++ --phase extract",
    "bound 9 --model go-heap --order max --cost swaps", "count 6 7 5 8 4 3 2 1", "verify 13",
    "verify 0..9", "table 2..4", "table 20 --model bsd", "table 12 --column c,sift --function digits",
    "play --pulls 1,1,1,2", "play --strategy z --size 13", "play --heap 3 1 2", "search 13",
    "search 9 --best", "census 5", "census 5 --phase extract --worst --list", "hereditary",
    "claims", "models", "plot", "trace 2 1 3", "draw 1 2 3 --path 3", "draw 1 2 3 --sift 1",
    "identify -- python3 conformance/cpython.py", "identify -- awk {print(length($1)>3)}",
    "bound 50 --top 7 --push --arity 3 --ties", "bound 9 --model libuv", "bound 9 --model rust-push",
    "bound 9 --model insertion-build", "bound 9 --model std::partial_sort --top 4",
    "bound 100 --model libuv --tie-rule left,sinks-on,climbs-on --ties",
    "count 1 1 2 2 2 --model full-descent-odd --tie-rule left,climbs-on", "count <<< ",
    "bound 9 --model full-descent-odd --ties",
    "count 3 1 2 2 --top 2 --budget 9", "count --skip 1 --column b <<< a,b\n1,9\n2,7\n3,8",
    "count --model libstdc++ <<< " + " ".join(str(key * 37 % 211) for key in range(200)),
    f"count --budget 1 {SCRIPT}", f"count --model heapq {SCRIPT}", f"trace {SCRIPT}",
    f"count --model dotnet-pq {SCRIPT}", f"count --model rust-push {SCRIPT}",
    "table 200..202 --model libstdc++", "table 9..10 --top 3", "search 7 --top 3 --ties",
    "verify 50 --seed 3 --top 9", "census 4 --ties", "draw --arity 3 --text b a c d",
    "fallback 60 --sort libstdc++",
]  # fmt: skip
WORKLOADS = ["--ties", "--push", "--top 5", "--top 200", "--arity 3", "--push --top 5 --ties"]
SIZES = ["1", "8", "13", "18", "29", "500", "70000", "1e18 --range 2^59-9..2^59+9"]
ENDS = ["n", "total", "upper", "upper_with_ties", "status"]
SEEDED = [
    f"{n} --seed {seed} {flags}".strip()
    for n, seed in [(0, 1), (2, 1), (13, 0), (500, 7), (4096, 2**64 - 1), (70_000, 1)]
    for flags in ["", "--phase build", "--phase extract", "--top 9", "--order min"]
]
OWN_KEYS = [
    f"--keys - {flags} --format {form} <<< {keys}"
    for form in ["lines", "csv", "json"]
    for flags, keys in [
        ("", "1e3 007 -2.50 4 5"),
        ("--text", 'elm\nash, white\n=fir\n"cedar"\nbirch 2'),
        ("--column b", "a,b\nx,3\ny,1\nz,2"),
    ]
]


def run(binary: str, command: str, given: bytes = b"") -> bytes:
    command, _, typed = command.partition(" <<< ")
    done = subprocess.run(
        [binary, *command.split()], input=given or typed.encode(), capture_output=True, check=False
    )
    return done.stdout if done.returncode in (0, 1) else b'"refused"'


def options(binary: str, command: str) -> list[str]:
    """Its flags, each with the name of its value, and the values that are listed."""
    text = run(binary, f"{command} --help").decode().split("Examples:")[0]
    flags = re.findall(r"^ +((?:-\w, )?--[\w-]+(?: <)?)", text, re.MULTILINE)
    values = re.findall(r"^ +- ([\w-]+)", text, re.MULTILINE)
    for listed in re.findall(r"\[possible values: ([^]]*)]", text):
        values += re.findall(r"[\w-]+", listed)
    return sorted({*flags, *values})


def ends(binary: str, problem: str) -> dict[str, Any]:
    """The two ends at each size that has an answer."""
    bounds = {n: observe(binary, "json", f"bound {n.split()[0]} {problem}") for n in SIZES}
    return {n: {name: b[name] for name in ENDS} for n, b in bounds.items() if b != "refused"}


def observe(binary: str, kind: str, command: str) -> Any:
    if kind == "options":
        return options(binary, command)
    if kind == "json":
        return json.loads(run(binary, f"--json {command}"))
    if kind == "ends":
        return ends(binary, command)
    if kind == "reads":
        raw = f"--input-format {command}" if command.endswith("le") else ""
        written = run(binary, f"generate 25 --format {command}")
        return json.loads(run(binary, f"draw --json {raw}", written))["keys"]
    digest = hashlib.sha256()
    for part in command.split("; "):
        digest.update(run(binary, f"generate {part}"))
    return digest.hexdigest()[:16]


def problems(binary: str) -> Iterator[str]:
    models = json.loads(run(binary, "models --json"))
    yield from (f"--model {own['name']}" for model in models for own in model["libraries"])
    names = [model["model"] for model in models]
    for parts in itertools.product(names, ["all", "build", "extract"], ["comparisons", "swaps"]):
        yield "--model {} --phase {} --cost {}".format(*parts)
    yield from (f"--model {name} {flags}" for name, flags in itertools.product(names, WORKLOADS))
    yield from (f"--model {name} --ties" for name in ["libstdc++", "libc++14", "linux-6.1", "bsd"])


def cases(binary: str) -> Iterator[tuple[str, str]]:
    listed = run(binary, "--help").decode().split("Commands:")[1].split("Options:")[0]
    yield from (("options", name) for name in re.findall(r"^  (\w+)", listed, re.MULTILINE)[:-1])
    yield from (("json", command) for command in REPORTS)
    for name in FORMATS:
        yield "reads", name
        yield "bytes", "; ".join(f"{n} --format {name}" for n in ["0", "25", "1e12 --shard 7/1e11"])
    yield from (("bytes", command) for command in [*SEEDED, *OWN_KEYS])
    for problem in problems(binary):
        bounds = ends(binary, problem)
        if bounds:
            yield "ends", problem
        exact = [f"{n} {problem}" for n, bound in bounds.items() if bound["total"] == bound["upper"]]
        if made := [part for part in exact if run(binary, f"generate {part}") != b'"refused"']:
            yield "bytes", "; ".join(made)
