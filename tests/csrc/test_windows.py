"""Windows: runs mingw-w64's builds under Wine, and inspects the source that MSVC would see."""

import os
import re
import subprocess

import pytest

from specs.audit.kernel import simd_paths

from ..support import ROOT, require, run
from .builds import EXPECTED_DIGESTS, EXPECTED_WORK, LIBRARY, STRICT, Build

pytestmark = pytest.mark.thorough

MINGW = f"x86_64-w64-mingw32-gcc {STRICT} -DSTRICLCS_THREADS"


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    require("wine", "wineserver")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WINEPREFIX", str(tmp_path_factory.mktemp("wine")))
        patch.setenv("WINEDEBUG", "-all")
        patch.setenv("WINEDLLOVERRIDES", "mscoree,mshtml=")  # or Wine offers to download them
        # Wine's services would inherit a captured pipe, and hold it open for seconds each time.
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "check": True}
        subprocess.run(["wineserver", "--persistent"], **quiet)
        try:
            subprocess.run(["wine", "wineboot"], **quiet)
            yield "wine"
        finally:
            run("wineserver", "--kill", env=os.environ)


def test_the_suite_passes_under_wine(tmp_path, wine):
    for level in ("-O0", "-O3"):
        (tmp_path / level).mkdir()
        build = Build(tmp_path / level, f"{MINGW} {level}", wine, ".exe")
        assert build.run_suite() == EXPECTED_DIGESTS
        # Wine 8 does not report AVX-512.
        for path in set(simd_paths()) - {"avx512"}:
            assert build("agreement", 12, 1400, simd=path).split() == [path, EXPECTED_DIGESTS[1]]
    # The expected work includes the events of a two-thread pipeline, so this tests the threads too.
    assert build("work") == EXPECTED_WORK


@pytest.mark.parametrize("level", ["-O1", "-O2"])
def test_mingw_needs_no_stack_alignment_that_windows_lacks(level):
    """Windows aligns the stack to 16 bytes, so an aligned AVX move there would fault at random."""
    require("x86_64-w64-mingw32-gcc")
    assembly = run(*MINGW.split(), level, "-S", "-o", "-", LIBRARY)
    wide = [line for line in assembly.splitlines() if re.search(r"%[yz]mm", line)]
    assert wide and not [x for x in wide if re.search(r"vmov(dqa|ap).*\(%r[sb]p", x)]


def test_mingw_builds_a_dll(tmp_path):
    require("x86_64-w64-mingw32-gcc", "cmake")
    toolchain = ("-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc")
    run(
        "cmake",
        "-S",
        ROOT,
        "-B",
        tmp_path,
        *toolchain,
        f"-DCMAKE_C_FLAGS={STRICT}",
        "-DCMAKE_BUILD_TYPE=Debug",
    )
    run("cmake", "--build", tmp_path)
    exports = run("x86_64-w64-mingw32-objdump", "-p", tmp_path / "libstriclcs.dll")
    names = re.findall(r"^\t\[ *\d+\] (\w+)$", exports, re.M)
    assert "striclcs_solve" in names and all(name.startswith("striclcs_") for name in names)


def test_msvc_would_meet_nothing_that_it_lacks(tmp_path):
    """Preprocessed as for MSVC, the kernel keeps its SIMD and threads and has no GNU extension."""
    require("clang")
    for header in ("windows", "process", "immintrin", "string", "stdlib"):
        (tmp_path / f"{header}.h").touch()
    as_msvc = ("clang", "--target=x86_64-pc-windows-msvc", "-ffreestanding", "-U__clang__", "-E")
    text = run(*as_msvc, "-nostdlibinc", f"-I{tmp_path}", "-DSTRICLCS_THREADS", LIBRARY)
    parts = re.findall(r'(?s)^# \d+ "([^"]*)".*?\n(.*?)(?=^# \d|\Z)', text, re.M)
    ours = "".join(part for name, part in parts if "csrc" in name)
    assert all(name in ours for name in ("_mm256_add_epi64", "_mm512_add", "_beginthreadex"))
    ours = ours.replace("__builtin_offsetof", "offsetof")  # from clang's own stddef.h
    assert not re.search(
        r"__attribute__|__builtin|__int128|__atomic|pthread|restrict|#pragma", ours
    )
