"""The ways to lay a pair side by side: on each strand that is asked for, and turned if circular."""

from dataclasses import replace

from ..._api.pair import rotation_with
from ..._problem.settings import Settings
from ..._readers.inputs import Pair
from .nucleotides import strands_of


def _turned(pair: Pair, settings: Settings) -> Pair:
    return replace(pair, b=pair.b.turned(rotation_with(pair.a.symbols, pair.b.symbols, settings)))


def orientations(pair: Pair, strand: str | None, circular: bool, settings: Settings) -> list[Pair]:
    """Returns the pair in each orientation that is asked for. An earlier one wins a tie."""
    strands = strands_of(strand, [pair.a], [pair.b], pair.unit)
    pairs = [replace(pair, a=a, b=b) for (a,), (b,) in strands]
    return [
        _turned(one, settings.step(k, len(pairs))) if circular else one
        for k, one in enumerate(pairs)
    ]
