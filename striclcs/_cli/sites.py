"""The sites to avoid of a command line."""

from argparse import Namespace
from collections.abc import Sequence
from typing import Any, NamedTuple

from .._display import shortened
from .._motif import Motif
from .._readers.inputs import Input
from .._readers.units import Symbols
from .._verify import first_site
from .nucleotides import is_protein
from .reading import pattern_of


class Site(NamedTuple):
    typed: str
    value: Any  # as the API takes it


def sites_of(arguments: Namespace, inputs: list[Input], unit: str) -> list[Site]:
    """With nucleotides they are IUPAC codes. A collection may have a stray protein."""
    if not arguments.avoid:
        return []
    has_proteins = any if len(inputs) <= 2 else all
    are_codes = unit == "residue" and not has_proteins(map(is_protein, inputs))
    sites = []
    for typed in arguments.avoid:
        is_motif = are_codes and typed.strip()
        value = Motif.iupac(typed) if is_motif else pattern_of(arguments, typed, unit)
        if not value:
            raise ValueError("--avoid has an empty site, and every sequence has that one")
        sites.append(Site(typed, value))
    return sites


def site_in_pattern(pattern: Symbols, sites: Sequence[Site]) -> str | None:
    """As the reason that there is no solution."""
    found = first_site(pattern, [one.value for one in sites])
    return found and f"the pattern itself has the site {shortened(sites[found[0]].typed, 60)}"
