"""The Python tests that exercise the binding's C, under AddressSanitizer and UBSan."""

import os
import shutil
import sys
from platform import machine

import pytest

from ..support import ROOT, linux_only, require, run
from .builds import SANITIZE

pytestmark = [pytest.mark.toolchains, linux_only]

FOLDERS = ("csrc", "examples", "specs", "striclcs", "tests")
FILES = ("LICENSE", "README.md", "build.py", "pyproject.toml", "setup.py")
TESTS = (
    "tests/api/test_binding.py",
    "tests/api/test_containers.py",
    "tests/api/test_matrix.py",
    "tests/api/test_quick_calls.py",
    "tests/api/test_scores.py",
    "tests/cli/test_output.py::test_json_positions_and_cigar_agree",
    "tests/cli/test_mappings.py::test_paf_and_json_are_on_the_inputs_as_supplied",
)


def build_sanitized_copy(folder):
    for name in FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.so", "*.pyc"))
    for name in FILES:
        shutil.copy(ROOT / name, folder)
    # build.py's -O3 would override an -O1 in CFLAGS, and take far longer to compile.
    builder = folder / "build.py"
    builder.write_text(builder.read_text().replace('"-O3"', '"-O1"'))
    toolchain = {"CC": "clang", "CFLAGS": f"{SANITIZE}=address,undefined"}
    command = (sys.executable, "setup.py", "build_ext", "--inplace")
    run(*command, cwd=folder, env=os.environ | toolchain)


def run_sanitized(folder, *arguments):
    runtime = run("clang", f"-print-file-name=libclang_rt.asan-{machine()}.so").strip()
    settings = {
        "PYTHONPATH": str(folder),
        "LD_PRELOAD": runtime,  # Python itself is not linked with the sanitizers
        "PYTHONMALLOC": "malloc",  # Python's own allocator would hide each object's bounds
        "ASAN_OPTIONS": "detect_leaks=0",  # Python does not free everything at exit
    }
    return run(sys.executable, *arguments, cwd=folder, env=os.environ | settings)


def test_the_binding_under_sanitizers(tmp_path):
    require("clang", "nm")
    build_sanitized_copy(tmp_path)
    loaded = run_sanitized(tmp_path, "-c", "import striclcs._native as x; print(x.__file__)")
    imported = run("nm", "--dynamic", "--undefined-only", loaded.strip())
    assert "__asan_report" in imported and "__ubsan_handle" in imported
    # pytest's default capture would swallow the report with which a sanitizer ends the process.
    run_sanitized(tmp_path, "-m", "pytest", "--quiet", "--exitfirst", "--capture=sys", *TESTS)
