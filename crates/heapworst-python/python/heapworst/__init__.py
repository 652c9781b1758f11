"""Heapsort's exact worst case, inputs that attain it, and real runs that confirm it.

Keywords are named as the command line's flags are, and every number is an exact `int`.

>>> import heapworst
>>> heapworst.count(heapworst.generate(500)).total
7953
"""

from . import _core
from ._inputs import count, generate
from ._keys import KeyOptions
from ._own_code import fallback, identify
from ._pictures import Picture, Trace, draw, plot, trace
from ._reports import bound, census, claims, hereditary, models, play, search, table, verify
from ._requests import Options
from ._results import (
    Bound,
    Census,
    Claim,
    Count,
    Counterexample,
    Fallback,
    Game,
    Identification,
    ScriptRun,
    Search,
    Verification,
)
from ._scripts import counterexample, run_script

__version__: str = _core.VERSION

__all__ = [
    "Bound", "Census", "Claim", "Count", "Counterexample", "Fallback", "Game", "Identification",
    "KeyOptions", "Options", "Picture", "ScriptRun", "Search", "Trace", "Verification", "bound",
    "census", "claims", "count", "counterexample", "draw", "fallback", "generate", "hereditary",
    "identify", "models", "play", "plot", "run_script", "search", "table", "trace", "verify",
]  # fmt: skip
