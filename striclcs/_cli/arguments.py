"""The options. Nothing heavy is imported here, so that --help answers at once."""

from __future__ import annotations

import argparse
import re
import sys

from .._base.limits import ALGORITHMS, CONSTRAINTS, MAX_MISMATCHES, MAX_THREADS
from . import formats
from .audit_arguments import add_audit
from .finding import formats as hit_formats

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, NoReturn

_DESCRIPTION = """\
Find a longest common subsequence that has a pattern as a substring. The pattern is contiguous in
the result, and may be spread out in the inputs; --max-span limits the spread. Or align through
motifs with --anchor, or keep sites out with --avoid. Or find a short query inside long texts."""
_EXIT_STATUS = "Exit status: 0 a solution, 1 none, 2 an error."
_UNITS = ("auto", "residue", "char", "byte", "word", "line")
# The values of the options that a command does not offer.
_UNASKED: dict[str, Any] = {
    "constraint": "str-ic", "anchors": (), "avoid": (), "mismatches": 0, "score_cutoff": None,
    "strand": None, "circular": False, "certify": False, "strings": False, "patterns": None,
}  # fmt: skip


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message} (see `{self.prog} --help`)")


class _CommandParser(_Parser):
    """Lets options stand between A and B. Plain argparse would take the optional B as absent."""

    _mixing = False

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        if self._mixing or "--" in (args or ()):
            return super().parse_known_args(args, namespace)
        self._mixing = True
        parsed, unknown = self.parse_known_intermixed_args(args, namespace)
        if unknown:  # said here, so that the error points to this command's help
            self.error(f"unrecognized arguments: {' '.join(unknown)}")
        return parsed, unknown


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from .._kernel import simd_name, version

        sys.stdout.write(f"striclcs {version()} ({simd_name()})\n")
        parser.exit()


class _Once(argparse.Action):
    def __call__(self, parser: Any, namespace: Any, values: Any, option_string: Any = None) -> None:
        if getattr(namespace, self.dest) is not None:
            parser.error(f"{option_string} can be given only once here")
        setattr(namespace, self.dest, values)


class _Anchor(argparse.Action):
    """Appends to the one list that the four anchor options share, so that their order is kept."""

    def __call__(self, parser: Any, namespace: Any, values: Any, option_string: Any = None) -> None:
        namespace.anchors = [*namespace.anchors, (option_string, values)]


def _whole_number(least: int, most: int | None = None) -> Callable[[str], int]:
    def parse(text: str) -> int:
        number = int(text) if re.fullmatch(r"-?[0-9]{1,20}", text) else least - 1
        if number < least or (most is not None and number > most):
            bounds = f"of at least {least}" if most is None else f"from {least} to {most}"
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number {bounds}")
        return number

    return parse


def _ratio(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+(?:e-[0-9]+)?|[01]\.", text) or float(text) > 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a ratio from 0 to 1, such as 0.9")
    return float(text)


def _workers(text: str) -> int:
    return -1 if text == "-1" else _whole_number(1, MAX_THREADS)(text)


def _size(text: str) -> int:
    found = re.fullmatch(r"([0-9]{1,20}(?:\.[0-9]+)?) ?(?:([KMGT])(I)?)?B?", text.upper())
    if not found:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 500M, 2G or 1GiB")
    power = "KMGT".index(found[2]) + 1 if found[2] else 0
    return int(float(found[1]) * (1024 if found[3] else 1000) ** power)


def _exact_part(text: str) -> tuple[int, int | None]:
    """Reads a part of a query, and returns the bounds of its slice."""
    if found := re.fullmatch(r"(first|last):([1-9][0-9]{0,9})", text):
        return (0, int(found[2])) if found[1] == "first" else (-int(found[2]), None)
    found = re.fullmatch(r"([0-9]{1,10})-([0-9]{1,10})", text)
    if not found or not 1 <= int(found[1]) <= int(found[2]):
        raise argparse.ArgumentTypeError(
            f"{text!r} is not I-J (from 1, with both ends included), first:N or last:N"
        )
    return int(found[1]) - 1, int(found[2])


def _add_reading(parser: argparse.ArgumentParser, pair: bool) -> None:
    add = parser.add_argument_group("reading").add_argument
    if pair:
        parser.add_argument("a", metavar="A", help="a file, or - for standard input")
        parser.add_argument("b", metavar="B", nargs="?", help="leave out if A has two records")
        add("--strings", action="store_true", help="A and B are the text itself, not files")
        add(
            "--unit",
            choices=_UNITS,
            default="auto",
            help="what a symbol is (default: residue for sequences, line for a diff, else char)",
        )
    for side, which in (("a", "first"), ("b", "second")):
        if pair:
            add(f"--record-{side}", metavar="ID", help=f"the {which} input's record: id or number")
        add(f"--encoding-{side}", metavar="NAME", help=f"the {which} input's encoding")
    _add_residue_options(add)


def _add_residue_options(add: Callable[..., object]) -> None:
    add("--case-sensitive", action="store_true", help="tell upper-case residues from lower")
    add("--u-as-t", action="store_true", help="let RNA's U match DNA's T, in patterns too")


def _add_search(parser: argparse.ArgumentParser, engines: bool) -> None:
    add = parser.add_argument_group("searching").add_argument
    count = _whole_number(0)
    add("--max-span", type=count, metavar="W", help="match the pattern within W symbols of each")
    add("--max-memory", type=_size, metavar="SIZE", help="working memory, such as 500M or 2G")
    if engines:
        add("--score-cutoff", type=count, metavar="T", help="a length below T counts as none")
        add("--algorithm", choices=ALGORITHMS, default="auto", help="all give the same length")
    parser.add_argument("-o", "--output", metavar="OUT", help="write to this file, all or nothing")


def _add_problems(parser: argparse.ArgumentParser, pair: bool) -> None:
    parser.add_argument(
        "--constraint",
        choices=CONSTRAINTS,
        default="str-ic",
        help="the result includes (ic) or excludes (ec) the pattern, as a substring (str) or a "
        "subsequence (seq); default: str-ic",
    )
    parser.add_argument(
        "--avoid",
        action="append",
        default=[],
        metavar="SITE",
        help="keep this substring out of the result; may be repeated; for DNA and RNA, IUPAC "
        "codes or an enzyme's name",
    )
    parser.add_argument(
        "--strand",
        choices=("forward", "reverse", "both", "any"),
        help="take B as given (the default), reverse-complemented, or whichever is better; with "
        "any, A may turn too",
    )
    group = parser.add_argument_group(
        "anchors", "Align through these, in the order given, instead of a pattern."
    )
    for flag, name, summary in (
        ("--anchor", "TEXT", "this very text"),
        ("--iupac", "MOTIF", "nucleotide codes, such as GGNTGGGAY, or an enzyme's name"),
        ("--prosite", "MOTIF", "a protein signature, such as G-x-G-x(2)-G"),
        ("--anchor-at", "A1-A2:B1-B2", "these positions" if pair else argparse.SUPPRESS),
    ):
        group.add_argument(
            flag, action=_Anchor, dest="anchors", default=(), metavar=name, help=summary
        )
    group.add_argument(
        "--mismatches",
        type=_whole_number(0, MAX_MISMATCHES),
        default=0,
        metavar="K",
        help="let each motif differ in up to K places, by substitution",
    )


def _add_compare(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-p", "--pattern", action="append", default=[], help="may be repeated; none: plain LCS")
    add("--patterns", action=_Once, metavar="FILE", help="more patterns, one on each line")
    add("--encoding-patterns", metavar="NAME", help="that file's encoding")
    shape = parser.add_mutually_exclusive_group().add_argument
    shape("--length", action="store_true", help="print only the number; -1 for no solution")
    shape("--format", choices=formats.NAMES, help="default: text")
    add("--circular", action="store_true", help="first turn B to where the plain LCS is longest")
    add("--certify", action="store_true", help="have proved code confirm that none is longer")
    add("--threads", type=_whole_number(1, MAX_THREADS), default=1, metavar="N", help="default: 1")
    _add_problems(parser, pair=True)
    _add_reading(parser, pair=True)
    _add_search(parser, engines=True)


def _add_matrix(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("a", metavar="FILE", help="the rows' sequences, or - for standard input")
    add("b", metavar="FILE", nargs="?", help="the columns' (default: the same)")
    add("-p", "--pattern", action=_Once, help="none: plain LCS")
    add("--top", type=_whole_number(1), metavar="K", help="list each row's K best matches instead")
    threshold = parser.add_mutually_exclusive_group().add_argument
    threshold(
        "--min-ratio",
        type=_ratio,
        metavar="R",
        help="list the pairs with at least this ratio instead; from 0 to 1",
    )
    threshold(
        "--max-distance",
        type=_whole_number(0),
        metavar="K",
        help="list the pairs within this distance instead, where an insertion or a deletion counts "
        "as 1 and a substitution counts as 2",
    )
    add("--lines", action="store_true", help="compare the lines of text files, such as names")
    add("--ignore-case", action="store_true", help="with --lines, in which case otherwise counts")
    add("--workers", type=_workers, default=1, metavar="N", help="threads; -1 for one per core")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    _add_problems(parser, pair=False)
    add("--strand-table", metavar="OUT", help="write which strand won each pair to this file")
    _add_reading(parser, pair=False)
    _add_search(parser, engines=True)


def _add_find(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 a hit, 1 none, 2 an error."
    add = parser.add_argument
    add("queries", metavar="QUERIES", help="a file of queries, - for standard input, or one query")
    add("texts", metavar="TEXTS", help="the file to search, or - for standard input")
    add(
        "-k",
        "--max-distance",
        type=_whole_number(0),
        metavar="DISTANCE",
        help="report every hit within this distance, where an insertion or a deletion counts as 1 "
        "and a substitution counts as 2 (default: each query's best window in each text)",
    )
    add("-p", "--pattern", action=_Once, help="what the query and the window must share")
    add(
        "--exact",
        action=_Once,
        type=_exact_part,
        metavar="I-J",
        help="these places of the query, from 1, must match unchanged; or first:N, or last:N",
    )
    add(
        "--strand",
        choices=("forward", "reverse", "both"),
        default="forward",
        help="search for the query as given (the default), its reverse complement, or both",
    )
    add("--best", action="store_true", help="keep only each text's hits of the least distance")
    add("--format", choices=hit_formats.NAMES, default="tsv", help="default: tsv")
    add("--workers", type=_workers, default=1, metavar="N", help="threads; -1 for one per core")
    add = parser.add_argument_group("reading").add_argument
    add("--literal", action="store_true", help="QUERIES is the query itself, not a file")
    add("--strings", action="store_true", help="QUERIES and TEXTS are both the text itself")
    add(
        "--unit",
        choices=_UNITS,
        default="auto",
        help="what a symbol is (default: residue if TEXTS holds sequences, else char)",
    )
    for side in ("queries", "texts"):
        add(f"--encoding-{side}", metavar="NAME", help=f"the encoding of {side.upper()}")
    _add_residue_options(add)
    _add_search(parser, engines=False)


def _add_explain(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-p", "--pattern", action=_Once, help="none: plain LCS")
    add("--format", choices=("text", "html"), help="default: html if OUT ends in .html, else text")
    _add_reading(parser, pair=True)
    _add_search(parser, engines=False)


def _add_certify(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "The JSON states the problem. An option supplies what an older one lacks, and must agree "
        "with what it has. A diff must turn A into B, keep the pattern's lines if -p is given, and "
        "change the fewest lines. Exit status: 0 the answer is right, 1 it is not, 2 an error."
    )
    add = parser.add_argument
    answer = parser.add_mutually_exclusive_group(required=True).add_argument
    answer("--result", action=_Once, metavar="FILE", help="from compare --format json")
    answer("--diff", action=_Once, metavar="PATCH", help="any program's unified diff of A and B")
    add("-p", "--pattern", action="append", default=[], help="may be repeated")
    _add_problems(parser, pair=True)
    _add_reading(parser, pair=True)
    _add_search(parser, engines=False)
    add(
        "--score-cutoff",
        type=_whole_number(0),
        metavar="T",
        help="a stored length of -1 claims only that no solution reaches T",
    )
    parser.set_defaults(constraint=None, mismatches=None, certify=True)


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="striclcs", description=_DESCRIPTION, epilog=_EXIT_STATUS, allow_abbrev=False
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="and the SIMD path in use")
    parser.set_defaults(**_UNASKED)
    commands = parser.add_subparsers(dest="command", required=True, parser_class=_CommandParser)
    for name, summary, add_options in (
        ("compare", "compare two sequences or texts", _add_compare),
        ("matrix", "compare every pair of records or lines, as a table or a list", _add_matrix),
        ("find", "find queries inside long texts or many reads", _add_find),
        ("certify", "have proved code check a stored answer, or a diff", _add_certify),
        ("audit", "test your own function against certified answers", add_audit),
        ("explain", "show the paper's tables for a pair", _add_explain),
    ):
        # An abbreviation that works today would break when a flag is added.
        add_options(
            commands.add_parser(
                name, help=summary, description=summary, epilog=_EXIT_STATUS, allow_abbrev=False
            )
        )
    return parser
