"""What the commands share in reading their inputs and options."""

from argparse import Namespace
from collections.abc import Iterable

from ..._base.display import escaped
from ..._readers.inputs import Argument, Input, Pair, read_pair, read_pair_in_one_file
from ..._readers.units import Symbols, split_pattern
from .nucleotides import as_dna, note_literal_codes, note_rna_beside_dna, with_u_as_t


def name_of(side: str, one: Input) -> str:
    return side if one.name == side else f"{side} ({escaped(one.name)})"


def sources_of(arguments: Namespace) -> list[Argument]:
    """Returns the sources of A, and of B if it is named. Nothing is read yet."""
    named = (("a", arguments.a), ("b", arguments.b))
    return [Argument(value, side, arguments.strings) for side, value in named if value is not None]


def _pair_as_read(arguments: Namespace, unit: str, sources: list[Argument]) -> Pair:
    if arguments.strings and (arguments.encoding_a or arguments.encoding_b):
        raise ValueError("--encoding-a and --encoding-b are for files, not for --strings")
    for one in sources:
        one.encoding = getattr(arguments, f"encoding_{one.side}")
        one.record = getattr(arguments, f"record_{one.side}")
    if len(sources) == 2:
        return read_pair(sources[0], sources[1], unit, arguments.case_sensitive)
    if arguments.strings or unit not in ("auto", "residue") or arguments.encoding_b:
        raise ValueError("name a second input; one alone must be a sequence file of two records")
    return read_pair_in_one_file(sources[0], arguments.record_b, arguments.case_sensitive)


def pair_of(arguments: Namespace, unit: str, sources: list[Argument] | None = None) -> Pair:
    pair = _pair_as_read(arguments, unit, sources or sources_of(arguments))
    if arguments.u_as_t:
        a, b = with_u_as_t([pair.a, pair.b], pair.unit)
        return Pair(a, b, pair.unit)
    return pair


def pattern_of(arguments: Namespace, typed: str, unit: str) -> Symbols:
    pattern = split_pattern(typed, unit, arguments.case_sensitive)
    return as_dna(pattern) if arguments.u_as_t else pattern


def patterns_of(
    arguments: Namespace,
    typed: list[str],
    inputs: list[Input],
    unit: str,
    literal_anchors: Iterable[Symbols] = (),
) -> list[Symbols]:
    patterns = [pattern_of(arguments, text, unit) for text in typed]
    if unit == "residue":
        literals = [*patterns, *literal_anchors]
        note_rna_beside_dna(inputs, literals)
        note_literal_codes(inputs, literals)
    return patterns


def input_files(arguments: Namespace) -> list[str | None]:
    files = [] if arguments.strings else [arguments.a, arguments.b]
    return [*files, arguments.patterns]
