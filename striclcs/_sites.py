"""From sites to avoid to the kernel's form of them."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import prod
from typing import Any

from ._containers import plain
from ._kernel.inputs import Site
from ._limits import MAX_STATES
from ._motif import Motif
from ._options import Options
from ._symbols import Encoded, encode

Named = Sequence[tuple[str, Any]]

_MOST_SPELLED_PLACES = 4 * MAX_STATES  # of one motif, over all the lengths of its repeats


def _spellings(name: str, motif: Motif) -> Iterator[tuple[bytes, int]]:
    """One site for each way to take its repeats: the choices of each place, and their number."""
    elements, shown = motif._syntax.elements, f"{name}, {motif!r:.80},"
    if motif._mismatches:
        raise ValueError(f"{shown} allows mismatches, and a site to avoid cannot; list each form")
    if motif._syntax.at_start or motif._syntax.at_end or any(x.edge for x in elements):
        raise ValueError(f"{shown} is tied to an end, and a site to avoid cannot be")
    if not all(x.allowed for x in elements):
        raise ValueError(f"{shown} has a place that allows no symbol")
    if not any(x.least for x in elements):
        raise ValueError(f"{shown} can be empty, and every sequence has an empty site")
    repeats = [range(x.least, x.most + 1) for x in elements]
    if prod(map(len, repeats)) * sum(x.most for x in elements) > _MOST_SPELLED_PLACES:
        raise ValueError(f"{shown} has repeats too long for the limit of {MAX_STATES:,} states")
    choices = max(len(x.allowed) for x in elements)
    places = [(bytes(sorted(x.allowed)) * choices)[:choices] for x in elements]
    for counts in product(*repeats):
        yield b"".join(map(bytes.__mul__, places, counts)), choices


def _are_letters(named: Named) -> bool:
    """Otherwise they are bytes, or integers."""
    values = (plain(name, value) for name, value in named)
    return any(isinstance(x[0], str) for x in values if len(x))


def spelled_sites(others: Named, avoid: Sequence[Any]) -> list[tuple[str, Any, int]]:
    """Each with its name and its choices, in symbols of the others' kind."""
    spelled, as_text = [], None
    for number, site in enumerate(avoid):
        name = f"avoid[{number}]"
        if not isinstance(site, Motif):
            spelled.append((name, site, 1))
            continue
        if as_text is None:
            as_text = _are_letters(others) or any(isinstance(x, str) for _, x in others[:1])
        spelled += (
            (name, symbols.decode("latin-1") if as_text else symbols, choices)
            for symbols, choices in _spellings(name, site)
        )
    return spelled


def encode_with_sites(
    texts: Named, patterns: Named, options: Options
) -> tuple[list[Encoded], list[Site]]:
    spelled = spelled_sites([*texts, *patterns], options.avoid) if options.avoid else []
    encoded = encode(texts, [*patterns, *(one[:2] for one in spelled)])
    count = len(texts) + len(patterns)
    sites = [Site(x, one[2]) for x, one in zip(encoded[count:], spelled, strict=True)]
    return encoded[:count], sites
