"""What `find` is asked: the queries on each strand, and what a hit must satisfy."""

from argparse import Namespace
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..._base.display import shortened, warn
from ..._problem.problem import Problem
from ..._readers.inputs import Argument, Input
from ..._readers.texts import Batch, Texts
from ..._readers.units import Symbols
from ..inputs.nucleotides import (
    as_dna,
    first_non_nucleotide,
    note_literal_codes,
    note_rna_beside_dna,
    require_nucleotides,
    reverse_complement,
    thymine_in,
)
from ..inputs.reading import note_misread_literal, pattern_of
from .queries import Query, read_queries

# DNA and RNA have more than this share of A, C, G, T, U and N. A protein has about a quarter.
_LEAST_SHARE_OF_BASES = 0.6
_SAMPLED_TEXTS = 1000
_SAMPLED_SYMBOLS = 10_000


class Strand(NamedTuple):
    """One strand's search. In reverse, the queries, pattern and exact part are all turned."""

    is_reversed: bool
    queries: list[Query]
    values: tuple[Any, ...]  # the queries in the API's form
    problem: Problem

    @classmethod
    def of(cls, is_reversed: bool, queries: list[Query], problem: Problem) -> "Strand":
        return cls(is_reversed, queries, tuple(query.value for query in queries), problem)

    def exact_places(self, query: Query) -> range:
        return range(len(query.symbols))[slice(*self.problem.exact or (0, 0))]


class Job(NamedTuple):
    queries: list[Query]  # as they were given
    strands: list[Strand]  # the forward strand comes first
    max_distance: int | None
    keeps_best: bool
    unit: str
    is_nucleic: bool
    prose: str | bytes | None


def _inputs(batch: Batch) -> Iterator[Input]:
    return map(Input, batch.names, batch.symbols, batch.shown)


def _flag_for_nucleotides(arguments: Namespace) -> str | None:
    """Returns a flag that was given and that is for DNA and RNA alone, or None."""
    given = {
        f"--strand {arguments.strand}": arguments.strand != "forward",
        "--u-as-t": arguments.u_as_t,
        "--format sam": arguments.format == "sam",
    }
    return next((flag for flag in given if given[flag]), None)


def prepared(arguments: Namespace, batch: Batch, unit: str) -> Batch:
    """Refuses a batch that is not the DNA or RNA that a flag needs, and applies --u-as-t."""
    flag = _flag_for_nucleotides(arguments)
    if flag and (unit != "residue" or first_non_nucleotide("".join(map(str, batch.symbols)))):
        require_nucleotides(flag, _inputs(batch), unit)
    return batch._replace(symbols=list(map(as_dna, batch.symbols))) if arguments.u_as_t else batch


def _are_mostly_bases(batch: Batch) -> bool:
    sample = "".join(str(x[:_SAMPLED_SYMBOLS]) for x in batch.symbols[:_SAMPLED_TEXTS]).upper()
    return sum(map(sample.count, "ACGTUN")) >= _LEAST_SHARE_OF_BASES * len(sample)


def _reversed(forward: Strand, thymine: str) -> Strand:
    problem = forward.problem
    if problem.exact:
        begin, end = problem.exact
        problem = problem._replace(exact=(-(end or 0), -begin if begin else None))
    queries = [
        x._replace(symbols=reverse_complement(x.symbols, "T" if x.is_degenerate else thymine))
        for x in forward.queries
    ]
    pattern = reverse_complement(problem.pattern, thymine)
    return Strand.of(True, queries, problem._replace(pattern=pattern))


def _check_exact(queries: list[Query], exact: tuple[int, int | None]) -> None:
    needed = exact[1] or -exact[0]
    for query in queries:
        if len(query.symbols) < needed:
            raise ValueError(
                f"--exact needs {needed:,} symbols, and the query {shortened(query.name, 40)} has "
                f"{len(query.symbols):,}"
            )


def _note_lacking(queries: list[Query], pattern: Symbols, max_span: int | None) -> None:
    def has_pattern(query: Query) -> bool:
        return any(max_span is None or x[-1] - x[0] < max_span for x in query.carriers(pattern))

    if lacking := [query.name for query in queries if not has_pattern(query)]:
        others = f" and {len(lacking) - 1:,} more" if len(lacking) > 1 else ""
        within = "" if max_span is None else " within --max-span"
        warn(
            f"note: the pattern is not{within} in the query {shortened(lacking[0], 40)}{others}, "
            "which can therefore have no hit"
        )


def _note_swapped(queries: list[Query], first: Batch) -> None:
    shortest, longest = (
        min(len(x.symbols) for x in queries),
        max(map(len, first.symbols), default=0),
    )
    if shortest > 2 * longest > 0:
        warn("note: the queries are over twice as long as the texts; QUERIES comes before TEXTS")


def job_of(arguments: Namespace, source: Argument, texts: Texts, first: Batch) -> Job:
    """Reads the queries and the pattern. The first batch decides whether they are DNA or RNA."""
    unit, typed = texts.unit, arguments.pattern or ""
    flag = _flag_for_nucleotides(arguments)
    is_nucleic = unit == "residue" and (flag is not None or _are_mostly_bases(first))
    queries = read_queries(arguments, source, unit, is_nucleic)
    pattern = pattern_of(arguments, typed, unit)
    if arguments.exact:
        _check_exact(queries, arguments.exact)
    inputs = list(_inputs(first))
    note_misread_literal("--pattern", typed, inputs, unit)
    if is_nucleic:
        literal = [Input("the query", x.symbols, x.symbols) for x in queries if not x.is_degenerate]
        note_rna_beside_dna(inputs + literal, [pattern])
        note_literal_codes(inputs, [pattern], "--exact pins codes of the query")
    _note_swapped(queries, first)
    if pattern:
        _note_lacking(queries, pattern, arguments.max_span)
    problem = Problem(
        pattern,
        max_span=arguments.max_span,
        max_distance=arguments.max_distance,
        exact=arguments.exact,
    )
    strands = [Strand.of(False, queries, problem)]
    if arguments.strand != "forward":
        turned = _reversed(strands[0], thymine_in(first.symbols) or "T")
        strands = [*strands, turned] if arguments.strand == "both" else [turned]
    return Job(
        queries, strands, arguments.max_distance, arguments.best, unit, is_nucleic, texts.prose
    )
