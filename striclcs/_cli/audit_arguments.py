"""The options of `striclcs audit`."""

import argparse
import re

from .._audit.defaults import ALPHABETS, MAX_LENGTH, SECONDS, TIMEOUT
from .._base.limits import CONSTRAINTS

_LARGEST = 1_000_000  # a longer wait overflows the timeout of poll(2)


def _whole(text: str, least: int = 0) -> int:
    if not re.fullmatch(r"[0-9]{1,7}", text) or not least <= int(text) <= _LARGEST:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a whole number from {least} to {_LARGEST:,}"
        )
    return int(text)


def _positive(text: str) -> int:
    return _whole(text, least=1)


def add_audit(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "The function gets (a, b, pattern). It returns a length, positions, opcodes or the "
        "subsequence, and -1 or None if there is no solution. Exit status: 0 it passed, "
        "1 it failed, 2 an error."
    )
    add = parser.add_argument
    add("function", metavar="MODULE:FUNCTION", help="MODULE may also be a path that ends in .py")
    problem = parser.add_mutually_exclusive_group().add_argument
    problem("--plain", action="store_true", help="the function gets (a, b), for the plain LCS")
    problem("--constraint", choices=CONSTRAINTS, help="default: str-ic")
    symbols = parser.add_mutually_exclusive_group().add_argument
    symbols("--alphabet", choices=ALPHABETS, help="default: any; unicode has no lone surrogates")
    symbols("--symbols", metavar="TEXT", help="use only the symbols of TEXT")
    add("--bytes", action="store_true", help="pass bytes, not str")
    for flag, parse, default, metavar, meaning in (
        ("--max-length", _positive, MAX_LENGTH, "N", "the longest input"),
        ("--seconds", _positive, SECONDS, "S", "the time for rising lengths"),
        ("--timeout", _positive, TIMEOUT, "S", "a call that takes longer has hung"),
        ("--seed", _whole, 0, "N", "another seed draws other inputs"),
    ):
        add(flag, type=parse, default=default, metavar=metavar, help=f"{meaning} ({default})")
    parser.set_defaults(constraint=None)
