"""The kernel without Python: compilers, platforms, sanitizers, coverage, stack and fuzzing."""

import json
import re
import shutil
import subprocess
import sys
from graphlib import TopologicalSorter
from platform import machine

import pytest

from specs.audit.kernel import simd_paths

from ..support import ROOT, run
from .builds import EXPECTED_DIGESTS, EXPECTED_WORK, LIBRARY, SANITIZE, STRICT, THREADS, Build

pytestmark = pytest.mark.toolchains

WIDE_LANES = "-DSLC_WIDE_LANES_ON_AVX2"
PLATFORMS = {
    "gcc": (f"gcc -O2 {STRICT} {THREADS}", ""),
    "clang": (f"clang -O2 {STRICT} {THREADS}", ""),
    "no flags": ("cc -std=c99", ""),
    "tcc": ("tcc -std=c99 -Wall -Werror", ""),
    "i686": (f"i686-linux-gnu-gcc -O2 -static {STRICT}", "qemu-i386"),
    "no AVX": (f"gcc -O2 -static {STRICT} {THREADS}", "qemu-x86_64 -cpu qemu64"),
    "aarch64": (f"aarch64-linux-gnu-gcc -O2 -static {STRICT} {THREADS}", "qemu-aarch64"),
    "s390x": (f"s390x-linux-gnu-gcc -O2 -static {STRICT} {THREADS}", "qemu-s390x"),
}


@pytest.mark.parametrize(
    "platform",
    [
        pytest.param(
            name, marks=[] if name in ("gcc", "clang", "aarch64") else pytest.mark.thorough
        )
        for name in PLATFORMS
    ],
)
def test_no_warnings_and_the_same_witnesses(tmp_path, platform):
    build = Build(tmp_path, *PLATFORMS[platform])
    assert build.run_suite() == EXPECTED_DIGESTS
    widest = {"aarch64": "neon", "s390x": "scalar", "tcc": "scalar", "no AVX": "scalar"}
    if platform in widest or not build.runner:
        assert build("agreement", 0, 0).split()[0] == widest.get(platform, simd_paths()[-1])
    # The expected work assumes 64-bit pointers and threads.
    if platform not in ("i686", "no flags", "tcc"):
        assert build("work") == EXPECTED_WORK


def test_finding_and_the_wide_lanes_at_the_optimisation_level_that_ships(tmp_path):
    """In this build AVX2 runs the lanes' code for AVX-512. The Python tests run its own at -O3."""
    build = Build(tmp_path, f"gcc -O3 {WIDE_LANES} {STRICT} {THREADS}")
    assert build("finding", 1000, 34, 0) == build("finding", 100, 130, 10) == ""
    simd = "avx2" if "avx2" in simd_paths() else ""
    for program, count in (("neighbors", 16), ("shortcuts", 6), ("entry_points", 100)):
        assert build(program, count, simd=simd) == ""


@pytest.mark.parametrize("scale", [1, pytest.param(4, marks=pytest.mark.thorough)])
def test_address_and_undefined_behaviour_sanitizers(tmp_path, scale):
    build = Build(tmp_path, f"clang {SANITIZE}=address,undefined {THREADS}")
    assert build.run_suite(scale) == EXPECTED_DIGESTS
    for path in simd_paths():
        assert build("agreement", 12, 1400, simd=path).split() == [path, EXPECTED_DIGESTS[1]]
        assert build("work", simd=path) == EXPECTED_WORK
        build("shortcuts", 3 * scale, simd=path)


@pytest.mark.parametrize("is_checked", [True, False])
def test_a_broken_invariant_stops_only_a_build_with_assertions(tmp_path, is_checked):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    source = copy / "plain/window.c"
    source.write_text(source.read_text().replace("(from.top == from.base", "(from.top < from.base"))
    flags = ["-DSTRICLCS_ASSERTIONS"] * is_checked
    run(
        "cc",
        *flags,
        f"-I{copy}",
        copy / "striclcs.c",
        ROOT / "tests/csrc/agreement.c",
        cwd=tmp_path,
    )
    done = subprocess.run(["./a.out", "20", "200"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode != 0, "from.top < from.base" in done.stderr) == (is_checked, is_checked)


@pytest.mark.thorough
def test_no_read_of_unwritten_memory(tmp_path):
    build = Build(tmp_path, f"clang {SANITIZE}=memory", "setarch -R")
    assert build.run_suite() == EXPECTED_DIGESTS


def test_thread_sanitizer(tmp_path):
    # setarch turns off address randomisation, which could take the sanitizer's shadow addresses.
    build = Build(tmp_path, f"gcc {SANITIZE}=thread {THREADS}", "setarch -R")
    assert build("concurrency") == ""
    build("entry_points", 30)
    build("neighbors", 2)


def test_a_short_seeded_fuzz(tmp_path):
    flags = f"{SANITIZE}=address,undefined,fuzzer-no-link -fno-sanitize-coverage=trace-cmp"
    build = Build(tmp_path, f"clang {flags} {THREADS}")
    build.link("fuzz", "-fsanitize=fuzzer")
    assert build("fuzz", "-seed=1", "-runs=1000", "-max_len=200", "-len_control=0") == ""


@pytest.mark.thorough
def test_branch_coverage(tmp_path):
    """Inlining is off. Otherwise gcov would count each inlined copy of a branch, even a copy that
    a constant argument sends only one way."""
    flags = "-O0 -Dalways_inline=unused --coverage -fprofile-update=atomic"
    build = Build(tmp_path, f"gcc {flags} {WIDE_LANES} {THREADS}")
    build.program_flags = "-O2 -fprofile-exclude-files=."  # test programs need no counters
    build.run_suite(6)
    for path in simd_paths():
        build("work", simd=path)
        build("entry_points", 20, simd=path)
        build("shortcuts", 12, simd=path)
        build("neighbors", 6, simd=path)
    report = run(
        sys.executable,
        "-m",
        "gcovr",
        tmp_path,
        "--root",
        ROOT / "csrc",
        "--json-summary",
        "--merge-mode-functions=merge-use-line-min",
    )
    summary = json.loads(report)
    print(
        *(f"{x['filename']} {x['branch_covered']}/{x['branch_total']}" for x in summary["files"]),
        sep="\n",
    )
    print(f"branches: {summary['branch_covered']} of {summary['branch_total']}")
    assert summary["branch_percent"] >= 95


def test_stack_use_is_bounded(tmp_path):
    """With no recursion and no frame of variable size, the deepest call chain bounds the stack."""
    build = Build(tmp_path, f"gcc -O2 -Wvla -Walloca -Werror -fcallgraph-info=su {THREADS}")
    graph = (tmp_path / "striclcs.ci").read_text()
    frames = re.findall(r'title: "(.*?)" label: ".*?\\n(\d+) bytes \((.*?)\)', graph)
    assert all(kind in ("static", "dynamic,bounded") for _, _, kind in frames)
    depths = {name: int(size) for name, size, _ in frames}
    callees = {name: set() for name in depths}
    for caller, callee in re.findall(r'sourcename: "(.*?)" targetname: "(.*?)"', graph):
        callees[caller].add(callee)
    # The graph omits calls through pointers. Those that run a batch's tasks are added by name.
    titles = {name.split(":")[-1]: name for name in depths}
    for caller, callee in (
        ("slc_run_tasks", "work"),
        ("work", "run_scheduled"),
        ("work", "measure_some_pairs"),
        ("slc_join_by_deletion", "solve_candidate"),
    ):
        assert any(titles[caller] in called for called in callees.values()), f"{caller} is inlined"
        callees[titles[caller]].add(titles[callee])
    for name in TopologicalSorter(callees).static_order():  # raises on a cycle
        depths[name] = depths.get(name, 0) + max(map(depths.get, callees.get(name, ())), default=0)
    # The other calls through pointers nest five deep at most: a rung of the plan, the plain LCS, a
    # replay's move, a job of the thread pool, and a row step. So the bound adds the five deepest
    # functions that nothing calls by name. It leaves out the spare copy of a function that was
    # inlined everywhere, and whose address is never taken.
    source = "".join(path.read_text() for path in ROOT.glob("csrc/**/*.[ch]"))
    only_called = set(re.findall(r"(\w+)\(", source)) - set(re.findall(r"(\w+)\b(?!\()", source))
    uncalled = set(callees) - set().union(*callees.values()) - only_called
    entries = {name for name in callees if name.startswith("striclcs_")}
    total = max(map(depths.get, entries)) + sum(sorted(map(depths.get, uncalled - entries))[-5:])
    print(f"deepest chain: {total} bytes")
    assert depths["striclcs_solve"] > 0 and total < 56 * 1024
    assert build("concurrency", 64 * 1024) == ""


def test_no_function_returns_a_struct_of_12_bytes(tmp_path):
    """tcc 0.9.27 stores such a struct as 16 bytes, and so overwrites whatever lies next to it."""

    def offenders(source):
        code = run("clang", "-S", "-emit-llvm", "-o-", source)
        return re.findall(r"^define [\w ]*\{ i64, i32 \} @(\w+)", code, re.M)

    if machine() != "x86_64":
        pytest.skip("the fault is in tcc's code for x86-64")
    (tmp_path / "known.c").write_text("struct s { int x[3]; } same(struct s s) { return s; }")
    assert (offenders(tmp_path / "known.c"), offenders(LIBRARY)) == (["same"], [])


def test_no_global_mutable_state_and_no_way_to_exit(tmp_path):
    run("gcc", "-std=c99", "-fno-pic", "-c", LIBRARY, cwd=tmp_path)
    symbols = re.findall(r" (\w) (\S+)$", run("nm", "striclcs.o", cwd=tmp_path), re.M)
    assert {kind for kind, _ in symbols} <= set("TtRrU")
    borrowed = {name for kind, name in symbols if kind == "U"}
    assert borrowed <= {
        "malloc",
        "free",
        "memcpy",
        "memmove",
        "memset",
        "memcmp",
        "getenv",
        "strcmp",
        "__cpu_model",
    }
    callers = [x for x in ROOT.glob("csrc/**/*.[ch]") if re.search(r"\bmalloc\(", x.read_text())]
    assert {x.stem for x in callers} == {"memory", "host"}
