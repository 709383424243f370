"""The binding's C keeps reference counts steady, and refuses to be loaded twice."""

import gc
import sys
import time
from contextlib import nullcontext

import pytest

import striclcs
from striclcs import _kernel
from striclcs._base.containers import as_string
from striclcs._base.memory import default_limit

from ..support import ROOT, dna, run

CALLS = 50
IMMORTAL = 2**29  # a higher count marks an object that is never freed, and means nothing
# Twice the length of WORDS or of WIDE overflows the binding's stack buffers, so it allocates.
WORDS = [f"word {k % 700}" for k in range(1100)]
WIDE = "\u0436" * 1100
SHORT = dna(20)


def stop(*_):
    raise InterruptedError


def stop_midway(fraction):
    assert fraction < 1
    stop()


def assert_nothing_drifts(function, arguments, options, error):
    """A leak moves some count at every call. The interpreter's caches move them only at first."""
    watched = (*arguments, *options.values(), WORDS[0], None, True, False)

    def counts():
        gc.collect()
        return [sys.getallocatedblocks(), *(min(sys.getrefcount(x), IMMORTAL) for x in watched)]

    for _ in range(4):
        before = counts()
        for _ in range(CALLS):
            with pytest.raises(error) if error else nullcontext():
                function(*arguments, **options)
        drifts = [new - old for old, new in zip(before, counts(), strict=True)]
        if max(map(abs, drifts)) < CALLS / 2:
            return
    pytest.fail(f"{CALLS} calls moved the allocated blocks and the reference counts by {drifts}")


PATHS = {
    "ASCII": ((SHORT, SHORT[1:], SHORT[5:8]), {}, None),
    "bytes": ((SHORT.encode(), SHORT[1:].encode()), {"pattern": SHORT[5:8].encode()}, None),
    "wide text": ((WIDE, WIDE[1:]), {"progress": abs, "max_memory": 10**8}, None),
    "words": ((WORDS, tuple(WORDS)), {"constraint": "seq-ic"}, None),
    "default limit": ((WORDS * 4, WORDS * 4), {}, None),
    "no solution": ((WORDS, WORDS, ["absent"]), {}, None),
    "another container": ((bytearray(b"ab"), b"ab"), {"progress": abs}, None),
    "another symbol": ((WORDS, [*WORDS, frozenset()]), {}, None),
    "unhashable symbol": ((WORDS, [*WORDS, []]), {}, TypeError),
    "text beside bytes": ((WIDE, SHORT.encode()), {}, TypeError),
    "too few arguments": ((SHORT,), {}, TypeError),
    "two patterns": ((SHORT, SHORT, SHORT), {"pattern": WIDE}, TypeError),
    "unknown keyword": ((SHORT, SHORT), {"size": WIDE}, TypeError),
    "bad value": ((SHORT, SHORT), {"progress": abs, "threads": 3000}, ValueError),
    "refused by the kernel": ((WIDE, WIDE), {"constraint": "seq-ic", "algorithm": "I"}, ValueError),
    "memory limit": ((WORDS, WORDS[::-1]), {"max_memory": 1000}, striclcs.MemoryLimitError),
    "stopped at the end": ((WIDE, WIDE), {"progress": stop}, InterruptedError),
    "stopped midway": ((dna(40_000), dna(40_000, 1)), {"progress": stop_midway}, InterruptedError),
}


@pytest.fixture(params=["length", "solve"])
def quick(request):
    return getattr(striclcs, request.param)


@pytest.mark.parametrize("path", PATHS)
def test_no_count_drifts(quick, path):
    assert_nothing_drifts(quick, *PATHS[path])


def test_no_count_drifts_if_the_default_limit_fails(quick, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(time, "monotonic", stop)  # default_limit reads the clock
        assert_nothing_drifts(quick, (WORDS * 4, WORDS * 4), {}, InterruptedError)


def test_no_count_drifts_if_the_simd_path_cannot_run(quick, monkeypatch):
    monkeypatch.setattr(_kernel, "simd", 0)
    assert_nothing_drifts(quick, (WORDS, WORDS), {}, ValueError)


def test_no_count_drifts_if_the_result_cannot_be_built():
    def solve_a_list_that_shrinks(words):
        copy = list(words)
        striclcs.solve(copy, words, progress=lambda _: copy.clear())

    assert_nothing_drifts(solve_a_list_that_shrinks, (WORDS,), {}, IndexError)


@pytest.mark.parametrize("texts", [(SHORT, ""), (WIDE, ""), (WORDS, ()), (WORDS, [[]], ())])
def test_no_count_drifts_in_reading_many_sequences(texts):
    assert_nothing_drifts(lambda *x: _kernel.read_sequences(x), texts, {}, None)


@pytest.mark.parametrize(
    ("choices", "options", "error"),
    [
        ([SHORT, None, WIDE, float("nan"), WORDS[0]], {}, None),
        ((SHORT, WIDE * 9), {"limit": None, "score_cutoff": 0.01, "pattern": SHORT[:2]}, None),
        ([SHORT, WIDE, [SHORT[0]]], {}, None),
        ([SHORT, WIDE, 3], {}, TypeError),
        ([SHORT, WIDE], {"score_cutoff": 2.0}, ValueError),
        ([SHORT, None, WIDE], {"progress": abs}, None),
    ],
)
def test_no_count_drifts_in_extract(choices, options, error):
    def extract(query, *listed, **named):
        striclcs.extract(query, type(choices)(listed), **named)

    assert_nothing_drifts(extract, (SHORT, *choices), options, error)


def fail_each_allocation(function, *arguments):
    """Repeats a call, failing Python's first allocation in it, then the second, and so on. Stops
    where `solve` leaves C to build its Result: CPython 3.13.0 itself leaks if that step fails."""
    import _testcapi

    expected = function(*arguments)
    for k in range(60):
        _testcapi.set_nomemory(k, k + 1)
        try:
            found = function(*arguments)
        except MemoryError as error:
            if error.__traceback__.tb_next:
                return
            continue
        finally:
            _testcapi.remove_mem_hooks()
        assert found == expected or (found is None and function is _kernel.best_choices)
    assert function is not striclcs.solve


def test_no_count_drifts_if_an_allocation_fails():
    """The calls run in a new process, so that the failures cannot hit a thread of pytest's."""
    pytest.importorskip("_testcapi")
    script = f"import {__name__} as tests; tests.fail_allocations_in_quick_calls()"
    run(sys.executable, "-c", script, cwd=ROOT)


def fail_allocations_in_quick_calls():
    for a, b in ((WIDE * 2, WIDE[:9]), (WORDS * 2, WORDS[:9])):
        for function in (striclcs.length, striclcs.solve):
            assert_nothing_drifts(fail_each_allocation, (function, a, b), {}, None)
    choices, rest = [WIDE, WIDE * 9, float("nan"), SHORT], (_kernel.simd, as_string, default_limit)
    arguments = _kernel.best_choices, WIDE[:9], choices, "", 5, None, *rest
    assert_nothing_drifts(fail_each_allocation, arguments, {}, None)


# `solve` must return this import's Result, and cffi's callback must reach this import's `progress`.
STILL_WORKS = """
assert type(solve("a cart", "a chart", "cat")) is Result
def stop(fraction):
    assert fraction < 1
    raise InterruptedError
try:
    solve(bytearray(b"abcd" * 20000), bytearray(b"dcba" * 20000), progress=stop)
except InterruptedError:
    print("works")
"""
LOAD = "from striclcs import Result, solve\n"
LOAD_AGAIN = """
try:
    from striclcs import length
except ImportError as error:
    print(error, flush=True)
"""


def test_a_second_import_is_refused():
    forget = "import sys\nfor x in [*sys.modules]: x.startswith('striclcs') and sys.modules.pop(x)"
    printed = run(sys.executable, "-c", LOAD + forget + LOAD_AGAIN + STILL_WORKS, cwd=ROOT)
    assert "cannot be loaded twice" in printed and printed.endswith("works\n")


@pytest.mark.parametrize("is_main_first", [True, False])
def test_a_subinterpreter_is_refused(is_main_first):
    pytest.importorskip("_testcapi")
    other = f"import _testcapi; assert _testcapi.run_in_subinterp({LOAD_AGAIN!r}) == 0\n"
    imports = LOAD + other if is_main_first else other + LOAD
    printed = run(sys.executable, "-c", imports + STILL_WORKS, cwd=ROOT)
    assert "cannot run in a subinterpreter" in printed and printed.endswith("works\n")
