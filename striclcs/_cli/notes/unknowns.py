"""Runs of unknown residues, N or X, which match each other and so raise a length."""

from collections.abc import Iterator
from contextlib import suppress
from heapq import nlargest
from math import comb

from ..._base.display import shortened
from ..._problem.settings import Settings
from ..._readers.inputs import Input, Pair
from ..inputs.nucleotides import is_protein
from ..inputs.orientations import orientations
from ..inputs.request import Request
from ..report import Finding
from ..search import best_findings

_SHORTEST_RUN = 5
_RUNS = {x: (x * _SHORTEST_RUN, x.lower() * _SHORTEST_RUN) for x in "NX"}


def _has_run(one: Input, letter: str) -> bool:
    text, (upper, lower) = str(one.symbols), _RUNS[letter]
    # In a protein, N is asparagine.
    return (upper in text or lower in text) and not (letter == "N" and is_protein(one))


def _count(symbols: object, letter: str) -> int:
    return str(symbols).count(letter) + str(symbols).count(letter.lower())


def shared_unknowns(pair: Pair) -> list[str]:
    """Returns those of N and X that both inputs have a run of."""
    if pair.unit != "residue":
        return []
    return [x for x in _RUNS if _has_run(pair.a, x) and _has_run(pair.b, x)]


def _share(finding: Finding, letter: str) -> str:
    """Says how many matches are `letter` with `letter`; "" if none is, or there is no witness."""
    count = _count(finding.result.sequence, letter) if finding.result else 0
    matches = f"{count:,} of the {finding.match.length:,} matches"
    return f"{matches} {'is' if count == 1 else 'are'} {letter} with {letter}" if count else ""


def unknown_notes(finding: Finding) -> Iterator[str]:
    for letter in shared_unknowns(finding.pair):
        if finding.result is None:
            yield f"both inputs have runs of {letter}, which can match and raise the length"
        elif share := _share(finding, letter):
            yield f"{share}, which raise the length and the ratio but show no likeness"


def _most_masked(rows: list[Input], columns: list[Input], letter: str) -> Pair:
    """Returns the pair of different records that could match the letter most often."""
    in_rows, in_columns = (
        nlargest(2, side, key=lambda one: _count(one.symbols, letter)) for side in (rows, columns)
    )
    return Pair(in_rows[0], in_columns[1 if rows is columns else 0], "residue")


def matrix_notes(
    rows: list[Input], columns: list[Input], request: Request, settings: Settings
) -> Iterator[str]:
    for letter in _RUNS:
        in_rows = [one for one in rows if _has_run(one, letter)]
        if rows is columns:
            in_columns, pairs = in_rows, comb(len(in_rows), 2)
        else:
            in_columns = [one for one in columns if _has_run(one, letter)]
            pairs = len(in_rows) * len(in_columns)
        if not pairs:
            continue
        pair, share = _most_masked(in_rows, in_columns, letter), ""
        with suppress(MemoryError):
            strands = orientations(pair, request.strand, request.circular, settings)
            (finding,) = best_findings(strands, request, settings, witness=True, cost=False)
            share = _share(finding, letter)
        names = " and ".join(shortened(one.name, 60) for one in (pair.a, pair.b))
        yield (
            f"in {pairs:,} {'pair' if pairs == 1 else 'pairs'}, both records have runs of "
            f"{letter}, which can match and raise the length"
            + (f"; for {names}, {share}" if share else "")
        )
