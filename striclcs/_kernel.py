"""The binding: the one module that touches cffi."""

import os
import threading
from array import array
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from types import TracebackType
from typing import Any, Literal, NamedTuple

from ._errors import MemoryLimitError
from ._limits import ALGORITHMS, CONSTRAINTS, MAX_LENGTH, SIMD_PATHS
from ._memory import default_limit
from ._options import Options
from ._result import Place, Result, Stats
from ._symbols import Encoded, take

try:
    from ._native import ffi as ffi
    from ._native import lib as lib
except ModuleNotFoundError as error:
    if error.name != f"{__package__}._native":
        raise
    raise ImportError(
        "striclcs's C kernel is not built in this folder. In a checkout, run `make build`; "
        "to use an installed copy, start Python from another folder."
    ) from None

_exported: list[Callable[..., Any]] = []
lib.export_functions(id(_exported))
configure_quick_calls, _read_sequences = _exported


def simd_named(name: str) -> int:
    """The header's number for the path that this name selects; 0 if it cannot run here."""
    chosen = lib.striclcs_simd_name(SIMD_PATHS.index(name)) if name in SIMD_PATHS else ffi.NULL
    return SIMD_PATHS.index(ffi.string(chosen).decode()) if chosen else 0


# Read once: the kernel must not call getenv while another thread may be setting a variable.
_SIMD_REQUEST = os.environ.get("STRICLCS_SIMD") or "auto"
simd = simd_named(_SIMD_REQUEST)


def version() -> str:
    return str(ffi.string(lib.striclcs_version()).decode())


def simd_name() -> str:
    if not simd:
        usable = ", ".join(name for name in SIMD_PATHS[1:] if simd_named(name))
        raise ValueError(f"STRICLCS_SIMD={_SIMD_REQUEST!r} cannot run here; choose from {usable}")
    return SIMD_PATHS[simd]


class Match(NamedTuple):
    length: int
    pattern_start: int
    a_interval: tuple[int, int]
    b_interval: tuple[int, int]


class Anchored(NamedTuple):
    text: Encoded
    edges: list["array[int]"]  # for each anchor: its candidates' beginnings and ends, in turn


class Site(NamedTuple):
    symbols: Encoded
    choices: int  # for each place


class Needle(NamedTuple):
    """What every pair of a batch is asked."""

    pattern: Encoded
    sites: Sequence[Site] = ()


_interrupted = threading.local()


def _keep_exception(_kind: object, error: BaseException, _trace: TracebackType) -> None:
    _interrupted.error = error


# Python runs signal handlers on entering this, so Ctrl-C cancels even with no `progress`.
@ffi.def_extern(error=1, onerror=_keep_exception)  # type: ignore[untyped-decorator]
def report_progress(state: Any, fraction: float) -> int:
    if state:
        ffi.from_handle(state)(fraction)
    return 0


class Call:
    """The C arguments of one call, kept alive while it runs. cffi releases the GIL."""

    def __init__(self, options: Options) -> None:
        simd_name()
        self._given = options
        self._alive: list[Any] = []
        self._limit = default_limit() if options.max_memory is None else options.max_memory
        self.stats = ffi.new("striclcs_stats *")
        self.options = native = ffi.new("striclcs_options *")
        lib.default_options(native)
        native.algorithm = ALGORITHMS.index(options.algorithm)
        native.constraint = CONSTRAINTS.index(options.constraint)
        native.simd = simd
        native.score_cutoff = min(options.score_cutoff or 0, MAX_LENGTH + 1)
        native.threads = options.threads
        if options.max_span is not None:
            native.max_span = min(options.max_span, MAX_LENGTH)
        if self._limit is not None:
            native.max_memory = min(self._limit, lib.STRICLCS_NO_LIMIT)
        native.progress = lib.report_progress
        if options.progress is not None:
            self._alive.append(ffi.new_handle(options.progress))
            native.progress_state = self._alive[-1]
        native.stats = self.stats
        native.route = self._route = ffi.new("char **")
        native.plain_length = self._plain_length = ffi.new("int32_t *")

    def sequences(self, encoded: Sequence[Encoded]) -> Any:
        # An exported buffer cannot be resized, so its length holds for the whole call.
        buffers = [ffi.from_buffer(data) for data, _ in encoded]
        items = [
            (buffer, len(buffer) // width, width)
            for buffer, (_, width) in zip(buffers, encoded, strict=True)
        ]
        self._alive += (buffers, ffi.new("striclcs_sequence[]", items))
        return self._alive[-1]

    def read(self, texts: tuple[Any, ...]) -> Any:
        """The same for common types, with the pattern last. None if they must be encoded first."""
        if (read := _read_sequences(texts)) is None:
            return None
        self._alive += (texts, read, ffi.from_buffer("striclcs_sequence[]", read[0]))
        return self._alive[-1]

    def sites(self, sites: Sequence[Site]) -> tuple[Any, int]:
        symbols = self.sequences([one.symbols for one in sites])
        items = [(x, one.choices) for x, one in zip(symbols, sites, strict=True)]
        self._alive.append(ffi.new("striclcs_site[]", items))
        return self._alive[-1], len(items)

    def function(self, name: str, inputs: Sequence[Any], sites: Sequence[Site]) -> Any:
        """The kernel's function of this name, or its form for sites, as far as its options."""
        if sites:
            name, inputs = f"avoiding_{name}", (*inputs, *self.sites(sites))
        return partial(getattr(lib, f"striclcs_{name}"), *inputs, self.options)

    def on_pair(self, name: str, triple: Sequence[Encoded], sites: Sequence[Site]) -> Any:
        inputs = self.sequences(triple)
        return self.function(name, (inputs, inputs + 1, inputs + 2), sites)

    def anchored(self, a: Anchored, b: Anchored) -> tuple[Any, ...]:
        """The arguments that the functions on anchors begin with."""
        inputs = self.sequences((a.text, b.text))
        lists = [[ffi.from_buffer("striclcs_interval[]", x) for x in one.edges] for one in (a, b)]
        items = [(x, len(x), y, len(y)) for x, y in zip(*lists, strict=True)]
        self._alive += (lists, ffi.new("striclcs_anchor[]", items))
        return inputs, inputs + 1, self._alive[-1], len(items), self.options

    def finish(self, status: int) -> None:
        if status == lib.STRICLCS_OK:
            if self._given.progress is not None:
                self._given.progress(1.0)
            return
        if status == lib.STRICLCS_CANCELLED:
            raise _interrupted.__dict__.pop("error")
        if status == lib.STRICLCS_MEMORY_LIMIT:
            raise MemoryLimitError(self.stats.needed_bytes, self._limit or 0, self._advice())
        message = ffi.string(lib.striclcs_status_message(status)).decode()
        raise (MemoryError if status == lib.STRICLCS_OUT_OF_MEMORY else ValueError)(message)

    def _advice(self) -> str:
        advice = ["that is what is available"] if self._given.max_memory is None else []
        if self._given.algorithm not in ("auto", "packed"):
            advice.append("the algorithm 'auto' works in linear space")
        return "; ".join(advice)

    def counters(self) -> Stats:
        stats = self.stats
        return Stats(
            ALGORITHMS[stats.algorithm],
            stats.peak_bytes,
            stats.cells_stored,
            stats.cells_read,
            stats.candidates_scored,
            ffi.string(self._route[0]).decode(),
        )

    def plain_length(self) -> int | None:
        return self._plain_length[0] if self._plain_length[0] >= 0 else None


def _place_of(native: Any) -> Place:
    in_a, in_b = native.a_interval, native.b_interval
    return (in_a.begin, in_a.end), (in_b.begin, in_b.end)


def match_of(native: Any) -> Match:
    return Match(native.length, native.pattern_start, *_place_of(native))


def encode_lists(texts: tuple[Any, ...]) -> list[Encoded] | None:
    """`encode` for lists and tuples of built-in values, with a pattern last; None for all else."""
    read = _read_sequences(texts) if type(texts[0]) in (list, tuple) else None
    if read is None or read[1] is None:
        return None
    encoded, start = [], 0
    for one in ffi.from_buffer("striclcs_sequence[]", read[0]):
        end = start + one.length * one.width
        encoded.append(Encoded(memoryview(read[1])[start:end], one.width))
        start = end
    return encoded


def length(triple: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()) -> int:
    call, found = Call(options), ffi.new("int32_t *")
    call.finish(call.on_pair("length", triple, sites)(found))
    return int(found[0])


def best_rotation(pair: Sequence[Encoded], options: Options) -> int:
    call = Call(options)
    inputs, found = call.sequences(pair), ffi.new("size_t *")
    call.finish(lib.striclcs_best_rotation(inputs, inputs + 1, call.options, found, ffi.NULL))
    return int(found[0])


class Solved(NamedTuple):
    match: Match
    a_positions: "array[int]"
    b_positions: "array[int]"
    stats: Stats
    lcs: int | None = None  # the plain LCS length, if the engine found it on the way
    anchors: tuple[Place, ...] = ()


def _witness(
    call: Call, pair: Sequence[Encoded], length: Any, solver: Callable[[Any, Any], int]
) -> tuple["array[int]", "array[int]"]:
    """`solver` fills two arrays of positions, and sets length[0]."""
    room = max(1, min(pair[0].length, pair[1].length))
    in_a, in_b = (array("i", [0]) * room for _ in "ab")
    with ffi.from_buffer("int32_t[]", in_a) as to_a, ffi.from_buffer("int32_t[]", in_b) as to_b:
        call.finish(solver(to_a, to_b))
    del in_a[max(0, length[0]) :], in_b[max(0, length[0]) :]
    return in_a, in_b


def solve(triple: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()) -> Solved:
    call, found = Call(options), ffi.new("striclcs_match *")
    solver = partial(call.on_pair("solve", triple, sites), found)
    positions = _witness(call, triple, ffi.addressof(found, "length"), solver)
    return Solved(match_of(found), *positions, call.counters(), call.plain_length())


def anchored_length(a: Anchored, b: Anchored, options: Options) -> int:
    call, found = Call(options), ffi.new("int32_t *")
    call.finish(lib.striclcs_anchored_length(*call.anchored(a, b), found))
    return int(found[0])


def anchored_solve(a: Anchored, b: Anchored, options: Options) -> Solved:
    call, found = Call(options), ffi.new("int32_t *")
    places = ffi.new("striclcs_place[]", len(a.edges))
    solver = partial(lib.striclcs_anchored_solve, *call.anchored(a, b), found, places)
    positions = _witness(call, (a.text, b.text), found, solver)
    match = Match(found[0], 0, (0, 0), (0, 0))
    return Solved(match, *positions, call.counters(), anchors=tuple(map(_place_of, places)))


Verdict = Literal["certified", "invalid", "beaten"]


def _verdict(call: Call, judge: Callable[..., int], claim: Callable[[], Any]) -> Verdict:
    """`claim` gives the judge's last arguments."""
    try:
        arguments = claim()
    except (OverflowError, ValueError, IndexError):  # a field that no C answer can hold
        return "invalid"
    status = judge(*arguments)
    if status == lib.STRICLCS_INVALID_WITNESS:
        return "invalid"
    if status == lib.STRICLCS_NOT_LONGEST:
        return "beaten"
    call.finish(status)
    return "certified"


def _claimed_positions(result: Result | None) -> list[Any]:
    """Copies, since the verdict holds only if nothing changes them meanwhile."""
    if result is None:
        return [ffi.NULL, ffi.NULL]
    sides = (result.a_positions, result.b_positions)
    copies = [array("i", x if isinstance(x, array) else iter(x)) for x in sides]
    if any(len(copy) != result.length for copy in copies):
        raise ValueError
    return [ffi.from_buffer("int32_t[]", copy) for copy in copies]


def certify(
    triple: Sequence[Encoded], result: Result | None, options: Options, sites: Sequence[Site] = ()
) -> Verdict:
    def claim() -> list[Any]:
        match = ffi.new("striclcs_match *", [-1])
        if result is not None:
            match.length, match.pattern_start = result.length, result.pattern_start
            match.a_interval, match.b_interval = tuple(result.a_interval), tuple(result.b_interval)
        return [match, *_claimed_positions(result)]

    call = Call(options)
    return _verdict(call, call.on_pair("certify", triple, sites), claim)


def anchored_certify(a: Anchored, b: Anchored, result: Result | None, options: Options) -> Verdict:
    def claim() -> list[Any]:
        places = ffi.new("striclcs_place[]", len(a.edges))
        if result is not None:
            places[0 : len(places)] = [tuple(map(tuple, place)) for place in result.anchors]
        return [-1 if result is None else result.length, places, *_claimed_positions(result)]

    call = Call(options)
    return _verdict(call, partial(lib.striclcs_anchored_certify, *call.anchored(a, b)), claim)


# Between two batches of a motif's search, Python checks its limits and hears Ctrl-C.
_OCCURRENCES_PER_BATCH, _STEPS_PER_BATCH = 2**16, 2**24

_uncleared = ffi.new_allocator(should_clear_after_alloc=False)


def position_list(positions: "array[int]") -> bytes:
    """As JSON has it, without the brackets."""
    out = _uncleared("char[]", 12 * len(positions))
    size = lib.list_positions(ffi.from_buffer("int32_t[]", positions), len(positions), out)
    return bytes(ffi.buffer(out, max(0, size - 2)))


def cigar(result: Result) -> str:
    """Of a result fresh from `solve`. = is a match, D is in A alone, and I is in B alone."""
    out = _uncleared("char[]", 2 * sum(result._input_lengths))
    sides = (ffi.from_buffer("int32_t[]", x) for x in (result.a_positions, result.b_positions))
    size = lib.list_cigar(*sides, result.length, *result._input_lengths, out)
    return bytes(ffi.buffer(out, size)).decode()


def matched_symbols(a: Any, positions: "array[int]") -> Any:
    """Of a witness fresh from the kernel. Python would take as long as the search did."""
    if not (type(a) is bytes or (type(a) is str and a.isascii())):
        return take(a, positions)
    out = bytearray(len(positions))
    text = a if isinstance(a, bytes) else a.encode()
    lib.take_bytes(text, ffi.from_buffer("int32_t[]", positions), len(out), ffi.from_buffer(out))
    return bytes(out) if isinstance(a, bytes) else out.decode()


def locate(
    pair_and_patterns: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()
) -> list[Match]:
    call = Call(options)
    count = len(pair_and_patterns) - 2
    inputs, found = call.sequences(pair_and_patterns), ffi.new("striclcs_match[]", count)
    call.finish(call.function("locate", (inputs, inputs + 1, inputs + 2, count), sites)(found))
    return [match_of(match) for match in found]


def _edges_of(intervals: Any, count: int) -> "array[int]":
    edges = array("i")
    edges.frombytes(ffi.buffer(intervals, count * ffi.sizeof("striclcs_interval")))
    return edges


def interval_edges(text: Encoded, pattern: Encoded, options: Options) -> "array[int]":
    """The minimal intervals' beginnings and ends, in turn."""
    call = Call(options)
    inputs, count = call.sequences((text, pattern)), ffi.new("size_t *")
    capacity = inputs[0].length + 1
    found = _uncleared("striclcs_interval[]", capacity)
    call.finish(
        lib.striclcs_minimal_intervals(inputs, inputs + 1, call.options, found, capacity, count)
    )
    return _edges_of(found, count[0])


class MotifPlan:
    """A motif as `_motif_search.h` takes it, for any text."""

    def __init__(
        self, elements: Sequence[tuple[bytes, int, int, str]], head: Sequence[int], head_width: int
    ) -> None:
        self._rows = [(list(costs), least, most, -1) for costs, least, most, _ in elements]
        self._edges = [(k, edge) for k, (*_, edge) in enumerate(elements) if edge]
        self._elements = ffi.new("motif_element[]", self._rows)
        self._head, self._head_width = ffi.new("uint64_t[256]", list(head)), head_width
        self.widest = sum(most for _, _, most, _ in elements)

    def occurrences(
        self,
        text: bytes,
        ends: tuple[int, int],
        begins: range,
        end: int,
        mismatches: int,
        most_steps: int,
    ) -> Iterator[tuple["array[int]", bytes, int]]:
        """In batches: beginnings and ends in turn, their mismatches, and the steps taken so far.

        `ends` are those of the sequence. Each occurrence ends at `end`, unless that is -1.
        """
        elements = ffi.new("motif_element[]", self._rows) if self._edges else self._elements
        for k, edge in self._edges:
            elements[k].edge = ends[edge == ">"]
        room = min(self.widest, len(text)) + 2
        enough = min(_OCCURRENCES_PER_BATCH, len(begins) + 1)
        letters, window = ffi.from_buffer("uint8_t[]", text), _uncleared("uint8_t[]", room)
        found, used = (_uncleared(x, enough + room) for x in ("striclcs_interval[]", "uint8_t[]"))
        search = ffi.new("motif_search *")
        search.text, search.length, search.window = letters, len(text), window
        search.elements, search.element_count = elements, len(elements)
        search.head, search.head_width = self._head, self._head_width
        search.mismatches, search.end, search.most_steps = mismatches, end, most_steps
        search.next, search.stop = begins.start, begins.stop
        while search.next < search.stop:
            count = lib.find_motif(search, enough, search.steps + _STEPS_PER_BATCH, found, used)
            yield _edges_of(found, count), bytes(ffi.buffer(used, count)), search.steps


def fill_matrix(
    queries: Sequence[Encoded],
    choices: Sequence[Encoded] | None,
    needle: Needle,
    options: Options,
    lengths: Any,
) -> None:
    """Writes into `lengths`, a contiguous int32 matrix. No choices means the queries again."""
    call = Call(options)
    rows = call.sequences(queries)
    columns = rows if choices is None else call.sequences(choices)
    _run_matrix(call, rows, columns, call.sequences((needle.pattern,)), lengths, needle.sites)


def _run_matrix(
    call: Call, rows: Any, columns: Any, pattern: Any, lengths: Any, sites: Sequence[Site] = ()
) -> None:
    cells, (height, width) = ffi.from_buffer("int32_t[]", lengths), lengths.shape
    call.finish(call.function("matrix", (rows, height, columns, width, pattern), sites)(cells))


def matrix_of_common_types(
    rows: tuple[Any, ...],
    columns: tuple[Any, ...],
    pattern: Any,
    options: Options,
    new_matrix: Callable[[int, int], Any],
) -> Any:
    """With no Python object for each sequence. None if they must be encoded first."""
    call = Call(options)
    if (inputs := call.read((*rows, *columns, pattern))) is None:
        return None
    lengths = new_matrix(len(rows), len(columns))
    others = inputs if rows == columns else inputs + len(rows)
    _run_matrix(call, inputs, others, inputs + (len(inputs) - 1), lengths)
    return lengths


class Batch(NamedTuple):
    """Many texts and then their pattern, read once, for any threads to measure."""

    owner: Call
    inputs: Any
    sites: Sequence[Site] = ()

    @classmethod
    def read(cls, texts_and_pattern: tuple[Any, ...]) -> "Batch | None":
        """None if they must be encoded first."""
        owner = Call(Options())
        inputs = owner.read(texts_and_pattern)
        return None if inputs is None else cls(owner, inputs)

    @classmethod
    def encoded(cls, texts: Sequence[Encoded], needle: Needle) -> "Batch":
        owner = Call(Options())
        return cls(owner, owner.sequences([*texts, needle.pattern]), needle.sites)

    def records(self) -> Any:
        """For each text, a row of NumPy: its address, its length and its width."""
        import numpy

        return numpy.frombuffer(ffi.buffer(self.inputs), numpy.intp).reshape(-1, 3)[:-1]

    def in_step(self, lengths: Any, part: range, options: Options) -> None:
        """A part of the first half, against the same part of the second."""
        call, count = Call(options), len(lengths)
        queries, cells = self.inputs + part.start, ffi.from_buffer("int32_t[]", lengths)
        inputs = queries, queries + count, len(part), self.inputs + 2 * count
        sites = call.sites(self.sites)
        call.finish(lib.measure_pairs(*inputs, *sites, call.options, cells + part.start))

    def against_last(self, records: Any, options: Options, lengths: Any) -> None:
        """Some of `records`, against the last text. `lengths` is a matrix of one column."""
        rows, end = ffi.from_buffer("striclcs_sequence[]", records), self.inputs + len(self.inputs)
        _run_matrix(Call(options), rows, end - 2, end - 1, lengths, self.sites)


class Tables:
    """A striclcs_tables, freed with this object."""

    def __init__(self, pair: Sequence[Encoded], options: Options) -> None:
        call = Call(options)
        inputs, made = call.sequences(pair), ffi.new("striclcs_tables **")
        status = lib.striclcs_tables_new(inputs, inputs + 1, call.options, made)
        self._handle = ffi.gc(made[0], lib.striclcs_tables_free, call.stats.peak_bytes)
        self.lengths: tuple[int, int] = (inputs[0].length, inputs[1].length)
        call.finish(status)

    def _ask(self, function: Any, *arguments: int) -> int:
        answer = ffi.new("int32_t *")
        if function(self._handle, *arguments, answer) != lib.STRICLCS_OK:
            raise IndexError(f"{arguments} is outside the table")
        return int(answer[0])

    def prefix_lcs(self, i: int, j: int) -> int:
        return self._ask(lib.striclcs_tables_prefix_lcs, i, j)

    def suffix_lcs(self, i: int, j: int) -> int:
        return self._ask(lib.striclcs_tables_suffix_lcs, i, j)

    def cell(self, table: int, s: int, i: int) -> float | None:
        value = self._ask(lib.striclcs_tables_cell, table, s, i)
        if value == lib.STRICLCS_CELL_UNDEFINED:
            return None
        return float("inf") if value == lib.STRICLCS_CELL_INFINITE else value
