"""The one place where a problem and its texts take the kernel's form."""

from collections.abc import Callable, Sequence

from .._base.containers import plain
from .._base.symbols import Encoded, Named, encode
from .._kernel.inputs import EncodedProblem, Site, Text, encode_lists
from .anchors import is_literal, with_candidates
from .problem import Problem
from .settings import Settings
from .sites import spelled_sites

Numbering = Callable[[Named, Named], list[Encoded]]  # takes texts and patterns, as `encode` does


def number_symbols(texts: Named, patterns: Named) -> list[Encoded]:
    """Encodes as `encode` does, but with the binding's quicker reader for plain lists."""
    return encode_lists(tuple(x for _, x in (*texts, *patterns))) or encode(texts, patterns)


def without_symbols(problem: Problem) -> EncodedProblem:
    return EncodedProblem((), (), problem.constraint, problem.max_span, problem.score_cutoff)


def encode_problem(
    problem: Problem, texts: Named, settings: Settings
) -> tuple[Sequence[Text], EncodedProblem]:
    """Encodes the texts and the problem. With anchors, each text carries its candidates."""
    if width := lone_literal_width(problem):
        as_pattern = problem._replace(max_span=width)
        return encode_patterns(as_pattern, texts, [("anchors[0]", problem.anchors[0])])
    if problem.anchors:
        return with_candidates(texts, problem.anchors, settings), without_symbols(problem)
    return encode_patterns(problem, texts, [("pattern", problem.pattern)])


def lone_literal_width(problem: Problem) -> int:
    """The length of the only anchor if it is a literal, or else 0.

    Such an anchor equals a pattern that may not spread, and patterns have the faster engine.
    """
    is_lone = len(problem.anchors) == 1 and is_literal(problem.anchors[0])
    return len(plain("anchors[0]", problem.anchors[0])) if is_lone else 0


def has_chain(problem: Problem) -> bool:
    """Returns whether the problem has anchors that cannot be solved as a pattern."""
    return bool(problem.anchors) and not lone_literal_width(problem)


def encode_patterns(
    problem: Problem, texts: Named, patterns: Named, number: Numbering = number_symbols
) -> tuple[list[Encoded], EncodedProblem]:
    """Encodes the problem's sites, and `patterns` in place of its own pattern.

    If `problem.has_pattern_as_site`, pass only one pattern: it joins the sites, which hold for
    every pattern of the call.
    """
    spelled = spelled_sites([*texts, *patterns], problem.sites)
    encoded = number(texts, [*patterns, *((name, site) for name, site, _ in spelled)])
    first_site = len(texts) + len(patterns)
    sought = encoded[len(texts) : first_site]
    sites = [Site(x, one.choices) for x, one in zip(encoded[first_site:], spelled, strict=True)]
    if problem.has_pattern_as_site:
        (excluded,), sought = sought, [Encoded(b"", 1)]
        sites += [Site(excluded, 1)] if excluded.length else []
        problem = problem._replace(constraint="str-ic")
    return encoded[: len(texts)], without_symbols(problem)._replace(patterns=sought, sites=sites)
