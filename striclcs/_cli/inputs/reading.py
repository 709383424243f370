"""What the commands share in reading their inputs and options."""

from argparse import Namespace
from collections.abc import Iterable

from ..._base.display import escaped, warn
from ..._motifs.enzymes import looks_like_enzyme
from ..._motifs.misreadings import is_in_blocks
from ..._readers.inputs import Argument, Input, Pair, read_pair, read_pair_in_one_file
from ..._readers.units import Symbols, split_pattern
from .nucleotides import as_dna, is_protein, note_literal_codes, note_rna_beside_dna, with_u_as_t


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


def is_list_of_words(residues: str) -> bool:
    """Returns whether the blanks seem to separate several sequences, not the blocks of one."""
    words = [word for word in residues.upper().split() if not word.isdigit()]
    is_spelled_out = all(len(word) == 1 for word in words)
    is_short_list = {len(word) for word in words[:-1]} == {2}
    return len(words) > 1 and not is_spelled_out and (is_short_list or not is_in_blocks(words))


def note_misread_literal(flag: str, typed: str, inputs: list[Input], unit: str) -> None:
    """Says so if a pattern or a literal anchor may have been meant as an enzyme, or as a list."""
    if unit != "residue":
        return
    if looks_like_enzyme(typed) and not any(map(is_protein, inputs)):
        warn(f"note: {flag} takes {typed!r} as residues; --iupac and --avoid take enzymes' names")
    elif is_list_of_words(typed):
        warn(f"note: {flag} joins the parts of {typed!r:.60} into one; for several, repeat {flag}")


def patterns_of(
    arguments: Namespace,
    typed: list[str],
    inputs: list[Input],
    unit: str,
    literal_anchors: Iterable[Symbols] = (),
) -> list[Symbols]:
    patterns = [pattern_of(arguments, text, unit) for text in typed]
    for text in arguments.pattern if isinstance(arguments.pattern, list) else typed:
        note_misread_literal("--pattern", text, inputs, unit)
    if unit == "residue":
        literals = [*patterns, *literal_anchors]
        note_rna_beside_dna(inputs, literals)
        note_literal_codes(inputs, literals)
    return patterns


def input_files(arguments: Namespace) -> list[str | None]:
    files = [] if arguments.strings else [arguments.a, arguments.b]
    return [*files, arguments.patterns]
