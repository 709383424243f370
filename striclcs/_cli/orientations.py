"""The ways to lay a pair side by side: on each strand that is asked for, and turned if circular."""

from dataclasses import replace

from .._api import rotation_with
from .._options import Options, part_of
from .._readers.inputs import Pair
from .nucleotides import strands_of


def _turned(pair: Pair, options: Options) -> Pair:
    own = Options(max_memory=options.max_memory, threads=options.threads, progress=options.progress)
    return replace(pair, b=pair.b.turned(rotation_with(pair.a.symbols, pair.b.symbols, own)))


def orientations(pair: Pair, strand: str | None, circular: bool, options: Options) -> list[Pair]:
    """In the order that wins a tie."""
    strands = strands_of(strand, [pair.a], [pair.b], pair.unit)
    pairs = [replace(pair, a=a, b=b) for (a,), (b,) in strands]
    return [
        _turned(one, part_of(options, k / len(pairs), (k + 1) / len(pairs))) if circular else one
        for k, one in enumerate(pairs)
    ]
