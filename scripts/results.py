#!/usr/bin/env python3
"""Regenerates the marked tables in docs/reference, or those named. Run conformance/install.sh first."""

import itertools
import json
import os
import random
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "target/conformance"
BINARY = os.environ.get("HEAPWORST", str(ROOT / "target/release/heapworst"))
SIZES = [1024, 16_384, 65_536, 1_000_000]
MCILROY = [
    ("libstdc++", 10**4, 409_709), ("libstdc++", 10**6, 59_755_222), ("rust", 10**4, 445_487),
    ("rust", 10**6, 73_166_885), ("go", 10**4, 374_601), ("libc++19", 10**4, 387_296),
]  # fmt: skip
CODES = {
    "heapsort": "Classic heapsort", "sort_heap": "`make_heap` and `sort_heap`",
    "partial_sort": "`partial_sort` of 20", "sort": "`std::sort`", "nth_element": "`nth_element` of the median",
    "stable_sort": "`stable_sort`", "weak": "Weak heapsort", "min-max": "Min-max heap", "pairing": "Pairing heap",
}  # fmt: skip
SEARCHED = [
    "--model classic", "--cost swaps", "--phase build", "--push", "--model bottom-up",
    "--model bottom-up --phase extract", "--model bottom-up --push", "--model bottom-up-extract",
    "--model full-descent", "--model full-descent-odd", "--model two-at-a-time",
    "--model two-at-a-time --phase extract", "--model single-child-root", "--model sink-and-climb",
    "--top 3", "--merge 3",
]  # fmt: skip
# One library for each heap and tie rule.
TIED = [
    "classic", "rust-sorted-vec", "rust-push", "libstdc++", "rust-pop", "bsd", "libc++15",
    "libc++22-int", "linux-6.12", "gsl", "libuv",
]  # fmt: skip


def heapworst(*arguments: object, keys: Sequence[int] = ()) -> Any:
    command = [BINARY, "--json", *map(str, arguments)]
    run = subprocess.run(command, input=json.dumps(keys), capture_output=True, text=True, check=True)
    return json.loads(run.stdout)


def shuffled(n: int) -> list[int]:
    return random.Random(1).sample(range(1, n + 1), n)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(f"{c:,}" if isinstance(c, int) else str(c) for c in cells) + " |\n"

    return line(header) + "|---" * len(header) + "|\n" + "".join(map(line, rows))


def brackets(models: Iterable[str], phase: str) -> str:
    rows = []
    for model in models:
        for n in SIZES:
            problem = ["--model", model, "--phase", phase]
            bound = heapworst("bound", n, *problem)
            usual = heapworst("count", *problem, keys=shuffled(n))["total"]
            gain = f"{bound['total'] / usual - 1:.1%}"
            rows.append([model, n, usual, bound["total"], bound["upper"], gain, bound["status"]])
    return table(["Model", "N", "Random", "`total`", "`upper`", "Over random", "Status"], rows)


def pairs() -> str:
    def largest_drop(first: int, last: int) -> str:
        rows = heapworst("table", f"{first}..{last}", "--model", "two-at-a-time", "--columns", "total")
        return f"{max(1 - b['total'] / a['total'] for a, b in itertools.pairwise(rows)):.2%}"

    windows = [(1000, 1200), (5000, 5050), (10**6, 10**6 + 2)]
    return table(["From N", "To N", "The largest drop"], [[*ends, largest_drop(*ends)] for ends in windows])


def lightest() -> str:
    rows = []
    for n in SIZES:
        inputs = [heapworst("generate", n, "--best"), shuffled(n)]
        rows.append([n, *(heapworst("count", keys=keys)["total"] for keys in inputs)])
    return table(["N", "`generate --best`", "Random"], rows)


def terms(models: Iterable[str]) -> str:
    rows = []
    for model in models:
        for phase in ["all", "extract"]:
            found = heapworst("table", "2..33", "--model", model, "--phase", phase)
            exact = list(itertools.takewhile(lambda row: row.get("status") != "bracketed", found))
            if any(row.get("status") == "searched" for row in exact):
                rows.append([model, phase, exact[-1]["n"], ", ".join(str(row["total"]) for row in exact)])
    least = [heapworst("count", keys=heapworst("generate", n, "--best")) for n in range(2, 28)]
    rows.append(["classic, fewest", "all", 27, ", ".join(str(row["total"]) for row in least)])
    return table(["Model", "Phase", "Up to", "Terms from N = 2"], rows)


def search_limits() -> str:
    def limits(request: str) -> list[str]:
        """The sizes that its refusal names."""
        refusal = subprocess.run([BINARY, *request.split()], capture_output=True, text=True, check=False)
        return re.findall(r"up to (\d+)", refusal.stderr) or [""]

    requests = ["search 99", "search 99 --best", "census 99"]
    requests += ["search 99 --ties", "search 99 --arity 3", "search 99 --ties --arity 3"]
    rows = [
        [f"`{flags}`", *(size for request in requests for size in limits(f"{request} {flags}"))]
        for flags in SEARCHED
    ]
    columns = ["search", "search --best", "census", "census --worst"]
    columns += ["search --ties", "search --arity D", "search --ties --arity D"]
    return table(["Flags", *(f"`{column}`" for column in columns)], rows)


def tied_terms() -> str:
    rows = []
    for name in TIED:
        cells = []
        for n in itertools.count(2):
            try:
                most = heapworst("search", n, "--model", name, "--ties")["total"]
            except subprocess.CalledProcessError as refusal:
                if "too large" not in refusal.stderr:
                    raise
                break
            is_more = most > heapworst("bound", n, "--model", name)["upper"]
            cells.append(f"**{most}**" if is_more else str(most))
        rows.append([name, len(cells) + 1, ", ".join(cells)])
    return table(["Library", "Up to", "Terms from N = 2"], rows)


def tied() -> str:
    rows = []
    for name in ["classic", "libc++14", "libstdc++", "rust-pop", "libc++15", "bsd", "linux-6.1"]:
        distinct, any_keys = (heapworst("bound", 10**6, "--model", name, *f) for f in [[], ["--ties"]])
        rows.append([name, distinct["upper"], any_keys["total"], any_keys["upper"]])
    return table(["Library", "`upper`, distinct", "`total` with ties", "`upper_with_ties`"], rows)


def workloads() -> str:
    n, rows = 10**6, []
    problems = [f"--model {name} --top {k}" for name in ["libstdc++", "libc++15"] for k in [10, 100, 1000]]
    for problem in problems + [f"--arity {arity}" for arity in [2, 3, 4, 8, 64]]:
        usual = [heapworst("count", *problem.split(), keys=keys)["total"] for keys in [shuffled(n), list(range(n, 0, -1))]]
        bound = heapworst("bound", n, *problem.split())
        rows.append([f"`{problem}`", *usual, bound["total"], bound["upper"]])
    return table(["Flags", "Random", "Descending", "`total`", "`upper`"], rows)


def bottom_up() -> str:
    n, rows = 10**5, []
    for flags in ["bottom-up --push", "libc++15 --push", *(f"bottom-up --arity {d}" for d in [3, 4, 8])]:
        problem = ["--model", *flags.split()]
        usual, bound = heapworst("count", *problem, keys=shuffled(n)), heapworst("bound", n, *problem)
        rows.append([f"`--model {flags}`", usual["total"], bound["total"], bound["upper"]])
    return table(["Flags", "Random", "`total`", "`upper`"], rows)


def loops() -> str:
    def share(flags: str, k: int) -> str:
        bound = heapworst("bound", 10**6, "--model", *flags.split(), k)
        hundredths = 10_000 * bound["total"] // bound["upper"]
        return f"{hundredths // 100}.{hundredths % 100:02}%" if bound["status"] == "bracketed" else "exact"

    ks, works = [2, 5, 10, 20, 64, 600, 1000], ["--merge", "--top", "--loop push-pop --top"]
    problems = [f"{name} --merge" for name in ["heapq", "kmerge"]]
    problems += [f"{name} {work}" for name in ["java-pq", "libstdc++ --push"] for work in works]
    rows = [[f"`--model {flags} K`", *(share(flags, k) for k in ks)] for flags in problems]
    return table(["Flags", *(f"K = {k:,}" for k in ks)], rows)


def wide_terms() -> str:
    def most(arity: int) -> str:
        return ", ".join(str(heapworst("search", n, "--arity", arity)["total"]) for n in range(2, 19))

    return table(["Children", "Terms from N = 2 to 18"], [[d, most(d)] for d in [3, 4, 5, 8]])


def fallbacks() -> str:
    def asked(sort: str, keys: list[int]) -> int:
        driver = BUILT / ("cargo/release/adversary" if sort == "rust" else f"sort-{sort}")
        line = " ".join(map(str, [len(keys), len(keys), *sorted(range(len(keys)), key=keys.__getitem__)]))
        return subprocess.check_output([driver], input=line.encode()).count(b" ")

    rows = []
    for sort, n, mcilroy in MCILROY:
        target = ["--sort", sort] if sort in ["rust", "libstdc++"] else ["--", BUILT / f"sort-{sort}"]
        found = heapworst("fallback", n, *target)
        gain = f"{found['total'] / mcilroy - 1:.1%}"
        rows.append([sort, n, asked(sort, shuffled(n)), mcilroy, found["total"], gain, found["range"]])
    return table(["Sort", "N", "Random", "McIlroy", "Ours", "Over McIlroy", "Keys in its heapsort"], rows)


def adversary() -> str:
    driver, rows = BUILT / "adversary_rows", []
    subprocess.run(["g++", "-O2", "-Wall", ROOT / "scripts/adversary_rows.cpp", "-o", driver], check=True)
    for code, title in CODES.items():
        started = time.monotonic()
        found = heapworst("adversary", 1000, "--", driver, code)
        usual = [found["random"], found["tried"]["ordered"], found["tried"]["mcilroy"]]
        rows.append([title, *usual, found["total"], f"`{found['method']}`", f"{time.monotonic() - started:.0f}"])
    return table(["Code", "Random", "Ordered", "McIlroy", "`adversary`", "Its `method`", "Seconds"], rows)


def times() -> str:
    headers = str(BUILT / "llvm14/usr/lib/llvm-14/include/c++/v1")
    rows = []
    for library, flags in [("libstdc++", []), ("libc++14", ["-nostdinc++", "-isystem", headers])]:
        source, timer = ROOT / "scripts/time_sort_heap.cpp", BUILT / "time_sort_heap"
        subprocess.run(["g++", "-O2", "-Wall", *flags, source, "-o", timer], check=True)
        for n in [16_384, 131_072]:
            measured = []
            for keys in [shuffled(n), heapworst("generate", n, "--model", library)]:
                line = " ".join(map(str, [n, *keys]))
                measured.append(subprocess.check_output([timer], input=line, text=True).split())
            for kind, usual, heavy in zip(["cheap", "costly"], *measured, strict=True):
                rows.append([library, n, kind, usual, heavy, f"{float(heavy) / float(usual):.2f}"])
    return table(["Library", "N", "Comparison", "Random, ms", "Generated, ms", "Ratio"], rows)


def main() -> None:
    if "HEAPWORST" not in os.environ:
        subprocess.run(["cargo", "build", "--quiet", "--release"], cwd=ROOT, check=True)
    models = [model["model"] for model in heapworst("models")]
    makers: dict[str, Callable[[], str]] = {
        "terms": lambda: terms(models),
        "sort_heap": lambda: brackets(["libstdc++"], "extract"),
        "models": lambda: brackets(models, "all"),
        "pairs": pairs,
        "bottom_up": bottom_up,
        "search_limits": search_limits,
        "tied_terms": tied_terms,
        "tied": tied,
        "workloads": workloads,
        "loops": loops,
        "wide_terms": wide_terms,
        "fallbacks": fallbacks,
        "adversary": adversary,
        "lightest": lightest,
        "times": times,
    }
    for name in sys.argv[1:] or makers:
        marked = f"<!-- {name} -->\n"
        (page,) = (page for page in ROOT.glob("docs/reference/*.md") if marked in page.read_text())
        fresh = marked + makers[name]()
        page.write_text(re.sub(marked + r"(?:\|.*\n)*", fresh, page.read_text()))


if __name__ == "__main__":
    main()
