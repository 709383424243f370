"""The Python surface: input types, results, errors, progress and threads."""

import dataclasses
import difflib
import mmap
import os
import pickle
import signal
import sys
import threading
from array import array
from collections import deque

import numpy as np
import pytest
from Bio.Seq import MutableSeq, Seq
from Bio.SeqRecord import SeqRecord
from hypothesis import given

import striclcs
from specs import quadratic
from specs.audit import strategies
from striclcs import _kernel
from striclcs._base import limits
from striclcs._base.memory import available_memory

from ..support import ENGINES, ENVIRONMENT, ROOT, dna, linux_only, run

A, B, P, Z = "bcdababcb", "cbacbabbc", "abb", "cababb"


def shifted(offset):
    return lambda text: "".join(chr(ord(c) + offset) for c in text)


def integers(make, scale=1):
    return lambda text: make([ord(c) * scale for c in text])


KINDS = {
    "str": str,
    "latin-1": shifted(130),
    "astral": shifted(0x1F5A0),
    "surrogates": shifted(0xD800),
    "bytes": str.encode,
    "bytearray": integers(bytearray),
    "lines": lambda text: [f"line {c}" for c in text],
    "tuples": lambda text: tuple((c, None) for c in text),
    "huge integers": integers(list, 2**70),
    "Seq": Seq,
    "MutableSeq": MutableSeq,
    **{f"array {code}": integers(lambda x, code=code: array(code, x)) for code in "bBhHiIqQd"},
    "negative array": integers(lambda x: array("q", x), -(2**33)),
    **{
        f"numpy {code}": integers(lambda x, code=code: np.array(x, code))
        for code in ("i1", "u1", ">i2", "u2", "i4", ">u4", "i8", "u8")
    },
    "numpy beyond 32 bits": integers(np.array, 2**32),
    "numpy negative": integers(np.array, -1),
    "numpy strided": integers(lambda x: np.repeat(x, 3)[::3], 1000),
    "numpy reversed": integers(lambda x: np.array(x[::-1], "u1")[::-1]),
    "numpy strings": lambda text: np.array([c * 2 for c in text]),
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_result_has_the_inputs_type(kind):
    a, b, p, z = map(KINDS[kind], (A, B, P, Z))
    result = striclcs.solve(a, b, p)
    striclcs.verify(a, b, p, result)
    assert type(result.sequence) is type(z) and list(result.sequence) == list(z)
    assert striclcs.length(a, b, p) == striclcs.length(a, b) == 6
    assert pickle.loads(pickle.dumps(result)) == result


def mapped(data):
    memory = mmap.mmap(-1, len(data))
    memory.write(data)
    return memory


@pytest.mark.parametrize(
    ("a", "b", "p", "z"),
    [
        (
            memoryview(b"-".join(c.encode() for c in A))[::2],
            B.encode(),
            bytearray(b"abb"),
            Z.encode(),
        ),
        (memoryview(A.encode()).cast("c"), mapped(B.encode()), list(b"abb"), Z.encode()),
        (mapped(A.encode()), np.array(list(B.encode())), b"abb", Z.encode()),
        (SeqRecord(Seq(A)), Seq(B), P, Seq(Z)),
        (deque(A), B, tuple(P), list(Z)),
        (A, B + "\U0001f600", P, Z),
        (range(5), [4, 1.0, 2, 3], (2, 3), [1, 2, 3]),
    ],
)
def test_kinds_that_go_together(a, b, p, z):
    result = striclcs.solve(a, b, p)
    striclcs.verify(a, b, p, result)
    assert result.sequence == z


def test_symbols_are_compared_by_equality_not_by_hash_or_bits():
    assert hash(-1) == hash(-2) and striclcs.length([-1], [-2]) == 0
    assert striclcs.length(np.array([-1], "i1"), np.array([255], "u1")) == 0
    assert striclcs.length(array("q", [2**32]), array("q", [0])) == 0
    assert striclcs.length("\ud83d\ude00", "\U0001f600") == 0


def test_a_long_pattern_of_distinct_symbols():
    a = list(range(30_000))
    assert (
        striclcs.length(a, [*a[:9000], -1, *a[9001:]], a[10_000:25_000], algorithm="packed")
        == 29_999
    )


@pytest.mark.parametrize(
    ("arguments", "options", "error", "cause"),
    [
        ((3, "a"), {}, TypeError, "a must be a str, .* not int"),
        (("a", None), {}, TypeError, "b must be .* not NoneType"),
        (("a", "a", None), {}, TypeError, "pattern must be"),
        (({1}, [1]), {}, TypeError, "not set"),
        (({0: 1}, [1]), {}, TypeError, "not dict"),
        ((iter("a"), "a"), {}, TypeError, "iterator"),
        (("a", b"a"), {}, TypeError, "cannot mix str and bytes: a is str and b is bytes"),
        ((b"a", b"a", "a"), {}, TypeError, "pattern is str and a is bytes"),
        ((["ab"], ["ab"], "ab"), {}, TypeError, "pattern is a str, so its symbols are characters"),
        (([b"ab"], [b"ab"], b"ab"), {}, TypeError, "pattern is bytes"),
        (("a", np.array([97])), {}, TypeError, "holds the int 97"),
        (([[1]], [[1]]), {}, TypeError, "symbols of a must be hashable"),
        ((np.zeros((2, 2), int), [0]), {}, TypeError, "one dimension, not 2"),
        ((np.ma.array([1, 2], mask=[0, 1]), [1]), {}, ValueError, "masked"),
        ((Seq(None, 5), "a"), {}, ValueError, "undefined"),
        ((range(2**28 + 1), [1]), {}, ValueError, "a is longer than the limit of 268,435,456"),
        (([1], range(2**80)), {}, ValueError, "b is longer than the limit"),
        (("a", "a"), {"algorithm": "IV"}, ValueError, "unknown algorithm 'IV'; choose from auto"),
        (("a", "a"), {"max_span": -1}, ValueError, "max_span must be at least 0"),
        (("a", "a"), {"score_cutoff": 0.5}, TypeError, "score_cutoff must be an integer"),
        (("a", "a"), {"max_memory": "1G"}, TypeError, "max_memory must be an integer"),
        (("a", "a"), {"threads": 0}, ValueError, "threads must be at least 1"),
        (("a", "a"), {"threads": True}, TypeError, "threads must be an integer"),
        (("a", "a"), {"progress": True}, TypeError, "progress must be callable"),
        (("a", "a"), {"max_memory": 0}, striclcs.MemoryLimitError, "needs at least"),
    ],
)
def test_errors_name_their_cause(arguments, options, error, cause):
    for function in (striclcs.length, striclcs.solve):
        with pytest.raises(error, match=cause):
            function(*arguments, **options)


def test_huge_option_values_do_not_wrap():
    assert striclcs.length(A, B, P, max_span=2**70, max_memory=2**70) == 6
    assert striclcs.length(A, B, P, score_cutoff=2**32) == -1


@pytest.mark.parametrize("patterns", ["abb", Seq("abb"), {"a"}, 3])
def test_patterns_must_be_a_list(patterns):
    with pytest.raises(TypeError, match="patterns must be"):
        striclcs.lengths(A, B, patterns)


def test_lengths_takes_any_iterable():
    assert striclcs.lengths(A, B, (p for p in (P, "", "z", "cc"))) == [6, 6, -1, 3]
    assert striclcs.lengths(A, B, []) == []


def test_sparse_tables_refuse_what_is_outside():
    tables = striclcs.SparseTables("abc", "b")
    for ask in (
        lambda: tables.prefix_lcs(4, 0),
        lambda: tables.suffix_lcs(0, -1),
        lambda: tables.cell("B", 1, 2),
    ):
        with pytest.raises(IndexError, match="must be from"):
            ask()
    with pytest.raises(ValueError, match="choose from A, B, AR, BR"):
        tables.cell("C", 1, 1)


def test_a_result_is_frozen_and_compact():
    result = striclcs.solve(A, B, P)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.length = 7
    assert result.a_positions == array("i", [1, 3, 4, 5, 6, 8])
    assert (result.pattern_start, result.a_interval, result.b_interval) == (3, (5, 9), (5, 8))
    assert result.stats.engine == "packed" and len({result, striclcs.solve(A, B, P)}) == 1
    assert b"_result" not in pickle.dumps(result)
    error = pickle.loads(pickle.dumps(striclcs.MemoryLimitError(2, 1)))
    assert isinstance(error, MemoryError) and (error.needed, error.limit) == (2, 1)


@given(strategies.triples(12))
def test_opcodes_are_in_difflibs_form(triple):
    a, b, _ = triple
    result = striclcs.solve(*triple) or striclcs.solve(a, b)
    matcher = difflib.SequenceMatcher()
    blocks = [(i, j, end - i) for tag, i, end, j, _ in result.opcodes() if tag == "equal"]
    matcher.get_matching_blocks = lambda: [*blocks, (len(a), len(b), 0)]
    assert result.opcodes() == matcher.get_opcodes()
    assert "".join(a[i : i + size] for i, _, size in blocks) == result.sequence
    assert "".join(b[j : j + size] for _, j, size in blocks) == result.sequence


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"length": 7}, "the length is 7"),
        ({"sequence": "bababb"}, r"sequence\[0\] is 'b', but a\[1\] is 'c'"),
        ({"pattern_start": 2}, "pattern is not at offset 2"),
        ({"pattern_start": -4}, "pattern is not at offset -4"),
        ({"a_positions": [0, 1, 3, 4, 4, 7]}, "a_positions must increase"),
        ({"a_positions": [-1, 1, 3, 4, 6, 7]}, "lie inside a"),
        ({"b_positions": [1, 3, 5, 6, 7, 9]}, "lie inside b"),
        ({"b_positions": [1, 3]}, "2 entries for 6"),
        ({"b_interval": (2, 7)}, "b_interval is"),
    ],
)
def test_verify_refuses(change, fault):
    with pytest.raises(striclcs.VerificationError, match=fault):
        striclcs.verify(A, B, P, dataclasses.replace(striclcs.solve(A, B, P), **change))


def test_verify_checks_none_but_not_that_a_result_is_longest():
    striclcs.verify(A, B, "z", None)
    with pytest.raises(striclcs.VerificationError, match="both inputs have the pattern"):
        striclcs.verify(A, B, P, None)
    shorter = striclcs.solve(A[:7], B, P)
    assert shorter.length == 5
    striclcs.verify(A, B, P, shorter)


def long_triple(engine):
    n = 150_000 if engine == "packed" else 5000
    return dna(n), dna(n, 1), "ACGTTGCA"


@pytest.mark.parametrize("engine", ENGINES)
def test_progress_rises_to_one_and_can_cancel(engine):
    reports = []
    striclcs.length(*long_triple(engine), algorithm=engine, progress=reports.append)
    assert reports == sorted(reports) and reports[-1] == 1 and 0 < reports[len(reports) // 2] < 1
    with pytest.raises(ZeroDivisionError):
        striclcs.solve(*long_triple(engine), algorithm=engine, progress=lambda _: 1 / 0)


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c_stops_a_call_that_would_take_an_hour(threads):
    a, b = dna(10**6) * 20, dna(10**6, 1) * 20
    # The timer's thread can run only because the kernel has released the GIL.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        striclcs.length(a, b, "ACGT", threads=threads)


def test_a_buffer_that_changes_during_a_call_does_no_harm():
    a, b = (bytearray(text.encode()) for text in long_triple("packed")[:2])
    expected = striclcs.length(a, b, b"ACGT")

    def spoil(fraction):
        if fraction < 1:
            a[:] = b"\xff" * len(a)
            with pytest.raises(BufferError):
                b.clear()

    assert striclcs.length(a, b, b"ACGT", progress=spoil) == expected and a[0] == 0xFF


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, 8000 * 1024),
        (
            {
                "proc/self/cgroup": "0::/a/b",
                "sys/fs/cgroup/a/b/memory.max": "max",
                "sys/fs/cgroup/a/memory.max": "5000",
                "sys/fs/cgroup/a/memory.current": "3000",
                "sys/fs/cgroup/a/memory.stat": "anon 9\ninactive_file 1000\n",
            },
            3000,
        ),
        (
            {
                "proc/self/cgroup": "4:memory:/docker/x\n3:cpu:/",
                "sys/fs/cgroup/memory/memory.limit_in_bytes": "7000",
                "sys/fs/cgroup/memory/memory.usage_in_bytes": "500",
            },
            6500,
        ),
        (
            {
                "proc/self/cgroup": "0::/",
                "sys/fs/cgroup/memory.max": "4000",
                "sys/fs/cgroup/memory.current": "3990",
                "sys/fs/cgroup/memory.stat": "inactive_file 10\nactive_file 3000\n",
            },
            3020,
        ),
        (
            {
                "proc/self/cgroup": "4:memory:/docker/x",
                "sys/fs/cgroup/memory/memory.limit_in_bytes": "9223372036854771712",
                "sys/fs/cgroup/memory/memory.usage_in_bytes": "500",
                "sys/fs/cgroup/memory/memory.stat": "hierarchical_memory_limit 6000\n",
            },
            5500,
        ),
        (
            {
                "proc/self/cgroup": "4:memory:/",
                "sys/fs/cgroup/memory/memory.limit_in_bytes": "4000",
                "sys/fs/cgroup/memory/memory.usage_in_bytes": "3990",
                "sys/fs/cgroup/memory/memory.stat": "active_file 1\ntotal_active_file 3000\n",
            },
            3010,
        ),
        *(
            (
                {
                    "proc/self/cgroup": "0::/",
                    "sys/fs/cgroup/memory.max": "9000",
                    "sys/fs/cgroup/memory.high": "1600",
                    "sys/fs/cgroup/memory.current": use,
                },
                room,
            )
            for use, room in (("600", 1000), ("1700", 100))
        ),
    ],
)
def test_available_memory_heeds_a_containers_limit(tmp_path, files, expected):
    for name, text in {
        "proc/meminfo": "MemTotal: 9000 kB\nMemAvailable: 8000 kB\n",
        **files,
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert available_memory(tmp_path) == expected


@linux_only
@pytest.mark.parametrize("limit", ["RLIMIT_AS", "RLIMIT_DATA"])
def test_the_default_limit_heeds_a_ulimit(limit):
    script = f"""
import resource, striclcs
# A free-threaded Python starts with a gigabyte reserved.
room = 10**9 + 1024 * int(open("/proc/self/status").read().split("VmData:")[1].split()[0])
resource.setrlimit(resource.{limit}, (room, room))
try:
    striclcs.length("a" * 20_000, "a" * 20_000, "a", algorithm="deorowicz")
except striclcs.MemoryLimitError as error:
    print(error.limit)
"""
    assert 5 * 10**8 < int(run(sys.executable, "-c", script)) < 9 * 10**8


def test_with_no_limit_a_table_too_large_for_the_machine_is_refused():
    with pytest.raises(striclcs.MemoryLimitError, match=r"8\.0 TB.*what is available.*'auto'"):
        striclcs.length("a" * 10**6, "a" * 10**6, "a", algorithm="deorowicz")


def test_the_python_constants_are_the_headers():
    lib = _kernel.lib
    assert (limits.MAX_LENGTH, limits.MAX_THREADS) == (
        lib.STRICLCS_MAX_LENGTH,
        lib.STRICLCS_MAX_THREADS,
    )
    assert f'STRICLCS_VERSION "{striclcs.__version__}"' in (ROOT / "csrc/striclcs.h").read_text()
    assert [striclcs.solve(A, B, P, algorithm=e).stats.engine for e in ENGINES] == list(ENGINES)
    assert all(getattr(striclcs, name).__doc__ for name in striclcs.__all__)


def test_the_environment_forces_a_simd_path():
    script = "import striclcs\ntry: striclcs.length('a', 'a')\nexcept ValueError as e: print(e)"
    assert "STRICLCS_SIMD='mmx' cannot run here" in run(
        sys.executable, "-c", script, env={**ENVIRONMENT, "STRICLCS_SIMD": "mmx"}
    )
    assert run(
        sys.executable,
        "-m",
        "striclcs",
        "--version",
        env={**ENVIRONMENT, "STRICLCS_SIMD": "scalar"},
    ).endswith("(scalar)\n")


def test_concurrent_calls():
    triples = [(dna(300, k), dna(300, 50 + k), "GATT") for k in range(1, 9)]
    found = {}
    threads = [
        threading.Thread(target=lambda t=t: found.update({t: striclcs.solve(*t).length}))
        for t in triples
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == {triple: quadratic.length(*triple) for triple in triples}
