"""A longest common subsequence that must contain a pattern as a substring (STR-IC-LCS).

>>> import striclcs
>>> striclcs.solve("a cart", "a chart", "cat").sequence
'a cat'

The pattern is contiguous in the result and may be spread out in the inputs. Positions start at 0,
and intervals are half-open.
"""

__all__ = [
    "Error",
    "Hit",
    "Matcher",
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
    "find",
    "find_many",
    "length",
    "lengths",
    "minimal_intervals",
    "plot",
    "ratio",
    "solve",
    "verify",
]

TYPE_CHECKING = False  # not imported from typing, which loads as slowly as Python starts
if TYPE_CHECKING:
    from ._api.cdist import cdist
    from ._api.cpdist import cpdist
    from ._api.extract import extract
    from ._api.find import Hit, find, find_many
    from ._api.matcher import Matcher
    from ._api.pair import best_rotation, length, lengths, minimal_intervals, solve
    from ._api.ratios import ratio
    from ._api.tables import SparseTables
    from ._base.errors import Error, MemoryLimitError, VerificationError
    from ._check.certify import certify
    from ._check.verify import verify
    from ._motifs.motif import Motif
    from ._problem.places import Places
    from ._results.plot import plot
    from ._results.result import Result, Stats

    __version__: str
else:
    import sys

    # Each name is loaded on first use, so that `striclcs --help` loads none.
    _HOMES = {
        "_api.cdist": ("cdist",),
        "_api.cpdist": ("cpdist",),
        "_api.extract": ("extract",),
        "_api.find": ("Hit", "find", "find_many"),
        "_api.matcher": ("Matcher", "TopK", "Within"),  # the last two only for pickles
        "_api.pair": ("best_rotation", "lengths", "minimal_intervals"),
        "_api.quick": ("length", "solve"),
        "_api.ratios": ("ratio",),
        "_api.tables": ("SparseTables",),
        "_base.errors": ("Error", "MemoryLimitError", "VerificationError"),
        "_check.certify": ("certify",),
        "_check.verify": ("verify",),
        "_motifs.motif": ("Motif",),
        "_problem.places": ("Places",),
        "_results.plot": ("plot", "Plot"),  # Plot is listed only so that pickles find it
        "_results.result": ("Result", "Stats"),
    }

    # Pickles from version 0.2 look for functions and plots in these modules, which are gone.
    for _old in ("_cdist", "_certify", "_cpdist", "_extract", "_plot", "_ratios", "_verify"):
        sys.modules[f"{__name__}.{_old}"] = sys.modules[__name__]

    def __getattr__(name):
        from importlib import import_module

        if name == "__version__":  # the version is stated once, in striclcs.h
            return import_module("._kernel", __name__).version()
        for home, names in _HOMES.items():
            if name in names:
                value = globals()[name] = getattr(import_module(f".{home}", __name__), name)
                value.__module__ = __name__  # pickles name this home, so private modules can move
                return value
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return [*__all__, "__version__"]
