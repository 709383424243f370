"""What the commands share in reading their inputs and options."""

from argparse import Namespace
from collections.abc import Iterable

from .._display import escaped
from .._options import Options, Progress, checked
from .._readers.inputs import Argument, Input, Pair, read_pair, read_pair_in_one_file
from .._readers.units import Symbols, split_pattern
from .nucleotides import as_dna, note_literal_codes, note_rna_beside_dna, with_u_as_t


def name_of(side: str, one: Input) -> str:
    return side if one.name == side else f"{side} ({escaped(one.name)})"


def _pair_as_read(arguments: Namespace, unit: str) -> Pair:
    if arguments.strings and (arguments.encoding_a or arguments.encoding_b):
        raise ValueError("--encoding-a and --encoding-b are for files, not for --strings")
    a = Argument(arguments.a, "a", arguments.strings, arguments.encoding_a, arguments.record_a)
    if arguments.b is not None:
        b = Argument(arguments.b, "b", arguments.strings, arguments.encoding_b, arguments.record_b)
        return read_pair(a, b, unit, arguments.case_sensitive)
    if arguments.strings or unit not in ("auto", "residue") or arguments.encoding_b:
        raise ValueError("name a second input; one alone must be a sequence file of two records")
    return read_pair_in_one_file(a, arguments.record_b, arguments.case_sensitive)


def pair_of(arguments: Namespace, unit: str) -> Pair:
    pair = _pair_as_read(arguments, unit)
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
    files = [] if getattr(arguments, "strings", False) else [arguments.a, arguments.b]
    return [*files, getattr(arguments, "patterns", None)]


def options_of(arguments: Namespace, progress: Progress | None) -> Options:
    return checked(
        getattr(arguments, "algorithm", "auto"),
        arguments.max_span,
        getattr(arguments, "score_cutoff", None),
        arguments.max_memory,
        getattr(arguments, "threads", 1),
        progress,
        getattr(arguments, "constraint", "str-ic"),
    )
