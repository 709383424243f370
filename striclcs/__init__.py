"""A longest common subsequence that must contain a pattern as a substring (STR-IC-LCS).

>>> import striclcs
>>> striclcs.solve("a cart", "a chart", "cat").sequence
'a cat'

The pattern is contiguous in the result and may be spread out in the inputs. Positions start at 0,
and intervals are half-open.
"""

__all__ = [
    "Error",
    "MemoryLimitError",
    "Motif",
    "Places",
    "Result",
    "SparseTables",
    "Stats",
    "VerificationError",
    "best_rotation",
    "cdist",
    "certify",
    "cpdist",
    "extract",
    "length",
    "lengths",
    "minimal_intervals",
    "plot",
    "ratio",
    "solve",
    "verify",
]

TYPE_CHECKING = False  # not typing's: importing that takes as long as starting Python
if TYPE_CHECKING:
    from ._api import best_rotation, length, lengths, minimal_intervals, solve
    from ._cdist import cdist
    from ._certify import certify
    from ._cpdist import cpdist
    from ._errors import Error, MemoryLimitError, VerificationError
    from ._extract import extract
    from ._motif import Motif
    from ._places import Places
    from ._plot import plot
    from ._ratios import ratio
    from ._result import Result, Stats
    from ._tables import SparseTables
    from ._verify import verify

    __version__: str
else:
    # Each name is loaded on first use, so that `striclcs --help` loads none.
    _HOMES = {
        "_api": ("best_rotation", "lengths", "minimal_intervals"),
        "_cdist": ("cdist",),
        "_certify": ("certify",),
        "_cpdist": ("cpdist",),
        "_errors": ("Error", "MemoryLimitError", "VerificationError"),
        "_extract": ("extract",),
        "_motif": ("Motif",),
        "_places": ("Places",),
        "_plot": ("plot",),
        "_quick": ("length", "solve"),
        "_ratios": ("ratio",),
        "_result": ("Result", "Stats"),
        "_tables": ("SparseTables",),
        "_verify": ("verify",),
    }

    def __getattr__(name):
        from importlib import import_module

        if name == "__version__":  # it is stated once, in striclcs.h
            return import_module("._kernel", __name__).version()
        for home, names in _HOMES.items():
            if name in names:
                value = globals()[name] = getattr(import_module(f".{home}", __name__), name)
                return value
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return [*__all__, "__version__"]
