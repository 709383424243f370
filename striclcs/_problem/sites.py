"""Spells out sites to avoid as the kernel takes them: a list of choices for each place."""

import re
import warnings
from collections.abc import Iterator, Sequence
from itertools import product
from math import prod
from typing import Any, NamedTuple

from .._base.containers import is_biological, plain
from .._base.limits import MAX_STATES
from .._base.symbols import Named
from .._motifs.enzymes import looks_like_enzyme
from .._motifs.motif import Motif
from .._motifs.syntax import Element, Syntax

_SAMPLED_SYMBOLS = 200  # of the first text, to tell whether it is DNA
_MOST_SPELLED_PLACES = 4 * MAX_STATES  # for one motif, summed over all lengths of its repeats


class Spelled(NamedTuple):
    name: str
    symbols: Any
    choices: int  # `symbols` lists this many allowed symbols for each place of the site in turn


def _spellings(name: str, motif: Motif, form: Syntax) -> Iterator[tuple[bytes, int]]:
    """Yields a site for each choice of repeat lengths, as its symbols and `Spelled.choices`."""
    elements, shown = form.elements, f"{name}, {motif!r:.80},"
    if motif._mismatches:
        raise ValueError(f"{shown} allows mismatches, and a site to avoid cannot; list each form")
    if form.at_start or form.at_end or any(x.edge for x in elements):
        raise ValueError(f"{shown} is tied to an end, and a site to avoid cannot be")
    if not all(x.allowed for x in elements):
        raise ValueError(f"{shown} has a place that allows no symbol")
    if not any(x.least for x in elements):
        raise ValueError(f"{shown} can be empty, and every sequence has an empty site")
    repeats = [range(x.least, x.most + 1) for x in elements]
    if prod(map(len, repeats)) * sum(x.most for x in elements) > _MOST_SPELLED_PLACES:
        raise ValueError(f"{shown} has repeats too long for the limit of {MAX_STATES:,} states")
    for counts in product(*repeats):
        yield spelled_places(elements, counts)


def spelled_places(elements: Sequence[Element], counts: Sequence[int]) -> tuple[bytes, int]:
    """Returns the symbols that the places allow, end to end, and the number listed per place.

    `elements[k]` takes `counts[k]` places. A place that allows fewer symbols repeats them.
    """
    choices = max(len(x.allowed) for x in elements)
    places = [(bytes(sorted(x.allowed)) * choices)[:choices] for x in elements]
    return b"".join(map(bytes.__mul__, places, counts)), choices


def are_letters(named: Named) -> bool:
    """Returns whether the sequences hold letters, rather than bytes or integers."""
    values = (plain(name, value) for name, value in named)
    is_text = any(isinstance(x, str) for _, x in named[:1])
    return is_text or any(isinstance(x[0], str) for x in values if len(x))


def _warn_of_name(name: str, site: Any, text: Any) -> None:
    """Warns if a literal site looks like an enzyme's name and the text is DNA or RNA."""
    if isinstance(site, str) and (isinstance(text, str) or is_biological(text)):
        start = str(getattr(text, "seq", text)[:_SAMPLED_SYMBOLS])
        if re.fullmatch("(?i)[ACGTUN]+", start) and looks_like_enzyme(site):
            way_out = f"for the enzyme's site, pass Motif.enzyme({site!r})"
            warnings.warn(f"{name} is taken as the letters {site!r}; {way_out}", stacklevel=2)


def spelled_sites(others: Named, avoid: Sequence[Any]) -> list[Spelled]:
    """The sites, with each motif spelled out in the kind of symbols that `others` have."""
    spelled, as_text = [], None
    for number, site in enumerate(avoid):
        name = f"avoid[{number}]"
        if not isinstance(site, Motif):
            _warn_of_name(name, site, others[0][1])
            spelled.append(Spelled(name, site, 1))
            continue
        if as_text is None:
            as_text = are_letters(others)
        spelled += (
            Spelled(name, symbols.decode("latin-1") if as_text else symbols, choices)
            for form in site._forms
            for symbols, choices in _spellings(name, site, form)
        )
    return spelled
