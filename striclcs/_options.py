"""The options that every entry point shares, checked in one place."""

import operator
from collections.abc import Callable, Iterable, Mapping, Set
from typing import Any, NamedTuple

from ._limits import ALGORITHMS, CONSTRAINTS, MAX_THREADS

Progress = Callable[[float], object]


class Options(NamedTuple):
    algorithm: str = "auto"
    max_span: int | None = None
    score_cutoff: int | None = None
    max_memory: int | None = None
    threads: int = 1
    progress: Progress | None = None
    constraint: str = "str-ic"
    avoid: tuple[Any, ...] = ()


def part_of(options: Options, start: float, end: float) -> Options:
    """The options for one of several calls that share a progress callback."""
    report = options.progress
    if report is None:
        return options
    return options._replace(progress=lambda done: report(start + (end - start) * done))


def integer(name: str, value: Any, least: int | None = None, most: int | None = None) -> int:
    if isinstance(value, bool) or not hasattr(type(value), "__index__"):
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}")
    number = operator.index(value)
    if least is not None and number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    if most is not None and number > most:
        raise ValueError(f"{name} must be at most {most}, not {number}")
    return number


def checked(
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    constraint: str = "str-ic",
    avoid: Any = None,
) -> Options:
    if algorithm not in ALGORITHMS:
        raise ValueError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be callable, not {type(progress).__name__}")
    if constraint not in CONSTRAINTS:
        raise ValueError(f"unknown constraint {constraint!r}; choose from {', '.join(CONSTRAINTS)}")
    if constraint != "str-ic":
        _refuse_span_and_engine(f"the constraint {constraint!r}", algorithm, max_span)
    if sites := () if avoid is None else _checked_sites(avoid):
        if constraint != "str-ic":
            raise ValueError(f"avoid cannot go with the constraint {constraint!r}")
        _refuse_span_and_engine("avoid", algorithm, max_span)
    return Options(
        algorithm,
        None if max_span is None else integer("max_span", max_span, 0),
        None if score_cutoff is None else integer("score_cutoff", score_cutoff, 0),
        None if max_memory is None else integer("max_memory", max_memory, 0),
        integer("threads", threads, 1, MAX_THREADS),
        progress,
        constraint,
        sites,
    )


def _is_one_sequence(value: Any) -> bool:
    return isinstance(value, str | bytes | bytearray) or hasattr(value, "translate")


def _checked_sites(avoid: Any) -> tuple[Any, ...]:
    if _is_one_sequence(avoid) or isinstance(avoid, Mapping) or not isinstance(avoid, Iterable):
        raise TypeError(f"avoid must be a list of sites, not {type(avoid).__name__}")
    sites = tuple(avoid)
    for number, site in enumerate(sites):
        if not (hasattr(site, "__len__") or hasattr(site, "iupac") or hasattr(site, "as_py")):
            raise TypeError(
                f"avoid[{number}] must be a sequence or a Motif, not {type(site).__name__}"
            )
        if hasattr(site, "__len__") and len(site) == 0:
            raise ValueError(f"avoid[{number}] is empty, and every sequence has an empty site")
    return sites


def _refuse_span_and_engine(what: str, algorithm: str, max_span: int | None) -> None:
    if max_span is not None:
        raise ValueError(f"max_span limits a 'str-ic' pattern, and cannot go with {what}")
    if algorithm not in ("auto", "packed"):
        raise ValueError(
            f"the algorithm {algorithm!r} solves 'str-ic' for a pattern, and cannot go with {what}"
        )


def checked_anchors(anchors: Any, pattern: Any, options: Options) -> list[Any]:
    """The anchors as a list, which is empty if there are none."""
    if anchors is None:
        return []
    is_unordered = isinstance(anchors, Mapping | Set)
    if _is_one_sequence(anchors) or is_unordered or not isinstance(anchors, Iterable):
        raise TypeError(f"anchors must be a list, in their order, not {type(anchors).__name__}")
    listed = list(anchors)
    if listed:
        if pattern is not None and (not hasattr(pattern, "__len__") or len(pattern) > 0):
            raise ValueError("anchors cannot go with a pattern; make it one more anchor")
        if options.constraint != "str-ic":
            raise ValueError(f"anchors cannot go with the constraint {options.constraint!r}")
        if options.avoid:
            raise ValueError("anchors cannot go with avoid")
        _refuse_span_and_engine("anchors", options.algorithm, options.max_span)
    return listed
