"""The adapter to the C kernel: the only part of the specification that imports striclcs."""

import ctypes
from collections import defaultdict
from collections.abc import Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import Any, NamedTuple

import striclcs
from striclcs import _api, _kernel
from striclcs._base.limits import ALGORITHMS, SIMD_PATHS
from striclcs._base.symbols import encode
from striclcs._kernel.batches import Column, choices_of
from striclcs._kernel.call import Call
from striclcs._kernel.inputs import EncodedProblem
from striclcs._kernel.one_pair import match_of
from striclcs._problem.conflicts import read_call
from striclcs._problem.encoding import encode_patterns
from striclcs._problem.settings import Settings

from ..filters import Thresholds
from ..finding import Query, Window
from .strategies import Sizes

ENGINES = ALGORITHMS[1:]
_EVENTS = (
    "theta",
    "w",
    "query",
    "ukkonen",
    "forward-backward",
    "stretch",
    "pipeline",
    "seed heuristic",
)
_MOST_CERTIFIED_CELLS = 10**8

Places = striclcs.Places
SparseTables = striclcs.SparseTables
best_rotation = striclcs.best_rotation
cdist = striclcs.cdist
minimal_intervals = striclcs.minimal_intervals


class _Library:
    """Stands in for the binding's `lib`, with the kernel's functions taken from another file."""

    def __init__(self, path: str) -> None:
        self._built_in, self._loaded = _kernel.lib, ctypes.CDLL(str(Path(path).resolve()))

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("striclcs_"):
            return getattr(self._built_in, name)
        address = ctypes.cast(getattr(self._loaded, name), ctypes.c_void_p).value
        return _kernel.ffi.cast(_kernel.ffi.typeof(getattr(self._built_in, name)), address)


def use_library(path: str) -> None:
    """Sends every later call in this process to a shared library."""
    library = _Library(path)
    version = _kernel.ffi.string(library.striclcs_version()).decode()
    if version != striclcs.__version__:
        raise OSError(f"{path} is version {version}; audit it from that version's checkout")
    _kernel.lib = library
    _kernel.simd = _kernel.simd_named("auto")


def routes() -> list[str]:
    """The names of the kernel's routes, in the manual's order."""
    names = takewhile(bool, map(_kernel.lib.striclcs_probe_route, count()))
    return [_kernel.ffi.string(name).decode() for name in names]


def simd_paths() -> list[str]:
    return [name for name in SIMD_PATHS[1:] if _kernel.simd_named(name)]


class Run(NamedTuple):
    length: int
    result: striclcs.Result | None
    stats: striclcs.Stats
    events: dict[str, list[tuple[int, ...]]]  # an Ukkonen event ends in the row's bits and width


def length_with_no_options(a: str, b: str, p: str) -> int:
    """Calls the C function `striclcs_length` with a null pointer for its options."""
    call, found = Call(Settings()), _kernel.ffi.new("int32_t *")
    inputs = call.sequences(encode((("a", a), ("b", b)), (("p", p),)))
    call.finish(
        _kernel.lib.striclcs_length(inputs, inputs + 1, inputs + 2, _kernel.ffi.NULL, found)
    )
    return int(found[0])


def certified_length(a: str, b: str, p: str = "", **problem: Any) -> int:
    result = _api.solve(a, b, p, **problem)  # `striclcs.solve` would ignore `use_library`
    striclcs.certify(a, b, p, result, **problem)
    return result.length if result else -1


def run(
    a: str,
    b: str,
    p: str,
    sizes: Sizes | None = None,
    *,
    simd: str | None = None,
    witness: bool = True,
    watch: bool = False,
    tidy: bool = True,
    **options: Any,
) -> Run:
    """Makes one call of the kernel under a probe, and checks the witness that it returns.

    The check is `certify`, or `verify` on long inputs.
    """
    asked, settings = read_call(options)
    pair, encoded = encode_patterns(asked, (("a", a), ("b", b)), (("p", p),))
    ffi, call, sites = _kernel.ffi, Call(settings, encoded), encoded.sites
    events: dict[str, list[tuple[int, ...]]] = defaultdict(list)

    def observe(_: Any, event: int, fields: Any, size: int, words: Any, word_count: int) -> None:
        values = tuple(ffi.unpack(fields, size))
        if _EVENTS[event] == "ukkonen":
            values += (sum(words[w] << 64 * w for w in range(word_count)), 64 * word_count)
        events[_EVENTS[event]].append(values)

    probe = ffi.new("striclcs_probe *", (sizes or Sizes())._asdict())
    probe.stays_untidy = not tidy
    if watch:
        probe.observe = callback = ffi.callback(ffi.typeof(probe.observe), observe)  # noqa: F841
    if simd:
        call.options.simd = _kernel.simd_named(simd)
    inputs, found = call.sequences([*pair, *encoded.patterns]), ffi.new("striclcs_match *")
    outputs = [ffi.new("int32_t[]", min(len(a), len(b)) + 1) if witness else ffi.NULL for _ in "ab"]
    solve = _kernel.lib.striclcs_probe_avoiding if sites else _kernel.lib.striclcs_probe_solve
    avoided = call.sites(sites) if sites else ()
    call.finish(
        solve(inputs, inputs + 1, inputs + 2, *avoided, call.options, probe, found, *outputs)
    )
    match, stats = match_of(found), call.counters()
    if not witness or match.length < 0:
        return Run(match.length, None, stats, events)
    in_a, in_b = (ffi.unpack(positions, match.length) for positions in outputs)
    sequence = "".join(a[i] for i in in_a)
    result = striclcs.Result(
        match.length,
        sequence,
        in_a,
        in_b,
        match.pattern_start,
        match.a_interval,
        match.b_interval,
        stats,
        _input_lengths=(len(a), len(b)),
    )
    check = striclcs.certify if len(a) * len(b) < _MOST_CERTIFIED_CELLS else striclcs.verify
    check(a, b, p, result, max_span=asked.max_span, constraint=asked.constraint, avoid=asked.sites)
    return Run(match.length, result, stats, events)


def find(
    query: Query, text: str, max_distance: int | None, simd: str, probe: dict[str, int]
) -> list[Window]:
    """Searches one text under a probe, which overrides the given fields."""
    ffi, found = _kernel.ffi, list[Window]()
    call = Call(Settings(), EncodedProblem(max_span=query.max_span))
    call.options.simd = _kernel.simd_named(simd)
    choices = max(map(len, query.places))
    symbols = "".join(str(x[k % len(x)]) for x in query.places for k in range(choices))
    pattern = "".join(map(str, query.pattern))
    inputs = call.sequences(encode((("query", symbols), ("text", text)), (("p", pattern),)))
    limit = -1 if max_distance is None else max_distance
    native = ffi.new("striclcs_query *", (inputs[0], choices, inputs[2], query.exact, limit))

    def take(_: Any, hits: Any, size: int) -> int:
        found.extend(Window(hit.begin, hit.end, hit.distance) for hit in hits[0:size])
        return 0

    taker, overrides = (
        ffi.callback("striclcs_hit_taker", take),
        ffi.new("striclcs_probe *", probe),
    )
    search = _kernel.lib.striclcs_probe_find
    call.finish(search(native, 1, inputs + 1, 1, call.options, overrides, taker, ffi.NULL))
    return found


def neighbors(
    queries: Sequence[str] | None,
    choices: Sequence[str],
    p: str,
    thresholds: Thresholds,
    simd: str,
    **options: Any,
) -> tuple[list[tuple[int, int, int]], str]:
    """Searches a new index, with the filters forced. With None, the queries are the choices.

    Returns each neighbor's query, choice and length, and the route of the last answer.
    """
    ffi, lib, found = _kernel.ffi, _kernel.lib, list[tuple[int, int, int]]()
    asked, settings = read_call(options)
    named = [("text", text) for text in (*choices, *(queries or ()))]
    texts, encoded = encode_patterns(asked, named, (("p", p),))
    call, column, index = (
        Call(settings, encoded),
        Column.encoded(texts),
        ffi.new("striclcs_index **"),
    )
    call.options.simd, call.options.score_cutoff = _kernel.simd_named(simd), thresholds.cutoff
    given = choices_of(call, column, encoded)
    given.count = len(choices)
    call.finish(lib.striclcs_index_new(given, call.options, index))

    def take(_: Any, items: Any, size: int) -> int:
        found.extend((x.query, x.choice, x.length) for x in items[0:size])
        return 0

    no_limit = lib.STRICLCS_NO_LIMIT
    listed = (
        (ffi.NULL, no_limit) if queries is None else (column.items + len(choices), len(queries))
    )
    distance = no_limit if thresholds.max_distance is None else thresholds.max_distance
    selection = ffi.new("striclcs_selection *", (thresholds.min_ratio, distance, no_limit))
    probe = ffi.new("striclcs_probe *", {"pair_filters": 1})
    taker = ffi.callback("striclcs_neighbor_taker", take)
    status = lib.striclcs_probe_search(
        index[0], *listed, selection, call.options, probe, taker, ffi.NULL
    )
    lib.striclcs_index_free(index[0])
    call.finish(status)
    return found, call.counters().route
