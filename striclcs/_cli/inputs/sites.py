"""Reads the sites that --avoid gives."""

from argparse import Namespace
from typing import Any, NamedTuple

from ..._readers.inputs import Input
from .motifs import nucleotide_motif
from .nucleotides import is_protein
from .reading import is_list_of_words, pattern_of


class Site(NamedTuple):
    typed: str
    value: Any  # the API's form of the site


def sites_of(arguments: Namespace, inputs: list[Input], unit: str) -> list[Site]:
    """Reads the sites: as enzymes' names or IUPAC codes for nucleotides, or else as literals.

    Two inputs count as nucleotides if neither is a protein; more, unless all are proteins.
    """
    if not arguments.avoid:
        return []
    has_proteins = any if len(inputs) <= 2 else all
    are_codes = unit == "residue" and not has_proteins(map(is_protein, inputs))
    sites = []
    for typed in arguments.avoid:
        is_motif = are_codes and typed.strip()
        if unit == "residue" and not is_motif and is_list_of_words(typed):
            raise ValueError(
                f"the site {typed!r:.60} looks like several; repeat --avoid for each, or write one "
                "site with no blanks"
            )
        value = (
            nucleotide_motif("--avoid", typed) if is_motif else pattern_of(arguments, typed, unit)
        )
        if not value:
            raise ValueError("--avoid has an empty site, and every sequence has that one")
        sites.append(Site(typed, value))
    return sites
