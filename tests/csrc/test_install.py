"""The installed C library, as an embedder meets it."""

import os
import re
import shutil
import subprocess
import sys

import pytest

import striclcs

from ..support import ROOT, require, run

pytestmark = pytest.mark.toolchains

ARGUMENTS, ANSWER = ("a cart", "a chart", "cat"), "5 a cat\n"


@pytest.mark.parametrize(
    "settings",
    [["-DCMAKE_BUILD_TYPE=Debug"], pytest.param([], marks=pytest.mark.thorough)],
    ids=["debug", "default"],
)
def test_an_installed_copy(tmp_path, settings):
    require("cmake", "pkg-config", "c++")
    run("cmake", "-S", ROOT, "-B", tmp_path / "build", "-DCMAKE_INSTALL_LIBDIR=lib", *settings)
    run("cmake", "--build", tmp_path / "build", "-j2")
    run("cmake", "--install", tmp_path / "build", "--prefix", tmp_path / "prefix")
    shutil.rmtree(tmp_path / "build")
    prefix, example = tmp_path / "prefix", ROOT / "examples/solve.c"
    library = prefix / "lib/libstriclcs.so"

    assert [path.name for path in (prefix / "include").iterdir()] == ["striclcs.h"]
    header = (prefix / "include/striclcs.h").read_text()
    declared = set(re.findall(r"\b(striclcs_\w+)\(", header))
    exported = {
        line.split()[-1] for line in run("nm", "-D", "--defined-only", library).splitlines()
    }
    assert exported == declared | {
        f"striclcs_probe_{x}" for x in ("solve", "avoiding", "anchored", "route", "find", "search")
    }

    run("cmake", "-S", ROOT / "examples", "-B", tmp_path / "user", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path / "user")
    assert (
        run(tmp_path / "user/solve", *ARGUMENTS)
        == run(tmp_path / "user/solve_static", *ARGUMENTS)
        == ANSWER
    )

    paths = {
        **os.environ,
        "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
        "LD_LIBRARY_PATH": str(prefix / "lib"),
    }
    assert run("pkg-config", "--modversion", "striclcs", env=paths).strip() == striclcs.__version__
    flags = run("pkg-config", "--cflags", "--libs", "striclcs", env=paths).split()
    for compiler in ("cc -std=c99", "c++ -x c++ -std=c++11"):
        run(
            *compiler.split(),
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Werror",
            example,
            *flags,
            "-o",
            tmp_path / "solve",
        )
        assert run(tmp_path / "solve", *ARGUMENTS, env=paths) == ANSWER

    assert (
        run(sys.executable, "-I", "-S", ROOT / "examples/with_ctypes.py", library, *ARGUMENTS)
        == ANSWER
    )
    assert " 0 failed" in run(
        sys.executable, "-m", "specs", "--library", library, "--only", "Lemma", cwd=ROOT
    )


ADD_SUBDIRECTORY = f'add_subdirectory("{ROOT}" striclcs)'
FETCH_CONTENT = f"""include(FetchContent)
FetchContent_Declare(striclcs SOURCE_DIR "{ROOT}")
FetchContent_MakeAvailable(striclcs)"""
SHARED = {"libstriclcs.so", "libstriclcs.so.0", f"libstriclcs.so.{striclcs.__version__}"}


def build_as_a_subproject(folder, inclusion, target):
    """Builds, runs and installs a parent project. Returns the libraries built, and the names of the
    files installed."""
    require("cmake")
    (folder / "CMakeLists.txt").write_text(f"""cmake_minimum_required(VERSION 3.16)
project(parent C)
{inclusion}
add_executable(solve "{ROOT}/examples/solve.c")
target_link_libraries(solve PRIVATE striclcs::{target})
install(TARGETS solve)
""")
    build, prefix = folder / "build", folder / "prefix"
    run("cmake", "-S", folder, "-B", build)
    run("cmake", "--build", build)
    run("cmake", "--install", build, "--prefix", prefix)
    assert run(build / "solve", *ARGUMENTS) == ANSWER
    installed = {path.name for path in prefix.rglob("*") if path.is_file()}
    return {path.name for path in build.rglob("libstriclcs.*")}, installed


@pytest.mark.parametrize(
    ("inclusion", "target", "libraries"),
    [(ADD_SUBDIRECTORY, "static", {"libstriclcs.a"}), (FETCH_CONTENT, "striclcs", SHARED)],
    ids=["add_subdirectory", "FetchContent"],
)
def test_a_subproject_builds_only_what_is_linked(tmp_path, inclusion, target, libraries):
    assert build_as_a_subproject(tmp_path, inclusion, target) == (libraries, {"solve"})


def test_a_subproject_is_installed_if_asked(tmp_path):
    inclusion = f"set(STRICLCS_INSTALL ON)\n{ADD_SUBDIRECTORY}"
    _, installed = build_as_a_subproject(tmp_path, inclusion, "static")
    assert installed > {*SHARED, "libstriclcs.a", "striclcs.h", "striclcsConfig.cmake"}


def test_copying_the_folder_is_enough(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    run(
        "cc",
        "-std=c99",
        "-I.",
        ROOT / "examples/solve.c",
        *copy.glob("*.c"),
        cwd=copy,
    )
    assert run(copy / "a.out", *ARGUMENTS) == ANSWER


def test_the_audit_refutes_a_faulty_library(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    query = copy / "paper/sparse_query.c"
    query.write_text(
        query.read_text().replace(
            "slc_cell(table, middle, i) <= j", "slc_cell(table, middle, i) < j"
        )
    )
    run("cc", "-shared", "-fPIC", *copy.glob("*.c"), "-o", tmp_path / "faulty.so")
    audit = [
        sys.executable,
        "-m",
        "specs",
        "--library",
        tmp_path / "faulty.so",
        "--only",
        "Observation 1",
    ]
    done = subprocess.run(audit, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 1 and "_lcs(" in done.stdout
