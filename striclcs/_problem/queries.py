"""Gives the queries and texts of `find` their form for the kernel."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from .._base.containers import is_missing, plain
from .._base.symbols import Encoded, encode
from .._base.types import Interval
from .._kernel.inputs import Inputs
from .._kernel.windows import Search, Shape
from .._motifs.motif import Motif
from .problem import Problem
from .sites import are_letters, spelled_places

Namer = Callable[[str, int], str]  # gives an error's name for the k-th "query" or "text"


class Queries(NamedTuple):
    symbols: tuple[Any, ...]  # of each query, with a motif spelled out
    shapes: list[Shape]


def _places(name: str, motif: Motif) -> tuple[bytes, int]:
    """Returns the symbols that each place of the motif allows, and how many are listed for each."""
    form, shown = motif._forms[0], f"{name}, {motif!r:.80},"
    if motif._mismatches:
        raise ValueError(f"{shown} allows mismatches; give find a max_distance instead")
    if len(motif._forms) > 1:
        raise ValueError(f"{shown} has several sites; search for each as a Motif.iupac")
    if form.at_start or form.at_end or any(x.edge or x.least < x.most for x in form.elements):
        raise ValueError(f"{shown} must have a fixed length, and no tie to an end, to be a query")
    if not all(x.allowed for x in form.elements):
        raise ValueError(f"{shown} has a place that allows no symbol")
    return spelled_places(form.elements, [x.least for x in form.elements])


def exact_part(name: str, exact: tuple[int | None, int | None] | None, length: int) -> Interval:
    """Returns the places of a query of this length that `exact` means, as a slice would."""
    if exact is None:
        return 0, 0
    begin, end, _ = slice(*exact).indices(length)
    if begin > end or any(x is not None and abs(x) > length for x in exact):
        hint = "; for the query's end, write None" if exact[1] == 0 else ""
        raise ValueError(f"exact is {exact}, out of range: {name} has {length:,} symbols{hint}")
    return begin, end


def spelled_queries(
    queries: Sequence[Any], texts: Sequence[Any], problem: Problem, name_of: Namer
) -> Queries:
    symbols, shapes, as_text = [], [], None
    for k, query in enumerate(queries):
        choices, exact = 1, (0, 0)
        if isinstance(query, Motif):
            query, choices = _places(name_of("query", k), query)
            if as_text is None:
                first = next((k for k, x in enumerate(texts) if _has_symbols(x)), None)
                sample = [] if first is None else [(name_of("text", first), texts[first])]
                as_text = are_letters(sample) if sample else not any(map(_is_bytes, texts))
            query = query.decode("latin-1") if as_text else query
        if problem.exact and not is_missing(query):
            name = name_of("query", k)
            exact = exact_part(name, problem.exact, len(plain(name, query)) // choices)
        symbols.append(query)
        shapes.append(Shape(choices, exact))
    return Queries(tuple(symbols), shapes)


def _has_symbols(text: Any) -> bool:
    return not is_missing(text) and (not hasattr(text, "__len__") or len(text) > 0)


def _is_bytes(text: Any) -> bool:
    return isinstance(text, bytes | bytearray | memoryview)


def encode_search(
    queries: Queries, texts: Sequence[Any], problem: Problem, name_of: Namer
) -> list[Encoded]:
    """Returns the queries, the texts and then the pattern. A missing one is taken as empty."""
    named = [
        (name_of(kind, k), () if is_missing(value) else value)
        for kind, values in (("query", queries.symbols), ("text", texts))
        for k, value in enumerate(values)
    ]
    return encode(named, [("pattern", problem.pattern)])


def prepare_search(
    queries: Queries, texts: tuple[Any, ...], problem: Problem, name_of: Namer
) -> Search:
    """Reads the inputs in place where the binding can, and otherwise encodes them."""
    owner, rest = Inputs(), (queries.shapes, problem.max_distance, problem.max_span)
    if (inputs := owner.read((*queries.symbols, *texts, problem.pattern))) is not None:
        return Search(owner, inputs, *rest)
    return Search.encoded(encode_search(queries, texts, problem, name_of), *rest)
