"""Heapsort's exact worst case, inputs that attain it, and real runs that confirm it.

`bound` gives the most comparisons that a heap can make on N keys, `generate` makes an input that
costs so much, and `count` really sorts any keys and counts.

>>> import heapworst
>>> heapworst.bound(500).total
7953
>>> heapworst.count(heapworst.generate(500)).total
7953

The number to put in a test is `budget`, which no run of a library passes:

>>> heapworst.bound(1000, "heapq").budget
23934

Most functions take a `model`, which is one exact way to build and to empty a heap. The default is
"classic", the textbook's. You may instead name a library, such as "heapq" or "libstdc++", or give
what `identify` found out about your own heap. `models()` lists the names. `check` and `adversary`
need no model: they test any queue, and find a heavy input for any code that compares keys.
`compare` sets all the heaps side by side, with their typical costs beside their worst.

The functions are named as the commands of `heapworst` are, and their keywords as its flags.
`help(heapworst.Options)` explains the keywords that they share, and each result's class explains
its fields. A size may be an `int`, or text such as "2^20-4". Every count is an exact `int`.

"The paper" is Marek A. Suchenek's "A Complete Worst-Case Analysis of Heapsort" (arXiv:1504.01459).
"""

from . import _core
from ._compare import Comparison, compare
from ._inputs import count, generate
from ._keys import KeyOptions
from ._own_code import adversary, check, fallback, identify
from ._pictures import Picture, Trace, draw, plot, trace
from ._reports import bound, census, claims, hereditary, models, play, search, table, verify
from ._requests import Options
from ._results import (
    Bound,
    Census,
    Check,
    Claim,
    Count,
    Counterexample,
    Fallback,
    Game,
    HeavyInput,
    Identification,
    ScriptRun,
    Search,
    Verification,
)
from ._scripts import counterexample, run_script

__version__: str = _core.VERSION

__all__ = [
    "Bound", "Census", "Check", "Claim", "Comparison", "Count", "Counterexample", "Fallback", "Game",
    "HeavyInput", "Identification", "KeyOptions", "Options", "Picture", "ScriptRun", "Search", "Trace",
    "Verification", "adversary", "bound", "census", "check", "claims", "compare", "count",
    "counterexample", "draw", "fallback", "generate", "hereditary", "identify", "models", "play", "plot",
    "run_script", "search", "table", "trace", "verify",
]  # fmt: skip
