"""What `compare` found, before it takes any format."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

from .._api import least_span, locate, solve_with
from .._certify import certify_with
from .._display import escaped
from .._errors import VerificationError
from .._kernel import Match
from .._options import Options
from .._readers.inputs import Pair
from .._readers.units import Symbols
from .._result import Result
from .nucleotides import motif_hint
from .reading import part_of

_NO_MATCH = Match(-1, 0, (0, 0), (0, 0))
_MAIN_SHARE = 0.9  # of the progress bar; the plain LCS may need a pass of its own
_SOLVING_SHARE = 0.03  # of that, when the rest is certifying


@dataclass(frozen=True)
class Finding:
    pattern: Symbols
    match: Match
    result: Result | None  # only if a witness was asked for
    reason: str | None  # why there is no solution

    @property
    def is_solved(self) -> bool:
        return self.match.length >= 0


@dataclass(frozen=True)
class Report:
    pair: Pair
    lcs_length: int | None  # only if it was asked for
    findings: list[Finding]
    certified: bool

    def cost(self, finding: Finding) -> int | None:
        """How much shorter the pattern makes the plain LCS."""
        if self.lcs_length is None or not finding.is_solved:
            return None
        return self.lcs_length - finding.match.length


def why_unsolved(pair: Pair, pattern: Symbols, options: Options) -> str:
    lacking, spread = [], []
    for side, one in (("A", pair.a), ("B", pair.b)):
        name = side if one.name == side else f"{side} ({escaped(one.name)})"
        span = least_span(one.symbols, pattern)
        if span is None:
            lacking.append(name)
        elif options.max_span is not None and span > options.max_span:
            spread.append(f"{span:,} in {name}")
    hint = motif_hint((pair.a, pair.b), pattern, pair.unit)
    if lacking:
        verb = "lacks" if len(lacking) == 1 else "lack"
        return f"{' and '.join(lacking)} {verb} the pattern, even spread out{hint}"
    if spread:
        spans = " and ".join(spread)
        return f"the pattern spans at least {spans}; --max-span is {options.max_span}{hint}"
    return f"the longest is below --score-cutoff {options.score_cutoff}"


def _match_of(result: Result | None) -> Match:
    if result is None:
        return _NO_MATCH
    return Match(result.length, result.pattern_start, result.a_interval, result.b_interval)


def _solved(
    pair: Pair, pattern: Symbols, options: Options, certify: bool
) -> tuple[Result | None, int | None]:
    triple = (pair.a.symbols, pair.b.symbols, pattern)
    result, lcs = solve_with(*triple, part_of(options, 0, _SOLVING_SHARE if certify else 1))
    try:
        if certify:
            certify_with(*triple, result, part_of(options, _SOLVING_SHARE, 1))
    except VerificationError as fault:
        raise ValueError(f"not certified, which is a fault in striclcs: {fault}") from None
    return result, result.length if result and not pattern else lcs


def build_report(
    pair: Pair,
    patterns: list[Symbols],
    options: Options,
    *,
    witness: bool,
    cost: bool,
    certify: bool,
) -> Report:
    a, b = pair.a.symbols, pair.b.symbols
    main = part_of(options, 0, _MAIN_SHARE)
    results: list[Result | None] = []
    lcs_length = None
    if witness or certify:
        for k, pattern in enumerate(patterns):
            share = part_of(main, k / len(patterns), (k + 1) / len(patterns))
            result, lcs_length = _solved(pair, pattern, share, certify)
            results.append(result)
        matches = list(map(_match_of, results))
    elif cost and not options.score_cutoff:  # which would hide the plain LCS
        *matches, plain = locate(a, b, [*patterns, ""], main)
        lcs_length = plain.length
    else:
        matches = locate(a, b, patterns, main)
    if cost and lcs_length is None:
        rest = part_of(options, _MAIN_SHARE, 1)._replace(algorithm="auto", score_cutoff=None)
        lcs_length = locate(a, b, [""], rest)[0].length
    findings = [
        Finding(
            pattern,
            match,
            result,
            None if match.length >= 0 else why_unsolved(pair, pattern, options),
        )
        for pattern, match, result in zip_longest(patterns, matches, results)
    ]
    return Report(pair, lcs_length, findings, certify)


def columns(
    result: Result, first: int, last: int, pair: Pair
) -> Iterator[tuple[int | None, int | None]]:
    """The alignment's columns from after match `first - 1` to before match `last`.

    A column is a position in A and one in B, with None for a gap.
    """
    i, j = (
        (result.a_positions[first - 1] + 1, result.b_positions[first - 1] + 1) if first else (0, 0)
    )
    for k in range(first, last + 1):
        at_end = k == result.length
        next_i = len(pair.a.symbols) if at_end else result.a_positions[k]
        next_j = len(pair.b.symbols) if at_end else result.b_positions[k]
        yield from ((skipped, None) for skipped in range(i, next_i))
        yield from ((None, skipped) for skipped in range(j, next_j))
        if k < last:
            yield next_i, next_j
        i, j = next_i + 1, next_j + 1
